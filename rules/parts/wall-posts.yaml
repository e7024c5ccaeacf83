format: 1
rules:
  - id: wall.free-height
    title: Walls are too tall without a rail
    why: A tall wall that is held only at its foot and head falls out of its plane.
    subject: wall_panel
    when: wall.separated
    measure: panel.free_height
    at_most: wall.designed_height if wall.construction == 'panel' and panel.free_height > height else height
    unit: m
    parameters: {height: 3.5 m}
    source: &appendix
      document: Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023
      provenance: secondary
    message: The wall stands {value} high with no rail; the limit is {limit}.
    fix: >-
      Add a horizontal rail, carried by posts at the wall's ends. If your details already show rails, state
      'rail_spacing' for the wall type in the project file.
    examples:
      pass:
        - {wall.separated: true, wall.construction: block, panel.free_height: 3.5 m}
        - {wall.separated: true, wall.construction: panel, panel.free_height: 4 m, wall.designed_height: 4.5 m}
      fail: {wall.separated: true, wall.construction: block, panel.free_height: 3.6 m}
      needs_info: {wall.separated: true, wall.construction: panel, panel.free_height: 4 m}
      not_applicable: {wall.separated: false, wall.construction: block, panel.free_height: 4 m}

  - id: post.spacing
    title: Walls are too long without a post
    why: >-
      A separated block wall spans sideways between columns, structural walls and posts. A crossing partition is no
      support.
    subject: wall_panel
    when: wall.separated and wall.construction == 'block' and wall.role != 'parapet'
    measure: panel.length
    at_most: longest
    unit: m
    parameters: {longest: 4 m}
    source: *appendix
    message: The wall runs {value} with no support; the limit is {limit}.
    fix: >-
      Add wall posts at most {limit} apart. If your details already show posts, state 'post_spacing' for the wall
      type in the project file.
    examples:
      pass: &wall {wall.separated: true, wall.construction: block, wall.role: partition, panel.length: 4 m}
      fail: {<<: *wall, panel.length: 4.1 m}
      not_applicable:
        - {<<: *wall, wall.construction: stud}
        - {<<: *wall, wall.construction: fibre-mesh}
