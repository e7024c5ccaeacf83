"""Cameras, and pictures taken with them."""
