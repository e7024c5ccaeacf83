# What a rule set has unless it says otherwise.
format: 1
include: causes.yaml
settings:
  slab_cracking: 0.25  # unconfirmed
  # That of 50 mm of concrete: stiff, so that a guess neither lengthens a period nor fails a storey.
  unstated_floor_stiffness: 490 kN/mm
  # Ours: half of the 8% that Mabhas 9 allows with laps.
  greatest_column_steel: 4%
  beam_steel_ratio: 1%
  # Mabhas 8, 8-5-5-3-2.
  counted_wall_thickness: 200 mm
  counted_pier_length: 1 m
  counted_pier_shape: 0.333
code:
  tables:
    - by: drawn_system
      columns: [resisted_by, dual, frame_ductility, brace_kind]
      rows:
        - [concrete-frame, concrete-frames, false, intermediate, none]
        - [steel-frame, steel-frames, false, intermediate, none]
        - [braced-frame, braces, false, none, special]
        - [walls-and-frame, concrete-walls, false, none, none]
        - [concrete-walls, concrete-walls, false, none, none]
        - [masonry-walls, masonry-walls, false, none, none]
  sheet:
    - {symbol: R, value: behaviour_factor, meaning: {en: Behaviour factor, fa: ضریب رفتار}}
    - {symbol: H, value: height, meaning: {en: Height above the base, fa: ارتفاع از تراز پایه}}
    - {symbol: Ta, value: empirical_period, meaning: {en: Empirical period, fa: زمان تناوب تجربی}}
    - {symbol: Tm, value: period, meaning: {en: Analysed period, fa: زمان تناوب تحلیلی}}
    - {symbol: T, value: design_period, meaning: {en: Design period, fa: زمان تناوب طراحی}}
    - {symbol: C, value: base_shear, meaning: {en: Seismic coefficient, fa: ضریب زلزله}}
    - {symbol: k, value: height_exponent, meaning: {en: Exponent of height, fa: توان توزیع در ارتفاع}}
    - {symbol: Cd, value: drift_factor, meaning: {en: Inelastic over elastic drift, fa: نسبت تغییرمکان غیرخطی به خطی}}
    - {symbol: ρ, value: redundancy, meaning: {en: Redundancy factor, fa: ضریب نامعینی}}
  formulas:
    modal_acceleration: base_shear
    needs_spectrum: "false"
    spectrum_share: 100%
    needs_p_delta: stability > 0.1
    dynamic_analysis: "false"
    joint_by_squares: "false"
    height_confirmed: "true"
    bans_confirmed: "true"
    redundant_shear_share: 35%  # unconfirmed
    redundancy: 1
    member_factor: redundancy
    vertical_share: 0
    stability_limit: 0.25
    bans_masonry: "false"
    low_hazard: "false"
    high_hazard: "true"
