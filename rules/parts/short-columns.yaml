format: 1
rules:
  - id: column.short
    title: Short columns
    why: >-
      A column that is held part of the way up, or is much shorter than its fellows, takes the storey's drift over a
      short length, and fails in shear.
    subject: column
    when: >-
      column.material == 'concrete' and storey.kind != 'basement' and known(column.free_height)
      and column.free_height < shorter * column.typical_height
    measure: column.free_height / column.free_depth
    at_least: share * column.typical_shape
    # Among walls that hardly sway, it is never asked to bend.
    passes_when: storey.inelastic_drift <= harmless_drift * column.free_height
    parameters: {share: 50%, shorter: 75%, harmless_drift: 0.003}
    severity: warning
    consequence: collapse
    source: {document: "ASCE 41's screening for captive columns, from one public transcription; the harmless drift is ours", provenance: unconfirmed}
    message: >-
      The column is free for only {column.free_height}, or {value} times its depth. The storey's typical column is free
      for {column.typical_height}, and this one needs {limit} times its depth.
    fix: >-
      Carry the landing, mezzanine or upstand on supports of its own, clear of the column; or have the column designed
      for the shear of hinges at both ends of its free length.
    examples:
      pass:
        - &held {column.material: concrete, storey.kind: storey, column.free_height: 1.4 m, column.free_depth: 0.4 m, column.typical_height: 2.7 m, column.typical_shape: 6.75, storey.inelastic_drift: 40 mm}
        - {<<: *held, column.free_height: 1 m, storey.inelastic_drift: 3 mm}
      fail: {<<: *held, column.free_height: 1.3 m}
      not_applicable: [{<<: *held, column.free_height: 2.7 m}, {<<: *held, column.material: steel}]

  - id: wall.short-column
    title: Low walls make short columns of the columns that they touch
    why: The free part of the column takes the whole storey's drift, and fails in shear.
    subject: wall_end
    when: >-
      neighbour.role == 'column' and wall.construction != 'stud'
      and (panel.short and neighbour.rise > clear or end.window > clear)
    measure: gap
    above: 0
    unit: mm
    parameters: {clear: 0.3 m}
    consequence: collapse
    owner: architect
    source: {document: "Standard 2800, 4th edition, Appendix 6, as reported by Mohammadi, 2023", provenance: secondary}
    cases:
      - when: end.window > clear
        message: The wall touches a column, and leaves it free only beside a window {end.window} high.
    message: The wall touches a column that rises {neighbour.rise} above it.
    fix: Separate the wall from the column, also where other walls are infill.
    examples:
      pass: &low {neighbour.role: column, panel.short: true, neighbour.rise: 1.2 m, end.window: 0, wall.construction: block, gap: 30 mm}
      fail: [{<<: *low, gap: 0}, {<<: *low, gap: 0, panel.short: false, end.window: 0.7 m}]
      not_applicable: {<<: *low, panel.short: false}
