format: 1
rules: [ir-2800-4]
mappings: [mapping.yaml]
seismic: {hazard: high, soil: II, group: 2, x: concrete-frame-special}
settings: {concrete_strength: 30 MPa}
property_line: 40 cm
walls:
  - {type: Facade, side_gap: 6 cm, post_spacing: 2500 mm}
floors:
  - {name: Slab *, construction: solid-concrete, seismic_weight: 900 kgf/m2}
columns:
  - {name: C 1 *, column_shear: 200 kN}
elements:
  - {name: Sign, role: ignored}
waivers:
  - {rule: wall.top-gap, type: Facade, level: Ground, reason: Soft joint on sheet A-7}
