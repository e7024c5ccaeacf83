format: 1
rules:
  - id: wall.free-height
    title: Walls are too tall without a rail
    why: A tall wall that is held only at its foot and head falls out of its plane.
    subject: wall_panel
    # No rail may end on a column, and no post stand near one, so the stub between the two can have none.
    when: wall.separated and wall.construction in ('block', 'panel') and not (panel.stub and panel.length <= stub)
    measure: panel.free_height
    at_most: wall.designed_height if wall.construction == 'panel' and panel.free_height > height else height
    unit: m
    parameters: {height: 3.5 m, stub: 1.25 m, nib: 0.8 m}
    consequence: falling
    owner: architect
    source: &appendix
      document: Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023
      provenance: secondary
    cases:
      # Returns and the sides of ducts. In a building of walls they are bonded to those beside them.
      - {when: block.walls_only and panel.drawn_length <= nib, severity: info}
    message: The wall stands {value} high with no rail; the limit is {limit}.
    fix: >-
      Add a horizontal rail, carried by posts at the wall's ends. If your details already show rails, state
      'rail_spacing' for the wall type in the project file.
    examples:
      pass:
        - {wall.separated: true, panel.stub: false, wall.construction: block, panel.free_height: 3.5 m}
        - {wall.separated: true, panel.stub: false, wall.construction: panel, panel.free_height: 4 m, wall.designed_height: 4.5 m}
      fail: {wall.separated: true, panel.stub: false, wall.construction: block, panel.free_height: 3.6 m}
      needs_info: {wall.separated: true, panel.stub: false, wall.construction: panel, panel.free_height: 4 m}
      not_applicable:
        - {wall.separated: false, wall.construction: block, panel.free_height: 4 m}
        - {wall.separated: true, wall.construction: stud, panel.free_height: 4 m}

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
    parameters: {longest: 4 m, kerb: 0.5 m}
    consequence: falling
    owner: architect
    source: *appendix
    cases:
      # It stands on its foot, and does not span between posts.
      - {when: panel.height <= kerb and not panel.covered, severity: info}
      - when: panel.widest_opening > longest and panel.length >= panel.widest_opening
        cause: no-layout
        message: The wall spans an opening {panel.widest_opening} wide, in which no post can stand; the limit is {limit}.
        fix: >-
          Narrow the opening, or part it with a post, so that no length is over {limit}. Otherwise have the wall above
          and below it carried by beams that are designed for that span.
    message: The wall runs {value} with no support; the limit is {limit}.
    fix: >-
      Add wall posts at most {limit} apart; 'ifc-checker posts' proposes them. If your details already show posts,
      state 'post_spacing' for the wall type in the project file.
    examples:
      pass: &wall {wall.separated: true, wall.construction: block, wall.role: partition, panel.length: 4 m}
      fail: {<<: *wall, panel.length: 4.1 m}
      not_applicable:
        - {<<: *wall, wall.construction: stud}
        - {<<: *wall, wall.construction: fibre-mesh}

  - id: post.stated-spacing
    title: No layout of posts can meet the stated spacing
    why: The wall was judged with that spacing, but no post may stand near a column, nor any in an opening.
    subject: wall_panel
    when: wall.separated and wall.role != 'parapet' and panel.length < panel.drawn_length
    derived:
      beside_columns: min(panel.drawn_length, distance) if panel.drawn_length >= panel.column_ends * distance else panel.drawn_length
      by_columns: beside_columns if panel.column_ends > 0 and not block.walls_only else 0
    measure: panel.length
    at_least: max(by_columns, panel.widest_opening)
    unit: m
    parameters: {distance: 1 m}
    consequence: falling
    owner: architect
    source: *appendix
    cases:
      - when: panel.length >= by_columns
        severity: warning
        message: Posts are stated {value} apart, but the wall above and below an opening spans {limit}.
    message: Posts are stated {value} apart, but must keep clear of the columns, which leaves a span of {limit}.
    fix: State a spacing that can be built, and give the wall the strength for it; 'ifc-checker posts' proposes a layout.
    examples:
      pass: &stated {wall.separated: true, wall.role: partition, block.walls_only: false, panel.length: 1 m, panel.drawn_length: 5 m, panel.column_ends: 2, panel.widest_opening: 0}
      fail: [{<<: *stated, panel.length: 0.9 m}, {<<: *stated, panel.drawn_length: 1.8 m}, {<<: *stated, panel.widest_opening: 2 m}]
      not_applicable: {<<: *stated, panel.length: 5 m}

  - id: wall.free-end
    title: Wall ends need a post
    why: A wall that is separated from the frame and has a free end is held by nothing there.
    subject: wall_end
    when: wall.separated and wall.construction == 'block' and panel.height > height
    # Only beside a frame that sways must crossing walls be parted.
    require: neighbour.role != 'none' or wall.end_posts or (block.walls_only and end.returned)
    parameters: {height: 1.8 m, nib: 0.8 m}
    severity: warning
    consequence: falling
    owner: architect
    source: &screening
      document: Standard 2800, 4th edition, as reported by Mohammadi, 2023; reading "braced" as held at each end is ours
      provenance: screening
    cases: [{when: block.walls_only and panel.length <= nib, severity: info}]
    message: This end of a wall {panel.height} high has no column, structural wall or post.
    fix: >-
      Add an end post; outside a frame, a fixed one with the side gap. If your details already show them, state
      'end_posts: true' for the wall type in the project file.
    examples:
      pass:
        - &held {wall.separated: true, wall.construction: block, panel.height: 2.7 m, neighbour.role: post, wall.end_posts: false, block.walls_only: false, end.returned: true}
        - {<<: *held, neighbour.role: none, block.walls_only: true}
      fail: {<<: *held, neighbour.role: none}
      not_applicable: {<<: *held, panel.height: 1.8 m}

  - id: post.at-opening
    title: Wide openings need a post at each jamb
    why: The wall above and beside a wide opening has nothing else to span to.
    subject: wall_opening
    when: wall.separated and wall.construction == 'block' and opening.width > width
    measure: opening.jamb_posts
    at_least: 2
    passes_when: known(opening.framed) and opening.framed
    parameters: {width: 2.5 m}
    consequence: falling
    owner: architect
    source: *appendix
    message: This opening is {opening.width} wide, and has a post at {value} of its two jambs.
    fix: Add a post at each jamb, and a lintel between them.
    examples:
      pass: &wide {wall.separated: true, wall.construction: block, opening.width: 3 m, opening.jamb_posts: 2}
      fail: {<<: *wide, opening.jamb_posts: 1}
      not_applicable: {<<: *wide, opening.width: 2.5 m}

  - id: post.opening-frame
    title: Openings need a lintel, and a frame or posts
    why: A wide opening needs a lintel between its posts; a smaller one needs posts or a steel frame.
    subject: wall_opening
    when: wall.separated and wall.construction == 'block' and opening.width > smallest
    require: (opening.lintel if opening.width > width else opening.jamb_posts == 2) or opening.framed
    parameters: {width: 2.5 m, smallest: 0.5 m}
    consequence: falling
    owner: architect
    source: *appendix
    message: This opening, {opening.width} wide, is declared to have no lintel or frame.
    demand: It is {opening.width} wide, and no lintel or frame is drawn.
    fix: Give it a steel frame, or posts and a lintel.
    examples:
      pass: [{<<: *wide, opening.lintel: true}, {<<: *wide, opening.width: 1 m}]
      fail: {<<: *wide, opening.lintel: false, opening.framed: false}
      needs_info: {<<: *wide, opening.lintel: false}

  - id: post.hinge-zone
    title: Posts stand too close to a column
    why: The beam above yields near the column, and must not be drilled or welded there.
    subject: wall_post
    when: not post.cantilever
    measure: post.column_distance
    at_least: distance
    unit: m
    parameters: {distance: 1 m}
    consequence: falling
    owner: architect
    source: *appendix
    message: The post is {value} from a column's face, and needs {limit}.
    fix: Move the post at least {limit} from the column.
    examples:
      pass: {post.cantilever: false, post.column_distance: 1 m}
      fail: {post.cantilever: false, post.column_distance: 0.9 m}
      not_applicable: {post.cantilever: true, post.column_distance: 0}

  - id: post.sliding-head
    title: Post heads must slide in the wall's plane
    why: A post that is fixed at both ends drags its wall along with the frame.
    subject: wall_post
    when: post.steel and not post.cantilever
    require: post.sliding_head
    consequence: falling
    owner: architect
    source: *appendix
    message: The post's head is declared as fixed.
    fix: Hold the head between two clips that let it slide along the wall.
    examples:
      pass: &head {post.steel: true, post.cantilever: false, post.sliding_head: true}
      fail: {<<: *head, post.sliding_head: false}
      needs_info: {post.steel: true, post.cantilever: false}

  - id: post.strength
    title: Posts are too weak
    why: A post carries its share of the wall's pressure to the floors, or as a cantilever to its base.
    subject: wall_post
    when: post.steel
    measure: post.load * post.height ^ 2 / (2 if post.cantilever else 8)
    at_most: phi * post.modulus * steel.strength
    unit: kN.m
    parameters: {phi: 0.9}
    consequence: falling
    source: *appendix
    cases: &binding
      - when: not wall.force_confirmed
        severity: warning
        source: {document: "Standard 2800, with a force on this wall that no source confirms", provenance: unconfirmed}
      - {when: not wall.forces_bind, severity: warning}
    message: Under {post.load} the post's moment is {value}, and it takes {limit}.
    fix: Use a heavier section, or more posts.
    examples:
      pass: &box {post.steel: true, post.cantilever: false, post.load: 402.8 kgf/m, post.height: 3.1 m, post.modulus: 22.5 cm3, post.inertia: 507.9 cm4, steel.strength: 2400 kgf/cm2, steel.modulus: 2e6 kgf/cm2}
      fail: [{<<: *box, post.modulus: 22.3 cm3}, {<<: *box, post.cantilever: true}]

  - id: post.deflection
    title: Posts are too flexible
    why: A wall cracks when the post that it spans to bends.
    subject: wall_post
    when: post.steel
    measure: (1 / 8 if post.cantilever else 5 / 384) * post.load * post.height ^ 4 / (steel.modulus * post.inertia)
    at_most: post.height / ratio
    unit: mm
    parameters: {ratio: 240}
    consequence: falling
    source: *appendix
    cases: *binding
    message: Under {post.load} the post deflects {value}; the limit is {limit}.
    fix: Use a deeper section, or more posts.
    examples:
      pass: *box
      fail: {<<: *box, post.inertia: 180 cm4}

  - id: post.connection
    title: The clips at post heads are too weak
    why: The clip takes half of the post's load, and bends about its root.
    subject: wall_post
    when: post.steel and not post.cantilever
    measure: post.load * post.height / 2 * clip.lever
    at_most: steel.strength * clip.width * clip.thickness ^ 2 * min(phi / 4, shape / 6)
    unit: N.m
    parameters: {phi: 0.9, shape: 1.6}
    consequence: falling
    source: *appendix
    cases: *binding
    message: The clip's moment is {value}, and it takes {limit}.
    demand: The post carries {post.load} over {post.height}.
    fix: Use a thicker or wider clip.
    examples:
      pass: &clip {<<: *box, steel.strength: 230 MPa, clip.width: 200 mm, clip.thickness: 6 mm, clip.lever: 50 mm}
      fail: {<<: *clip, clip.thickness: 5 mm}
      needs_info: *box

  - id: rail.support
    title: Rails must end on posts
    why: A rail that ends on a column strikes it at mid-height when the frame sways.
    subject: wall_rail
    measure: rail.ends_on_posts
    at_least: 2
    consequence: falling
    owner: architect
    source: *appendix
    message: "{value} of this rail's two ends are on a post."
    fix: End the rail on posts, clear of the columns.
    examples:
      pass: {rail.ends_on_posts: 2}
      fail: {rail.ends_on_posts: 1}
