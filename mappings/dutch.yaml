format: 1
materials:
  masonry:
    [metselwerk*, baksteen*, kalkzandsteen*, cellenbeton, betonsteen, betonblok*, snelbouw*, gipsblok*, natuursteen]
  screed: ["*dekvloer"]
  concrete: [gewapend, kanaalplaat*, breedplaat*]
  stud: [gipsplaat*, metal stud*, hsb]
  steel: [staal, stalen, metaal]
  timber: [hout*, multiplex]
  insulation: ["*isolatie*", "*spouw", steenwol, glaswol, minerale wol, dakbedekking]
  finish: [tegel*, stuc*, "*afwerking", natuursteen tegel*, systeemplafond, pleister*]
floors:
  joist-and-block: [combinatievloer, broodjesvloer, ribbenvloer, potten en balken]
  composite: [staalplaatbeton*]
  precast: [kanaalplaat*, welfsel*]
  solid-concrete: [breedplaat*]
walls:
  panel: [sandwichpanelen]
masonry:
  aac: [cellenbeton]
  hollow-clay: [snelbouw*]
  concrete-block: [betonsteen, betonblok*]
  solid-brick: [kalkzandsteen*, baksteen*, metselwerk*]
hints:
  wall: [muur, binnenmuur, buitenmuur]
  slab: [vloer, verdiepingsvloer, kanaalplaat*, welfsel*]
  column: [kolom]
  beam: [ligger, balk, latei]
  rafter: [gording]
  shear-wall: [keerwand, keermuur, stabiliteitswand]
  bearing-wall: [dragend*, draagmuur]
  partition: [niet dragend*, scheidingswand]
  parapet: [borstwering, dakopstand]
  footing: [fundering*, poer, heipaal]
  ground: [op zand, op volle grond, bestrating]
  landing: [bordes]
  demolished: [sloop, slopen]
  existing: [bestaand]
