format: 1
materials:
  masonry:
    [muratur*, laterizi*, matton*, blocco, blocchi, forati, forato, pietra, pietrame, tufo, calcestruzzo cellulare,
     calcestruzzo aerato, cls cellulare]
  screed: [massetto, malta, sottofondo, magrone, calcestruzzo magro, cls magro]
  concrete:
    [calcestruzzo, cemento armato, conglomerato cementizio, laterocemento, precompresso, cls, c.a., c.a.p., "rck #"]
  stud: [cartongesso, gessofibra, lastr* di gesso]
  glass: [vetro, vetrata, alluminio]
  steel: [acciaio, metallo, ferro, lamiera]
  timber: [legno, lamellare, xlam, x lam]
  insulation:
    [isolante, coibent*, lana di roccia, lana di vetro, lana minerale, fibra di legno, fibra di vetro, polistirene,
     polistirolo, guaina, impermeabilizza*, intercapedine, barriera al vapore]
  finish:
    [intonaco, piastrell*, mattonell*, rivestimento, finitura, pittura, tinteggiatura, pavimentazione, gres, marmo,
     tegol*, ghiaia, pietrisco, soffitto, controsoffitt*, rivestimento in pietra, piastrell* in pietra]
floors:
  jack-arch: [voltine]
  joist-and-block: [latero cemento, laterocementizio, travetti, pignatt*, nervato]
  composite: [collaborante]
  steel-deck: [lamiera grecata]
  precast: [alveolare, tegolo]
  solid-concrete: [soletta piena]
walls:
  panel: [pannell* sandwich, pannell* prefabbricat*]
masonry:
  aac: [calcestruzzo cellulare, calcestruzzo aerato, cls cellulare]
  hollow-clay: [forat*, semipien*, laterizio alveolato, blocc* in laterizio]
  concrete-block: [blocc* in calcestruzzo, blocc* di calcestruzzo, blocc* in cls, blocc* cls]
  solid-brick: [mattone, mattoni, pietra, pietrame, tufo]
hints:
  wall: [parete, pareti, muri]
  slab: [solaio, soletta]
  column: [pilastro, pilastri, colonna]
  beam: [trave, travi, cordolo, architrave]
  brace: [controvent*]
  rafter: [arcareccio, capriata]
  shear-wall:
    [setto, setti, parete di taglio, muro di sostegno, muro di contenimento, muro controterra, parete controterra]
  bearing-wall: [portanti]
  partition: [tramezz*, tamponamento, tamponatura, non portant*, non strutturale]
  parapet: [parapetto]
  footing: [fondazion*, plinto, plinti, platea, trave rovescia]
  ground: [contro terra, vespaio, marciapiede]
  landing: [pianerottolo]
  trim: [cornicione, battiscopa, davanzale]
  demolished: [demolizion*, demolito, da demolire]
  existing: [esistente, stato di fatto]
