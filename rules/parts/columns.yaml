# An architect fixes sizes before any bar is designed, so these ask whether any reinforcement could make them work.
format: 1
rules:
  - id: column.axial
    title: Columns are too small for their load
    why: A column that is crushed or buckles drops every floor above it.
    subject: column
    when: column.material in ('concrete', 'steel')
    derived:
      load: >-
        max(dead * column.dead_load + live * column.live_load,
        dead * column.dead_load + column.live_load + column.quake_load)
      stress: >-
        cap * phi * (0.85 * concrete.strength * (1 - column.greatest_steel) + bar.strength * column.greatest_steel)
        if column.material == 'concrete' else steel_phi * column.buckling_stress
      area: load / stress
      side: sqrt(area)
      percent: 100 * column.greatest_steel
    measure: load
    at_most: stress * column.area
    # This is never true. Where it is unknown, a failure becomes a question.
    passes_when: not floor.weighed
    unit: kN
    parameters: {dead: 1.2, live: 1.6, cap: 0.8, phi: 0.65, steel_phi: 0.9}
    consequence: collapse
    covers: strength
    source: {document: "Mabhas 9, 9-8-3-3-1, from a public transcription; for steel, AISC 360, E3, from public calculators", provenance: secondary}
    cases:
      - when: column.material == 'steel'
        message: The column carries {value}, and buckles under {limit}. As slender as it is, it needs {area} of steel.
    message: The column carries {value}, and takes {limit} with {percent}% of steel. It needs to be {side} square.
    demand: If the floors are of concrete, the column carries {value}, and takes {limit}.
    fix: Enlarge the column, or add columns so that each carries less.
    examples:
      pass:
        - &square {floor.weighed: true, column.material: concrete, column.area: 0.16 m2, column.dead_load: 2000 kN, column.live_load: 390 kN, column.quake_load: 0, concrete.strength: 25 MPa, bar.strength: 400 MPa, column.greatest_steel: 4%}
        - &steel {<<: *square, column.material: steel, column.area: 170 cm2, column.buckling_stress: 200 MPa}
      fail: [{<<: *square, column.live_load: 400 kN}, {<<: *square, column.quake_load: 300 kN}, {<<: *steel, column.buckling_stress: 190 MPa}]
      needs_info: {<<: *steel, column.buckling_stress: 190 MPa, floor.weighed: null}
      not_applicable: {<<: *square, column.material: timber}

  - id: column.bending
    title: Columns are too small for the earthquake's bending
    why: Such columns hinge long before the design force, and their storey sways alone.
    subject: column
    when: column.material in ('concrete', 'steel') and known(column.moment)
    derived:
      # A section's strength grows as the cube of its size. One that its axial force alone uses up is doubled.
      depth: column.bent_depth * min(2, (column.moment / max(phi * column.moment_strength, 1 N.m)) ^ 0.3333)
      percent: 100 * column.greatest_steel
    measure: column.moment
    at_most: phi * column.moment_strength
    passes_when: not floor.weighed
    unit: kN.m
    parameters: {phi: 0.9}
    severity: warning
    consequence: collapse
    source: {document: "ifc-checker: the section's own strength, with the most steel and no gravity bending", provenance: screening}
    cases:
      - when: column.material == 'steel'
        message: The earthquake bends the column by {value}, and under its axial force it takes {limit}.
    message: >-
      The earthquake bends the column by {value}, and with {percent}% of steel it takes {limit}.
      In its present proportions it needs to be about {depth} deep.
    fix: Enlarge the columns, or add walls or braces.
    examples:
      pass: &bent {floor.weighed: true, column.material: concrete, column.moment: 360 kN.m, column.moment_strength: 400 kN.m}
      fail: {<<: *bent, column.moment: 361 kN.m}
      not_applicable: {column.material: concrete}

  - id: column.shear
    title: Columns are too small for the earthquake's shear
    why: Beyond this stress the concrete is crushed between the stirrups, however many there are.
    subject: column
    when: column.material == 'concrete'
    derived:
      stress: phi * (concrete + stirrups) * sqrt(concrete.strength * 1 MPa) * effective
      side: sqrt(column.shear_force / stress)
    measure: column.shear_force
    at_most: stress * column.area
    unit: kN
    parameters: {phi: 0.75, concrete: 0.17, stirrups: 0.66, effective: 0.8}
    consequence: collapse
    source: {document: "ACI 318, 22.5.1.2, from public calculators; the effective depth is ours", provenance: secondary}
    message: The column's shear is {value}, and with the most stirrups it takes {limit}. It needs to be {side} square.
    fix: Enlarge the column, free it over its whole height, or add walls or braces.
    examples:
      pass: &sheared {column.material: concrete, column.area: 0.16 m2, concrete.strength: 25 MPa, column.shear_force: 398 kN}
      fail: {<<: *sheared, column.shear_force: 399 kN}
      not_applicable: {<<: *sheared, column.material: steel}

  - id: column.plates
    title: Steel columns are of too thin plate
    why: The plates wrinkle before the section yields, so it never reaches the strength that its size suggests.
    subject: column
    when: column.material == 'steel'
    measure: column.plate
    at_least: >-
      column.depth / (tube * steel.modulus / steel.strength if column.round
      else flat * sqrt(steel.modulus / steel.strength))
    unit: mm
    parameters: {flat: 1.49, tube: 0.11}
    severity: warning
    consequence: collapse
    source: {document: "AISC 360's slender elements in compression, as recalled; applying it to the mean plate is ours", provenance: unconfirmed}
    message: The column is {column.depth} deep, of plates {value} thick. They need {limit}.
    fix: Use thicker plates, or a rolled section.
    examples:
      pass:
        - &box {column.material: steel, column.round: false, column.depth: 450 mm, column.plate: 10.4 mm, steel.modulus: 200 GPa, steel.strength: 235 MPa}
        - {<<: *box, column.round: true, column.plate: 5 mm}
      fail: {<<: *box, column.plate: 10.3 mm}
      not_applicable: {<<: *box, column.material: concrete}

  - id: column.strong
    title: Beams are much stronger than their columns
    why: The columns then hinge first, at both ends of one storey, and it collapses under the rest.
    subject: column
    when: >-
      column.material == 'concrete' and frame.ductility in ('intermediate', 'special') and storey.kind != 'basement'
      and known(head.beam_moments)
    measure: head.column_moments
    at_least: ratio * head.beam_moments
    unit: kN.m
    parameters: {ratio: 1.2}
    severity: warning
    consequence: collapse
    source: {document: "ifc-checker: columns with the most steel, against beams with usual steel", provenance: screening}
    message: At this column's head, the columns' moments can reach {value}; to outlast the beams they need {limit}.
    fix: Enlarge the columns, or make the beams shallower.
    examples:
      pass: &head {column.material: concrete, frame.ductility: special, storey.kind: storey, head.column_moments: 600 kN.m, head.beam_moments: 500 kN.m}
      fail: {<<: *head, head.beam_moments: 510 kN.m}
      not_applicable: [{<<: *head, head.beam_moments: null}, {<<: *head, frame.ductility: none}]

  - id: column.size
    title: Columns are too narrow for their frame's class
    why: A narrow column has no core left once its cover has spalled.
    subject: column
    when: column.material == 'concrete' and frame.ductility in ('intermediate', 'special')
    measure: column.width
    at_least: >-
      max(special, special_share * column.depth) if frame.ductility == 'special'
      else max(intermediate, intermediate_share * column.depth)
    unit: mm
    parameters: {intermediate: 250 mm, intermediate_share: 0.3, special: 300 mm, special_share: 0.4}
    source: {document: "Mabhas 9, 9-20-5-3-1-1 and 9-20-6-3-1-1, from a public transcription", provenance: secondary}
    message: The column is {value} by {column.depth}. In a frame of the {frame.ductility} class it needs to be {limit} wide.
    fix: Widen the column to {limit}.
    examples:
      pass: &narrow {column.material: concrete, frame.ductility: intermediate, column.width: 250 mm, column.depth: 800 mm}
      fail: [{<<: *narrow, column.depth: 850 mm}, {<<: *narrow, frame.ductility: special, column.depth: 250 mm}]
      not_applicable: {<<: *narrow, frame.ductility: none}

  - id: beam.size
    title: Beams are too narrow or too deep for their frame's class
    why: A narrow beam cannot confine its hinge, and a short deep one fails in shear before it can form one.
    subject: frame_beam
    when: beam.material == 'concrete' and frame.ductility in ('intermediate', 'special') and storey.kind != 'basement'
    derived:
      least_width: max(width, (special_share if frame.ductility == 'special' else intermediate_share) * beam.depth)
      greatest_depth: beam.clear_span / span_ratio + to_bars
    require: beam.width >= least_width and beam.depth <= greatest_depth
    parameters: {width: 250 mm, intermediate_share: 0.25, special_share: 0.3, span_ratio: 4, to_bars: 60 mm}
    source: {document: "Mabhas 9, 9-20-5-2-1-1 and 9-20-6-2-1-1, from a public transcription", provenance: secondary}
    cases:
      - when: beam.width < least_width
        message: The beam is {beam.width} wide and {beam.depth} deep. In a frame of the {frame.ductility} class it needs to be {least_width} wide.
        fix: Widen the beam to {least_width}.
    message: The beam is {beam.depth} deep on a clear span of {beam.clear_span}; the limit is {greatest_depth}.
    fix: Make this beam at most {greatest_depth} deep, or its clear span longer.
    examples:
      pass: &beam {beam.material: concrete, frame.ductility: intermediate, storey.kind: storey, beam.width: 250 mm, beam.depth: 1000 mm, beam.clear_span: 4 m}
      fail: [{<<: *beam, frame.ductility: special}, {<<: *beam, beam.clear_span: 3.7 m}, {<<: *beam, beam.width: 200 mm, beam.depth: 400 mm}]
      not_applicable: {<<: *beam, beam.material: steel}
