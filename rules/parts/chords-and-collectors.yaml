format: 1
rules:
  - id: chord.present
    title: Floor edge needs a continuous beam
    why: >-
      A floor spans between its lines like a deep beam, and its two edges take the tension. A solid slab can do so
      with its own steel; planks, joists and decks come apart at their joints.
    subject: span
    when: not (span.cantilever and span.length < balcony_ratio * span.depth)
    measure: chord.coverage
    at_least: coverage
    unit: "%"
    parameters: {coverage: 90%, balcony_ratio: 0.25, squat_ratio: 1}
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the threshold is ours
      provenance: screening
    cases:
      - {when: floor.construction == 'solid-concrete' and span.length / span.depth < squat_ratio, severity: info}
      - {when: not known(floor.construction) or floor.construction == 'solid-concrete', severity: warning}
    message: >-
      For load along {span.direction}, a chord covers {value} of this {span.length} span at its poorer edge;
      it needs {limit}.
    fix: >-
      Run a beam, a ring beam or a concrete wall along the marked edges. If the slab has edge steel designed as a
      chord, state 'chords: true' for the floor type in the project file.
    examples:
      pass: {span.cantilever: false, chord.coverage: 90%}
      fail:
        - {span.cantilever: false, chord.coverage: 60%}
        - {span.cantilever: true, span.length: 2 m, span.depth: 6 m, chord.coverage: 0}
      not_applicable: {span.cantilever: true, span.length: 1.2 m, span.depth: 6 m, chord.coverage: 0}

  - id: collector.present
    title: Wall or frame needs a collector beam across the floor
    why: >-
      The floor delivers its load along its whole depth. Where a line has no wall or bay, a collector must drag that
      load to them, or the slab tears away at the wall's end.
    subject: line
    measure: line.uncollected
    at_most: max(length, share * line.depth)
    unit: m
    parameters: {length: 2 m, share: 15%}
    severity: warning
    source: *guide
    message: "{value} of the floor's {line.depth} depth has no wall, bay or collector; the limit is {limit}."
    fix: >-
      Add a beam in line with the wall or frame along the marked length. If the slab has steel designed as a
      collector, state 'collectors: true' for the floor type in the project file.
    examples:
      pass:
        - {line.uncollected: 2 m, line.depth: 10 m}
        - {line.uncollected: 3 m, line.depth: 20 m}
      fail: {line.uncollected: 3.1 m, line.depth: 20 m}
