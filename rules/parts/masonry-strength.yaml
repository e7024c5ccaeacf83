format: 1
rules:
  - id: masonry.shear
    title: A storey has too little masonry for its shear
    why: Masonry cracks at a low stress, and loses its strength soon after.
    subject: storey
    when: storey.masonry and analysis.case == 'as designed'
    derived:
      factor: storey.shear / max(storey.strength, 1 N)
    measure: storey.shear
    at_most: storey.strength
    unit: kN
    severity: warning
    consequence: collapse
    covers: sway
    owner: architect
    source: &ours {document: "ifc-checker: the piers' area, at the setting 'masonry_wall_shear'", provenance: screening}
    message: Along {load.direction} the storey's shear is {value}, and its walls take {limit}. It needs {factor} times as much wall.
    fix: Add or thicken walls in this direction, or make their openings smaller.
    examples:
      pass: &storey {storey.masonry: true, analysis.case: as designed, storey.shear: 900 kN, storey.strength: 900 kN}
      fail: {<<: *storey, storey.shear: 910 kN}
      not_applicable: {<<: *storey, storey.masonry: false}

  - id: masonry.wall-shear
    title: A masonry wall is too weak for its share of a flexible floor
    why: A flexible floor cannot pass the load of a wall that has cracked on to the others.
    subject: masonry_wall
    when: floor.flexible
    derived:
      thickness: wall.shear / (masonry.shear_strength * max(wall.solid_length, 1 mm))
    measure: wall.shear
    at_most: masonry.shear_strength * wall.thickness * wall.solid_length
    unit: kN
    severity: warning
    consequence: collapse
    owner: architect
    source: *ours
    message: The wall's shear is {value}, and it takes {limit}. It needs to be {thickness} thick.
    fix: Thicken the wall, make its openings smaller, add a wall beside it, or make the floor rigid.
    examples:
      pass: &wall {floor.flexible: true, wall.shear: 280 kN, masonry.shear_strength: 0.2 MPa, wall.thickness: 350 mm, wall.solid_length: 4 m}
      fail: {<<: *wall, wall.shear: 290 kN}
      not_applicable: {<<: *wall, floor.flexible: false}

  - id: masonry.slenderness
    title: Bearing walls are too thin
    why: A slender wall falls out of its plane, and the floor falls with it.
    subject: masonry_wall
    measure: wall.thickness
    at_least: max(thickness, wall.free_height / (plain_ratio if masonry.plain and site.low_hazard else ratio))
    unit: mm
    parameters: {thickness: 200 mm, ratio: 15, plain_ratio: 8}
    consequence: collapse
    covers: strength
    owner: architect
    source: {document: "Mabhas 8, 8-5-5-3-1, from a public transcription; without ties, its earlier edition", provenance: secondary}
    message: The wall is {value} thick and stands {wall.free_height} high. It needs to be {limit} thick.
    fix: Thicken the wall to {limit}, or add a ring beam part of the way up.
    examples:
      pass: &thin {masonry.plain: false, site.low_hazard: true, wall.thickness: 200 mm, wall.free_height: 3 m}
      fail: [{<<: *thin, wall.free_height: 3.1 m}, {<<: *thin, masonry.plain: true}, {<<: *thin, wall.thickness: 150 mm, wall.free_height: 2 m}]
