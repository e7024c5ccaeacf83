# Which findings are one thing to do. In each list, the rule that best names the cause comes first.
# What two causes explain goes to the earlier.
format: 1
causes:
  - id: unheld
    rules: diaphragm.support
    explains:
      - rules: [storey.drift, storey.stability, plan.torsion, diaphragm.aspect-ratio, diaphragm.rigidity, building.redundancy]
        same_storey: true

  - id: wall-type
    title: Walls lack the gaps or the restraint that they need
    per_type: true
    rules:
      - wall.infill-allowed
      - infill.frame
      - wall.side-gap
      - wall.drift-gap
      - wall.top-gap
      - post.spacing
      - wall.free-height
      - wall.braced
      - wall.slenderness
      - post.at-opening
      - wall.junction
      - wall.free-end
      - wall.storey-break
      - post.opening-frame
      - wall.bending
      - wall.bed-joint
      - wall.head-restraint
    explains:
      - {by: [wall.side-gap, wall.infill-allowed], rules: [infill.period, infill.column-shear, infill.alignment]}
      - {by: wall.side-gap, rules: plan.torsion, where: {analysis.case: as drawn}}

  - id: system
    rules: [building.height, building.flat-slab, masonry.height]

  - id: masonry-ties
    title: Bearing walls lack tie columns and ring beams
    rules: [masonry.plain, masonry.ties, masonry.ring-beam, masonry.openings, jack-arch.ring-beam]
    explains:
      # Ring beams are a masonry building's chords and collectors.
      - by: [masonry.plain, masonry.ring-beam]
        rules: [chord.present, chord.corner, chord.opening, collector.present, diaphragm.wall-contact]
      # The limit on length is that of masonry with no ties.
      - {by: masonry.plain, rules: masonry.plan}

  - id: masonry-walls
    title: Bearing walls are too few or too slender
    rules: [masonry.wall-area, masonry.slenderness, masonry.storey-height, masonry.shear, masonry.wall-shear]
    explains:
      - {by: [masonry.wall-area, masonry.shear], rules: storey.weak, same_storey: true}
      - {by: [masonry.wall-area, masonry.shear], rules: [plan.torsion, diaphragm.rigidity], up_to: damage}

  - id: soft-storey
    title: Soft and weak storey
    rules: [storey.soft, storey.weak]
    explains:
      - rules: [line.discontinuous, storey.drift, storey.stability, plan.torsion, column.bending]
        same_storey: true

  - id: discontinuity
    rules: line.discontinuous
    explains:
      - {rules: storey.setback, same_storey: true}

  - id: sway
    rules: [storey.drift, storey.stability]
    explains:
      - rules: [plan.torsion, column.bending, building.pounding, building.redundancy]
      - {rules: wall.drift-gap, same_storey: true}

  - id: twist
    rules: [plan.torsion, tunnel.torsional-mode]
    explains:
      # A building that twists is irregular already.
      - rules: [plan.re-entrant, storey.setback, plan.non-parallel, storey.mass, diaphragm.opening-ratio, building.analysis, building.redundancy]
      - {rules: wall.drift-gap, same_storey: true}

  - id: irregularity
    title: The building must be designed as irregular
    rules: [plan.re-entrant, storey.setback, plan.non-parallel, storey.mass, diaphragm.opening-ratio, building.analysis, building.redundancy]

  - id: joint
    rules: [building.joint, building.pounding]

  - id: columns
    title: Columns are too small
    rules: [column.axial, column.shear, column.bending, column.size, column.plates, column.strong]

  - id: shear-walls
    rules: [shear-wall.shear, shear-wall.size]
    explains:
      - rules: tunnel.limits

  - id: braces
    title: Braces are too light
    rules: [brace.strength, brace.slenderness]

  - id: cantilevers
    rules: [masonry.cantilever, cantilever.load, cantilever.depth]
    explains:
      - {rules: diaphragm.aspect-ratio, where: {span.cantilever: true}, same_storey: true}

  - id: tunnel-walls
    rules: [tunnel.wall-area, tunnel.wall-balance]

  - id: tunnel-ductility
    rules: [tunnel.demand-factor, tunnel.supply-factor, tunnel.behaviour-factor]

  - id: floor-stiffness
    rules: [diaphragm.aspect-ratio, diaphragm.rigidity]

  - id: jack-arch
    title: The jack-arch floor is not tied together
    rules: [jack-arch.bracing, jack-arch.end-bay, jack-arch.beam-spacing, jack-arch.brace-area, jack-arch.brace-nodes]
    explains:
      - {by: jack-arch.bracing, rules: [diaphragm.rigidity, diaphragm.shear, diaphragm.cross-ties]}

  - id: floor-beams
    title: The floor needs chords and collectors
    rules: [chord.present, collector.present, chord.opening, chord.corner, diaphragm.cross-ties]
    explains:
      - {by: collector.present, rules: diaphragm.wall-contact, up_to: damage}

  - id: floor-ties
    title: Chords, collectors or their connections are too weak
    rules: [collector.capacity, chord.capacity, collector.connectors, collector.confinement, collector.width, collector.coupling, collector.detailing, collector.cover]

  - id: slabs
    title: The floor's concrete or steel is too little
    rules: [diaphragm.thickness, diaphragm.reinforcement, diaphragm.bar-spacing, diaphragm.concrete, diaphragm.shear]

  - id: anchors
    rules: [diaphragm.anchor-force, diaphragm.wall-anchors]

  # A case of post.spacing names it too.
  - id: no-layout
    title: No layout of posts can hold these walls
    rules: post.stated-spacing

  - id: posts
    title: Posts and rails, as they are drawn, need changing
    rules: [post.strength, post.deflection, post.connection, post.hinge-zone, post.sliding-head, rail.support]

requests:
  - id: floors
    title: State the floors' construction, steel and connections
    subjects: [slab, span, line, opening, corner, loaded_floor, loaded_span, loaded_line, structural_wall, jack_arch, end_beam, braced_bay]
    note: The forces and the steel that they need are tabled in report.html and in demands.csv.

  - id: walls
    title: State the details of the non-structural walls
    owner: architect
    subjects: [wall_panel, wall_end, wall_opening, wall_junction, wall_post, wall_rail]

  - id: members
    title: State what is not known of the members
    subjects: [column, frame_beam, shear_wall, brace, braced_line, masonry_wall, masonry_opening, cantilever, infill, stair, tunnel, coupling_beam]

  - id: unjudged
    title: Parts of the structure were not judged
    rules: [model.unjudged, model.coverage]
