# A statement switches rules off, so each is held against the model.
format: 1
rules:
  - id: statement.role
    title: A stated role does not fit the model
    why: The element is then judged by the rules of something that it is not, or by none.
    subject: stated_role
    derived:
      not_concrete: element.role == 'shear-wall' and element.material not in ('concrete', 'unknown')
      loose_tie: element.role == 'tie' and not element.in_wall
      left_out: >-
        element.role in ('ignored', 'finish', 'foundation') and element.reaches_floor
        and element.material in ('concrete', 'masonry', 'steel')
      no_floor: element.role in ('ignored', 'finish', 'foundation', 'ground-slab', 'landing') and element.suspended
    require: not (not_concrete or loose_tie or left_out or no_floor)
    severity: warning
    consequence: collapse
    source: {document: "ifc-checker: a statement is held against the model", provenance: screening}
    cases:
      - when: not_concrete
        severity: error
        message: "{element.type} is stated to be a shear wall, and so was analysed as concrete, but it is of {element.material}."
      - when: loose_tie
        message: "{element.type} is stated to be a tie, but stands in no structural wall."
      - when: no_floor
        message: "{element.type} is stated as {element.role}, but is a slab with a storey under it."
    message: "{element.type} is stated as {element.role}, but is of {element.material}, and stands a storey high up to the floor."
    fix: Remove the statement, or correct the model. If it is right as it is, accept this finding with the reason.
    examples:
      pass:
        - &wall {element.role: shear-wall, element.material: concrete, element.reaches_floor: true, element.suspended: false, element.in_wall: false}
        - {<<: *wall, element.role: ignored, element.reaches_floor: false}
      fail:
        - {<<: *wall, element.material: masonry}
        - {<<: *wall, element.role: ignored}
        - {<<: *wall, element.role: tie}
        - {<<: *wall, element.role: ground-slab, element.suspended: true}

  - id: infill.frame
    title: A wall that is stated as infill has no frame round it
    why: Infill stands by arching between columns and beams. With none, it is a free wall that no rule has judged.
    subject: wall_panel
    when: not wall.separated and not block.walls_only and wall.role != 'parapet'
    require: panel.framed
    consequence: falling
    owner: architect
    source: {document: "ifc-checker: a statement is held against the model", provenance: screening}
    message: This wall, {panel.drawn_length} long and {panel.height} high, fills no bay of a moment frame.
    fix: Remove its declaration as infill, and hold it with posts.
    examples:
      pass: &infill {wall.separated: false, block.walls_only: false, wall.role: infill, panel.framed: true}
      fail: {<<: *infill, panel.framed: false}
      not_applicable: {<<: *infill, wall.separated: true}

  - id: wall.slenderness
    title: Walls that are built in are too slender
    why: A wall that is not separated has no posts or rails, and stands by its thickness alone.
    subject: wall_panel
    when: not wall.separated and wall.role != 'parapet' and (block.walls_only or panel.framed)
    derived:
      tallest: height_ratio * wall.core if panel.framed else min(height, height_ratio * wall.core)
      longest: panel.length if panel.framed else min(length, length_ratio * wall.core)
    require: panel.free_height <= tallest and panel.length <= longest
    parameters: {height: 3.5 m, height_ratio: 30, length: 5 m, length_ratio: 40}
    consequence: falling
    owner: architect
    source: {document: "Mabhas 8, 8-3-5-1, from a public transcription", provenance: secondary}
    cases:
      - when: panel.framed
        severity: warning
        source: {document: "Mabhas 8's limit on partitions, applied to infill", provenance: unconfirmed}
    message: This {wall.core} wall stands {panel.free_height} high and {panel.length} long; the limits are {tallest} and {longest}.
    fix: Thicken the wall, or separate it and hold it with posts and rails.
    examples:
      pass:
        - &bonded {wall.separated: false, wall.role: infill, block.walls_only: true, panel.framed: false, wall.core: 100 mm, panel.free_height: 3 m, panel.length: 4 m}
        - {<<: *bonded, block.walls_only: false, panel.framed: true, panel.length: 6 m}
      fail: [{<<: *bonded, panel.free_height: 3.1 m}, {<<: *bonded, panel.length: 4.1 m}]
      not_applicable: {<<: *bonded, wall.separated: true}
