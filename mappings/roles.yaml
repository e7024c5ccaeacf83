# Roles that need no geometry. The first entry that fits an element decides; the rest are judged by their shape.
format: 1
roles:
  - {classes: [pile], role: foundation}
  - {classes: [member, beam, column, proxy], part_of: [IfcCurtainWall], role: ignored, reason: curtain wall}
  - {classes: [member, beam, proxy], part_of: [IfcStair, IfcRamp, IfcRailing, IfcDoor, IfcWindow], role: ignored}
  - {classes: [stair], role: stair}
  - {classes: [ramp], role: landing, reason: a ramp}
  - {classes: [slab], part_of: [IfcStair, IfcRamp], role: landing}
  - {classes: [slab], predefined: [LANDING], role: landing}
  - {classes: [member], predefined: [MULLION, STRINGER, PLATE, STUD], role: ignored}
  - {classes: [proxy], predefined: [PROVISIONFORVOID, PROVISIONFORSPACE], role: ignored}

  - classes: [column, member, beam, proxy]
    role: rail
    words: [wall rail, horizontal wall post, horizontal post, تیرک, وادار افقی, وال پست افقی, 水平系梁]
  - classes: [column, member, beam, proxy]
    role: post
    words: [wall post*, wind post*, وادار*, وال پست*, 构造柱]
  - classes: [column, member, proxy]
    role: tie
    words: [tie column, confining column, vertical tie, کلاف قائم, کلاف عمودی, شناژ قائم, شناژ عمودی]
  - {classes: [member, beam], part_of: [IfcWall], role: ignored, reason: framing inside a wall}

  - classes: [beam, column, member, proxy]
    role: ignored
    reason: a fitting or a temporary work
    words:
      [bolt, bolts, nut, washer, anchor, gusset, stiffener, cleat, base plate, end plate, shim, weld, rebar, insert,
       formwork, shuttering, scaffold*, moer, anker*, schraube, schalung, bekisting, tornillo, encofrado,
       پیچ, مهره, بولت, صفحه ستون, بیس پلیت, ورق اتصال, سخت کننده, میلگرد, قالب بندی, داربست, 螺栓, 模板]
  - classes: [beam, column, member, proxy]
    role: ignored
    reason: not structure
    words:
      [mullion, transom, hand rail*, guard rail*, railing, baluster, balustrade, stringer, wange, batten*, gutter,
       fascia, louvre*, louver*, gelander, leuning, barandilla, garde corps, نرده, هندریل, 竖梃, 栏杆, 扶手]
  - classes: [proxy]
    role: ignored
    reason: a void former
    words: [void former, void, caseton*, bovedilla*, hohlkorper, یوبوت, کوبیاکس, یونولیت]
  - classes: [wall]
    role: ignored
    reason: a curtain wall
    words: [curtain wall, storefront, vorhangfassade, vliesgevel, muro cortina, mur rideau, کرتین وال, دیوار پرده‌ای, 幕墙]
