# What commit aeeef07 offered. Later releases may add to it, and take nothing away.
api: [InputError, __version__, check]
parameters:
  check: [bcf_version, group_by, lang, models, out, previous, project, rules, units]
options:
  ifc-checker: [--version]
  check: [--bcf-version, --bcf-version=2.1, --bcf-version=3.0, --fail-on, --fail-on=error, --fail-on=needs-info,
    --fail-on=never, --fail-on=warning, --group-by, --group-by=auto, --group-by=building, --group-by=element,
    --group-by=level, --lang, --lang=en, --lang=fa, --out, --previous, --project, --rules, --units, --units=si,
    --units=tf, --units=us]
  inspect: [--out, --project, --rules]
  init: [--out, --rules]
  ids: [--out, --rules]
  posts: [--lang, --lang=en, --lang=fa, --out, --project, --rules, --sections, --units, --units=si, --units=tf,
    --units=us]
  rules: [--rules]
  batch: [--fail-on, --fail-on=error, --fail-on=needs-info, --fail-on=never, --fail-on=warning, --jobs, --lang,
    --lang=en, --lang=fa, --out, --rules, --scheduler, --timeout, --units, --units=si, --units=tf, --units=us]
  extension: [--out]
writes:
  check kiosk.ifc: [ifc-review/issues.bcf, ifc-review/report.html, ifc-review/report.json]
  inspect kiosk.ifc: [ifc-review/plan-A-00.png, ifc-review/plan-A-00.svg, ifc-review/plan-A-01.png,
    ifc-review/plan-A-01.svg, ifc-review/types.csv]
  posts kiosk.ifc: [ifc-review/posts.csv, ifc-review/posts.html, ifc-review/posts.ifc]
  batch queue: [ifc-review/index.csv, ifc-review/index.html, ifc-review/kiosk.ifc/issues.bcf,
    ifc-review/kiosk.ifc/report.html, ifc-review/kiosk.ifc/report.json, ifc-review/kiosk.ifc/submission.json]
  init kiosk.ifc --out project.yaml: [project.yaml]
  ids --out properties.ids: [properties.ids]
  extension: [ifc-checker-blender.zip]
