"""Solids, strips, sections and their contacts. It knows no building."""
