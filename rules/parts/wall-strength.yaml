format: 1
rules:
  - id: wall.seating
    title: Walls overhang what they stand on
    why: A wall that stands on part of its thickness tips off the edge.
    subject: wall_panel
    when: wall.construction not in ('stud', 'concrete')
    measure: panel.seating
    at_least: share
    unit: "%"
    parameters: {share: 66.6%}
    severity: warning
    consequence: falling
    owner: architect
    source:
      document: Standard 2800, 4th edition, as reported by Mohammadi, 2023; the threshold is ours
      provenance: screening
    message: "{value} of the wall stands on a beam or a slab; it needs {limit}."
    fix: Move the wall onto the floor, or carry the floor's edge out under it.
    examples:
      pass: {wall.construction: block, panel.seating: 70%}
      fail: {wall.construction: block, panel.seating: 50%}
      not_applicable: {wall.construction: concrete, panel.seating: 50%}

  - id: wall.bed-joint
    title: Block walls lack the least bed-joint steel
    why: The steel holds a cracked wall together, and lets it span between its posts.
    subject: wall_panel
    when: wall.separated and wall.construction == 'block' and not wall.aac and not wall.vertical_bars
    require: >-
      bed_joint.wire >= wire and bed_joint.wire <= wall.joint / 2
      and bed_joint.spacing <= min(spacing, courses * wall.course)
      and bed_joint.wire ^ 2 * 3.1416 / 2 >= ratio * wall.core * bed_joint.spacing
      and bed_joint.width <= wall.core - narrower
      and (panel.widest_opening <= opening or bed_joint.at_openings)
    parameters: {wire: 4 mm, spacing: 500 mm, courses: 2, ratio: 0.0003, narrower: 30 mm, opening: 0.5 m}
    consequence: falling
    owner: architect
    source: &appendix
      document: Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023
      provenance: secondary
    message: Wire of {bed_joint.wire} at {bed_joint.spacing} does not meet the least for this {wall.core} wall.
    fix: >-
      Use two wires of at least {wire} and at most half the joint, at most {spacing} and two courses apart, {narrower}
      narrower than the wall, with a ratio of {ratio}, and beside openings. Or 13 mm vertical bars at 1.2 m and within
      400 mm of the ends.
    examples:
      pass: &ladder {wall.separated: true, wall.construction: block, wall.aac: false, wall.vertical_bars: false, wall.core: 200 mm, bed_joint.wire: 4 mm, bed_joint.spacing: 400 mm, bed_joint.width: 170 mm, wall.joint: 10 mm, wall.course: 200 mm, panel.widest_opening: 0}
      fail:
        - {<<: *ladder, bed_joint.wire: 3 mm}
        - {<<: *ladder, bed_joint.wire: 6 mm}
        - {<<: *ladder, wall.course: 150 mm}
        - {<<: *ladder, wall.core: 250 mm}
        - {<<: *ladder, bed_joint.width: 180 mm}
        - {<<: *ladder, panel.widest_opening: 1 m, bed_joint.at_openings: false}
      needs_info: {<<: *ladder, bed_joint.wire: null}
      not_applicable: {<<: *ladder, wall.aac: true}

  - id: wall.head-restraint
    title: Wall heads are not held
    why: The gap above a wall leaves its head free to fall sideways.
    subject: wall_panel
    when: wall.separated and not panel.short and not block.walls_only
    require: wall.reinforced_top or clip.spacing <= spacing and clip.leg >= leg
    parameters: {spacing: 1.5 m, leg: 75 mm}
    consequence: falling
    owner: architect
    source: *appendix
    message: Clips with legs of {clip.leg} at {clip.spacing} do not hold the head.
    fix: Use sliding clips at most {spacing} apart with legs of at least {leg}, or reinforce the top course.
    examples:
      pass:
        - &clips {wall.separated: true, panel.short: false, block.walls_only: false, wall.reinforced_top: false, clip.spacing: 1.5 m, clip.leg: 75 mm}
        - {<<: *clips, clip.spacing: null, wall.reinforced_top: true}
      fail: [{<<: *clips, clip.spacing: 2 m}, {<<: *clips, clip.leg: 50 mm}]
      needs_info: {<<: *clips, clip.spacing: null}

  - id: wall.bending
    title: Walls are too weak for the load on their face
    why: Between its supports a wall bends under earthquake and wind, and plain masonry takes very little tension.
    subject: wall_panel
    when: wall.separated and wall.role != 'parapet'
    measure: wall.moment
    at_most: wall.strength if wall.construction == 'block' else wall.capacity
    unit: N.m/m
    consequence: falling
    owner: architect
    source: *appendix
    cases: &binding
      - when: not wall.force_confirmed
        severity: warning
        source: {document: "Standard 2800, with a force on this wall that no source confirms", provenance: unconfirmed}
      - {when: not wall.forces_bind, severity: warning}
    message: Under {wall.pressure} the wall's moment is {value}, and it takes {limit}.
    demand: Under {wall.pressure} the wall's moment is {value}.
    fix: Add posts or bed-joint steel, hold the head with clips, or use a thicker wall.
    examples:
      pass: &bent {wall.separated: true, wall.role: partition, wall.construction: block, wall.moment: 2013 N, wall.strength: 3279 N}
      fail: [{<<: *bent, wall.strength: 180 N}, {<<: *bent, wall.construction: panel, wall.capacity: 2 kN}]
      needs_info: {<<: *bent, wall.strength: null}

  - id: parapet.posts
    title: Parapets need posts
    why: A parapet is a cantilever at the top of the building, where both wind and shaking are greatest.
    subject: wall_panel
    when: wall.role == 'parapet' and wall.construction == 'block'
    measure: parapet.utilisation
    at_most: 1
    consequence: falling
    owner: architect
    source: *appendix
    cases: *binding
    message: Under {wall.pressure}, this parapet {panel.height} high is loaded to {value} times its strength.
    demand: It is {panel.height} high, and spans {panel.length} under {wall.pressure}.
    fix: Add posts fixed at their base, with bed-joint steel between them; 'ifc-checker posts' proposes them.
    examples:
      pass: {wall.role: parapet, wall.construction: block, parapet.utilisation: 0.8}
      fail: {wall.role: parapet, wall.construction: block, parapet.utilisation: 5}
      not_applicable: {wall.role: partition, wall.construction: block}