rules:
  ir-2800-4: [building.height, building.joint, chord.capacity, chord.corner, chord.opening, chord.present,
    collector.capacity, collector.confinement, collector.connectors, collector.coupling, collector.cover,
    collector.detailing, collector.present, collector.width, diaphragm.anchor-force, diaphragm.aspect-ratio,
    diaphragm.bar-spacing, diaphragm.concrete, diaphragm.cross-ties, diaphragm.opening-ratio, diaphragm.reinforcement,
    diaphragm.rigidity, diaphragm.shear, diaphragm.support, diaphragm.thickness, diaphragm.wall-anchors,
    diaphragm.wall-contact, infill.alignment, infill.column-shear, infill.period, jack-arch.beam-spacing,
    jack-arch.brace-area, jack-arch.brace-nodes, jack-arch.bracing, jack-arch.end-bay, jack-arch.ring-beam,
    line.discontinuous, parapet.posts, plan.non-parallel, plan.re-entrant, plan.torsion, post.at-opening,
    post.connection, post.deflection, post.hinge-zone, post.opening-frame, post.sliding-head, post.spacing,
    post.strength, rail.support, stair.strut, storey.drift, storey.mass, storey.setback, storey.soft, storey.weak,
    tunnel.behaviour-factor, tunnel.coupling-beam, tunnel.demand-factor, tunnel.limits, tunnel.supply-factor,
    tunnel.torsional-mode, tunnel.wall-area, tunnel.wall-balance, wall.bed-joint, wall.bending, wall.drift-gap,
    wall.free-end, wall.free-height, wall.head-restraint, wall.infill-allowed, wall.junction, wall.seating,
    wall.short-column, wall.side-gap, wall.storey-break, wall.top-gap]
  ir-2800-5: [building.height, building.joint, chord.capacity, chord.corner, chord.opening, chord.present,
    collector.capacity, collector.confinement, collector.connectors, collector.coupling, collector.cover,
    collector.detailing, collector.present, collector.width, diaphragm.anchor-force, diaphragm.aspect-ratio,
    diaphragm.bar-spacing, diaphragm.concrete, diaphragm.cross-ties, diaphragm.opening-ratio, diaphragm.reinforcement,
    diaphragm.rigidity, diaphragm.shear, diaphragm.support, diaphragm.thickness, diaphragm.wall-anchors,
    diaphragm.wall-contact, infill.alignment, infill.column-shear, infill.period, jack-arch.beam-spacing,
    jack-arch.brace-area, jack-arch.brace-nodes, jack-arch.bracing, jack-arch.end-bay, jack-arch.ring-beam,
    line.discontinuous, parapet.posts, plan.non-parallel, plan.re-entrant, plan.torsion, post.at-opening,
    post.connection, post.deflection, post.hinge-zone, post.opening-frame, post.sliding-head, post.spacing,
    post.strength, rail.support, stair.strut, storey.drift, storey.mass, storey.setback, storey.soft, storey.weak,
    tunnel.behaviour-factor, tunnel.coupling-beam, tunnel.demand-factor, tunnel.limits, tunnel.supply-factor,
    tunnel.torsional-mode, tunnel.wall-area, tunnel.wall-balance, wall.bed-joint, wall.bending, wall.drift-gap,
    wall.free-end, wall.free-height, wall.head-restraint, wall.infill-allowed, wall.junction, wall.seating,
    wall.short-column, wall.side-gap, wall.storey-break, wall.top-gap]
  ir-retrofit: [building.joint, chord.capacity, chord.corner, chord.opening, chord.present, collector.capacity,
    collector.confinement, collector.connectors, collector.coupling, collector.cover, collector.detailing,
    collector.present, collector.width, diaphragm.anchor-force, diaphragm.aspect-ratio, diaphragm.bar-spacing,
    diaphragm.concrete, diaphragm.cross-ties, diaphragm.opening-ratio, diaphragm.reinforcement, diaphragm.rigidity,
    diaphragm.shear, diaphragm.support, diaphragm.thickness, diaphragm.wall-anchors, diaphragm.wall-contact,
    infill.alignment, infill.column-shear, infill.period, jack-arch.beam-spacing, jack-arch.brace-area,
    jack-arch.brace-nodes, jack-arch.bracing, jack-arch.end-bay, jack-arch.ring-beam, line.discontinuous, parapet.posts,
    plan.non-parallel, plan.re-entrant, plan.torsion, post.at-opening, post.connection, post.deflection,
    post.hinge-zone, post.opening-frame, post.sliding-head, post.spacing, post.strength, rail.support, stair.strut,
    storey.mass, storey.setback, storey.soft, storey.weak, tunnel.behaviour-factor, tunnel.coupling-beam,
    tunnel.demand-factor, tunnel.limits, tunnel.supply-factor, tunnel.torsional-mode, tunnel.wall-area,
    tunnel.wall-balance, wall.bed-joint, wall.bending, wall.drift-gap, wall.free-end, wall.free-height,
    wall.head-restraint, wall.infill-allowed, wall.junction, wall.seating, wall.short-column, wall.side-gap,
    wall.storey-break, wall.top-gap]
  asce7-16: [chord.capacity, chord.corner, chord.opening, chord.present, collector.capacity, collector.connectors,
    collector.coupling, collector.present, collector.width, diaphragm.anchor-force, diaphragm.aspect-ratio,
    diaphragm.opening-ratio, diaphragm.rigidity, diaphragm.shear, diaphragm.support, diaphragm.wall-contact,
    infill.column-shear, infill.period, line.discontinuous, parapet.posts, plan.non-parallel, plan.re-entrant,
    plan.torsion, storey.drift, storey.mass, storey.setback, storey.soft, storey.weak, wall.bending, wall.braced]
