format: 1
rules:
  - id: collector.present
    title: Wall or frame needs a collector beam across the floor
    why: >-
      The floor delivers its load along its whole depth. Where a line has no wall or bay, a collector must drag that
      load to them, or the slab tears away at the wall's end.
    subject: line
    measure: line.uncollected
    at_most: max(length, share * line.depth)
    unit: m
    parameters: {length: 2 m, share: 15%, band: 1 m, least_steel: 0.18%, trim: 4 cm2}
    severity: warning
    source: &screening
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the threshold is ours
      provenance: screening
    cases:
      # Two trimming bars, or the least steel of a band of the slab: its design covers that, and collector.capacity asks.
      - when: floor.construction == 'solid-concrete' and collector.steel_needed <= max(trim, least_steel * band * slab.thickness)
        severity: info
    message: "{value} of the floor's {line.depth} depth has no wall, bay or collector; the limit is {limit}."
    fix: >-
      Add a beam in line with the wall or frame along the marked length. If the slab has steel designed as a
      collector, state 'collectors: true' for the floor type in the project file.
    examples:
      pass:
        - {line.uncollected: 2 m, line.depth: 10 m}
        - {line.uncollected: 3 m, line.depth: 20 m}
      fail: {line.uncollected: 3.1 m, line.depth: 20 m}

  - id: collector.capacity
    title: Collector has too little steel for its tension
    why: A collector carries the floor's shear along the line, less what the walls and bays have taken so far.
    subject: loaded_line
    when: collector.length > 0
    measure: collector.force
    at_most: floor.knowledge * collector.steel * bar.strength
    unit: kN
    consequence: collapse
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011
      provenance: secondary
    message: The collector pulls {value}, and its {collector.steel} of steel takes {limit}.
    demand: The collector pulls {collector.force}, and needs {collector.steel_needed} of steel.
    fix: Give the collector {collector.steel_needed} of continuous steel, anchored in the wall or the frame.
    examples:
      pass: &steel {collector.length: 3.2 m, collector.force: 43.2 tf, floor.knowledge: 1, collector.steel: 10.8 cm2, bar.strength: 4 tf/cm2}
      fail: {<<: *steel, collector.steel: 10 cm2}
      needs_info: {collector.length: 3.2 m, collector.force: 43.2 tf, floor.knowledge: 1, bar.strength: 4 tf/cm2}
      not_applicable: {<<: *steel, collector.length: 0}

  - id: collector.confinement
    title: Highly stressed collector needs stirrups
    why: In compression a concrete collector is a column, whose bars buckle unless they are tied.
    subject: loaded_line
    when: collector.stress > 0
    measure: collector.stress
    at_most: (capacity_designed if collector.capacity_designed else share) * concrete.strength
    passes_when: collector.confined
    unit: MPa
    parameters: {share: 0.2, capacity_designed: 0.5}
    source: *guide
    message: The collector's stress is {value}; above {limit} it needs stirrups.
    demand: The collector's stress is {collector.stress}.
    fix: >-
      Enlarge the collector, or give it stirrups until its stress has fallen to 0.15 f'c (0.4 f'c where it is designed
      for the wall's capacity).
    examples:
      pass:
        - &stress {collector.stress: 5 MPa, collector.capacity_designed: false, concrete.strength: 25 MPa}
        - {<<: *stress, collector.stress: 8 MPa, collector.confined: true}
        - {<<: *stress, collector.stress: 8 MPa, collector.capacity_designed: true}
      fail: {<<: *stress, collector.stress: 8 MPa, collector.confined: false}
      needs_info: {<<: *stress, collector.stress: 8 MPa}

  - id: collector.width
    title: Band of slab used as a collector is too narrow
    why: A narrow band concentrates the line's whole force in a little concrete at the wall's end.
    subject: loaded_line
    when: collector.in_slab and line.wall_length > 0
    measure: collector.width
    at_least: share * line.wall_length
    unit: m
    parameters: {share: 0.5}
    severity: warning
    source: *screening
    message: The band is {value} wide, and needs {limit}.
    demand: It serves a wall {line.wall_length} long.
    fix: Spread the collector's bars over {limit}, or use a beam.
    examples:
      pass: {collector.in_slab: true, line.wall_length: 4 m, collector.width: 2 m}
      fail: {collector.in_slab: true, line.wall_length: 4 m, collector.width: 1 m}
      not_applicable: {collector.in_slab: false, line.wall_length: 4 m}

  - id: collector.coupling
    title: Collector between two close walls also bends
    why: A short, deep beam between two walls couples them, and takes shear and moment besides its axial force.
    subject: loaded_line
    when: collector.couples
    measure: collector.span_ratio
    at_least: ratio
    passes_when: collector.coupling_designed
    parameters: {ratio: 4}
    severity: warning
    source: *screening
    message: Its clear span is {value} times its depth; under {limit} it is a coupling beam.
    fix: Design it as a coupling beam, and state 'coupling_designed' for the floor type in the project file.
    examples:
      pass: {collector.couples: true, collector.span_ratio: 6}
      fail: {collector.couples: true, collector.span_ratio: 3, collector.coupling_designed: false}
      not_applicable: {collector.couples: false}

  - id: collector.connectors
    title: Floor is not fixed strongly enough to its line
    why: A floor that is not cast with its beams or walls passes its force to them through studs or shear friction.
    subject: loaded_line
    when: not floor.monolithic
    measure: line.force
    at_most: floor.knowledge * connector.capacity * line.tied_length
    unit: kN
    consequence: collapse
    source: *guide
    message: The floor passes {value} to this line, and its connectors take {limit}.
    demand: Connectors must carry {line.force} over {line.tied_length}.
    fix: Add studs or dowels along the line, to carry {value} in all.
    examples:
      pass: &studs {floor.monolithic: false, line.force: 102 tf, floor.knowledge: 1, connector.capacity: 6 tf/m, line.tied_length: 18 m}
      fail: {<<: *studs, connector.capacity: 5 tf/m}
      not_applicable: {<<: *studs, floor.monolithic: true}

  - id: collector.detailing
    title: Chord and collector bars are too close together
    why: Bars in heavy tension split the concrete around their laps unless they have room.
    subject: slab
    when: floor.concrete and (known(chord.steel) or known(collector.steel))
    measure: collector.bar_spacing
    at_least: max(diameters * collector.bar, least)
    unit: mm
    parameters: {diameters: 3, least: 38 mm}
    source: *guide
    message: The bars are {value} apart, centre to centre, and need {limit}.
    fix: Space the bars at least {limit} apart.
    examples:
      pass: {floor.concrete: true, chord.steel: 6 cm2, collector.bar: 20 mm, collector.bar_spacing: 60 mm}
      fail: {floor.concrete: true, chord.steel: 6 cm2, collector.bar: 10 mm, collector.bar_spacing: 35 mm}
      not_applicable: {floor.concrete: true}

  - id: collector.cover
    title: Chord and collector bars have too little cover
    why: Bars in heavy tension spall a thin cover at their laps and anchorages.
    subject: slab
    when: floor.concrete and (known(chord.steel) or known(collector.steel))
    measure: collector.cover
    at_least: max(diameters * collector.bar, least)
    unit: mm
    parameters: {diameters: 2.5, least: 50 mm}
    source: *guide
    message: The cover is {value}, and needs {limit}.
    fix: Give the bars {limit} of cover.
    examples:
      pass: {floor.concrete: true, chord.steel: 6 cm2, collector.bar: 20 mm, collector.cover: 50 mm}
      fail: {floor.concrete: true, chord.steel: 6 cm2, collector.bar: 25 mm, collector.cover: 50 mm}
