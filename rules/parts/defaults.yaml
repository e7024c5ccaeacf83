# Defaults of ours, not figures of any standard. A project changes them under 'settings'.
format: 1
settings:
  floor_step: 0.5 m
  structural_wall_thickness: 150 mm
  short_wall_clearance: 0.3 m
  support_share: 10%
  shortest_overhang: 0.5 m
  chord_zone: 25%

  concrete_strength: 25 MPa
  masonry_modulus: 2200 MPa
  steel_modulus: 200 GPa
  timber_modulus: 10 GPa
  bar_strength: 400 MPa
  section_strength: 235 MPa
  wire_strength: 450 MPa
  masonry_strength: 4 MPa
  shell_thickness: 15 mm
  wire_cover: 25 mm
  beam_cracking: 0.35
  column_cracking: 0.7
  wall_cracking: 0.7

  concrete_density: 2500 kg/m3
  steel_density: 7850 kg/m3
  timber_density: 500 kg/m3
  finish_density: 2000 kg/m3
  solid_brick_density: 1850 kg/m3
  hollow_clay_density: 850 kg/m3
  concrete_block_density: 1250 kg/m3
  aac_density: 600 kg/m3
  floor_finishes: 2 kN/m2
  live_load: 2 kN/m2
  roof_live_load: 1.5 kN/m2
  partition_load: 1 kN/m2
  plaster_weight: 0.6 kN/m2
  light_weight: 0.5 kN/m2

  solid_infill_modulus: 382 MPa
  solid_infill_strength: 3.5 MPa
  perforated_infill_modulus: 589.5 MPa
  perforated_infill_strength: 2.95 MPa
  infill_shear_share: 0.2
  infill_tension_share: 6%
  infill_fixity: 3
  infill_ductility: 2.5
  column_steel_ratio: 1%
  concrete_wall_shear: 1.85 MPa  # 0.17 x sqrt(25 MPa), and 0.25% of steel at 400 MPa
  masonry_wall_shear: 0.2 MPa
  squat_wall_ratio: 2
  slender_wall_ratio: 3
  retrofit_topping: 50 mm

  rigid_ratio: 0.5
  flexible_ratio: 2
  jointed_stiffness: 0.05
  jack_arch_stiffness: 0.62 kN/mm
  braced_jack_arch_stiffness: 2.2 kN/mm
  re_entrant_share: 20%
  perforated_share: 50%
  spread_lever: 0.75
