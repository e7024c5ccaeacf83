format: 1
rules:
  - id: wall.side-gap
    title: Walls need a gap at columns and structural walls
    why: >-
      A wall built tight against the frame is crushed when the frame sways, and loads the columns in a way that they
      were not designed for.
    subject: wall_end
    when: wall.separated and neighbour.structural and not block.walls_only
    measure: gap
    at_least: ratio * storey.height
    # Publication 729.
    passes_when: block.may_touch and storey.inelastic_drift <= touching_drift * storey.height
    unit: mm
    parameters: {ratio: 0.01, touching_drift: 0.003}
    consequence: falling
    owner: architect
    source: &appendix
      document: Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023
      provenance: secondary
    message: The gap to the {neighbour.role} is {value}, and needs {limit}.
    fix: >-
      Stop each wall at least {limit} short, and fill the gap with a compressible material. If your details already
      show that gap, state 'side_gap' for the wall type in the project file.
    examples:
      pass: &end {wall.separated: true, neighbour.structural: true, block.walls_only: false, block.may_touch: false, storey.height: 3.2 m, gap: 32 mm}
      fail:
        - {<<: *end, gap: 31 mm}
        - {<<: *end, gap: 0, block.may_touch: true, storey.inelastic_drift: 10 mm}
      needs_info: {wall.separated: true, neighbour.structural: true, block.walls_only: false, gap: 40 mm}
      not_applicable:
        - {<<: *end, wall.separated: false}
        - {<<: *end, neighbour.structural: false}
        - {<<: *end, block.walls_only: true}

  - id: wall.top-gap
    title: Walls need a gap under beams and slabs
    why: A wall packed tight under the floor carries load as the floor sags, and is dragged along when it sways.
    subject: wall_panel
    when: wall.separated and panel.covered and not block.walls_only
    measure: panel.top_gap
    at_least: max(least_gap, floor.sag)
    unit: mm
    parameters: {least_gap: 25 mm}
    consequence: falling
    owner: architect
    source: *appendix
    message: The gap above the wall is {value}, and needs {limit}.
    fix: >-
      Stop each wall at least {limit} below the beam or slab, and hold its top with sliding clips. If your details
      already show that gap, state 'top_gap' for the wall type in the project file.
    examples:
      pass: &head {wall.separated: true, panel.covered: true, block.walls_only: false, floor.sag: 0, panel.top_gap: 25 mm}
      fail:
        - {<<: *head, panel.top_gap: 24 mm}
        - {<<: *head, floor.sag: 30 mm}
      not_applicable:
        - {<<: *head, panel.covered: false}
        - {<<: *head, block.walls_only: true}

  - id: wall.drift-gap
    title: The frame sways further than the gap beside its walls
    why: In a flexible frame the least gap closes long before the earthquake's drift is reached.
    subject: wall_end
    when: wall.separated and neighbour.structural and not block.walls_only and known(storey.inelastic_drift)
    measure: gap
    at_least: storey.inelastic_drift
    passes_when: block.may_touch and storey.inelastic_drift <= touching_drift * storey.height
    unit: mm
    parameters: {touching_drift: 0.003}
    consequence: falling
    owner: architect
    source:
      document: Publication 729, as reported by Mohammadi, 2023
      provenance: secondary
    message: The gap to the {neighbour.role} is {value}, and the storey drifts {limit}.
    fix: >-
      Stop each wall at least {limit} short of columns and structural walls, or stiffen the frame. If your details
      already show that gap, state 'side_gap' for the wall type in the project file.
    examples:
      pass:
        - &sway {<<: *end, storey.inelastic_drift: 30 mm}
        - {<<: *end, gap: 0, block.may_touch: true, storey.inelastic_drift: 9 mm}
      fail: {<<: *sway, storey.inelastic_drift: 60 mm}
      not_applicable: *end

  - id: wall.junction
    title: Crossing walls must not be bonded together
    why: A wall that moves in its own plane breaks a cross wall that it is bonded to.
    subject: wall_junction
    when: junction.masonry and not block.walls_only
    measure: junction.gap
    at_least: ratio * storey.height
    passes_when: junction.post or wall.end_posts
    unit: mm
    parameters: {ratio: 0.01}
    consequence: falling
    owner: architect
    source: *appendix
    message: The walls are {value} apart with no post; they need a post or {limit}.
    fix: Put a post at the junction, or stop one wall {limit} short of the other. 'ifc-checker posts' proposes them.
    examples:
      pass:
        - &cross {junction.masonry: true, block.walls_only: false, storey.height: 3 m, junction.gap: 30 mm, junction.post: false, wall.end_posts: false}
        - {<<: *cross, junction.gap: 0, junction.post: true}
      fail: {<<: *cross, junction.gap: 0}
      not_applicable: {<<: *cross, junction.masonry: false}

  - id: wall.infill-allowed
    title: These walls must be separated, and cannot be infill
    why: Separation is compulsory above four storeys, in the most important buildings, and for walls short of full height.
    subject: wall_panel
    when: not wall.separated and not block.walls_only and wall.role != 'parapet'
    require: not (block.must_separate or panel.short)
    consequence: falling
    owner: architect
    source: *appendix
    message: The wall is declared as infill where separation is compulsory.
    fix: Separate the wall from the frame, and remove its declaration as infill.
    examples:
      pass: &infill {wall.separated: false, block.walls_only: false, wall.role: infill, block.must_separate: false, panel.short: false}
      fail: [{<<: *infill, block.must_separate: true}, {<<: *infill, panel.short: true}]
      not_applicable: {<<: *infill, wall.separated: true}

  - id: wall.storey-break
    title: Walls or posts run on through a floor
    why: What is fixed to three floors is forced to follow the drift of two storeys at once.
    subject: wall_panel
    when: wall.separated and not block.walls_only and wall.role != 'parapet'
    require: not panel.runs_through or wall.storey_break
    consequence: falling
    owner: architect
    source: *appendix
    message: The wall, or a post in it, is drawn in one piece through the floor above.
    fix: >-
      Stop walls and posts under each floor. If they are only drawn so, state 'storey_break: true' for the wall type
      in the project file.
    examples:
      pass: &broken {wall.separated: true, block.walls_only: false, wall.role: partition, panel.runs_through: false, wall.storey_break: false}
      fail: {<<: *broken, panel.runs_through: true}
      not_applicable: {<<: *broken, block.walls_only: true}
