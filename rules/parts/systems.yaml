format: 1
rules:
  - id: storey.drift
    title: Storey sways too far
    why: Large drift wrecks walls and services, and lets the building's own weight pull it further over.
    subject: storey
    when: analysis.case == 'as designed' and not block.plain_masonry
    measure: storey.inelastic_drift / storey.height
    at_most: storey.drift_limit
    unit: "%"
    consequence: collapse
    covers: sway
    source: &standard {document: "Standard 2800, 4th edition, from public summaries", provenance: secondary}
    message: The storey drifts {storey.inelastic_drift}, or {value} of its height; the limit is {limit}.
    fix: Deepen the beams and columns, or add walls or braces. The drift depends on the site and system in the project file.
    examples:
      pass: &sway {analysis.case: as designed, block.plain_masonry: false, storey.drift_limit: 2.5%, storey.height: 3 m, storey.inelastic_drift: 75 mm}
      fail: {<<: *sway, storey.drift_limit: 2%}
      not_applicable: {<<: *sway, block.plain_masonry: true}

  - id: building.height
    title: The structural system is not allowed for this building
    why: Each system has a greatest height, and the less ductile ones are banned for important buildings and strong sites.
    subject: block
    when: not block.plain_masonry
    measure: block.height
    at_most: block.height_limit
    unit: m
    consequence: collapse
    covers: [height, system]
    source: *standard
    cases:
      - when: not block.height_confirmed
        severity: warning
        source: {document: "A height limit that only one public table gives", provenance: unconfirmed}
      - when: block.height_limit == 0
        message: The system {block.system} is banned for this group, site or number of storeys.
    message: The building is {value} high, and the system {block.system} is allowed up to {limit}.
    fix: Choose a more ductile or a dual system, and state it in the project file.
    examples:
      pass: {block.plain_masonry: false, block.height: 35 m, block.height_limit: 35 m}
      fail: {block.plain_masonry: false, block.height: 36 m, block.height_limit: 35 m}
      not_applicable: {block.plain_masonry: true}

  - id: building.joint
    title: Seismic joint is too narrow
    why: Buildings that sway out of step strike each other.
    subject: joint
    measure: joint.width
    at_least: joint.needed
    unit: mm
    consequence: collapse
    covers: joint
    owner: architect
    source: {document: "Mabhas 6, 6-11-14, from a public reprint", provenance: secondary}
    cases:
      - when: joint.staggered
        message: The joint is {value} wide, and needs {limit}. A floor would strike the other side's columns between their floors.
    message: The joint is {value} wide, and needs {limit}.
    fix: Widen the joint to {limit}.
    examples:
      pass: {joint.width: 100 mm, joint.needed: 96 mm}
      fail: {joint.width: 50 mm, joint.needed: 96 mm}

  - id: building.pounding
    title: The two sides of a joint would still strike each other
    why: The least joint of a low building is a rule of thumb, which a flexible frame outruns.
    subject: joint
    when: joint.width >= joint.needed
    measure: joint.width
    at_least: joint.closing
    unit: mm
    severity: warning
    source: {document: "ifc-checker: the joint of taller buildings, applied to low ones", provenance: screening}
    cases:
      - when: joint.staggered
        consequence: collapse
        message: The joint is {value} wide, and closes by {limit}. A floor would strike the other side's columns between their floors.
    message: The joint is {value} wide, and closes by {limit}.
    fix: Widen the joint to {limit}, or stiffen the frames.
    examples:
      pass: &joint {joint.width: 100 mm, joint.needed: 96 mm, joint.closing: 100 mm}
      fail: {<<: *joint, joint.closing: 150 mm}
      not_applicable: {<<: *joint, joint.width: 50 mm}

  - id: building.system
    title: The stated system is not in the model
    why: The forces and the height limit both come from the stated system, and hold only where it is really built.
    subject: storey
    when: system.stated and analysis.case == 'as designed' and storey.kind == 'storey' and not storey.box
    derived:
      frames: system.resisted_by in ('concrete-frames', 'steel-frames', 'columns')
      # A special frame needs beams.
      slabs: storey.flat_slab_share if system.resisted_by == 'concrete-frames' and frame.ductility != 'special' else 0
      share: storey.system_share + slabs
      least: of_frames if frames else of_walls
      percent: 100 * share
      least_percent: 100 * least
    require: share >= least and (not system.dual or storey.frame_bays >= dual_bays)
    parameters: {of_frames: 0.5, of_walls: 0.25, dual_bays: 2}
    consequence: collapse
    source: {document: "Standard 2800, 4th edition, 1-8-4, from a public reprint; the shares of stiffness are ours", provenance: screening}
    cases:
      - when: share >= least
        message: "{block.system} is a dual system, but along {load.direction} this storey has {storey.frame_bays} bays of frame."
    message: >-
      {block.system} resists load by {system.resisted_by}. Along {load.direction} they give {percent}% of this storey's
      stiffness, and need {least_percent}%.
    fix: Draw the system on every storey, or state the one that is drawn.
    examples:
      pass:
        - &dual {system.stated: true, analysis.case: as designed, storey.kind: storey, storey.box: false, system.resisted_by: concrete-walls, system.dual: true, frame.ductility: intermediate, storey.system_share: 0.8, storey.flat_slab_share: 0, storey.frame_bays: 6}
        - &flat {<<: *dual, system.resisted_by: concrete-frames, system.dual: false, storey.system_share: 0, storey.flat_slab_share: 1}
      fail: [{<<: *dual, storey.system_share: 0.2}, {<<: *dual, storey.frame_bays: 0}, {<<: *flat, frame.ductility: special}]
      not_applicable: [{<<: *dual, system.stated: false}, {<<: *dual, storey.kind: basement}]

  - id: building.flat-slab
    title: Too tall for flat slabs on columns alone
    why: A slab with no beams punches through at its columns as the frame sways, and falls on the one below.
    subject: block
    when: block.flat_slab_share > share
    require: block.storeys <= storeys and block.height <= height
    parameters: {share: 50%, storeys: 3, height: 10 m}
    severity: warning
    consequence: collapse
    source: {document: "Standard 2800, 4th edition", provenance: unconfirmed}
    message: >-
      Along {load.direction}, flat slabs hold {block.storeys} storeys and {block.height}; the limit is {storeys} storeys
      and {height}.
    fix: Add shear walls, or beams from column to column.
    examples:
      pass: &slabs {block.flat_slab_share: 1, block.storeys: 3, block.height: 9.6 m}
      fail: [{<<: *slabs, block.storeys: 4}, {<<: *slabs, block.height: 10.5 m}]
      not_applicable: {<<: *slabs, block.flat_slab_share: 0.1}

  - id: storey.stability
    title: The storey's weight would pull it over
    why: Weight that leans on a swaying storey adds to its sway, and beyond this limit the sway runs away.
    subject: storey
    when: analysis.case == 'as designed' and not block.plain_masonry
    measure: storey.stability
    at_most: storey.stability_limit
    consequence: collapse
    source: {document: "Standard 2800, 4th edition, 3-6, from one public summary", provenance: secondary}
    message: The storey's stability index is {value}; the limit is {limit}.
    fix: Deepen the beams and columns, or add walls or braces.
    examples:
      pass: &steady {analysis.case: as designed, block.plain_masonry: false, storey.stability: 0.14, storey.stability_limit: 0.144}
      fail: {<<: *steady, storey.stability: 0.15}
      not_applicable: {<<: *steady, analysis.case: as drawn}

  - id: building.analysis
    title: The code wants a dynamic analysis
    why: Static forces do not show how a tall or irregular building moves.
    subject: block
    when: block.needs_dynamics and load.direction == 'X'
    require: block.dynamic_analysis
    severity: info
    consequence: information
    source: {document: "Standard 2800, 4th edition: with torsion from one checklist, and otherwise as recalled", provenance: unconfirmed}
    message: The building is tall or irregular, so its design cannot rest on static forces. This review used the spectrum.
    fix: "Design it by the response spectrum, and state 'dynamic_analysis: true' under 'seismic' in the project file."
    examples:
      pass: &dynamic {block.needs_dynamics: true, load.direction: X, block.dynamic_analysis: true}
      fail: {<<: *dynamic, block.dynamic_analysis: false}
      not_applicable: {<<: *dynamic, block.needs_dynamics: false}

  - id: building.redundancy
    title: Few bays resist the earthquake
    why: Where one failing bay takes much of a storey's strength with it, the code raises the forces in all.
    subject: block
    when: not block.plain_masonry and block.storeys >= storeys
    measure: block.redundancy
    at_most: 1
    parameters: {storeys: 3}
    severity: info
    consequence: information
    source: {document: "Standard 2800, 4th edition, 3-3-2, from one public summary; leaving out low buildings is ours", provenance: secondary}
    cases:
      - when: block.bays_each_side >= 2
        message: Along {load.direction} the building twists so much that its members' forces were raised {value} times.
    message: >-
      Along {load.direction} one side of the centre of mass has {block.bays_each_side} bays, so members' forces were
      raised {value} times.
    fix: Give each side two bays of frame or braces, or walls twice a storey's height long; or design for those forces.
    examples:
      pass: &bays {block.plain_masonry: false, block.storeys: 4, block.redundancy: 1}
      fail: {<<: *bays, block.redundancy: 1.2}
      not_applicable: {<<: *bays, block.storeys: 2}
