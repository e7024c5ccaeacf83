format: 1
rules:
  - id: diaphragm.support
    title: Floor is not held against earthquake load
    why: >-
      A floor needs walls, braced bays or moment frames under it in both directions, placed so that it cannot turn.
      Beams that do not run from column to column do not count, nor do columns with no beams, but for a solid flat slab.
    subject: diaphragm
    measure: floor.freedoms_held
    at_least: 3
    consequence: collapse
    covers: support
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011
      provenance: secondary
    message: Nothing under this floor holds it {floor.not_held}.
    fix: >-
      Add shear walls, braced bays, or beams from column to column, on at least two lines in each direction.
      If walls that are drawn do bear load, give their type a role in the project file.
    examples:
      pass: {floor.freedoms_held: 3}
      fail: {floor.freedoms_held: 2}

  - id: diaphragm.aspect-ratio
    title: Floor is too long and narrow between its supports
    why: >-
      A concrete floor may be presumed rigid while its span is under three times its depth. A more slender one bends
      in its own plane, and does not share the load among the lines as a rigid-floor analysis assumes.
    subject: span
    # Whatever an unknown floor is made of, it cannot be presumed rigid beyond the limit.
    when: >-
      floor.concrete or not known(floor.concrete)
      and span.length * (cantilever_factor if span.cantilever else 1) / span.depth >= ratio
    measure: span.length * (cantilever_factor if span.cantilever else 1) / span.depth
    below: ratio
    parameters: {ratio: 3, cantilever_factor: 2}
    source: *guide
    cases:
      - when: span.cantilever and span.length / span.depth < ratio
        severity: warning
        source: {document: "ifc-checker: a cantilever counts as half of a span twice as long", provenance: screening}
        message: &beyond >-
          For load along {span.direction} the floor reaches {span.length} beyond its last line, and is {span.depth} deep.
          As a span twice as long, its ratio is {value}; the limit is {limit}.
      - {when: span.cantilever, message: *beyond}
    message: >-
      For load along {span.direction} the floor is {span.length} long and {span.depth} deep:
      a ratio of {value}, which must be under {limit}.
    fix: >-
      Add a wall, a braced bay or a stiff frame across this part of the floor, or make the floor deeper.
      Otherwise the engineer must analyse it as a flexible floor.
    examples:
      pass: {floor.concrete: true, span.cantilever: false, span.length: 17.9 m, span.depth: 6 m}
      fail:
        - {floor.concrete: true, span.cantilever: false, span.length: 18 m, span.depth: 6 m}
        - {floor.concrete: true, span.cantilever: true, span.length: 9 m, span.depth: 6 m}
        - {span.cantilever: false, span.length: 20 m, span.depth: 6 m}
      needs_info: {span.cantilever: false, span.length: 6 m, span.depth: 6 m}
      not_applicable: {floor.concrete: false, span.cantilever: false, span.length: 20 m, span.depth: 6 m}

  - id: diaphragm.opening-ratio
    title: Too much of the floor is open
    why: With over half of its area open, a floor no longer ties the building's lines together as one plate.
    subject: diaphragm
    measure: floor.opening_area / floor.gross_area
    at_most: ratio
    unit: "%"
    parameters: {ratio: 50%}
    severity: warning
    owner: architect
    source: {document: "Standard 2800, 4th edition: plan irregularity", provenance: unconfirmed}
    message: Openings take {floor.opening_area} of {floor.gross_area}, or {value}; the limit is {limit}.
    fix: Make the openings smaller, or have the engineer design the floor as irregular, with its real stiffness.
    examples:
      pass: {floor.opening_area: 150 m2, floor.gross_area: 300 m2}
      fail: {floor.opening_area: 160 m2, floor.gross_area: 300 m2}

  - id: diaphragm.thickness
    title: Floor concrete is too thin
    why: >-
      The slab, or the topping of a ribbed floor, carries the whole storey's earthquake force in shear.
      Ribs and filler blocks do not count.
    subject: slab
    when: floor.concrete
    measure: slab.thickness
    at_least: composite if floor.construction == 'composite' and not slab.shares_shear else other
    unit: mm
    parameters: {composite: 65 mm, other: 50 mm}
    source: *guide
    cases:
      - when: floor.construction != 'composite'
        severity: warning
        source: {document: "ACI 318, least thickness of a diaphragm, from a public summary", provenance: secondary}
    message: The concrete is {value} thick, and needs {limit}.
    fix: Thicken the slab or its topping to at least {limit}.
    examples:
      pass:
        - {floor.concrete: true, floor.construction: joist-and-block, slab.shares_shear: false, slab.thickness: 50 mm}
        - {floor.concrete: true, floor.construction: composite, slab.shares_shear: true, slab.thickness: 50 mm}
      fail:
        - {floor.concrete: true, floor.construction: composite, slab.shares_shear: false, slab.thickness: 60 mm}
        - {floor.concrete: true, floor.construction: solid-concrete, slab.shares_shear: false, slab.thickness: 40 mm}
      needs_info: {floor.concrete: true, floor.construction: joist-and-block, slab.shares_shear: false}
      not_applicable: {floor.concrete: false, floor.construction: timber}
