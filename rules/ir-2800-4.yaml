format: 1
name: ir-2800-4
title: Standard 2800 of Iran, 4th edition, for new buildings
include:
  - parts/defaults.yaml
  - parts/standard-2800-4.yaml
  - parts/standard-2800-4-walls.yaml
  - parts/diaphragms.yaml
  - parts/diaphragm-strength.yaml
  - parts/chords.yaml
  - parts/collectors.yaml
  - parts/wall-gaps.yaml
  - parts/wall-strength.yaml
  - parts/wall-posts.yaml
  - parts/irregularity.yaml
  - parts/infill.yaml
  - parts/tunnel-form.yaml
  - parts/jack-arch.yaml
not_covered:
  - Strength and detailing of beams, columns, joints, shear walls, braces and foundations.
  - Dynamic analysis, second-order effects, vertical shaking, soil and liquefaction.
  - The standard's rules for the layout of tied masonry buildings.
  - Footnotes that relax the height limits, and the bans on irregular buildings.
  - Facades, ceilings, services and equipment.
