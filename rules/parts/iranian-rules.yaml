# What both editions of Standard 2800 are checked by.
format: 1
include:
  - diaphragms.yaml
  - diaphragm-strength.yaml
  - chords.yaml
  - collectors.yaml
  - wall-gaps.yaml
  - wall-strength.yaml
  - wall-posts.yaml
  - irregularity.yaml
  - infill.yaml
  - tunnel-form.yaml
  - jack-arch.yaml
code:
  formulas: {bans_extreme_torsion: "false", bans_extreme_soft: "false", bans_weak: "false", bans_extreme_weak: "false"}
not_covered:
  - Strength and detailing of beams, columns, joints, shear walls, braces and foundations.
  - Shaking along both axes at once, vertical shaking, soil and liquefaction.
  - The standard's rules for the layout of tied masonry buildings.
  - Footnotes that relax the height limits, and the bans on irregular buildings.
  - Facades, ceilings, services and equipment.
