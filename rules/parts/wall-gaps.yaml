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
    unit: mm
    parameters: {ratio: 0.01}
    source: &appendix
      document: Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023
      provenance: secondary
    message: The gap to the {neighbour.role} is {value}, and needs {limit}.
    fix: >-
      Stop each wall at least {limit} short, and fill the gap with a compressible material. If your details already
      show that gap, state 'side_gap' for the wall type in the project file.
    examples:
      pass: &end {wall.separated: true, neighbour.structural: true, block.walls_only: false, storey.height: 3.2 m, gap: 32 mm}
      fail: {<<: *end, gap: 31 mm}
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
    at_least: least_gap
    unit: mm
    parameters: {least_gap: 25 mm}
    source: *appendix
    message: The gap above the wall is {value}, and needs {limit}.
    fix: >-
      Stop each wall at least {limit} below the beam or slab, and hold its top with sliding clips. If your details
      already show that gap, state 'top_gap' for the wall type in the project file.
    examples:
      pass: &head {wall.separated: true, panel.covered: true, block.walls_only: false, panel.top_gap: 25 mm}
      fail: {<<: *head, panel.top_gap: 24 mm}
      not_applicable:
        - {<<: *head, panel.covered: false}
        - {<<: *head, block.walls_only: true}
