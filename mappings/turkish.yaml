format: 1
materials:
  masonry: [tuğla*, gaz beton*, briket, bims*, yığma, kagir, kerpiç, taş, taşı, beton blok, blok duvar]
  screed: [şap, şapı, harç, harcı, tesviye, tesviye betonu, eğim betonu, gro beton]
  concrete: [betonarme, öngermeli]
  stud: [alçıpan*, alçı levha, alçı panel]
  glass: [cam, alüminyum]
  steel: [çelik, çeliği]
  timber: [ahşap, kereste, kontrplak]
  insulation: [yalıtım*, izolasyon*, taş yünü, cam yünü, mineral yün*, mantolama, membran, strafor]
  finish:
    [sıva, sıvası, alçı, boya, boyası, seramik, fayans, kaplama*, mermer, parke, kiremit, asma tavan, çakıl, mıcır,
     kırma taş, taş kaplama*, tuğla kaplama*]
floors:
  jack-arch: [volta döşeme]
  joist-and-block: [asmolen, nervürlü, dişli döşeme, kaset döşeme]
  composite: [kompozit döşeme]
  steel-deck: [trapez sac]
  precast: [boşluklu döşeme, prefabrik döşeme]
  solid-concrete: [plak döşeme, mantar döşeme]
walls:
  panel: [sandviç panel, duvar paneli]
masonry:
  aac: [gaz beton*]
  hollow-clay: [delikli, boşluklu tuğla*]
  concrete-block: [briket, bims*, beton blok]
  solid-brick: [tuğla*, taş]
hints:
  wall: [duvar*, temel duvar]
  slab: [döşeme*]
  column: [kolon, kolonu, sütun]
  beam: [kiriş*, hatıl, lento]
  brace: [çapraz*]
  rafter: [mertek, aşık]
  shear-wall: [perde, perdesi, istinat]
  bearing-wall: [taşıyıcı, yığma duvar*]
  partition: [bölme, dolgu duvar*, taşıyıcı olmayan]
  footing: [temel, temeli, radye, kazık, sömel]
  ground: [zemine oturan, zemin betonu, tretuvar, kaldırım]
  landing: [sahanlık, sahanlığı, merdiven*]
  trim: [denizlik, harpuşta, süpürgelik]
  demolished: [yıkılacak, yıkım]
  existing: [mevcut]
