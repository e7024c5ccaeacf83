format: 1
materials:
  masonry:
    ["*mauerwerk*", "*ziegel", ziegelwand, ziegelstein*, backstein*, kalksandstein*, porenbeton*, gasbeton*,
     betonstein*, leichtbetonstein*, hohlblock*, mauerstein*, naturstein, natursteinwand, bruchstein*, sandstein,
     kalkstein, poroton, ks, mw, hlz]
  screed: ["*estrich*", "*mörtel", magerbeton, gefällebeton, sauberkeitsschicht]
  concrete: ["*beton*", stb]
  stud:
    [gipskarton*, gipsfaser*, "*ständerwand", "*ständerschicht", ständerwerk, trockenbau*, leichtbau*, rigips,
     fermacell, gk, gkb, gkf, gkbi]
  glass: [glas*, "*verglasung", isolierglas]
  steel:
    ["*stahl", betonstahl, stahlbau, stahlträger, stahlstütze, stahlblech, stahlprofil*, stahlrohr, metall, gusseisen,
     trapezblech]
  timber: [holz*, "*holz", spanplatte, fichte, eiche, bsh, kvh, bsp]
  insulation:
    ["*dämmung*", dämmstoff*, dämmplatte*, luft*, "*abdichtung", "*wolle", glaswolle, holzwolle, schaumglas,
     dampfsperre, dampfbremse, "*folie", polystyrol, styropor, wdvs, mineralwolle mw, steinwolle mw, "*dämmung mw",
     mw dämm*, mw wlg, mw 032, mw 035, mw 040]
  finish:
    ["*putz", "*fliese", "*fliesen", parkett, "*belag", dachziegel, gips, anstrich, gestrichen*, teppich*,
     "*verkleidung", naturstein belag, naturstein fliese*, naturstein platte*, naturstein verkleidung, betonwerkstein,
     unterdecke, abhangdecke, abgehängte decke, kies, schotter, marmor, granit]
floors:
  jack-arch: [kappendecke]
  joist-and-block: [rippendecke, kassettendecke, ziegeldecke, hohlsteindecke]
  composite: [verbunddecke, stahlverbunddecke]
  steel-deck: [trapezblech]
  precast: [hohldiele*, spannbetonhohl*, fertigteildecke]
  solid-concrete: [filigran*, elementdecke, halbfertigteil*]
  timber: [holzbalkendecke, brettstapeldecke]
walls:
  panel: [sandwichpaneel*, sandwichelement*, wandpaneel*]
masonry:
  aac: [porenbeton*, gasbeton*]
  hollow-clay: [hochlochziegel*, lochziegel*, poroton, hlz]
  concrete-block: [betonstein*, leichtbetonstein*, hohlblock*]
  solid-brick: [kalksandstein*, backstein*, vollziegel*, naturstein*, bruchstein*, ks]
hints:
  wall: ["*wand", "*wände"]
  slab: ["*decke", deckenplatte]
  column: ["*stütze", pfeiler]
  beam: ["*träger", "*balken", unterzug, überzug, sturz]
  brace: ["*verband", strebe]
  rafter: [sparren, pfette]
  shear-wall: [stützwand, stützmauer, winkelstützwand, schubwand, wandscheibe, kernwand]
  bearing-wall: [tragend*, tragwand]
  partition: ["*trennwand", nicht tragend*, ausfachung]
  parapet: [attika, brüstung]
  footing: ["*fundament*", sohle, "*pfahl", frostschürze]
  ground: [bodenplatte, auf erdreich, gegen erdreich, erdberührt*, gehweg]
  landing: ["*podest", treppe*, rampe]
  trim: [gesims, sockelleiste, fensterbank]
  demolished: [abbruch, abgebrochen, rückbau]
  existing: [bestand]
