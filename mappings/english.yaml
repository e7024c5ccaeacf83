# Whole words in any letter case; * stands for any letters and # for a number. The longest entry wins.
# An entry of up to three letters counts only as a token of its own, and only with the dots or accents it has here.
# All languages apply at once, so a word that means something else in another is left out.
format: 1
materials:
  masonry:
    [masonry, brick*, block, blocks, blockwork, cmu, aac, concrete block*, concrete masonry, concrete brick,
     aerated concrete, autoclaved, cellular concrete, foam concrete, cinder, clay block, hollow clay, calcium silicate,
     sand lime, limestone, sandstone, stonework, rubble, adobe, gypsum block, glass block, leca, ytong, hebel, siporex,
     stone, stones, ashlar, aircrete, breeze block*]
  screed:
    [screed, mortar, grout, masonry grout, sand cement, cement sand, gyp crete, self levelling, blinding, lean concrete]
  concrete:
    [concrete, conc, rc, rcc, r c, reinforced, precast, cast in place, cast in situ, in situ, stone concrete, shotcrete,
     hollow core, c 20, c 25, c 30, c 35, c 40, c 45, c 50, "# psi", pcc, prestressed, post tension*, pt slab, pt beam,
     pt band, fck, c 15, c 55, c 60, c 8 10, c 12 15, c 16 20, c 20 25, c 25 30, c 28 35, c 30 37, c 32 40, c 35 45,
     c 40 50, c 45 55, c 50 60, c 55 67, c 60 75, c 70 85, c 80 95, c 90 105, b 15, b 20, b 25, b 30, b 35, b 40,
     concrete beam cb, rc beam cb]
  stud:
    [stud, studs, studwork, metal stud, steel stud, drywall, dry wall, plasterboard, plaster board, gypsum board,
     gypsum wall board, gyp, gwb, furring, timber frame, lsf, knauf, cement board, sheetrock, gypsum wallboard]
  glass: [glass, glazing, glazed, aluminium, aluminum, polycarbonate]
  steel:
    [steel, metal, iron, s 235, s 275, s 355, st 37, st 52, a 36, a 992, q 235, q 345, "ipe #", "ipb #", "inp #",
     "hea #", "heb #", "hem #", "he # a", "he # b", "unp #", "upn #", "upe #", "w # x #", hss, rhs, shs, chs, ub, uc,
     wide flange, universal beam, universal column, s 420, s 450, s 460, q 355, q 390, q 420, c 235, c 245, c 255,
     c 275, c 285, c 345, c 355, c 375, c 390, c 440, a 572, astm a 53, astm a 500, "# ub #", "# uc #", pfc,
     "# x # x # ub", "# x # x # uc", "ipe # a", "steel beam b #", "steel column c #"]
  timber:
    [timber, wood, wooden, lumber, plywood, osb, glulam, clt, lvl, softwood, hardwood, oak, pine, c 24, sheathing, mdf,
     chipboard, gl 24, gl 24 h, gl 24 c, gl 28, gl 28 h, gl 28 c, gl 30 h, gl 30 c, gl 32 h, gl 32 c, "timber c #",
     "wood c #", "c # timber", cls timber]
  insulation:
    [insulation, insulating, thermal barrier*, rock wool, mineral wool, glass wool, fibre glass, fiber glass, eps, xps,
     pir, polystyrene, foam, air, cavity, membrane, vapour, vapor, damp proof*, waterproof*, bitumen, felt, epdm,
     stone wool, mineral wool mw, insulation mw, mw insulation, polyurethane]
  finish:
    [finish, finishes, finishing, plaster, render, stucco, paint, tile, tiles, tiling, ceramic, porcelain, marble,
     granite, terrazzo, parquet, laminate, carpet, vinyl, linoleum, flooring, wood flooring, cladding, plating, siding,
     veneer, stone veneer, skirting, ceiling, gypsum, roofing, shingle*, slate, asphalt, gravel, grass, soil, earth,
     plastering, ceilings, stone tile*, tile* stone, stone clad*, cladding stone, stone floor*, stone finish*,
     stone facing, stone paving, stone marble, stone granite, limestone tile*, limestone clad*, sandstone tile*,
     sandstone clad*, crushed stone, loose stone, brick slip*, stone aggregate*]
floors:
  jack-arch-topped: [topped jack arch]
  jack-arch-braced: [braced jack arch]
  jack-arch: [jack arch]
  open-web-joist: [open web joist, bar joist, kormit, chromite]
  joist-and-block: [joist and block, joist block, beam and block, rib and block, ribbed, waffle, hollow pot]
  composite: [composite, comflor]
  steel-deck: [metal deck*, steel deck*, roof deck]
  precast: [hollow core, precast plank*, double tee, precast slab, precast floor]
  # Lattice planks are the formwork and bottom steel of a slab that is cast as one.
  solid-concrete: [filigree, lattice girder]
walls:
  fibre-mesh: [fibre mesh, fiber mesh, glass fibre mesh]
  panel: [wall panel, sandwich panel, 3 d panel, aac panel, precast panel]
masonry:
  aac: [aac, aerated, autoclaved, cellular concrete, ytong, hebel, siporex, aircrete]
  hollow-clay: [hollow clay, clay block, hollow brick*, perforated, cored brick*]
  concrete-block: [concrete block*, concrete masonry, cmu, cinder, leca]
  solid-brick: [brick*, limestone, sandstone, stonework, rubble, calcium silicate, sand lime, stone, ashlar]
hints:
  wall: [wall, walls]
  slab: [slab, floor, deck, plank, hollow core]
  column: [column, pillar, stanchion]
  beam: [beam, girder, joist, lintel]
  brace: [brace, braces, bracing, brb]
  rafter: [rafter, purlin, truss]
  shear-wall: [shear wall, core wall, retaining]
  bearing-wall: [bearing wall, load bearing, structural masonry]
  partition: [partition, non bearing, non load bearing, non structural, infill, separation wall]
  parapet: [parapet, upstand, balustrade]
  footing: [footing*, foundation*, pad, pile*, raft, ground beam, grade beam]
  ground:
    [on grade, on ground, ground slab, ground bearing, sog, paving, pavement, foot path, sidewalk, garden*, terrain,
     against earth, ground supported]
  landing: [landing, stair*, ramp]
  trim: [trim, sweep, coping, cornice, moulding, molding, sill, reveal, lamp, light, sign, cabinet, panelboard]
  demolished: [demolish*, demolition]
  existing: [existing]
