# What the model does not say. To confirm or correct a line, remove its '#' and edit it; then run
#   ifc-checker check MODEL --project THIS_FILE
# An entry selects by 'type', by 'name' (* stands for any text) or by 'guid'. Lengths need a unit.
#
# Walls   role: shear-wall, bearing-wall, partition, infill, parapet, finish, ignored
#         construction: block, panel, stud, fibre-mesh
#         side_gap, top_gap, post_spacing, rail_spacing: as your details show them, where they are not drawn
# Floors  role: floor, ground-slab, landing, finish, ignored
#         construction: solid-concrete, timber, precast, precast-topped, steel-deck, composite,
#           joist-and-block, open-web-joist, jack-arch, jack-arch-braced, jack-arch-topped
#         topping: its thickness; chords, collectors: true where steel in the slab is designed as such
format: 1

seismic:
  # hazard: very-high  # very-high, high, moderate or low
  # soil: III  # I to IV
  # group: 3  # importance, 1 to 4
  # x: concrete-frame-intermediate  # as its geometry suggests
  # y: concrete-frame-intermediate  # as its geometry suggests

settings:
  # concrete_strength: 25 MPa
  # bar_strength: 400 MPa

walls:
  - type: "Facade"
    # 200 mm; 1 partition: a wall of masonry that carries no floor
    # role: partition
    # construction: block
    # side_gap: 40 mm
    # top_gap: 25 mm
    # post_spacing: 4 m
    # bed_joint_wire: 4 mm
    # bed_joint_spacing: 400 mm
  - type: "Screen"
    # 200 mm; 1 partition: it is not a full storey high
    # role: partition
    # construction: block
    # side_gap: 40 mm
    # top_gap: 25 mm
    # post_spacing: 4 m
    # bed_joint_wire: 4 mm
    # bed_joint_spacing: 400 mm
  - type: "Sign"
    # 200 mm; 1 partition: it is not a full storey high
    # role: partition
    # construction: block
    # side_gap: 40 mm
    # top_gap: 25 mm
    # post_spacing: 4 m
    # bed_joint_wire: 4 mm
    # bed_joint_spacing: 400 mm
  - type: "Store"
    # UNSURE. 200 mm; 1 partition: its core is of unknown material, and would be structure if concrete
    # role: partition
    # construction: block
    # side_gap: 40 mm
    # top_gap: 25 mm
    # post_spacing: 4 m
    # bed_joint_wire: 4 mm
    # bed_joint_spacing: 400 mm

floors:
  - type: "Concrete C25"
    # 150 mm; 1 floor: a slab with a storey beneath it
    # role: floor
    # construction: solid-concrete
    # steel_ratio: 0.2%
    # bar_spacing: 250 mm
    # chord_steel: 4 cm2
    # collector_steel: 8 cm2

waivers:
  # - {rule: wall.free-end, level: Roof, reason: Why this failure is accepted}
