# One line for each of German, Dutch, Danish, French, Spanish and Chinese.
format: 1
materials:
  masonry: [
    "*mauerwerk*", "*ziegel", backstein*, kalksandstein*, porenbeton*, gasbeton*, ks, naturstein,
    metselwerk*, baksteen*, kalkzandsteen*, cellenbeton, betonsteen,
    mursten, tegl, murværk,
    brique*, parpaing*, maconnerie, agglo*, beton cellulaire, bloc, bloc beton, pierre,
    ladrillo*, bloque*, bloque de hormigon, mamposteria, albanileria, fabrica,
    砌块, 砌体, 砖, 混凝土砌块, 加气混凝土]
  screed: [
    "*estrich*", "*mortel",
    "*dekvloer",
    afretning,
    chape, mortier,
    mortero, contrapiso,
    砂浆, 找平, 垫层]
  concrete: [
    "*beton*", stb,
    gewapend, kanaalplaat*, breedplaat*,
    huldæk,
    ba, beton arme,
    hormigon, concreto, "ha #",
    混凝土, 砼]
  stud: [
    gipskarton*, "*standerwand", "*standerschicht", trockenbau*, leichtbau*,
    gipsplaat*, metal stud*, hsb,
    gipsplade*,
    placo*, plaque de platre, ba 13,
    pladur, yeso laminado,
    石膏板, 龙骨]
  glass: [glas*, verre, vitr*, vidrio, cristal, aluminio, 玻璃, 铝]
  steel: [stahl, baustahl, staal, stal, acier, acero, acciaio, 钢, 金属]
  timber: [holz*, "*holz", hout*, træ, spandplade, spanplatte, bois, madera, 木]
  insulation: [
    "*dammung*", luft*, "*abdichtung",
    isolatie*, "*spouw",
    isolering, tagpap,
    isolant, isolation, laine, etancheite,
    aislamiento, aislante,
    隔热, 保温, 防水, 空气]
  finish: [
    "*putz", fliese*, parkett, "*belag", dachziegel, gips,
    tegel*, stuc*, "*afwerking",
    puds, klinker,
    enduit, platre, peinture, carrelage, faience, bardage,
    enlucido, revoco, baldosa*, pavimento, yeso, pintura,
    面砖, 瓷砖, 地砖, 墙面, 面层, 涂料, 粉刷, 抹灰, 瓦]
floors:
  joist-and-block: [rippendecke, poutrelle*, hourdis, reticular, vigueta*, 密肋]
  composite: [verbunddecke, staalplaatbeton*, collaborant, colaborante, 组合楼板]
  steel-deck: [trapezblech, 压型钢板]
  precast-topped: [filigran*, elementdecke, breedplaat*, predalle*, prelosa*, 叠合板]
  precast: [hohldiele*, kanaalplaat*, welfsel*, huldæk, alveolaire, alveolar, 空心板, 预制板]
masonry:
  aac: [porenbeton*, gasbeton*, cellenbeton, beton cellulaire, 加气混凝土]
  hollow-clay: [hochlochziegel, brique creuse, ladrillo hueco, 空心砖]
  concrete-block: [betonsteen, parpaing*, bloque de hormigon, 混凝土砌块]
  solid-brick: [kalksandstein*, kalkzandsteen*, backstein*, baksteen*, metselwerk*, mursten, brique*, ladrillo*, 砖]
hints:
  wall: ["*wand", muur, væg, mur, voile, muro, pared, 墙]
  slab: ["*decke", vloer, kanaalplaat*, welfsel*, dæk, dalle, plancher, losa, forjado, 楼板]
  column: [stutze, kolom, søjle, poteau, pilar, columna, 柱]
  beam: ["*trager", "*balken", unterzug, ligger, balk, bjælke, poutre, viga, 梁]
  brace: ["*verband", contreventement, arriostramiento, 支撑]
  rafter: [sparren, pfette, gording, spær, chevron, correa, 檩条]
  shear-wall: [stutzwand, schubwand, voile, pantalla, 剪力墙, 挡土墙]
  bearing-wall: [tragend*, dragend*, bærende, porteur, muro de carga, portante, 承重]
  partition: ["*trennwand", nicht tragend*, niet dragend*, skillevæg, cloison*, non porteur, tabique*, 隔墙, 填充墙, 非承重]
  parapet: [attika, brustung, borstwering, acrotere, peto, antepecho, 女儿墙]
  footing: ["*fundament*", sohle, fundering*, poer, semelle*, fondation*, radier, zapata*, cimentacion*, encepado*, 基础, 承台, 桩]
  ground: [bodenplatte, terræn dæk, dallage, solera, terreno, 地坪, 室外, 散水]
  landing: ["*podest", treppe*, rampe, bordes, trappe*, palier, escalier, descansillo, escalera, rampa, 楼梯, 平台, 坡道]
  trim: [墙饰条, 压顶, 线脚]
  demolished: [abbruch, abgebrochen, sloop, slopen, nedrivning, demoli, a demolir, derribo, 拆除]
  existing: [bestand, bestaand, eksisterende, existant, existente, 现有]
