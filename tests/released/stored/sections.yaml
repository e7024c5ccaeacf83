format: 1
sections:
  - {name: Yard tube, shape: box, depth: 130 mm, width: 110 mm, thickness: 5 mm}
  - {name: Yard channel, shape: channel, depth: 19 cm, width: 9 cm, thickness: 12 mm, flange: 14 mm}
  - {name: Yard angle, shape: angle, depth: 150 mm, width: 150 mm, thickness: 15 mm}
clips:
  - {width: 210 mm, thickness: 11 mm, lever: 45 mm}
bed_joints:
  - {wire: 5 mm, spacing: 200 mm}
