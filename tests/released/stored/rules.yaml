format: 1
name: practice
title: One practice's own limits
extends: ir-2800-4
settings: {concrete_strength: 28 MPa}
overrides:
  post.spacing: {parameters: {longest: 3 m}}
  wall.top-gap: {severity: info}
  wall.side-gap: {enabled: false}
rules:
  - id: practice.stocky-walls
    title: {en: Wall is slender, fa: دیوار لاغر است}
    why: We keep walls stocky.
    subject: wall_panel
    when: wall.construction in ('block', 'panel') and wall.thickness > 50 mm
    measure: panel.free_height / wall.thickness
    at_most: min(ratio, 30)
    parameters: {ratio: 12}
    severity: info
    cases:
      - {when: panel.free_height > 2 m, severity: warning}
    source: {document: Practice manual, provenance: screening}
    message: Its height is {value} times {wall.thickness}.
    fix: Add a rail.
    examples:
      pass: {wall.construction: block, panel.free_height: 2 m, wall.thickness: 20 cm}
      fail: {wall.construction: panel, panel.free_height: 3 m, wall.thickness: 20 cm}
      needs_info: {wall.construction: block, wall.thickness: 20 cm}
      not_applicable: {wall.construction: stud}
