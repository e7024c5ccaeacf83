format: 1
materials:
  masonry:
    [cegła, cegły, ceglan*, pustak*, bloczek, bloczki, murowan*, silikat, beton* komórkow*, gazobeton*, kamień, zdivo,
     zděn*, cihl*, cihel*, tvárnic*, pórobeton*, porotherm, kámen]
  screed: [wylewka, jastrych, zaprawa, chudy beton, potěr, mazanina, podkladní beton]
  concrete: [żelbet*, žb]
  stud: [gipsowo kartonow*, sádrokarton*, sdk]
  glass: [szkło, sklo]
  steel: [stal, stalow*, ocel, ocelov*]
  timber: [drewno, drewnian*, dřevo, dřevěn*]
  insulation: ["*izolacja", styropian, wełna, "*izolace", polystyren, minerální vata]
  finish: [tynk, płytki, sufit, omítka, dlažba, obklad, podhled]
floors:
  joist-and-block: [gęstożebrow*, teriva]
  precast: [płyt* kanałow*, spiroll]
masonry:
  aac: [beton* komórkow*, gazobeton*, pórobeton*]
  hollow-clay: [pustak* ceramiczn*, porotherm]
  solid-brick: [cegła pełna, cihla plná, plná cihla]
hints:
  wall: [ściana, stěna]
  slab: [strop, stropní deska]
  column: [słup, sloup]
  beam: [belka, podciąg, nosník, průvlak]
  brace: [stężenie, ztužidlo]
  rafter: [krokiew, płatew, krokev, vaznice]
  shear-wall: [oporow*, opěrn*]
  bearing-wall: [nośna, nosné]
  partition: [działow*, příčka, nienośna, nenosn*]
  parapet: [attyka, atika]
  footing: [základy, základov*]
  ground: [na gruncie, na terénu]
  landing: [spocznik, schody, podesta, schodiště]
  demolished: [wyburz*, rozbiórka, bouran*]
  existing: [istniejąc*, stávající]
