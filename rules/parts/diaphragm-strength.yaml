format: 1
rules:
  - id: diaphragm.rigidity
    title: Floor is too flexible to be taken as rigid
    why: >-
      A floor that bends by half of its storey's drift or more does not share load among the lines by their stiffness,
      as the usual analysis assumes.
    subject: loaded_floor
    measure: floor.rigidity_ratio
    below: ratio
    passes_when: >-
      floor.analysed
      or floor.concrete and floor.construction != 'precast' and floor.regular and floor.greatest_aspect < aspect
      or floor.construction in ('jack-arch', 'jack-arch-braced') and floor.on_masonry
    parameters: {ratio: 0.5, aspect: 3}
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011
      provenance: secondary
    message: >-
      The floor deflects {floor.deflection} and the storey drifts {storey.drift}: a ratio of {value}, which must be
      under {limit}. It is {floor.behaviour}.
    demand: The floor takes {floor.force}, and its storey drifts {storey.drift}.
    fix: >-
      Add a line within the longest span, or stiffen the floor. If the engineer analysed it with its real stiffness,
      state 'analysed: true' for the floor type in the project file.
    examples:
      pass:
        - &slender {floor.rigidity_ratio: 0.4, floor.analysed: false, floor.concrete: true, floor.construction: solid-concrete, floor.regular: true, floor.greatest_aspect: 7.2, floor.on_masonry: false}
        - {<<: *slender, floor.rigidity_ratio: 0.8, floor.greatest_aspect: 2.9}
        - {<<: *slender, floor.rigidity_ratio: 0.8, floor.analysed: true}
        - {<<: *slender, floor.rigidity_ratio: 9, floor.concrete: false, floor.construction: jack-arch, floor.on_masonry: true}
      fail:
        - {<<: *slender, floor.rigidity_ratio: 0.5}
        - {<<: *slender, floor.rigidity_ratio: 0.8, floor.greatest_aspect: 2.9, floor.regular: false}
        - {<<: *slender, floor.rigidity_ratio: 2, floor.concrete: false, floor.construction: jack-arch}
      needs_info: {floor.analysed: false, floor.concrete: false, floor.construction: timber}

  - id: diaphragm.wall-contact
    title: Too little of a shear wall touches the floor
    why: A wall beside a stair or a shaft takes load only through the slab that does adjoin it.
    subject: structural_wall
    when: wall.concrete
    measure: wall.contact
    at_least: share
    unit: "%"
    parameters: {share: 75%, grave: 50%, minor: 5%}
    severity: warning
    cases:
      # The storey does not miss so small a wall.
      - {when: wall.share < minor, severity: info}
      - {when: wall.contact < grave, consequence: collapse}
    source:
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the threshold is ours
      provenance: screening
    message: The floor adjoins {value} of this {wall.length} wall; it needs {limit}.
    fix: Move the opening away from the wall, or design a collector for the wall's whole force.
    examples:
      pass: {wall.concrete: true, wall.contact: 75%}
      fail: {wall.concrete: true, wall.contact: 40%}
      not_applicable: {wall.concrete: false, wall.contact: 0}

  - id: diaphragm.concrete
    title: Floor concrete is too weak
    why: A floor's shear strength, and the anchorage of its bars, both come from its concrete.
    subject: slab
    when: floor.concrete
    measure: concrete.strength
    at_least: cast_with_frame if floor.monolithic else least
    unit: MPa
    parameters: {least: 175 kgf/cm2, cast_with_frame: 210 kgf/cm2}
    source: *guide
    message: The concrete's strength is {value}, and needs {limit}.
    fix: Use concrete of at least {limit}.
    examples:
      pass: {floor.concrete: true, floor.monolithic: false, concrete.strength: 20 MPa}
      fail: {floor.concrete: true, floor.monolithic: true, concrete.strength: 20 MPa}
      needs_info: {floor.concrete: true, floor.monolithic: true}

  - id: diaphragm.reinforcement
    title: Floor has too little steel
    why: Shrinkage steel is also what holds a cracked floor together in shear.
    subject: slab
    when: floor.concrete and floor.construction != 'precast'
    measure: slab.steel_ratio
    at_least: mild if bar.strength < grade and not slab.mesh else max(least, usual * grade / max(grade, bar.strength))
    unit: "%"
    parameters: {mild: 0.002, usual: 0.0018, least: 0.0014, grade: 413 MPa}
    source: *guide
    cases:
      - when: usual * grade / bar.strength < least
        severity: warning
        source: {document: Usual least ratio of shrinkage steel, provenance: unconfirmed}
    message: The steel ratio is {value}, and needs {limit}.
    fix: Give the slab or its topping at least {limit} of steel each way.
    examples:
      pass:
        - &bars {floor.concrete: true, floor.construction: solid-concrete, slab.mesh: false, bar.strength: 400 MPa, slab.steel_ratio: 0.002}
        - {<<: *bars, slab.steel_ratio: 0.0018, slab.mesh: true}
        - {<<: *bars, slab.steel_ratio: 0.0015, bar.strength: 500 MPa}
      fail:
        - {<<: *bars, slab.steel_ratio: 0.0018}
        - {<<: *bars, slab.steel_ratio: 0.0013, bar.strength: 700 MPa}

  - id: diaphragm.bar-spacing
    title: Floor bars are too far apart
    why: Cracks open wide between bars that are far apart, and then carry no shear.
    subject: slab
    when: floor.concrete and floor.construction != 'precast'
    measure: slab.bar_spacing
    at_most: mesh if slab.mesh else bars
    unit: mm
    parameters: {bars: 450 mm, mesh: 250 mm}
    source: *guide
    message: The bars are {value} apart; the limit is {limit}.
    fix: Space the bars at most {limit} apart each way.
    examples:
      pass: {floor.concrete: true, floor.construction: composite, slab.mesh: false, slab.bar_spacing: 300 mm}
      fail: {floor.concrete: true, floor.construction: composite, slab.mesh: true, slab.bar_spacing: 300 mm}

  - id: diaphragm.shear
    title: Floor is too weak in shear
    why: The slab carries the floor's force to each line in shear. With no chords, its peak is about twice the mean.
    subject: loaded_span
    measure: span.shear_flow * (1 if chord.coverage >= coverage else unchorded)
    at_most: >-
      floor.knowledge * (slab.shear_capacity if known(slab.shear_capacity) or not floor.concrete or floor.construction == 'precast'
      else phi * slab.thickness * min(concrete * sqrt(concrete.strength * 1 MPa) + slab.steel_ratio * bar.strength,
      cap * sqrt(concrete.strength * 1 MPa)))
    # Where the concrete alone is enough, the steel need not be known.
    passes_when: >-
      floor.concrete and floor.construction != 'precast' and not known(slab.shear_capacity)
      and span.shear_flow * (1 if chord.coverage >= coverage else unchorded)
      <= floor.knowledge * phi * slab.thickness * concrete * sqrt(concrete.strength * 1 MPa)
    unit: kN/m
    parameters: {phi: 0.75, concrete: 0.17, cap: 0.66, coverage: 90%, unchorded: 2}
    severity: warning
    source: {document: Usual shear strength of a concrete diaphragm, provenance: unconfirmed}
    message: For load along {load.direction} the shear is {value}, and the floor takes {limit}.
    demand: For load along {load.direction} the mean shear reaches {span.shear_flow}.
    fix: Thicken the slab, add steel, or add a line so that each takes less.
    examples:
      pass:
        - &slab {span.shear_flow: 60 kN/m, chord.coverage: 1, floor.knowledge: 1, floor.concrete: true, floor.construction: composite, slab.thickness: 50 mm, concrete.strength: 25 MPa, slab.steel_ratio: 0.002, bar.strength: 400 MPa}
        - {<<: *slab, span.shear_flow: 30 kN/m, slab.steel_ratio: null}
        - {span.shear_flow: 5 kN/m, chord.coverage: 1, floor.knowledge: 1, floor.concrete: false, slab.shear_capacity: 8 kN/m}
      fail:
        - {<<: *slab, span.shear_flow: 63 kN/m}
        - {<<: *slab, chord.coverage: 0}
        - {<<: *slab, span.shear_flow: 125 kN/m, slab.steel_ratio: 0.02}
      needs_info: {<<: *slab, slab.steel_ratio: null}

  - id: diaphragm.cross-ties
    title: Floor needs ties from edge to edge
    why: Walls that pull away from a floor with no continuous slab must be tied right across it.
    subject: loaded_span
    when: not floor.concrete or floor.construction == 'precast'
    measure: tie.spacing
    at_most: ratio * span.depth
    unit: m
    parameters: {ratio: 3}
    source: *guide
    message: No tie crosses the floor for {value}; the limit is {limit}.
    fix: Add continuous ties between the chords, at most {limit} apart. One tie for this stretch would carry {tie.force}.
    examples:
      pass: {floor.concrete: false, tie.spacing: 12 m, span.depth: 4 m}
      fail: {floor.concrete: false, tie.spacing: 13 m, span.depth: 4 m}
      not_applicable: {floor.concrete: true, floor.construction: solid-concrete}

  - id: diaphragm.wall-anchors
    title: Wall anchors are too far apart
    why: A wall that is not cast with its floor falls outwards unless it is anchored to it.
    subject: structural_wall
    when: not (wall.concrete and floor.monolithic)
    measure: anchor.spacing
    at_most: spacing
    unit: m
    parameters: {spacing: 2.5 m}
    consequence: collapse
    source: *guide
    message: The anchors are {value} apart; the limit is {limit}.
    demand: The wall pulls on the floor with {anchor.load}.
    fix: Anchor the wall to the floor at most {limit} apart.
    examples:
      pass: {wall.concrete: false, anchor.spacing: 2.5 m}
      fail: {wall.concrete: false, anchor.spacing: 3 m}
      not_applicable: {wall.concrete: true, floor.monolithic: true}

  - id: diaphragm.anchor-force
    title: Wall anchors are too weak
    why: Each anchor holds its share of the wall's weight against the floor's acceleration, which a flexible floor triples.
    subject: structural_wall
    when: not (wall.concrete and floor.monolithic)
    measure: anchor.load * anchor.spacing
    at_most: anchor.capacity
    unit: kN
    consequence: collapse
    source: *guide
    message: Each anchor is pulled with {value}, and takes {limit}.
    demand: The wall pulls on the floor with {anchor.load}.
    fix: Use stronger anchors, or set them closer, to carry {anchor.load}.
    examples:
      pass: {wall.concrete: false, anchor.load: 10 kN/m, anchor.spacing: 2 m, anchor.capacity: 20 kN}
      fail: {wall.concrete: false, anchor.load: 10 kN/m, anchor.spacing: 2 m, anchor.capacity: 15 kN}
