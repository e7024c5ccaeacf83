format: 1
rules:
  - id: chord.present
    title: Floor edge needs a continuous beam
    why: >-
      A floor spans between its lines like a deep beam, and its two edges take the tension. A solid slab can do so
      with its own steel; planks, joists and decks come apart at their joints.
    subject: span
    when: span.length >= (max(balcony_ratio * span.depth, shortest / 2) if span.cantilever else shortest)
    measure: chord.coverage
    at_least: coverage
    unit: "%"
    parameters: {coverage: 90%, balcony_ratio: 0.25, squat_ratio: 1, shortest: 2 m, band: 1 m, least_steel: 0.18%, trim: 4 cm2}
    consequence: collapse
    source: &screening
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the threshold is ours
      provenance: screening
    cases:
      # Two trimming bars, or the least steel of a band of the slab: its design covers that, and chord.capacity asks.
      - when: >-
          floor.construction == 'solid-concrete'
          and (span.length / span.depth < squat_ratio or chord.steel_needed <= max(trim, least_steel * band * slab.thickness))
        severity: info
        message: &own_steel >-
          For load along {span.direction}, beams or concrete walls run along {value} of this {span.length} span's
          poorer edge, so the slab's own edge steel must be its chord.
      - {when: floor.construction == 'solid-concrete', severity: warning, consequence: damage, message: *own_steel}
      - {when: not known(floor.construction), severity: warning, consequence: damage}
    message: >-
      For load along {span.direction}, a chord covers {value} of this {span.length} span at its poorer edge;
      it needs {limit}.
    fix: >-
      Run a beam, a ring beam or a concrete wall along the marked edges. If the slab has edge steel designed as a
      chord, state 'chords: true' for the floor type in the project file.
    examples:
      pass: {span.cantilever: false, span.length: 6 m, chord.coverage: 90%}
      fail:
        - {span.cantilever: false, span.length: 6 m, chord.coverage: 60%}
        - {span.cantilever: true, span.length: 2 m, span.depth: 6 m, chord.coverage: 0}
      not_applicable:
        - {span.cantilever: true, span.length: 1.2 m, span.depth: 6 m, chord.coverage: 0}
        - {span.cantilever: false, span.length: 1.2 m, span.depth: 6 m, chord.coverage: 0}

  - id: chord.capacity
    title: Floor edge has too little steel for its tension
    why: The floor's bending moment, over the distance between its chords, is a pull along each edge.
    subject: loaded_span
    when: not (span.cantilever and span.length < balcony_ratio * span.depth)
    measure: chord.force
    at_most: floor.knowledge * chord.steel * bar.strength
    unit: kN
    parameters: {balcony_ratio: 0.25}
    consequence: collapse
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011
      provenance: secondary
    message: For load along {load.direction} the chord pulls {value}, and its {chord.steel} of steel takes {limit}.
    demand: For load along {load.direction} each chord pulls {chord.force}, and needs {chord.steel_needed} of steel.
    fix: Give each chord {chord.steel_needed} of continuous steel, beyond what its beam needs for gravity.
    examples:
      pass: &chord {span.cantilever: false, chord.force: 38.3 tf, floor.knowledge: 1, chord.steel: 10 cm2, bar.strength: 4 tf/cm2}
      fail:
        - {<<: *chord, chord.force: 51.1 tf}
        - {<<: *chord, floor.knowledge: 0.75}
      needs_info: {span.cantilever: false, chord.force: 38.3 tf, floor.knowledge: 1, bar.strength: 4 tf/cm2}

  - id: chord.opening
    title: Large floor opening needs beams along its edges
    why: The strips beside a large opening bend on their own, and their inner edges are in tension too.
    subject: opening
    when: opening.size > large and opening.area >= smallest
    measure: opening.edged
    at_least: coverage
    unit: "%"
    parameters: {large: 25%, smallest: 2 m2, coverage: 90%, stairwell: 10 m2}
    severity: warning
    source: *screening
    cases:
      # Trimming bars are usual round a hole of that size, in all but precast and timber floors.
      - when: opening.area <= stairwell and (not known(floor.construction) or floor.construction == 'solid-concrete')
        severity: info
    message: Beams or concrete walls run along {value} of this {opening.area} opening's edge; it needs {limit}.
    fix: >-
      Frame the opening with beams. If the slab has trimming bars designed for this, state 'opening_edges: true' for
      the floor type in the project file.
    examples:
      pass: {opening.size: 40%, opening.area: 12 m2, opening.edged: 100%}
      fail: {opening.size: 40%, opening.area: 12 m2, opening.edged: 50%}
      not_applicable: {opening.size: 20%, opening.area: 12 m2, opening.edged: 0}

  - id: chord.corner
    title: Edge beams must run on into the floor at an inside corner
    why: A chord that ends at a re-entrant corner has nothing to pull against, and the floor tears open there.
    subject: corner
    when: corner.size > size
    measure: corner.run_on
    at_least: length
    passes_when: corner.reinforced
    unit: m
    parameters: {size: 15%, length: 1 m}
    severity: warning
    source: *screening
    # Bars across the corner are usual in a cast slab.
    cases: [{when: floor.construction == 'solid-concrete', severity: info}]
    message: One of the two edge beams runs only {value} past the corner; it needs {limit}.
    fix: >-
      Continue both edge beams into the floor, to the next column or beam. If bars in the slab do this, state
      'corner_bars: true' for the floor type in the project file.
    examples:
      pass:
        - {corner.size: 30%, corner.run_on: 6 m}
        - {corner.size: 30%, corner.run_on: 0, corner.reinforced: true}
      fail: {corner.size: 30%, corner.run_on: 0, corner.reinforced: false}
      not_applicable: {corner.size: 5%, corner.run_on: 0}
