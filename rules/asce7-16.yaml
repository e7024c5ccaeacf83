format: 1
name: asce7-16
title: ASCE 7-16, for new buildings
include:
  - parts/defaults.yaml
  - parts/asce-7-16.yaml
  - parts/systems.yaml
  - parts/masonry-strength.yaml
  - parts/columns.yaml
  - parts/short-columns.yaml
  - parts/walls-and-braces.yaml
  - parts/cantilevers.yaml
  - parts/statements.yaml
  - parts/diaphragms.yaml
  - parts/diaphragm-strength.yaml
  - parts/chords.yaml
  - parts/collectors.yaml
  - parts/wall-strength.yaml
  - parts/irregularity.yaml
  - parts/infill.yaml
settings:
  re_entrant_share: 15%

rules:
  - id: diaphragm.aspect-ratio
    title: Floor is too long and narrow between its supports
    why: A concrete floor may be idealised as rigid up to a span of three times its depth.
    subject: span
    when: floor.concrete
    measure: span.length * (cantilever_factor if span.cantilever else 1) / span.depth
    at_most: ratio
    parameters: {ratio: 3, cantilever_factor: 2}
    source: &rigid {document: "ASCE 7-16, 12.3.1, from public summaries", provenance: secondary}
    cases:
      - when: span.cantilever and span.length / span.depth <= ratio
        severity: warning
        source: {document: "ifc-checker: a cantilever counts as half of a span twice as long", provenance: screening}
        message: &beyond >-
          For load along {span.direction} the floor reaches {span.length} beyond its last line, and is {span.depth} deep.
          As a span twice as long, its ratio is {value}; the limit is {limit}.
      - {when: span.cantilever, message: *beyond}
    message: >-
      For load along {span.direction} the floor is {span.length} long and {span.depth} deep:
      a ratio of {value}; the limit is {limit}.
    fix: >-
      Add a wall, a braced bay or a stiff frame across this part of the floor, or make the floor deeper.
      Otherwise the engineer must analyse it as a flexible floor.
    examples:
      pass: {floor.concrete: true, span.cantilever: false, span.length: 18 m, span.depth: 6 m}
      fail: {floor.concrete: true, span.cantilever: false, span.length: 18.1 m, span.depth: 6 m}

  - id: diaphragm.rigidity
    title: Floor can be taken as neither rigid nor flexible
    why: Such a floor must be analysed with its real stiffness.
    subject: loaded_floor
    measure: floor.rigidity_ratio
    above: ratio
    passes_when: >-
      floor.analysed
      or floor.concrete and floor.construction != 'precast' and floor.regular and floor.greatest_aspect <= aspect
    parameters: {ratio: 2, aspect: 3}
    severity: warning
    source: *rigid
    message: The floor cannot be presumed rigid, and deflects {value} times its storey's drift; above {limit} it is flexible.
    demand: The floor takes {floor.force}, and its storey drifts {storey.drift}.
    fix: "Have it analysed with its real stiffness, and state 'analysed: true' for the floor type in the project file."
    examples:
      pass:
        - &slab {floor.rigidity_ratio: 0.8, floor.analysed: false, floor.concrete: true, floor.construction: solid-concrete, floor.regular: true, floor.greatest_aspect: 3}
        - {<<: *slab, floor.concrete: false, floor.rigidity_ratio: 2.1}
      fail: {<<: *slab, floor.regular: false}

  - id: wall.braced
    title: Partitions must be braced
    why: A tall partition that nothing holds falls over.
    subject: wall_panel
    when: panel.height > height and wall.role != 'parapet' and wall.separated
    require: panel.supports == 2 or not panel.short and clip.spacing > 0
    parameters: {height: 1.8 m}
    consequence: falling
    owner: architect
    source: {document: "ASCE 7-16, chapter 13, from public summaries", provenance: secondary}
    message: This wall, {panel.height} high, is held neither at both ends nor at its head.
    fix: Brace its head to the floor above, or add a post at each end.
    examples:
      pass: &tall {panel.height: 2.4 m, wall.role: partition, wall.separated: true, panel.supports: 2, panel.short: true}
      fail: {<<: *tall, panel.supports: 1}
      needs_info: {<<: *tall, panel.supports: 1, panel.short: false}
      not_applicable: {<<: *tall, panel.height: 1.8 m}

