# ASCE 7-16's equivalent lateral force procedure, from public summaries and calculators; the standard was not read.
format: 1
include: masonry.yaml
code:
  inputs:
    sds: 1.0
    sd1: 0.6
    s1: 0.6
    tl: 6 s
    risk_category: II
    live_share: 20%
    wall_importance: 1
    wind_pressure: 0 Pa
    tolerant_partitions: false  # walls and ceilings that are designed for the drift
    knowledge: 1
  ask:
    sds: design spectral acceleration at short periods, in g
    sd1: and at one second
    s1: mapped spectral acceleration at one second
    tl: long-period transition
    risk_category: I to IV
    wind_pressure: on non-structural walls, as in 30 psf
  ranges:
    sds: [0.01, 3]
    sd1: [0.01, 3]
    s1: [0.01, 2]
    importance: [0.5, 2]
    r: [1, 10]
    cd: [1, 10]
    overstrength: [1, 4]

  tables:
    - by: risk_category
      columns: [importance, usual_drift, low_drift]
      rows: [[I, 1.0, 0.020, 0.025], [II, 1.0, 0.020, 0.025], [III, 1.25, 0.015, 0.020], [IV, 1.5, 0.010, 0.015]]
    - by: [shaking, essential]
      columns: mapped_category
      rows: [[0, false, A], [1, false, B], [2, false, C], [3, false, D], [4, false, E], [0, true, A], [1, true, C], [2, true, D], [3, true, D], [4, true, F]]
    - by: category
      columns: [bans_extreme_torsion, bans_extreme_soft, bans_weak, bans_extreme_weak, overstrong_collectors, rank]
      rows:
        - [A, false, false, false, false, false, 0]
        - [B, false, false, false, false, false, 1]
        - [C, false, false, false, false, true, 2]
        - [D, false, false, false, true, true, 3]
        - [E, true, true, true, true, true, 4]
        - [F, true, true, true, true, true, 5]
    # Where no system is stated: intermediate frames, and special walls and braces.
    - by: drawn_system
      columns: system
      rows:
        - [concrete-frame, concrete-frame-intermediate]
        - [steel-frame, steel-frame-intermediate]
        - [braced-frame, concentric-braces-special]
        - [walls-and-frame, frame-wall-special]
        - [concrete-walls, bearing-wall-special]
        - [masonry-walls, plain-masonry]
    - by: system
      columns: [r, overstrength, cd, ct, period_power]
      rows:
        - [bearing-wall-special, 5, 2.5, 5, 0.02 s, 0.75]
        - [bearing-wall-ordinary, 4, 2.5, 4, 0.02 s, 0.75]
        - [frame-wall-special, 6, 2.5, 5, 0.02 s, 0.75]
        - [frame-wall-ordinary, 5, 2.5, 4.5, 0.02 s, 0.75]
        - [eccentric-braces-special, 8, 2, 4, 0.03 s, 0.75]
        - [buckling-restrained-braces, 8, 2.5, 5, 0.03 s, 0.75]
        - [concentric-braces-special, 6, 2, 5, 0.02 s, 0.75]
        - [concentric-braces-ordinary, 3.25, 2, 3.25, 0.02 s, 0.75]
        - [concrete-frame-special, 8, 3, 5.5, 0.016 s, 0.9]
        - [concrete-frame-intermediate, 5, 3, 4.5, 0.016 s, 0.9]
        - [concrete-frame-ordinary, 3, 3, 2.5, 0.016 s, 0.9]
        - [steel-frame-special, 8, 3, 5.5, 0.028 s, 0.8]
        - [steel-frame-intermediate, 4.5, 3, 4, 0.028 s, 0.8]
        - [steel-frame-ordinary, 3.5, 3, 3, 0.028 s, 0.8]
        - [dual-special-frame-special-wall, 7, 2.5, 5.5, 0.02 s, 0.75]
        - [dual-intermediate-frame-special-wall, 6.5, 2.5, 5, 0.02 s, 0.75]
        - [dual-intermediate-frame-concentric-braces, 6, 2.5, 5, 0.02 s, 0.75]
        - [plain-masonry, 1.5, 2.5, 1.25, 0.02 s, 0.75]
    - by: system
      columns: [resisted_by, dual, frame_ductility, brace_kind]
      rows:
        - [bearing-wall-special, concrete-walls, false, none, none]
        - [bearing-wall-ordinary, concrete-walls, false, none, none]
        - [frame-wall-special, concrete-walls, false, none, none]
        - [frame-wall-ordinary, concrete-walls, false, none, none]
        - [eccentric-braces-special, braces, false, none, eccentric]
        - [buckling-restrained-braces, braces, false, none, restrained]
        - [concentric-braces-special, braces, false, none, special]
        - [concentric-braces-ordinary, braces, false, none, ordinary]
        - [concrete-frame-special, concrete-frames, false, special, none]
        - [concrete-frame-intermediate, concrete-frames, false, intermediate, none]
        - [concrete-frame-ordinary, concrete-frames, false, ordinary, none]
        - [steel-frame-special, steel-frames, false, special, none]
        - [steel-frame-intermediate, steel-frames, false, intermediate, none]
        - [steel-frame-ordinary, steel-frames, false, ordinary, none]
        - [dual-special-frame-special-wall, concrete-walls, true, special, none]
        - [dual-intermediate-frame-special-wall, concrete-walls, true, intermediate, none]
        - [dual-intermediate-frame-concentric-braces, braces, true, intermediate, special]
        - [plain-masonry, masonry-walls, false, none, none]
    # Zero is a ban, and 1000 m no limit. The last column is the rank of the last category that two sources confirm.
    - by: system
      columns: [height_c, height_d, height_e, height_f, confirmed_to]
      rows:
        - [bearing-wall-special, 1000 m, 160 ft, 160 ft, 100 ft, 5]
        - [bearing-wall-ordinary, 1000 m, 0 ft, 0 ft, 0 ft, 5]
        - [frame-wall-special, 1000 m, 160 ft, 160 ft, 100 ft, 5]
        - [frame-wall-ordinary, 1000 m, 0 ft, 0 ft, 0 ft, 5]
        - [eccentric-braces-special, 1000 m, 160 ft, 160 ft, 100 ft, 2]
        - [buckling-restrained-braces, 1000 m, 160 ft, 160 ft, 100 ft, 2]
        - [concentric-braces-special, 1000 m, 160 ft, 160 ft, 100 ft, 2]
        - [concentric-braces-ordinary, 1000 m, 35 ft, 35 ft, 0 ft, 3]
        - [concrete-frame-special, 1000 m, 1000 m, 1000 m, 1000 m, 3]
        - [concrete-frame-intermediate, 1000 m, 0 ft, 0 ft, 0 ft, 5]
        - [concrete-frame-ordinary, 0 ft, 0 ft, 0 ft, 0 ft, 5]
        - [steel-frame-special, 1000 m, 1000 m, 1000 m, 1000 m, 3]
        - [steel-frame-intermediate, 1000 m, 35 ft, 0 ft, 0 ft, 3]
        - [steel-frame-ordinary, 1000 m, 0 ft, 0 ft, 0 ft, 5]
        - [dual-special-frame-special-wall, 1000 m, 1000 m, 1000 m, 1000 m, 3]
        - [dual-intermediate-frame-special-wall, 1000 m, 160 ft, 100 ft, 100 ft, 2]
        - [dual-intermediate-frame-concentric-braces, 1000 m, 35 ft, 0 ft, 0 ft, 3]
        - [plain-masonry, 0 ft, 0 ft, 0 ft, 0 ft, 5]
    - by: wall_kind
      columns: [ap, rp]
      rows: [[exterior, 1, 2.5], [masonry-partition, 1, 1.5], [partition, 1, 2.5], [parapet, 2.5, 2.5]]

  sheet:
    - {symbol: SDS, value: sds, meaning: {en: Design acceleration at short periods, fa: شتاب طیفی طرح در زمان تناوب کوتاه}}
    - {symbol: SD1, value: sd1, meaning: {en: Design acceleration at 1 s, fa: شتاب طیفی طرح در یک ثانیه}}
    - {symbol: S1, value: s1, meaning: {en: Mapped acceleration at 1 s, fa: شتاب طیفی نقشه در یک ثانیه}}
    - {symbol: TL, value: tl, meaning: {en: Long-period transition, fa: زمان تناوب گذار بلند}}
    - {symbol: Ie, value: importance, meaning: {en: Importance factor, fa: ضریب اهمیت}}
    - {symbol: SDC, value: category, meaning: {en: Seismic design category, fa: گروه طراحی لرزه‌ای}}
    - {symbol: R, value: r, meaning: {en: Response modification coefficient, fa: ضریب رفتار}}
    - {symbol: hn, value: height, meaning: {en: Height above the base, fa: ارتفاع از تراز پایه}}
    - {symbol: Ta, value: empirical_period, meaning: {en: Empirical period, fa: زمان تناوب تجربی}}
    - {symbol: Cu, value: cu, meaning: {en: Cap on the period, fa: ضریب حد بالای زمان تناوب}}
    - {symbol: Tm, value: period, meaning: {en: Analysed period, fa: زمان تناوب تحلیلی}}
    - {symbol: T, value: design_period, meaning: {en: Design period, fa: زمان تناوب طراحی}}
    - {symbol: Cmin, value: least_shear, meaning: {en: Least seismic coefficient, fa: حداقل ضریب زلزله}}
    - {symbol: Cs, value: base_shear, meaning: {en: Seismic coefficient, fa: ضریب زلزله}}
    - {symbol: k, value: height_exponent, meaning: {en: Exponent of height, fa: توان توزیع در ارتفاع}}
    - {symbol: Td, value: drift_period, meaning: {en: Period for drift, fa: زمان تناوب برای تغییرمکان نسبی}}
    - {symbol: Cd, value: cd, meaning: {en: Deflection amplification, fa: ضریب بزرگ‌نمایی تغییرمکان}}
    - {symbol: Ω0, value: overstrength, meaning: {en: Overstrength factor, fa: ضریب اضافه مقاومت}}
    - {symbol: ρ, value: redundancy, meaning: {en: Redundancy factor, fa: ضریب نامعینی}}

  formulas:
    essential: risk_category == 'IV'
    shaking: >-
      4 if s1 >= 0.75 else (3 if sds >= 0.5 or sd1 >= 0.2
      else (2 if sds >= 0.33 or sd1 >= 0.133 else (1 if sds >= 0.167 or sd1 >= 0.067 else 0)))
    category: mapped_category
    empirical_period: ct * (height / 1 ft) ^ period_power
    cu: interpolate(sd1, 0.1, 1.7, 0.15, 1.6, 0.2, 1.5, 0.3, 1.4)
    design_period: min(period, cu * empirical_period)
    drift_period: period
    least_shear: max(0.044 * sds * importance, 0.01, 0.5 * s1 * importance / r if s1 >= 0.6 else 0)
    base_shear: max(min(sds, sd1 * 1 s / design_period * min(1, tl / design_period)) * importance / r, least_shear)
    modal_acceleration: >-
      importance / r * (sds * (0.4 + 3 * design_period / (sd1 / sds * 1 s)) if design_period < 0.2 s * sd1 / sds
      else min(sds, sd1 * 1 s / design_period * min(1, tl / design_period)))
    needs_spectrum: >-
      category in ('D', 'E', 'F') and (storeys > 2 or importance > 1)
      and (greatest_torsion_ratio > 1.2 or least_stiffness_ratio < 0.7 or least_mean_stiffness_ratio < 0.8
      or greatest_mass_ratio > 1.5 or height > 160 ft and period >= 3.5 s * sd1 / sds)
    height_exponent: min(2, max(1, 0.5 * design_period / 1 s + 0.75))
    eccentricity: 5% * min(3, max(1, (torsion_ratio / 1.2) ^ 2))
    behaviour_factor: r
    drift_factor: cd / importance
    outside_tables: "false"
    moment_frame: resisted_by in ('concrete-frames', 'steel-frames')
    redundancy: 1.3 if rank >= 3 and (bays_each_side < 2 or greatest_torsion_ratio > 1.4) else 1
    drift_limit: >-
      0.007 if system == 'plain-masonry'
      else (low_drift if tolerant_partitions and storeys <= 4 else usual_drift) / (redundancy if moment_frame else 1)
    stability_limit: min(0.25, 0.5 / cd)
    vertical_share: 0.2 * sds
    height_limit: >-
      1000 m if rank < 2 else (height_c if rank == 2 else (height_d if rank == 3 else (height_e if rank == 4 else height_f)))
    height_confirmed: rank <= confirmed_to
    joint_width: displacement
    joint_by_squares: "true"
    low_hazard: rank < 2
    high_hazard: rank >= 3
    least_floor_force: 0.2 * sds * importance
    most_floor_force: 0.4 * sds * importance
    floor_factor: 1
    collector_factor: overstrength if overstrong_collectors else 1
    ka: min(2, 1 + flexible_span / 100 ft)
    anchor_force: max(0.4 * sds, 0.2) * ka * importance
    least_anchor_force: 0 N/m
    wall_force: >-
      sds * wall_importance * min(1.6, max(0.3, 0.4 * ap * (1 + 2 * min(1, wall_elevation / height)) / rp))
    wall_force_confirmed: "false"
    wall_forces_bind: "true"

    # No rule of this set reads these.
    tie_force: anchor_force
    separation_compulsory: "false"
    walls_may_touch: "false"
