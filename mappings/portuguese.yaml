format: 1
materials:
  masonry: [alvenaria*, tijolo*, bloco, blocos, betão celular, pedra, cantaria]
  screed: [argamassa, betonilha, regularização, concreto magro, betão de limpeza]
  concrete: [betão, protendid*, pré moldad*]
  stud: [gesso acartonado, gesso cartonado, placa* de gesso]
  glass: [vidro]
  steel: [aço, aco estrutural]
  timber: [madeira, compensado, contraplacado]
  insulation: [isolamento, lã de rocha, lã de vidro, lã mineral, fibra de vidro, manta asfáltica, caixa de ar]
  finish:
    [reboco, emboço, chapisco, gesso, estuque, revestimento, acabamento, porcelanato, ladrilho*, mármore, telha*, forro,
     teto falso, tecto falso, brita, pedra britada, revestimento de pedra, revestimento em pedra]
floors:
  joist-and-block: [nervurada, vigota*, abobadilha*, laje aligeirada, laje treliçada]
  composite: [laje mista]
  precast: [laje alveolada]
  solid-concrete: [laje maciça, pré laje]
walls:
  panel: [painel sanduíche, painel sandwich]
masonry:
  aac: [betão celular]
  hollow-clay: [tijolo* furado*, bloco* cerâmico*]
  concrete-block: [bloco* de concreto, bloco* de betão]
  solid-brick: [tijolo*, pedra]
hints:
  wall: [parede, paredes]
  slab: [laje, lajes]
  column: [coluna]
  beam: [verga]
  brace: [contraventamento]
  rafter: [terça, caibro]
  shear-wall: [arrimo, muro de suporte, contenção, pilar parede]
  bearing-wall: [alvenaria estrutural, parede estrutural, parede resistente]
  partition: [vedação, não estrutural, não portante]
  parapet: [platibanda, parapeito]
  footing: [sapata*, fundação, fundações, estaca, estacas, baldrame, ensoleiramento]
  ground: [laje térrea, sobre o solo, sobre solo, calçada]
  landing: [patamar, escada]
  trim: [rodapé, peitoril, rufo]
  demolished: [demolição]
