# Standard 2800, 4th edition, from public calculators that agree with each other; the official text was not read.
# A project states any of these names under 'seismic', for both directions or under 'x' or 'y'.
format: 1
code:
  inputs:
    hazard: very-high
    soil: III
    group: 3
    infilled: false  # moment frames whose infill is not separated
    live_share: 20%  # dwellings, offices, schools and hospitals; stores take 40% (unconfirmed)
    knowledge: 1
  ask: {hazard: "very-high, high, moderate or low", soil: I to IV, group: "importance, 1 to 4"}
  ranges:
    a: [0.01, 1]
    importance: [0.5, 2]
    s: [1, 4]
    s0: [0.5, 3]
    ts: [0.1 s, 3 s]
    ru: [1, 10]
    cd: [1, 10]
    overstrength: [1, 4]

  tables:
    - by: hazard
      columns: a
      rows: [[very-high, 0.35], [high, 0.30], [moderate, 0.25], [low, 0.20]]
    - by: group
      columns: importance
      rows: [[1, 1.4], [2, 1.2], [3, 1.0], [4, 0.8]]
    - by: [soil, strong_site]
      columns: [t0, ts, s, s0]
      rows:
        - [I, true, 0.10 s, 0.4 s, 1.5, 1.0]
        - [I, false, 0.10 s, 0.4 s, 1.5, 1.0]
        - [II, true, 0.10 s, 0.5 s, 1.5, 1.0]
        - [II, false, 0.10 s, 0.5 s, 1.5, 1.0]
        - [III, true, 0.15 s, 0.7 s, 1.75, 1.1]
        - [III, false, 0.15 s, 0.7 s, 1.75, 1.1]
        - [IV, true, 0.15 s, 1.0 s, 1.75, 1.1]
        - [IV, false, 0.15 s, 1.0 s, 2.25, 1.3]
    # Where no system is stated: intermediate frames and walls, and special concentric braces.
    - by: drawn_system
      columns: system
      rows:
        - [concrete-frame, concrete-frame-intermediate]
        - [steel-frame, steel-frame-intermediate]
        - [braced-frame, concentric-braces-special]
        - [walls-and-frame, frame-wall-intermediate]
        - [concrete-walls, bearing-wall-intermediate]
        - [masonry-walls, plain-masonry]
    - by: system
      columns: [ru, overstrength, cd, ct, period_power, kind, greatest_height, ductility, for_tall]
      rows:
        - [bearing-wall-special, 5, 2.5, 5, 0.05 s, 0.75, walls, 50 m, special, false]
        - [bearing-wall-intermediate, 4, 2.5, 4, 0.05 s, 0.75, walls, 50 m, intermediate, false]
        - [bearing-wall-ordinary, 3.5, 2.5, 3.5, 0.05 s, 0.75, walls, 15 m, ordinary, false]
        - [bearing-wall-reinforced-masonry, 3, 2.5, 3, 0.05 s, 0.75, masonry, 15 m, other, false]
        - [frame-wall-special, 6, 2.5, 5, 0.05 s, 0.75, walls, 50 m, special, false]
        - [frame-wall-intermediate, 5, 2.5, 4, 0.05 s, 0.75, walls, 35 m, intermediate, false]
        - [frame-wall-ordinary, 4, 2.5, 3, 0.05 s, 0.75, walls, 15 m, ordinary, false]
        - [eccentric-braces-special, 7, 2, 4, 0.08 s, 0.75, braces, 50 m, special, false]
        - [buckling-restrained-braces, 7, 2.5, 5, 0.05 s, 0.75, braces, 50 m, special, false]
        - [concentric-braces-special, 5.5, 2, 5, 0.05 s, 0.75, braces, 50 m, special, false]
        - [concentric-braces-ordinary, 3.5, 2, 3.5, 0.05 s, 0.75, braces, 15 m, other, false]
        - [concrete-frame-special, 7.5, 3, 5.5, 0.05 s, 0.9, moment-frame, 200 m, special, true]
        - [concrete-frame-intermediate, 5, 3, 4.5, 0.05 s, 0.9, moment-frame, 35 m, intermediate, false]
        - [concrete-frame-ordinary, 3, 3, 2.5, 0.05 s, 0.9, moment-frame, 15 m, ordinary, false]
        - [steel-frame-special, 7.5, 3, 5.5, 0.08 s, 0.75, moment-frame, 200 m, special, true]
        - [steel-frame-intermediate, 5, 3, 4, 0.08 s, 0.75, moment-frame, 50 m, intermediate, false]
        - [steel-frame-ordinary, 3.5, 3, 3, 0.08 s, 0.75, moment-frame, 15 m, ordinary, false]
        - [dual-special-frame-special-wall, 7.5, 2.5, 5.5, 0.05 s, 0.75, walls, 200 m, special, true]
        - [dual-intermediate-frame-special-wall, 6.5, 2.5, 5, 0.05 s, 0.75, walls, 70 m, intermediate, true]
        - [dual-intermediate-frame-intermediate-wall, 6, 2.5, 4.5, 0.05 s, 0.75, walls, 50 m, intermediate, true]
        - [dual-special-frame-eccentric-braces, 7.5, 2.5, 4, 0.05 s, 0.75, braces, 200 m, special, true]
        - [dual-intermediate-frame-eccentric-braces, 6, 2.5, 5, 0.05 s, 0.75, braces, 70 m, intermediate, true]
        - [dual-special-frame-concentric-braces, 7, 2.5, 5.5, 0.05 s, 0.75, braces, 200 m, special, true]
        - [dual-intermediate-frame-concentric-braces, 6, 2.5, 5, 0.05 s, 0.75, braces, 70 m, intermediate, true]
        - [cantilever-columns, 2, 1.5, 2, 0.05 s, 0.75, other, 10 m, other, false]
        # The standard has no such row. Its force is given below, and its overstrength is that of reinforced masonry.
        - [plain-masonry, 1, 2.5, 1, 0.05 s, 0.75, masonry, 0 m, other, false]

  sheet:
    - {symbol: A, value: a, meaning: {en: Design base acceleration, fa: نسبت شتاب مبنای طرح}}
    - {symbol: I, value: importance, meaning: {en: Importance factor, fa: ضریب اهمیت}}
    - {symbol: Ru, value: ru, meaning: {en: Behaviour factor, fa: ضریب رفتار}}
    - {symbol: T0, value: t0, meaning: {en: Start of the plateau, fa: آغاز ناحیهٔ شتاب ثابت}}
    - {symbol: Ts, value: ts, meaning: {en: End of the plateau, fa: پایان ناحیهٔ شتاب ثابت}}
    - {symbol: S, value: s, meaning: {en: Soil parameter, fa: پارامتر خاک}}
    - {symbol: S0, value: s0, meaning: {en: Soil parameter, fa: پارامتر خاک}}
    - {symbol: H, value: height, meaning: {en: Height above the base, fa: ارتفاع از تراز پایه}}
    - {symbol: Ta, value: empirical_period, meaning: {en: Empirical period, fa: زمان تناوب تجربی}}
    - {symbol: Tm, value: period, meaning: {en: Analysed period, fa: زمان تناوب تحلیلی}}
    - {symbol: T, value: design_period, meaning: {en: Design period, fa: زمان تناوب طراحی}}
    - {symbol: B1, value: b1, meaning: {en: Spectrum shape factor, fa: ضریب شکل طیف}}
    - {symbol: N, value: n, meaning: {en: Spectrum correction factor, fa: ضریب اصلاح طیف}}
    - {symbol: B, value: b1 * n, meaning: {en: Response factor, fa: ضریب بازتاب}}
    - {symbol: C, value: base_shear, meaning: {en: Seismic coefficient, fa: ضریب زلزله}}
    - {symbol: k, value: height_exponent, meaning: {en: Exponent of height, fa: توان توزیع در ارتفاع}}
    - {symbol: Td, value: drift_period, meaning: {en: Period for drift, fa: زمان تناوب برای تغییرمکان نسبی}}
    - {symbol: Cd, value: cd, meaning: {en: Deflection amplification, fa: ضریب بزرگ‌نمایی تغییرمکان}}
    - {symbol: Ω0, value: overstrength, meaning: {en: Overstrength factor, fa: ضریب اضافه مقاومت}}
    - {symbol: ρ, value: redundancy, meaning: {en: Redundancy factor, fa: ضریب نامعینی}}

  formulas:
    strong_site: a >= 0.30
    empirical_period: ct * (height / 1 m) ^ period_power * (0.8 if infilled and kind == 'moment-frame' else 1)
    design_period: empirical_period if system == 'plain-masonry' else min(period, 1.25 * empirical_period)
    b1: >-
      s0 + (s - s0 + 1) * design_period / t0 if design_period < t0
      else (s + 1 if design_period <= ts else (s + 1) * ts / design_period)
    n: 1 + (0.7 if strong_site else 0.4) * min(1, max(0, (design_period - ts) / (4 s - ts)))
    base_shear: >-
      0.33 * a * (1 + s) * importance if system == 'plain-masonry'
      else max(a * b1 * n * importance / ru, 0.12 * a * importance)
    modal_acceleration: base_shear if outside_tables else a * b1 * n * importance / ru
    needs_spectrum: >-
      storeys > 3 and not outside_tables and (greatest_torsion_ratio > 1.2 or height >= 50 m
      or least_stiffness_ratio < 0.7 or least_mean_stiffness_ratio < 0.8 or greatest_mass_ratio > 1.5)
    spectrum_share: >-
      1 if greatest_torsion_ratio > 1.4 or least_stiffness_ratio < 0.6 or least_mean_stiffness_ratio < 0.7
      else (0.9 if greatest_torsion_ratio > 1.2 or least_stiffness_ratio < 0.7 or least_mean_stiffness_ratio < 0.8
      or greatest_mass_ratio > 1.5 else 0.85)
    height_exponent: min(2, max(1, 0.5 * design_period / 1 s + 0.75))
    eccentricity: 5% * min(3, max(1, (torsion_ratio / 1.2) ^ 2))
    least_floor_force: 0.5 * a * importance
    most_floor_force: a * importance
    floor_factor: 1.25 if re_entrant or perforated or offset_lines else 1
    collector_factor: overstrength
    outside_tables: system == 'plain-masonry'
    behaviour_factor: ru
    # For drift the cap on the period is lifted, except in group 1.
    drift_period: design_period if group == 1 or outside_tables else period
    banned: >-
      ductility == 'ordinary' and (group <= 2 or group == 3 and strong_site)
      or group == 1 and hazard == 'very-high' and ductility != 'special'
      or storeys > 15 and not for_tall
    height_limit: 0 if banned else greatest_height
    redundancy: >-
      1.2 if not outside_tables and (bays_each_side < 2 or greatest_torsion_ratio > 1.4 and storeys > 2 and height > 10 m)
      else 1
    vertical_share: 0.6 * a * importance if hazard == 'very-high' else 0
    stability_limit: min(0.25, 0.65 / cd)
    soft_soil: ts >= 1 s
    bans_masonry: group == 1 and hazard == 'very-high'
    low_hazard: a <= 0.20
    high_hazard: strong_site
    drift_factor: cd
    drift_limit: 0.025 if storeys <= 5 else 0.02
    # The standard gives none. These are the retrofit guide's, for life safety.
    short_period_acceleration: a * (1 + s)
    tie_force: 0.4 * short_period_acceleration
    anchor_force: (1.2 if flexible else 0.4) * short_period_acceleration
    least_anchor_force: 600 kgf/m * min(1, short_period_acceleration)