facts:
  diaphragm: [floor.area, floor.concrete, floor.construction, floor.elevation, floor.freedoms_held, floor.gross_area,
    floor.monolithic, floor.not_held, floor.opening_area, floor.type, storey.height]
  slab: [bar.strength, chord.steel, collector.bar, collector.bar_spacing, collector.capacity_designed,
    collector.confined, collector.coupling_designed, collector.cover, collector.steel, collector.width,
    concrete.strength, connector.capacity, floor.analysed, floor.concrete, floor.construction, floor.elevation,
    floor.monolithic, floor.type, slab.bar_spacing, slab.mesh, slab.shares_shear, slab.shear_capacity, slab.steel_ratio,
    slab.thickness, storey.height]
  span: [chord.coverage, floor.concrete, floor.construction, floor.elevation, floor.monolithic, floor.type,
    span.cantilever, span.depth, span.direction, span.length, storey.height]
  line: [floor.concrete, floor.construction, floor.elevation, floor.monolithic, floor.type, line.beam_coverage,
    line.continuity, line.depth, line.direction, line.masonry, line.skew, line.uncollected, storey.height]
  opening: [floor.concrete, floor.construction, floor.elevation, floor.monolithic, floor.type, opening.area,
    opening.edged, opening.size, storey.height]
  corner: [corner.reinforced, corner.run_on, corner.size, floor.concrete, floor.construction, floor.elevation,
    floor.monolithic, floor.type, storey.height]
  loaded_floor: [bar.strength, chord.steel, collector.bar, collector.bar_spacing, collector.capacity_designed,
    collector.confined, collector.coupling_designed, collector.cover, collector.steel, collector.width,
    concrete.strength, connector.capacity, floor.analysed, floor.behaviour, floor.concrete, floor.construction,
    floor.deflection, floor.elevation, floor.force, floor.greatest_aspect, floor.knowledge, floor.monolithic,
    floor.on_masonry, floor.regular, floor.rigidity_ratio, floor.type, load.direction, slab.bar_spacing, slab.mesh,
    slab.shear_capacity, slab.steel_ratio, storey.drift, storey.height]
  loaded_span: [bar.strength, chord.coverage, chord.force, chord.lever, chord.steel, chord.steel_needed, collector.bar,
    collector.bar_spacing, collector.capacity_designed, collector.confined, collector.coupling_designed,
    collector.cover, collector.steel, collector.width, concrete.strength, connector.capacity, floor.analysed,
    floor.behaviour, floor.concrete, floor.construction, floor.elevation, floor.force, floor.knowledge,
    floor.monolithic, floor.type, load.direction, slab.bar_spacing, slab.mesh, slab.shares_shear, slab.shear_capacity,
    slab.steel_ratio, slab.thickness, span.cantilever, span.depth, span.direction, span.length, span.moment,
    span.shear_flow, storey.height, tie.force, tie.spacing]
  loaded_line: [bar.strength, chord.steel, collector.bar, collector.bar_spacing, collector.capacity_designed,
    collector.confined, collector.couples, collector.coupling_designed, collector.cover, collector.force,
    collector.in_slab, collector.length, collector.span_ratio, collector.steel, collector.steel_needed,
    collector.stress, collector.width, concrete.strength, connector.capacity, floor.analysed, floor.behaviour,
    floor.concrete, floor.construction, floor.elevation, floor.force, floor.knowledge, floor.monolithic, floor.type,
    line.beam_coverage, line.continuity, line.depth, line.direction, line.force, line.masonry, line.skew,
    line.tied_length, line.uncollected, line.wall_length, load.direction, slab.bar_spacing, slab.mesh,
    slab.shares_shear, slab.shear_capacity, slab.steel_ratio, slab.thickness, storey.height]
  structural_wall: [anchor.capacity, anchor.load, anchor.spacing, floor.concrete, floor.construction, floor.elevation,
    floor.monolithic, floor.type, storey.height, wall.behaviour, wall.concrete, wall.contact, wall.length,
    wall.thickness, wall.type]
  storey: [analysis.case, ban.extreme_soft, ban.extreme_torsion, ban.extreme_weak, ban.weak, block.plain_masonry,
    block.storeys, floor.flexible, load.direction, storey.drift_limit, storey.height, storey.inelastic_drift,
    storey.mass_ratio, storey.mean_stiffness_ratio, storey.stiffness_ratio, storey.strength_ratio, storey.torsion_ratio,
    storey.width_ratio]
  block: [block.height, block.height_limit, block.infilled, block.period_ratio, block.plain_masonry, block.storeys,
    block.system, load.direction]
  joint: [joint.needed, joint.width]
  infill: [column.shear, infill.declared, infill.force, infill.offset, infill.stiffness, infill.thickness]
  stair: [block.walls_only, stair.concrete, stair.joins_floors, stair.settled]
  tunnel: [block.height, block.storeys, concrete.strength, tunnel.behaviour_factor, tunnel.first_mode_torsion,
    tunnel.thinnest_wall, tunnel.wall_balance, tunnel.wall_share]
  coupling_beam: [beam.depth, beam.diagonal_bars, beam.span]
  damage_state: [state.demand, state.name, state.supply, tunnel.behaviour_factor]
  jack_arch: [arch.beam_spacing, floor.concrete, floor.construction, floor.elevation, floor.monolithic, floor.type,
    storey.height]
  end_beam: [beam.free_length, floor.concrete, floor.construction, floor.elevation, floor.monolithic, floor.type,
    storey.height]
  braced_bay: [bay.area, bay.aspect, bay.crossed, brace.area, brace.force, brace.node_miss, floor.concrete,
    floor.construction, floor.elevation, floor.monolithic, floor.type, steel.strength, storey.height]
  wall_panel: [bed_joint.at_openings, bed_joint.spacing, bed_joint.width, bed_joint.wire, block.may_touch,
    block.must_separate, block.walls_only, clip.leg, clip.spacing, floor.sag, panel.covered, panel.free_height,
    panel.height, panel.length, panel.runs_through, panel.seating, panel.short, panel.stub, panel.supports,
    panel.top_gap, panel.widest_opening, parapet.utilisation, storey.height, storey.inelastic_drift, wall.aac,
    wall.capacity, wall.construction, wall.core, wall.course, wall.designed_height, wall.end_posts, wall.existing,
    wall.exterior, wall.force_confirmed, wall.forces_bind, wall.joint, wall.moment, wall.pressure, wall.reinforced_top,
    wall.role, wall.separated, wall.storey_break, wall.strength, wall.thickness, wall.type, wall.vertical_bars]
  wall_end: [block.may_touch, block.must_separate, block.walls_only, drawn_gap, floor.sag, gap, neighbour.rise,
    neighbour.role, neighbour.structural, panel.covered, panel.free_height, panel.height, panel.length, panel.short,
    panel.stub, panel.top_gap, storey.height, storey.inelastic_drift, wall.construction, wall.core,
    wall.designed_height, wall.end_posts, wall.existing, wall.role, wall.separated, wall.thickness, wall.type]
  wall_opening: [block.may_touch, block.must_separate, block.walls_only, floor.sag, opening.framed, opening.jamb_posts,
    opening.lintel, opening.width, panel.covered, panel.free_height, panel.height, panel.length, panel.short,
    panel.stub, panel.top_gap, storey.height, storey.inelastic_drift, wall.construction, wall.core,
    wall.designed_height, wall.end_posts, wall.existing, wall.role, wall.separated, wall.thickness, wall.type]
  wall_junction: [block.may_touch, block.must_separate, block.walls_only, floor.sag, junction.gap, junction.masonry,
    junction.post, panel.covered, panel.free_height, panel.height, panel.length, panel.short, panel.stub, panel.top_gap,
    storey.height, storey.inelastic_drift, wall.construction, wall.core, wall.designed_height, wall.end_posts,
    wall.existing, wall.role, wall.separated, wall.thickness, wall.type]
  wall_post: [clip.lever, clip.thickness, clip.width, post.cantilever, post.column_distance, post.height, post.inertia,
    post.load, post.modulus, post.sliding_head, post.steel, steel.modulus, steel.strength, wall.force_confirmed,
    wall.forces_bind]
  wall_rail: [rail.ends_on_posts, rail.length]
