format: 1
rules:
  - id: infill.period
    title: Walls that touch the frame change how the building sways
    why: Infill shortens the period, and so draws more force than the bare frame was designed for.
    subject: block
    when: block.infilled
    measure: block.period_ratio
    at_least: ratio
    unit: "%"
    parameters: {ratio: 80%}
    severity: warning
    owner: architect
    source: {document: "Shooshtari and Samiei, brick infill in concrete frames, 2006; the threshold is ours", provenance: screening}
    message: As drawn, the period along {load.direction} is {value} of that as designed; it needs {limit}.
    fix: "Separate the walls from the frame, or have them analysed and state 'separated: false' for their type."
    examples:
      pass: {block.infilled: true, block.period_ratio: 85%}
      fail: {block.infilled: true, block.period_ratio: 70%}
      not_applicable: {block.infilled: false}

  - id: infill.column-shear
    title: Infill would shear its columns
    why: The strut bears on each column near its end, with all of the panel's strength.
    subject: infill
    measure: infill.force
    at_most: column.shear
    unit: kN
    owner: architect
    source: {document: "Shooshtari and Samiei, 2006, with the strength formula as recalled", provenance: unconfirmed}
    severity: warning
    message: The strut pushes with {value}, and the column takes {limit}.
    demand: The strut pushes each column with {infill.force}.
    fix: Separate the wall, or strengthen the columns' ends in shear.
    examples:
      pass: {infill.force: 150 kN, column.shear: 200 kN}
      fail: {infill.force: 150 kN, column.shear: 100 kN}
      needs_info: {infill.force: 150 kN}

  - id: infill.alignment
    title: Infill is off its frame's axis
    why: A strut beside the frame's axis twists the columns, and pushes the wall out.
    subject: infill
    when: infill.declared
    measure: infill.offset
    at_most: infill.thickness / 6
    unit: mm
    owner: architect
    source: &appendix {document: "Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023", provenance: secondary}
    message: The wall's middle is {value} from the frame's axis; the limit is {limit}.
    fix: Move the wall so that the frame's axis lies in the middle third of its thickness, or separate it.
    examples:
      pass: {infill.declared: true, infill.thickness: 210 mm, infill.offset: 35 mm}
      fail: {infill.declared: true, infill.thickness: 210 mm, infill.offset: 36 mm}
      not_applicable: {infill.declared: false}

  - id: stair.strut
    title: Stair acts as a brace between two floors
    why: A flight that is cast with both floors draws load that neither it nor its columns were designed for.
    subject: stair
    when: stair.concrete and not block.walls_only
    require: not stair.joins_floors or stair.settled
    consequence: collapse
    source: *appendix
    message: The stair is drawn joined to both floors.
    fix: >-
      Seat one end of each flight on a sliding joint. If it is so detailed, or was analysed with the frame, state
      'separated: true' or 'analysed: true' under 'stairs' in the project file.
    examples:
      pass: &stair {stair.concrete: true, block.walls_only: false, stair.joins_floors: false, stair.settled: false}
      fail: {<<: *stair, stair.joins_floors: true}
      not_applicable: {<<: *stair, stair.concrete: false}
