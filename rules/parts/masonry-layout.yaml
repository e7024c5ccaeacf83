# Iran's rules for masonry buildings. A plain one gets one finding for its lack of ties, and not one for each wall.
format: 1
rules:
  - id: masonry.plain
    title: Masonry without ties is not allowed here
    why: Untied walls part at their corners and fall outwards.
    subject: block
    when: block.masonry and not block.reinforced_masonry and load.direction == 'X'
    require: not masonry.plain or site.low_hazard and block.storeys <= storeys and block.height <= height
    parameters: {storeys: 1, height: 3.5 m}
    consequence: collapse
    covers: system
    source: {document: "Mabhas 8, 8-6-1 and 8-6-2, from a public reprint of an earlier edition", provenance: secondary}
    message: Most of the bearing walls have no ties. That is allowed only in low hazard, for one storey of up to {height}.
    fix: >-
      Add tie columns at each junction of bearing walls and between them, and ring beams. If your details already show
      them, state 'tie_column_spacing' and 'ring_beams' for the wall type in the project file; for reinforced masonry,
      state that system and 'vertical_bars: true'.
    examples:
      pass:
        - &hut {block.masonry: true, block.reinforced_masonry: false, load.direction: X, masonry.plain: true, site.low_hazard: true, block.storeys: 1, block.height: 3.5 m}
        - {<<: *hut, masonry.plain: false, site.low_hazard: false}
      fail: [{<<: *hut, site.low_hazard: false}, {<<: *hut, block.storeys: 2}]
      not_applicable: {<<: *hut, block.masonry: false}

  - id: masonry.height
    title: Too tall for a masonry building
    why: The lowest walls of a taller one cannot take its shear, even with ties.
    subject: block
    when: block.masonry and not block.reinforced_masonry and load.direction == 'X'
    derived:
      sunk: known(block.cellar_rise) and block.cellar_rise <= cellar
      counted: block.storeys - (1 if sunk else 0)
      roof: block.roof_elevation if sunk else block.height
      below: block.basements + (1 if sunk else 0)
    require: counted <= storeys and roof <= height and below <= basements and not ban.masonry
    parameters: {storeys: 2, height: 8 m, basements: 1, cellar: 1.5 m}
    consequence: collapse
    covers: height
    owner: architect
    source: {document: "Mabhas 8, 8-5-4-2, from a public transcription", provenance: secondary}
    cases:
      - when: ban.masonry
        source: {document: "Standard 2800, 4th edition, from public summaries", provenance: secondary}
        message: Masonry buildings are banned for this group and site.
      - when: counted <= storeys and roof <= height
        message: The building has {below} basements; with masonry walls the limit is {basements}.
    message: The building has {counted} storeys and is {roof} high. With masonry walls the limit is {storeys} storeys and {height}.
    fix: Build fewer storeys, or carry them on a frame or on concrete walls.
    examples:
      pass:
        - &house {block.masonry: true, ban.masonry: false, block.reinforced_masonry: false, load.direction: X, block.storeys: 2, block.basements: 1, block.height: 8 m}
        - {<<: *house, block.storeys: 3, block.basements: 0, block.height: 9 m, block.cellar_rise: 1.4 m, block.roof_elevation: 7.6 m}
      fail: [{<<: *house, block.storeys: 3}, {<<: *house, block.height: 8.1 m}, {<<: *house, block.basements: 2}, {<<: *house, ban.masonry: true}]
      not_applicable: {<<: *house, block.masonry: false}

  - id: masonry.plan
    title: A masonry building is too long or too stepped for one block
    why: Its ends, or its levels, move out of step, and the walls between them tear.
    subject: block
    when: block.masonry and block.plain_masonry and load.direction == 'X'
    derived:
      longest: min(length, ratio * block.width)
    require: block.length <= longest and masonry.floor_step <= step
    parameters: {length: 25 m, ratio: 3, step: 0.6 m}
    owner: architect
    source: {document: "Mabhas 8, 8-5-4-1 and 8-5-4-4, from a public transcription", provenance: secondary}
    cases:
      - when: block.length <= longest
        message: Its floors step by {masonry.floor_step}; the limit is {step}.
    message: It is {block.length} long and {block.width} wide; the limit is {longest} long.
    fix: Part the building by a seismic joint.
    examples:
      pass: &plan {block.masonry: true, block.plain_masonry: true, load.direction: X, block.length: 24 m, block.width: 8 m, masonry.floor_step: 0}
      fail: [{<<: *plan, block.width: 7.9 m}, {<<: *plan, block.length: 26 m, block.width: 12 m}, {<<: *plan, masonry.floor_step: 0.7 m}]
      not_applicable: {<<: *plan, block.masonry: false}

  - id: masonry.wall-area
    title: A storey has too little masonry wall
    why: In each direction, the piers that are thick and long enough must make a least share of the floor.
    subject: storey
    when: storey.masonry and not block.reinforced_masonry and analysis.case == 'as designed'
    derived:
      brick: >-
        interpolate(masonry.storeys_carried, 1, 4%, 2, 6%, 3, 8%) if site.high_hazard
        else interpolate(masonry.storeys_carried, 1, 3%, 2, 5%, 3, 6%)
      blocks: >-
        interpolate(masonry.storeys_carried, 1, 6%, 2, 10%, 3, 12%) if site.high_hazard
        else interpolate(masonry.storeys_carried, 1, 5%, 2, 8%, 3, 9%)
    measure: masonry.wall_area
    at_least: factor * (blocks if masonry.of_blocks else brick)
    unit: "%"
    parameters: {factor: 1}
    consequence: collapse
    owner: architect
    source: {document: "Mabhas 8, Table 8-5-3, from a public transcription", provenance: secondary}
    cases:
      - when: masonry.storeys_carried > 1 and (masonry.of_blocks or not site.high_hazard)
        severity: warning
        source: {document: "Mabhas 8, Table 8-5-3, where its transcription is not legible", provenance: unconfirmed}
    message: Along {load.direction} the piers that are thick and long enough to count make {value} of the floor, and need {limit}.
    fix: Add or thicken walls in this direction, or make their openings smaller.
    examples:
      pass: &area {storey.masonry: true, block.reinforced_masonry: false, analysis.case: as designed, site.high_hazard: true, masonry.of_blocks: false, masonry.storeys_carried: 2, masonry.wall_area: 6%}
      fail: [{<<: *area, masonry.wall_area: 5.9%}, {<<: *area, masonry.of_blocks: true}, {<<: *area, masonry.storeys_carried: 3}]
      not_applicable: {<<: *area, storey.masonry: false}

  - id: masonry.storey-height
    title: Bearing walls are too tall
    why: A tall wall bends out of its plane between the floors that hold it.
    subject: masonry_wall
    require: wall.free_height <= height and wall.height <= with_ring_beam
    parameters: {height: 4 m, with_ring_beam: 6 m}
    consequence: collapse
    owner: architect
    source: {document: "Mabhas 8, 8-5-4-2, from a public transcription", provenance: secondary}
    message: The wall is {wall.height} high, and {wall.free_height} between ring beams; the limits are {with_ring_beam} and {height}.
    fix: Lower the storey, or add a ring beam at most {height} up.
    examples:
      pass: [{wall.height: 4 m, wall.free_height: 4 m}, {wall.height: 6 m, wall.free_height: 3 m}]
      fail: [{wall.height: 4.1 m, wall.free_height: 4.1 m}, {wall.height: 6.1 m, wall.free_height: 3 m}]

  - id: masonry.ties
    title: Bearing walls need more tie columns
    why: Ties hold a cracked wall together, and hold it to the walls that brace it.
    subject: masonry_wall
    when: not masonry.plain and not block.reinforced_masonry
    require: wall.untied_length <= spacing and wall.untied_junctions == 0
    parameters: {spacing: 5 m}
    consequence: collapse
    source: {document: "Mabhas 8, 8-5-5-6-2, from a public transcription", provenance: secondary}
    cases:
      - when: wall.untied_length <= spacing
        message: "{wall.untied_junctions} of this wall's corners and junctions have no tie."
    message: The wall runs {wall.untied_length} with no tie; the limit is {spacing}.
    fix: >-
      Add a tie column at each junction of bearing walls, and at most {spacing} apart. If your details already show
      them, state 'tie_column_spacing' for the wall type in the project file.
    examples:
      pass: &tied {masonry.plain: false, block.reinforced_masonry: false, wall.untied_length: 5 m, wall.untied_junctions: 0}
      fail: [{<<: *tied, wall.untied_length: 5.1 m}, {<<: *tied, wall.untied_junctions: 1}]
      not_applicable: {<<: *tied, masonry.plain: true}

  - id: masonry.ring-beam
    title: Bearing walls need a ring beam
    why: Joists and planks slide off a wall that nothing ties to them. A cast slab is its own ring beam.
    subject: masonry_wall
    when: (not masonry.plain or site.low_hazard) and not wall.under_cast_slab
    measure: wall.ring_beam
    at_least: share
    unit: "%"
    parameters: {share: 100%}
    consequence: collapse
    source: {document: "Mabhas 8, 8-5-5-6-1, from a public transcription", provenance: secondary}
    message: A ring beam runs along {value} of this wall's head.
    fix: >-
      Run a ring beam along the whole wall. If your details already show one, state 'ring_beams: true' for the wall
      type in the project file.
    examples:
      pass: &ringed {masonry.plain: false, wall.under_cast_slab: false, wall.ring_beam: 100%}
      fail: {<<: *ringed, wall.ring_beam: 60%}
      not_applicable: {<<: *ringed, wall.under_cast_slab: true}

  - id: masonry.openings
    title: Openings in bearing walls need ties at their jambs
    why: Large openings, and narrow piers between them or at a corner, are where a masonry wall breaks first.
    subject: masonry_opening
    when: (not masonry.plain or site.low_hazard) and not block.reinforced_masonry
    derived:
      corner: max(corner_distance, pier_share * opening.height)
      pier: >-
        max(pier_share * min(opening.height, opening.next_height), (opening.width + opening.next_width) / pier_ratio)
      narrow_pier: known(opening.pier) and opening.pier < pier
      too_open: wall.open_area > area_share or wall.open_length > length_share
      of_face: 100 * wall.open_area
      of_length: 100 * wall.open_length
    require: not (opening.width > width or opening.end_distance < corner or narrow_pier or too_open)
    passes_when: opening.tied
    parameters: {width: 2.5 m, corner_distance: 0.75 m, pier_share: 0.666, pier_ratio: 6, area_share: 0.334, length_share: 0.5}
    consequence: collapse
    owner: architect
    source: {document: "Mabhas 8, 8-5-5-4, from a public transcription, which gives 2 m for the width; 2.5 m is the laxer, recalled figure", provenance: secondary}
    cases:
      - when: opening.width > width
        message: The opening is {opening.width} wide, and has no ties; the limit is {width}.
      - when: opening.end_distance < corner
        message: The opening is {opening.end_distance} from its wall's end, and has no ties; it needs {corner}.
      - when: narrow_pier
        message: The pier beside this opening is {opening.pier} long, and has no ties; it needs {pier}.
    message: Openings take {of_face}% of this wall's face and {of_length}% of its length, which is too much without ties.
    fix: >-
      Make the opening smaller, move it, or put a tie at each jamb. If your details already show them, state
      'opening_frames: true' for the wall type in the project file.
    examples:
      pass:
        - &window {masonry.plain: false, block.reinforced_masonry: false, opening.tied: false, opening.width: 1.5 m, opening.height: 1.5 m, opening.end_distance: 1 m, wall.open_area: 0.2, wall.open_length: 0.5}
        - {<<: *window, opening.width: 3 m, opening.tied: true}
      fail:
        - {<<: *window, opening.width: 2.6 m}
        - {<<: *window, opening.end_distance: 0.9 m}
        - {<<: *window, opening.pier: 0.9 m, opening.next_width: 1.5 m, opening.next_height: 1.5 m}
        - {<<: *window, wall.open_length: 0.55}
      not_applicable: {<<: *window, masonry.plain: true, site.low_hazard: false}

  - id: masonry.cantilever
    title: A cantilever is too long or too loaded for a masonry building
    why: Only the weight of the wall above holds its root down, and vertical shaking takes that away.
    subject: cantilever
    when: storey.masonry
    require: cantilever.reach <= reach and cantilever.wall_height <= parapet
    parameters: {reach: 1.5 m, parapet: 0.5 m}
    consequence: collapse
    owner: architect
    source: {document: "Mabhas 8, 8-5-4-3, from a public transcription", provenance: secondary}
    cases:
      - when: cantilever.reach <= reach
        message: A wall {cantilever.wall_height} high stands on this cantilever; the limit is {parapet}.
    message: The floor reaches {cantilever.reach} beyond its walls; the limit is {reach}.
    fix: Shorten the cantilever, take the wall off it, or put a wall under it.
    examples:
      pass: &balcony {storey.masonry: true, cantilever.reach: 1.5 m, cantilever.wall_height: 0.5 m}
      fail: [{<<: *balcony, cantilever.reach: 1.6 m}, {<<: *balcony, cantilever.wall_height: 2.8 m}]
      not_applicable: {<<: *balcony, storey.masonry: false}
