# ifc-checker check samples/masonry-school.ifc --project samples/masonry-school.yaml
format: 1
rules: ir-retrofit
seismic:
  hazard: very-high
  soil: III
  performance: life-safety
floors:
  - type: Jack arch floor
    seismic_weight: 640 kgf/m2
  - type: Jack arch roof
    seismic_weight: 610 kgf/m2
