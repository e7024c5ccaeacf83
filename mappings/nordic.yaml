# Danish, Norwegian, Swedish and Finnish. Swedish tegel (brick) is left out alone, as it is a tile in Dutch.
format: 1
materials:
  masonry:
    [mursten, tegl, teglsten, teglstein, murværk, murverk, murtegel, tegelsten, tegelvägg, lättbetong*, natursten,
     tiili, harkko, kevytbetoni*]
  screed: [afretning, avretting, avjämning, tasoite]
  concrete: [huldæk, hulldekke*, håldäck*, ontelolaat*]
  stud: [gipsplade*, gipsplate*, gipsskiv*, regelvägg, kipsilevy*]
  glass: [lasi]
  steel: [stål, teräs]
  timber: [træ, trä, spåndplade, limtræ, limtre, limträ, trevirke, puu, liimapuu]
  insulation:
    [isolering, isolasjon, tagpap, mineraluld, mineralull, glasuld, glasull, glassull, eriste, lämmöneriste,
     mineraalivilla]
  finish: [puds, klinker, kakel, undertak, nedhængt loft, himling, alakatto]
floors:
  precast: [huldæk, hulldekke*, håldäck*, ontelolaat*]
masonry:
  aac: [lättbetong*, kevytbetoni*]
  solid-brick: [mursten, teglsten, teglstein, tiili]
hints:
  wall: ["*væg", "*vægge", "*vegg", "*vägg", "*seinä"]
  slab: [dæk, etagedæk, dekke, "*bjälklag", välipohja]
  column: [søjle, søyle, pelare, pilari]
  beam: [bjælke, bjelke, palkki]
  rafter: [spær]
  shear-wall: [støttemur, stödmur, tukimuuri]
  bearing-wall: [bærende, bärande, kantava]
  partition: [skillevæg, skillevegg, mellanvägg, väliseinä, ikke bærende, icke bärande, ei kantava]
  parapet: [brystning, murkrone, bröstning]
  footing: [grundsula, antura, perustus]
  ground: [terræn dæk, gulv på grunn, platta på mark, maanvarai*]
  landing: [trappe*, trappa, porras]
  demolished: [nedrivning, rivning, rives, purettava]
  existing: [eksisterende, befintlig*]
