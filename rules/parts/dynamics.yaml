# What a rule set has unless it says otherwise.
format: 1
settings:
  slab_cracking: 0.25  # unconfirmed
  # That of 50 mm of concrete: stiff, so that a guess neither lengthens a period nor fails a storey.
  unstated_floor_stiffness: 490 kN/mm
code:
  formulas:
    modal_acceleration: base_shear
    needs_spectrum: "false"
    spectrum_share: 100%
    needs_p_delta: stability > 0.1