overrides:
  diaphragm.opening-ratio: &plan {source: &horizontal {document: "ASCE 7-16, Table 12.3-1, from public summaries", provenance: secondary}}
  plan.torsion: *plan
  plan.re-entrant: {parameters: {share: 15%}, source: *horizontal}
  plan.non-parallel: &ours {source: {document: "ASCE 7-16, Table 12.3-1, from public summaries; the threshold is ours", provenance: screening}}
  line.discontinuous: *ours
  storey.soft: &vertical {source: {document: "ASCE 7-16, Table 12.3-2, from public summaries", provenance: secondary}}
  storey.weak: *vertical
  storey.mass: *vertical
  storey.setback: *vertical
  storey.drift: {source: {document: "ASCE 7-16, Table 12.12-1, from public summaries", provenance: secondary}}
  building.height: {source: {document: "ASCE 7, Table 12.2-1, from public tables", provenance: secondary}}
  building.joint: {source: {document: "ASCE 7, structural separation, from public summaries", provenance: secondary}}
  building.system: {source: {document: "ASCE 7, 12.2.5.1, from public tables; the shares of stiffness are ours", provenance: screening}}
  building.analysis: {source: {document: "ASCE 7-16, Table 12.6-1, as recalled", provenance: unconfirmed}}
  building.redundancy: {source: {document: "ASCE 7, 12.3.4, from public summaries; leaving out low buildings is ours", provenance: secondary}}
  storey.stability: {source: {document: "ASCE 7, 12.8.7, from one public calculator", provenance: unconfirmed}}
  column.axial: {source: {document: "ACI 318, 22.4.2, and AISC 360, E3, from public calculators", provenance: secondary}}
  # Only special frames have least sizes.
  column.size:
    parameters: {intermediate: 0 mm, intermediate_share: 0}
    source: {document: "ACI 318, 18.7.2.1, from public summaries", provenance: secondary}
  shear-wall.shear: {source: {document: "ACI 318, 18.10.4.4, from public calculators", provenance: secondary}}
  brace.slenderness: &steel {source: {document: "AISC 341, from one public calculator", provenance: unconfirmed}}
  brace.layout: *steel
  # These dangers are the same everywhere, and no American figure was found for them.
  beam.size: &borrowed {severity: warning, source: {document: "Iran's limit, used as a screen", provenance: screening}}
  masonry.slenderness: *borrowed
  stair.strut: *borrowed
  wall.short-column: *borrowed
  wall.slenderness: *borrowed
  chord.capacity: &forces {source: {document: "ASCE 7-16, 12.10, from public summaries", provenance: secondary}}
  collector.capacity: *forces
  collector.connectors: *forces
  diaphragm.anchor-force: {source: {document: "ASCE 7-16, 12.11.2, from public summaries", provenance: secondary}}
  wall.bending: &parts {source: {document: "ASCE 7-16, 13.3.1, with ap and Rp as recalled", provenance: unconfirmed}}
  parapet.posts: *parts

  # These are limits of Iranian documents, or of the material standards.
  diaphragm.thickness: &off {enabled: false}
  diaphragm.concrete: *off
  diaphragm.reinforcement: *off
  diaphragm.bar-spacing: *off
  diaphragm.cross-ties: *off
  diaphragm.wall-anchors: *off
  collector.confinement: *off
  collector.detailing: *off
  collector.cover: *off
  wall.seating: *off
  wall.bed-joint: *off
  wall.head-restraint: *off
  infill.alignment: *off

figures:
  - {provenance: secondary, document: "Cs and its bounds, periods, R, Ω0, Cd, irregularities and their bans, and floor, anchor and wall forces: from public summaries."}
  - {provenance: secondary, document: "Cu, Ie, design categories and drift limits by risk category: from public calculators that agree."}
  - {provenance: unconfirmed, document: "Height limits are those of ASCE 7-22's table. Those of braced and dual systems in categories D to F have one source."}
  - {provenance: unconfirmed, document: "ap and Rp of walls and parapets."}
  - {provenance: unconfirmed, document: "When the response spectrum is compulsory, and P-Δ from a stability of 0.1."}
  - {provenance: screening, document: "Accidental torsion is amplified in every category, the least base shear also applies to drift, and a fifth of the live load is weighed. These defaults are ours, and err on the safe side."}
not_covered:
  - Exceptions to the height limits, reinforced masonry, and redundancy shown by removing a member.
  - The increase of connection forces in irregular buildings, and the detailing of walls.
  - The reinforcement and detailing of members, the strength of beams and connections, the bending of shear walls, and foundations.
  - Shaking along both axes at once, the vertical shaking of beams, soil and liquefaction.
  - Facades, ceilings, services and equipment.
