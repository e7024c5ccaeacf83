"""Loads rule files and evaluates them over typed facts. It knows no rule by name."""
