format: 1
name: ir-2800-4
title: Standard 2800 of Iran, 4th edition, for new buildings
include: [parts/diaphragms.yaml, parts/chords-and-collectors.yaml, parts/wall-gaps.yaml, parts/wall-posts.yaml]

# How structure is read from geometry. These are screening thresholds of ours, not figures of the standard.
settings:
  floor_step: 0.5 m
  structural_wall_thickness: 150 mm
  short_wall_clearance: 0.3 m
  support_share: 10%
  shortest_overhang: 0.5 m
  chord_zone: 25%
