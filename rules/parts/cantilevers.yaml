format: 1
rules:
  - id: cantilever.load
    title: Walls or columns stand far out on a cantilever
    why: Vertical shaking throws the weight at its tip up and down, and the wall has no frame round it.
    subject: cantilever
    when: cantilever.load_reach > 0 and not storey.masonry
    measure: cantilever.load_reach
    at_most: reach
    unit: m
    parameters: {reach: 1.5 m}
    severity: warning
    consequence: collapse
    owner: architect
    source: {document: "Mabhas 6, section 6-11-3, which advises against longer cantilevers; limiting that to loaded ones is ours", provenance: screening}
    message: A wall or a column stands {value} out on this cantilever; the limit is {limit}.
    fix: Move it back, use a light wall, or put columns under it; or have the cantilever designed for vertical shaking.
    examples:
      pass: {storey.masonry: false, cantilever.load_reach: 1.5 m}
      fail: {storey.masonry: false, cantilever.load_reach: 1.6 m}
      not_applicable: {storey.masonry: false, cantilever.load_reach: 0}

  - id: cantilever.depth
    title: A long cantilever is too shallow
    why: It has only one load path, and vertical shaking adds much to its weight.
    subject: cantilever
    when: cantilever.reach > reach
    derived:
      depth: cantilever.reach / ratio
    measure: cantilever.reach / cantilever.depth
    at_most: ratio
    parameters: {reach: 1.5 m, ratio: 12}
    severity: warning
    consequence: collapse
    source: {document: "ifc-checker: a cantilever's reach over its depth", provenance: screening}
    message: The floor reaches {cantilever.reach} beyond its supports, and is {cantilever.depth} deep. It needs {depth}.
    fix: Carry it on cantilever beams, shorten it, or put columns under it.
    examples:
      pass: {cantilever.reach: 2.4 m, cantilever.depth: 200 mm}
      fail: {cantilever.reach: 2.4 m, cantilever.depth: 150 mm}
      not_applicable: {cantilever.reach: 1.5 m, cantilever.depth: 100 mm}
