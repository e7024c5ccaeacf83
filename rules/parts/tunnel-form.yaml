format: 1
rules:
  - id: tunnel.behaviour-factor
    title: The behaviour factor is high for a tunnel-form building
    why: >-
      Tests and analyses support about 5 on the older editions' scale. The source found that 6 held for regular
      buildings of 2 to 10 storeys, and others advise 4.
    subject: tunnel
    measure: scale * tunnel.behaviour_factor
    at_most: factor
    parameters: {factor: 5, scale: 1.4}
    severity: warning
    source: &scaled {document: "Beheshti-Aval and Mohsenian, 2017; the scale between editions is recalled", provenance: unconfirmed}
    # Until then the factor is this review's own default, and nobody's design.
    cases: [{when: not tunnel.factor_stated, severity: info}]
    message: Ru = {tunnel.behaviour_factor} is {value} on the older scale; above {limit} it needs a justification.
    fix: State a lower 'ru' in the project file, or give a pushover that shows what the building supplies.
    examples:
      pass: {tunnel.behaviour_factor: 3.5}
      fail: {tunnel.behaviour_factor: 4}

  - id: tunnel.supply-factor
    title: The building supplies less ductility than its design assumes
    why: The behaviour factor of the design must be reached before the damage state is.
    subject: damage_state
    measure: scale * tunnel.behaviour_factor
    at_most: state.supply
    parameters: {scale: 1.4}
    severity: warning
    source: *scaled
    message: The design uses {value} on the older scale, and the building supplies {limit} up to {state.name}.
    fix: Design with a lower behaviour factor, or make the coupling beams and walls more ductile.
    examples:
      pass: {tunnel.behaviour_factor: 3.5, state.supply: 5.59}
      fail: {tunnel.behaviour_factor: 5, state.supply: 5.59}

  - id: tunnel.demand-factor
    title: The design earthquake demands more ductility than the building supplies
    why: Otherwise the damage state is passed in the design earthquake.
    subject: damage_state
    when: known(state.demand)
    measure: state.demand
    at_most: state.supply
    source: &study {document: "Beheshti-Aval and Mohsenian, behaviour factors of tunnel-form buildings, 2017", provenance: secondary}
    message: The demand is {value}, and the building supplies {limit} up to {state.name}.
    fix: Strengthen the building, beginning with its coupling beams.
    examples:
      pass: {state.demand: 4.25, state.supply: 5.59}
      fail: {state.demand: 6, state.supply: 5.59}
      not_applicable: {state.supply: 5.59}

  - id: tunnel.torsional-mode
    title: The building's first mode is a twist
    why: With its walls in the middle and its sides open for the forms, a tunnel-form block is often softest in torsion.
    subject: tunnel
    measure: tunnel.first_mode_torsion
    below: share
    unit: "%"
    parameters: {share: 50%}
    severity: warning
    source: *study
    message: Turning is {value} of the first mode; it must be under {limit}.
    fix: Add walls near the edges of the plan, in both directions.
    examples:
      pass: {tunnel.first_mode_torsion: 5%}
      fail: {tunnel.first_mode_torsion: 95%}

  - id: tunnel.coupling-beam
    title: Deep coupling beams need diagonal bars
    why: The short beams over openings fail first, in shear.
    subject: coupling_beam
    measure: beam.span / beam.depth
    at_least: ratio
    passes_when: beam.diagonal_bars
    parameters: {ratio: 2}
    severity: warning
    source: &recalled {document: Usual limits for tunnel-form buildings, provenance: unconfirmed}
    message: Its span is {value} times its depth, under {limit}, and it has no diagonal bars.
    demand: Its span is {value} times its depth.
    fix: Give the beam diagonal bars.
    examples:
      pass: [{beam.span: 2 m, beam.depth: 0.8 m}, {beam.span: 1 m, beam.depth: 0.8 m, beam.diagonal_bars: true}]
      fail: {beam.span: 1 m, beam.depth: 0.8 m, beam.diagonal_bars: false}
      needs_info: {beam.span: 1 m, beam.depth: 0.8 m}

  - id: tunnel.wall-area
    title: Too little wall for a tunnel-form building
    why: Its thin, lightly reinforced walls rely on their number to keep stresses low.
    subject: tunnel
    measure: tunnel.wall_share
    at_least: share
    unit: "%"
    parameters: {share: 3%}
    severity: warning
    source: *recalled
    message: The walls are {value} of the plan, and need {limit}.
    fix: Add or thicken walls.
    examples:
      pass: {tunnel.wall_share: 3%}
      fail: {tunnel.wall_share: 2.5%}

  - id: tunnel.wall-balance
    title: One direction has far less wall than the other
    why: The forms favour cross walls, and leave the long direction weak.
    subject: tunnel
    measure: tunnel.wall_balance
    at_least: share
    unit: "%"
    parameters: {share: 80%, enough: 1.5%}
    severity: warning
    source: *recalled
    # The weaker direction has its half of the wall that tunnel.wall-area asks for.
    cases: [{when: tunnel.wall_share * tunnel.wall_balance / (1 + tunnel.wall_balance) >= enough, severity: info}]
    message: One direction has {value} of the other's wall, and needs {limit}.
    fix: Add walls in the direction that has fewer.
    examples:
      pass: {tunnel.wall_balance: 80%}
      fail: {tunnel.wall_balance: 50%}

  - id: tunnel.limits
    title: Outside the usual limits of tunnel-form construction
    why: The system's record does not cover thinner walls, weaker concrete or taller buildings.
    subject: tunnel
    require: tunnel.thinnest_wall >= thickness and concrete.strength >= strength and block.storeys <= storeys and block.height <= height
    parameters: {thickness: 150 mm, strength: 25 MPa, storeys: 15, height: 50 m}
    severity: warning
    source: *recalled
    message: It has {block.storeys} storeys, {block.height}, walls from {tunnel.thinnest_wall} and concrete of {concrete.strength}.
    fix: Keep to {storeys} storeys and {height}, with walls of at least {thickness} and {strength}.
    examples:
      pass: &usual {tunnel.thinnest_wall: 150 mm, concrete.strength: 25 MPa, block.storeys: 15, block.height: 45 m}
      fail: [{<<: *usual, concrete.strength: 20 MPa}, {<<: *usual, block.storeys: 16}]
