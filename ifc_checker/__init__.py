"""Seismic review of IFC building models."""
