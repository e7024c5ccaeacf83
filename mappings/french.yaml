format: 1
materials:
  masonry:
    [brique*, parpaing*, maçonnerie, agglo, agglos, béton cellulaire, bloc, blocs, bloc béton, pierre, moellon*,
     carreau* de plâtre]
  screed: [chape, mortier, béton de propreté, ragréage]
  concrete: [ba, b.a., béton armé, précontraint*]
  stud: [placo*, plaque* de plâtre, ba 13, ba 15, ba 18, ossature bois]
  glass: [verre, vitre, vitrée, vitres, vitrage*]
  steel: [acier, métallique]
  timber: [bois, lamellé collé, contreplaqué]
  insulation: [isolant, isolation, laine, laine de verre, laine de bois, laine de pierre, étanchéité, pare vapeur]
  finish:
    [enduit, plâtre, peinture, carrelage, faïence, bardage, revêtement, plafond, moquette, gravier, parement pierre,
     parement en pierre, revêtement en pierre, pierre concassée]
floors:
  jack-arch: [voûtain*]
  joist-and-block: [poutrelle*, hourdis, entrevous, nervuré, nervurée]
  composite: [collaborant]
  steel-deck: [bac acier]
  precast: [alvéolaire, alvéolée]
  solid-concrete: [prédalle*]
walls:
  panel: [panneau* sandwich]
masonry:
  aac: [béton cellulaire]
  hollow-clay: [brique* creuse*, monomur]
  concrete-block: [parpaing*, bloc béton, agglo, agglos]
  solid-brick: [brique*, pierre, moellon*]
hints:
  wall: [mur, murs]
  slab: [dalle, plancher]
  column: [poteau, poteaux]
  beam: [poutre, poutres, linteau, solive]
  brace: [contreventement]
  rafter: [chevron]
  shear-wall: [voile, soutènement]
  bearing-wall: [porteur, porteurs, refend]
  partition: [cloison*, non porteur*]
  parapet: [acrotère]
  footing: [semelle*, fondation*, radier, longrine*, pieu, pieux]
  ground: [dallage, terre plein, trottoir]
  landing: [palier, escalier]
  trim: [corniche, plinthe, couvertine]
  demolished: [démoli, à démolir]
  existing: [existant, existante]
