# What a rule set has unless it says otherwise.
format: 1
settings:
  slab_cracking: 0.25  # unconfirmed
  # On the stiff side, so that a guess does not make a storey fail.
  unstated_deck_stiffness: 20 kN/mm
  unstated_topping_stiffness: 490 kN/mm  # 50 mm of concrete
code:
  formulas:
    modal_acceleration: base_shear
    needs_spectrum: "false"
    spectrum_share: 100%
    needs_p_delta: stability > 0.1
