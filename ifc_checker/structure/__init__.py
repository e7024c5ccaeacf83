"""Blocks, diaphragms, resisting lines, spans, chords, collectors and wall panels."""