settings: [aac_density, bar_strength, beam_cracking, braced_jack_arch_stiffness, chord_zone, column_cracking,
  column_steel_ratio, concrete_block_density, concrete_density, concrete_strength, concrete_wall_shear, finish_density,
  flexible_ratio, floor_finishes, floor_step, hollow_clay_density, infill_ductility, infill_fixity, infill_shear_share,
  infill_tension_share, jack_arch_stiffness, jointed_stiffness, light_weight, live_load, masonry_modulus,
  masonry_strength, masonry_wall_shear, partition_load, perforated_infill_modulus, perforated_infill_strength,
  perforated_share, plaster_weight, re_entrant_share, retrofit_topping, rigid_ratio, roof_live_load, section_strength,
  shell_thickness, short_wall_clearance, shortest_overhang, slender_wall_ratio, solid_brick_density,
  solid_infill_modulus, solid_infill_strength, spread_lever, squat_wall_ratio, steel_density, steel_modulus,
  structural_wall_thickness, support_share, timber_density, timber_modulus, wall_cracking, wire_cover, wire_strength]
report_keys: [analysis, analysis.X, analysis.X.base_shear, analysis.X.design_period, analysis.X.empirical_period,
  analysis.X.floors, analysis.X.floors.accidental_eccentricity, analysis.X.floors.behaviour,
  analysis.X.floors.centre_of_mass, analysis.X.floors.centre_of_rigidity, analysis.X.floors.deflection,
  analysis.X.floors.deflection_method, analysis.X.floors.diagram, analysis.X.floors.diagram.moment,
  analysis.X.floors.diagram.shear, analysis.X.floors.diagram.stations, analysis.X.floors.diaphragm,
  analysis.X.floors.displacement, analysis.X.floors.drift, analysis.X.floors.elevation, analysis.X.floors.floor_force,
  analysis.X.floors.force, analysis.X.floors.lines, analysis.X.floors.lines.from_floor, analysis.X.floors.lines.id,
  analysis.X.floors.lines.storey_shear, analysis.X.floors.lines.walls, analysis.X.floors.weight, analysis.X.period,
  analysis.X.storeys, analysis.X.storeys.diaphragm, analysis.X.storeys.inelastic_drift, analysis.X.storeys.stiffness,
  analysis.X.storeys.strength, analysis.X.storeys.torsion_ratio, analysis.X.system, analysis.Y, analysis.Y.base_shear,
  analysis.Y.design_period, analysis.Y.empirical_period, analysis.Y.floors, analysis.Y.floors.accidental_eccentricity,
  analysis.Y.floors.behaviour, analysis.Y.floors.centre_of_mass, analysis.Y.floors.centre_of_rigidity,
  analysis.Y.floors.deflection, analysis.Y.floors.deflection_method, analysis.Y.floors.diagram,
  analysis.Y.floors.diagram.moment, analysis.Y.floors.diagram.shear, analysis.Y.floors.diagram.stations,
  analysis.Y.floors.diaphragm, analysis.Y.floors.displacement, analysis.Y.floors.drift, analysis.Y.floors.elevation,
  analysis.Y.floors.floor_force, analysis.Y.floors.force, analysis.Y.floors.lines, analysis.Y.floors.lines.from_floor,
  analysis.Y.floors.lines.id, analysis.Y.floors.lines.storey_shear, analysis.Y.floors.lines.walls,
  analysis.Y.floors.weight, analysis.Y.period, analysis.Y.storeys, analysis.Y.storeys.diaphragm,
  analysis.Y.storeys.inelastic_drift, analysis.Y.storeys.stiffness, analysis.Y.storeys.strength,
  analysis.Y.storeys.torsion_ratio, analysis.Y.system, analysis.as_drawn, analysis.as_drawn.X,
  analysis.as_drawn.X.period, analysis.as_drawn.X.storeys, analysis.as_drawn.X.storeys.diaphragm,
  analysis.as_drawn.X.storeys.inelastic_drift, analysis.as_drawn.X.storeys.stiffness,
  analysis.as_drawn.X.storeys.strength, analysis.as_drawn.X.storeys.torsion_ratio, analysis.as_drawn.Y,
  analysis.as_drawn.Y.period, analysis.as_drawn.Y.storeys, analysis.as_drawn.Y.storeys.diaphragm,
  analysis.as_drawn.Y.storeys.inelastic_drift, analysis.as_drawn.Y.storeys.stiffness,
  analysis.as_drawn.Y.storeys.strength, analysis.as_drawn.Y.storeys.torsion_ratio, analysis.behaviour_factors,
  analysis.block, analysis.modes, analysis.modes.mass_shares, analysis.modes.period, analysis.struts,
  analysis.tunnel_form, assumptions, assumptions.description, assumptions.name, assumptions.types, assumptions.value,
  building, building.blocks, building.blocks.id, building.blocks.levels, building.blocks.levels.elevation,
  building.blocks.levels.name, building.blocks.x_axis, building.diaphragms, building.diaphragms.area,
  building.diaphragms.block, building.diaphragms.elements, building.diaphragms.elevation, building.diaphragms.id,
  building.diaphragms.level, building.diaphragms.lines, building.diaphragms.spans, building.diaphragms.spans.depth,
  building.diaphragms.spans.direction, building.diaphragms.spans.kind, building.diaphragms.spans.length,
  building.diaphragms.spans.lines, building.elements, building.elements.class, building.elements.guid,
  building.elements.name, building.elements.reason, building.elements.role, building.elements.sure,
  building.elements.type, building.lines, building.lines.block, building.lines.direction, building.lines.elements,
  building.lines.end, building.lines.id, building.lines.kind, building.lines.start, figures, figures.document,
  figures.provenance, files, files.name, files.schema, files.sha256, format, issues, issues.checked, issues.guid,
  issues.remark, issues.rule, issues.severity, issues.state, issues.title, notice, packs, program, program.name,
  program.version, results, results.basis, results.block, results.elements, results.fix, results.formula, results.issue,
  results.level, results.limit, results.message, results.missing, results.place, results.related, results.rule,
  results.severity, results.source, results.source.document, results.source.provenance, results.status, results.unit,
  results.value, results.waiver, rule_sets, verdict, warnings]
