# Whole words in any letter case; * stands for any letters and # for a number. The longest entry wins.
format: 1
materials:
  masonry:
    [masonry, brick*, block, blocks, blockwork, cmu, aac, concrete block*, concrete masonry, concrete brick,
     aerated concrete, autoclaved, cellular concrete, foam concrete, cinder, clay block, hollow clay, calcium silicate,
     sand lime, limestone, sandstone, stonework, rubble, adobe, gypsum block, glass block, leca, ytong, hebel, siporex]
  screed: [screed, mortar, grout, masonry grout, sand cement, cement sand, gyp crete, self levelling, blinding, lean concrete]
  concrete:
    [concrete, conc, rc, rcc, r c, reinforced, precast, cast in place, cast in situ, in situ, stone concrete, shotcrete,
     hollow core, "c # #", c 20, c 25, c 30, c 35, c 40, c 45, c 50, "# psi"]
  stud:
    [stud, studs, studwork, metal stud, steel stud, drywall, dry wall, plasterboard, plaster board, gypsum board,
     gypsum wall board, gyp, gwb, furring, timber frame, lsf, knauf, cement board]
  glass: [glass, glazing, glazed, aluminium, aluminum, polycarbonate]
  steel:
    [steel, metal, iron, s 235, s 275, s 355, st 37, st 52, a 36, a 992, q 235, q 345, "ipe #", "ipb #", "inp #",
     "hea #", "heb #", "hem #", "he # a", "he # b", "unp #", "upn #", "upe #", "w # x #", hss, rhs, shs, chs, ub, uc,
     wide flange, universal beam, universal column]
  timber: [timber, wood, wooden, lumber, plywood, osb, glulam, clt, lvl, softwood, hardwood, oak, pine, c 24, sheathing]
  insulation:
    [insulation, insulating, thermal barrier*, rock wool, mineral wool, glass wool, fibre glass, fiber glass, eps, xps,
     pir, polystyrene, foam, air, cavity, membrane, vapour, vapor, damp proof*, waterproof*, bitumen, felt, epdm]
  finish:
    [finish, finishes, finishing, plaster, render, stucco, paint, tile, tiles, tiling, ceramic, porcelain, marble,
     granite, terrazzo, parquet, laminate, carpet, vinyl, linoleum, flooring, wood flooring, cladding, plating, siding,
     veneer, stone veneer, skirting, ceiling, gypsum, roofing, shingle*, slate, asphalt, gravel, grass, soil, earth]
floors:
  jack-arch-topped: [topped jack arch]
  jack-arch-braced: [braced jack arch]
  jack-arch: [jack arch]
  open-web-joist: [open web joist, bar joist, kormit, chromite]
  joist-and-block: [joist and block, joist block, beam and block, rib and block, ribbed, waffle, hollow pot]
  composite: [composite, comflor]
  steel-deck: [metal deck*, steel deck*, roof deck]
  precast-topped: [filigree, lattice girder]
  precast: [hollow core, precast plank*, double tee, precast slab, precast floor]
walls:
  fibre-mesh: [fibre mesh, fiber mesh, glass fibre mesh]
  panel: [wall panel, sandwich panel, 3 d panel, aac panel, precast panel]
masonry:
  aac: [aac, aerated, autoclaved, cellular concrete, ytong, hebel, siporex]
  hollow-clay: [hollow clay, clay block, hollow brick*, perforated, cored brick*]
  concrete-block: [concrete block*, concrete masonry, cmu, cinder, leca]
  solid-brick: [brick*, limestone, sandstone, stonework, rubble, calcium silicate, sand lime]
hints:
  wall: [wall, walls]
  slab: [slab, floor, deck, plank, hollow core]
  column: [column, pillar, stanchion]
  beam: [beam, girder, joist, purlin, lintel]
  brace: [brace, braces, bracing, brb]
  rafter: [rafter, purlin, stair*, truss]
  shear-wall: [shear wall, core wall, retaining]
  bearing-wall: [bearing wall, load bearing, structural masonry]
  partition: [partition, non bearing, non load bearing, non structural, infill, separation wall]
  parapet: [parapet, upstand, balustrade]
  footing: [footing*, foundation*, pad, pile*, raft, ground beam, grade beam]
  ground: [on grade, on ground, ground slab, ground bearing, sog, paving, pavement, foot path, sidewalk, garden*, terrain]
  landing: [landing, stair*, ramp]
  trim: [trim, sweep, coping, cornice, moulding, molding, sill, reveal, lamp, light, sign, cabinet, panelboard]
  demolished: [demolish*, demolition]
  existing: [existing]
