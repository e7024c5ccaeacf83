# Pavimento is left out: in Italian it is any floor, and in Portuguese a storey.
format: 1
materials:
  masonry:
    [ladrillo*, bloque*, bloque de hormigón, mampostería, albañilería, fábrica, termoarcilla, hormigón celular,
     concreto celular, piedra, sillería, tabique rojo]
  screed: [mortero, contrapiso, recrecido, hormigón de limpieza, hormigón pobre, hormigón de pendiente*]
  concrete: [hormigón, concreto, "ha #", h.a., hº aº, h°a°, pretensad*, postensad*, postesad*]
  stud: [pladur, yeso laminado, cartón yeso, placa* de yeso, panel* de yeso, tablaroca, durlock]
  glass: [vidrio, cristal, aluminio]
  steel: [acero, hierro, metálico, metálica]
  timber: [madera, contrachapado]
  insulation:
    [aislamiento, aislante, aislación, lana de roca, lana de vidrio, lana mineral, fibra de vidrio, poliestireno,
     poliuretano, impermeabiliza*, cámara de aire]
  finish:
    [enlucido, revoco, revoque, enfoscado, baldosa*, solado, alicatado, azulejo*, yeso, pintura, acabado, revestimiento,
     cerámica, cerámico, mármol, granito, teja, tejas, grava, falso techo, cielo raso, cielo falso,
     revestimiento de piedra, aplacado de piedra, chapado de piedra, baldosa* de piedra, piedra triturada,
     piedra partida]
floors:
  joist-and-block: [reticular, vigueta*, bovedilla*, nervad*, aligerad*, forjado unidireccional]
  composite: [colaborante, losacero, forjado mixto]
  steel-deck: [chapa grecada]
  precast: [alveolar]
  solid-concrete: [losa maciza, placa maciza, prelosa*]
walls:
  panel: [panel sándwich, panel prefabricado]
masonry:
  aac: [hormigón celular, concreto celular]
  hollow-clay: [ladrillo* hueco*, ladrillo* perforado*, termoarcilla, bloque* cerámico*]
  concrete-block: [bloque* de hormigón, bloque* de concreto]
  solid-brick: [ladrillo*, piedra]
hints:
  wall: [muro, muros, pared]
  slab: [losa, forjado]
  column: [pilar, pilares, columna]
  beam: [viga, vigas, jácena, dintel]
  brace: [arriostramiento, riostra]
  rafter: [correa, cercha]
  shear-wall: [pantalla, muro de corte, muro de cortante, muro de contención]
  bearing-wall: [muro de carga, portante]
  partition: [tabique*, no portante, no estructural, divisorio, divisoria]
  parapet: [peto, antepecho, pretil, parapeto]
  footing: [zapata*, cimentación*, cimiento*, encepado*, pilote, pilotes]
  ground: [solera, terreno, contrapiso, acera]
  landing: [descansillo, descanso, escalera, rampa]
  trim: [cornisa, moldura, rodapié, albardilla]
  demolished: [derribo, demolición, demolido, a demoler]
  existing: [existente]
