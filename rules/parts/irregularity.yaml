format: 1
rules:
  - id: storey.soft
    title: Soft storey
    why: A storey that is much softer than those above takes nearly all of the sway, and collapses under them.
    subject: storey
    when: known(storey.stiffness_ratio)
    measure: storey.stiffness_ratio
    at_least: max(next, mean * storey.stiffness_ratio / storey.mean_stiffness_ratio) if known(storey.mean_stiffness_ratio) else next
    unit: "%"
    parameters: {next: 70%, mean: 80%, extreme_next: 60%, extreme_mean: 70%}
    severity: warning
    consequence: collapse
    source: &standard {document: "Standard 2800, 4th edition, from public summaries", provenance: secondary}
    cases:
      - when: >-
          ban.confirmed and ban.extreme_soft and analysis.case == 'as designed'
          and (storey.stiffness_ratio < extreme_next or storey.mean_stiffness_ratio < extreme_mean)
        severity: error
        message: &banned_soft "Extremely soft, which is banned here: the storey has {value} of the next one's stiffness, and needs {limit}."
      - when: >-
          ban.extreme_soft and analysis.case == 'as designed'
          and (storey.stiffness_ratio < extreme_next or storey.mean_stiffness_ratio < extreme_mean)
        source: &recalled {document: "Standard 2800, 4th edition", provenance: unconfirmed}
        message: *banned_soft
      - when: storey.stiffness_ratio < extreme_next or storey.mean_stiffness_ratio < extreme_mean
        message: "Extremely soft: the storey has {value} of the next one's stiffness, and needs {limit}."
    message: "Soft: the storey has {value} of the next one's stiffness, and needs {limit}."
    fix: >-
      Stiffen this storey with walls or braces. If it is soft only as drawn, separate the walls of the storeys above
      from their frames.
    examples:
      pass: [{storey.stiffness_ratio: 70%}, {storey.stiffness_ratio: 90%, storey.mean_stiffness_ratio: 80%}]
      fail: [{storey.stiffness_ratio: 69%}, {storey.stiffness_ratio: 90%, storey.mean_stiffness_ratio: 79%}]
      not_applicable: {analysis.case: as drawn}

  - id: storey.weak
    title: Weak storey
    why: A storey that is much weaker than the one above yields alone.
    subject: storey
    when: known(storey.strength_ratio)
    measure: storey.strength_ratio
    at_least: next
    unit: "%"
    parameters: {next: 80%, extreme: 65%}
    severity: warning
    consequence: collapse
    source: *standard
    cases:
      - when: ban.confirmed and analysis.case == 'as designed' and (ban.weak or ban.extreme_weak and storey.strength_ratio < extreme)
        severity: error
        source: {document: "ASCE 7-16, Table 12.3-2, from public summaries", provenance: secondary}
        message: &banned_weak >-
          So weak a storey is banned here: it has {value} of the next one's strength, and needs {limit}.
          Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.
      - when: analysis.case == 'as designed' and (ban.weak or ban.extreme_weak and storey.strength_ratio < extreme)
        source: *recalled
        message: *banned_weak
      - when: storey.strength_ratio < extreme
        message: >-
          Extremely weak: the storey has {value} of the next one's strength, and needs {limit}.
          Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.
    message: >-
      Weak: the storey has {value} of the next one's strength, and needs {limit}.
      Strengths are estimated from sections, with the steel ratio and wall strengths under 'settings'.
    fix: Carry the walls and braces of the storey above down through this one, or separate the infill above.
    examples:
      pass: {storey.strength_ratio: 80%}
      fail: {storey.strength_ratio: 79%}

  - id: storey.mass
    title: One floor is much heavier than its neighbours
    why: The static method does not find the forces around a sudden change of mass.
    subject: storey
    when: known(storey.mass_ratio) and analysis.case == 'as designed' and load.direction == 'X'
    measure: storey.mass_ratio
    at_most: ratio
    unit: "%"
    parameters: {ratio: 150%}
    severity: warning
    source: *standard
    message: The floor over this storey weighs {value} of its neighbour; the limit is {limit}.
    fix: Even out the weights, or have the building analysed dynamically.
    examples:
      pass: &heavy {analysis.case: as designed, load.direction: X, storey.mass_ratio: 150%}
      fail: {<<: *heavy, storey.mass_ratio: 151%}
      not_applicable: {<<: *heavy, load.direction: Y}

  - id: storey.setback
    title: The structure narrows abruptly
    why: At a setback the floor must pass the tower's load out to the wider structure, and damage gathers above it.
    subject: storey
    when: known(storey.width_ratio) and analysis.case == 'as designed'
    measure: storey.width_ratio
    at_most: ratio
    unit: "%"
    parameters: {ratio: 130%}
    severity: warning
    source: *standard
    message: Along {load.direction} this storey's structure is {value} as wide as its neighbour's; the limit is {limit}.
    fix: Step back more gently, part the low wing by a joint, or have the building designed as irregular.
    examples:
      pass: {analysis.case: as designed, storey.width_ratio: 130%}
      fail: {analysis.case: as designed, storey.width_ratio: 200%}

  - id: plan.torsion
    title: The building twists
    why: Where stiffness lies to one side of the mass, the far edge sways much more than the analysis of the centre shows.
    subject: storey
    when: not floor.flexible and storey.kind == 'storey'
    measure: storey.torsion_ratio
    at_most: ratio
    parameters: {ratio: 1.2, extreme: 1.4}
    severity: warning
    source: *standard
    cases:
      - when: ban.confirmed and ban.extreme_torsion and analysis.case == 'as designed' and storey.torsion_ratio > extreme
        severity: error
        consequence: collapse
        message: &banned_torsion "Extreme torsion, which is banned here: one edge drifts {value} times the mean; the limit is {limit}."
      - when: ban.extreme_torsion and analysis.case == 'as designed' and storey.torsion_ratio > extreme
        consequence: collapse
        source: *recalled
        message: *banned_torsion
      - when: storey.torsion_ratio > extreme
        consequence: collapse
        message: "Extreme torsion: one edge drifts {value} times the mean; the limit is {limit}."
    message: "Torsion: one edge drifts {value} times the mean; the limit is {limit}."
    fix: >-
      Add walls or braces near {storey.loose_edge}, where the floor moves most. If it twists only with the infill
      touching the frame ("as drawn"), separate the infill.
    examples:
      pass: &even {storey.kind: storey, floor.flexible: false, storey.torsion_ratio: 1.2}
      fail: &twisted {<<: *even, storey.torsion_ratio: 1.3}
      not_applicable: [{<<: *twisted, floor.flexible: true}, {<<: *twisted, storey.kind: penthouse}]

  - id: plan.re-entrant
    title: The plan has a large inside corner
    why: The wings of an L, T or U sway differently, and tear the floor where they meet.
    subject: corner
    measure: corner.size
    at_most: share
    unit: "%"
    parameters: {share: 20%}
    severity: warning
    source: *standard
    message: The floor projects beyond this corner by at least {value} of the plan, both ways; the limit is {limit}.
    fix: Part the wings by a seismic joint, or have the building designed as irregular.
    examples:
      pass: {corner.size: 20%}
      fail: {corner.size: 30%}

  - id: plan.non-parallel
    title: Walls or frames are askew to the main axes
    why: A skew line takes load from both directions at once.
    subject: line
    when: line.askew_share >= share
    measure: line.skew
    at_most: angle
    parameters: {angle: 5 deg, share: 15%}
    severity: warning
    source: {document: "Standard 2800, 4th edition, from public summaries; the angle and the share are ours", provenance: screening}
    message: This line is {value} off the nearer main axis; the limit is {limit}.
    fix: Have the building designed for load in both directions together.
    examples:
      pass: {line.skew: 3 deg, line.askew_share: 50%}
      fail: {line.skew: 20 deg, line.askew_share: 50%}

  - id: line.discontinuous
    title: Walls, columns or braces do not run down to the base
    why: What stops on a floor hands that floor its shear, and the members under it its overturning.
    subject: upright
    measure: line.continuity
    at_least: share
    unit: "%"
    parameters: {share: 50%}
    severity: warning
    consequence: collapse
    source: {document: "Standard 2800, 4th edition, from public summaries; the share is ours", provenance: screening}
    message: Of this {upright.role}, {value} continues in the next storey down; it needs {limit}.
    fix: Carry it down to the foundation, or have the transfer designed with the overstrength factor.
    examples:
      pass: {line.continuity: 100%}
      fail: {line.continuity: 0}
