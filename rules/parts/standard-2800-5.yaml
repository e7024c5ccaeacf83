# Standard 2800, 5th edition, from public calculators; the official text was not read.
format: 1
code:
  inputs:
    ss: 1.4
    s1: 0.6
    soil: III
    group: 3
    infilled: false  # moment frames whose infill is not separated
    live_share: 20%
    knowledge: 1
  ask:
    ss: mapped spectral acceleration at short periods, in g
    s1: and at one second
    soil: I to V; for VI, state sds and sd1 from a site study
    group: importance, 1 to 4
  ranges:
    ss: [0.01, 4]
    s1: [0.01, 2]
    sds: [0.01, 3]
    sd1: [0.01, 3]
    importance: [0.5, 2]
    ru: [1, 10]
    cd: [1, 10]
    overstrength: [1, 4]

  tables:
    # The last column is for intermediate and ordinary moment frames.
    - by: group
      columns: [importance, usual_drift, frame_drift]
      rows: [[1, 1.4, 0.010, 0.010], [2, 1.2, 0.015, 0.0125], [3, 1.0, 0.020, 0.015], [4, 0.8, 0.025, 0.015]]
    - by: soil
      columns: site_study
      rows: [[I, false], [II, false], [III, false], [IV, false], [V, false], [VI, true]]
    - by: soil
      columns: [fs_a, fs_b, fs_c, fs_d, fs_e, f1_a, f1_b, f1_c, f1_d, f1_e]
      rows:
        - [I, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
        - [II, 1.2, 1.2, 1.1, 1.0, 1.0, 1.5, 1.3, 1.3, 1.3, 1.3]
        - [III, 1.3, 1.2, 1.1, 1.0, 1.0, 2.2, 2.1, 2.1, 2.1, 2.1]
        - [IV, 1.6, 1.3, 1.3, 1.1, 1.1, 3.3, 3.3, 3.2, 2.8, 2.8]
        - [V, 1.6, 1.4, 1.4, 1.2, 1.2, 2.2, 2.1, 2.1, 2.1, 2.1]
    # Where no system is stated. This edition has no intermediate walls.
    - by: drawn_system
      columns: system
      rows:
        - [concrete-frame, concrete-frame-intermediate]
        - [steel-frame, steel-frame-intermediate]
        - [braced-frame, concentric-braces-special]
        - [walls-and-frame, frame-wall-special]
        - [concrete-walls, bearing-wall-special]
        - [masonry-walls, plain-masonry]
    # Heights are for categories 1, 2 and 3; zero is a ban.
    - by: system
      columns: [ru, overstrength, cd, kind, special, height_1, height_2, height_3]
      rows:
        - [bearing-wall-special, 5, 2.5, 5, other, true, 50 m, 50 m, 50 m]
        - [bearing-wall-ordinary, 4, 2.5, 4, other, false, 15 m, 10.5 m, 0 m]
        - [bearing-wall-reinforced-masonry, 4, 2.5, 3, other, false, 15 m, 10.5 m, 10.5 m]
        - [frame-wall-special, 6, 2.5, 5, other, true, 50 m, 50 m, 50 m]
        - [frame-wall-ordinary, 4.5, 2.5, 4, other, false, 15 m, 10.5 m, 0 m]
        - [eccentric-braces-special, 6.5, 2, 4, ductile-braces, true, 50 m, 50 m, 50 m]
        - [buckling-restrained-braces, 6.5, 2.5, 5, ductile-braces, true, 50 m, 50 m, 50 m]
        - [concentric-braces-special, 6, 2, 5, other, true, 50 m, 50 m, 50 m]
        - [concentric-braces-ordinary, 3.5, 2, 3.5, other, false, 15 m, 10.5 m, 0 m]
        - [concrete-frame-special, 6.5, 3, 5.5, concrete-frame, true, 100 m, 70 m, 50 m]
        - [concrete-frame-intermediate, 4.5, 3, 4.5, concrete-frame, false, 21 m, 18 m, 0 m]
        - [concrete-frame-ordinary, 3, 3, 2.5, concrete-frame, false, 10.5 m, 0 m, 0 m]
        - [steel-frame-special, 6.5, 3, 5.5, steel-frame, true, 120 m, 100 m, 80 m]
        - [steel-frame-intermediate, 4.5, 3, 4.5, steel-frame, false, 28 m, 21 m, 0 m]
        - [steel-frame-ordinary, 3.5, 3, 3, steel-frame, false, 10.5 m, 0 m, 0 m]
        - [dual-special-frame-special-wall, 7, 2.5, 5.5, other, true, 200 m, 200 m, 200 m]
        - [dual-intermediate-frame-special-wall, 6, 2.5, 5, other, false, 50 m, 35 m, 21 m]
        - [dual-special-frame-eccentric-braces, 7.5, 2.5, 4, other, true, 200 m, 200 m, 200 m]
        - [dual-special-frame-concentric-braces, 7, 2.5, 5.5, other, true, 200 m, 200 m, 200 m]
        - [dual-intermediate-frame-concentric-braces, 6, 2.5, 5, other, false, 50 m, 35 m, 21 m]
        - [cantilever-columns, 2, 1.5, 2, other, false, 10.5 m, 10.5 m, 10.5 m]
        # This edition drops these. They are analysed with the 4th's factors, and reported as not allowed.
        - [bearing-wall-intermediate, 4, 2.5, 4, other, false, 0 m, 0 m, 0 m]
        - [frame-wall-intermediate, 5, 2.5, 4, other, false, 0 m, 0 m, 0 m]
        - [dual-intermediate-frame-intermediate-wall, 6, 2.5, 4.5, other, false, 0 m, 0 m, 0 m]
        - [dual-intermediate-frame-eccentric-braces, 6, 2.5, 5, other, false, 0 m, 0 m, 0 m]
        # The standard has no such row. Its force is given below.
        - [plain-masonry, 1, 2.5, 1, other, false, 0 m, 0 m, 0 m]
    - by: period_kind
      columns: [ct, period_power]
      rows:
        - [steel-frame, 0.072 s, 0.8]
        - [concrete-frame, 0.047 s, 0.9]
        - [ductile-braces, 0.073 s, 0.75]
        - [other, 0.049 s, 0.75]

  sheet:
    - {symbol: Ss, value: ss, meaning: {en: Mapped acceleration at short periods, fa: شتاب طیفی نقشه در زمان تناوب کوتاه}}
    - {symbol: S1, value: s1, meaning: {en: Mapped acceleration at 1 s, fa: شتاب طیفی نقشه در یک ثانیه}}
    - {symbol: Fs, value: fs, meaning: {en: Site factor at short periods, fa: ضریب ساختگاه در زمان تناوب کوتاه}}
    - {symbol: F1, value: f1, meaning: {en: Site factor at 1 s, fa: ضریب ساختگاه در یک ثانیه}}
    - {symbol: SDS, value: sds, meaning: {en: Design acceleration at short periods, fa: شتاب طیفی طرح در زمان تناوب کوتاه}}
    - {symbol: SD1, value: sd1, meaning: {en: Design acceleration at 1 s, fa: شتاب طیفی طرح در یک ثانیه}}
    - {symbol: I, value: importance, meaning: {en: Importance factor, fa: ضریب اهمیت}}
    - {symbol: SDC, value: category, meaning: {en: Seismic design category, fa: گروه طراحی لرزه‌ای}}
    - {symbol: Ru, value: ru, meaning: {en: Behaviour factor, fa: ضریب رفتار}}
    - {symbol: T0, value: t0, meaning: {en: Start of the plateau, fa: آغاز ناحیهٔ شتاب ثابت}}
    - {symbol: Ts, value: ts, meaning: {en: End of the plateau, fa: پایان ناحیهٔ شتاب ثابت}}
    - {symbol: TL, value: tl, meaning: {en: Long-period transition, fa: زمان تناوب گذار بلند}}
    - {symbol: H, value: height, meaning: {en: Height above the base, fa: ارتفاع از تراز پایه}}
    - {symbol: Ta, value: empirical_period, meaning: {en: Empirical period, fa: زمان تناوب تجربی}}
    - {symbol: Tm, value: period, meaning: {en: Analysed period, fa: زمان تناوب تحلیلی}}
    - {symbol: T, value: design_period, meaning: {en: Design period, fa: زمان تناوب طراحی}}
    - {symbol: Sa, value: sa, meaning: {en: Spectral acceleration, fa: شتاب طیفی}}
    - {symbol: Cmin, value: least_shear, meaning: {en: Least seismic coefficient, fa: حداقل ضریب زلزله}}
    - {symbol: C, value: base_shear, meaning: {en: Seismic coefficient, fa: ضریب زلزله}}
    - {symbol: k, value: height_exponent, meaning: {en: Exponent of height, fa: توان توزیع در ارتفاع}}
    - {symbol: Td, value: drift_period, meaning: {en: Period for drift, fa: زمان تناوب برای تغییرمکان نسبی}}
    - {symbol: Cd, value: cd, meaning: {en: Deflection amplification, fa: ضریب بزرگ‌نمایی تغییرمکان}}
    - {symbol: Ω0, value: overstrength, meaning: {en: Overstrength factor, fa: ضریب اضافه مقاومت}}
    - {symbol: ρ, value: redundancy, meaning: {en: Redundancy factor, fa: ضریب نامعینی}}

  formulas:
    fs: interpolate(ss, 0.5, fs_a, 0.75, fs_b, 1.0, fs_c, 1.25, fs_d, 1.5, fs_e)
    f1: interpolate(s1, 0.2, f1_a, 0.3, f1_b, 0.4, f1_c, 0.5, f1_d, 0.6, f1_e)
    sds: 2 / 3 * fs * ss
    sd1: 2 / 3 * f1 * s1
    ts: sd1 / sds * 1 s
    t0: 0.2 * ts
    tl: 6 s
    moment_frame: kind in ('concrete-frame', 'steel-frame')
    period_kind: "'other' if infilled and moment_frame else kind"
    empirical_period: ct * (height / 1 m) ^ period_power
    design_period: empirical_period if outside_tables else min(period, 1.4 * empirical_period)
    sa: >-
      sds * (0.4 + 0.6 * design_period / t0) if design_period < t0
      else (sds if design_period <= ts else sd1 * 1 s / design_period * min(1, tl / design_period))
    least_shear: max(0.044 * sds * importance, 0.01, 0.5 * s1 * importance / ru if s1 >= 0.6 else 0)
    base_shear: 0.33 * sds * importance if outside_tables else max(sa * importance / ru, least_shear)
    modal_acceleration: base_shear if outside_tables else sa * importance / ru
    height_exponent: min(2, max(1, 0.5 * design_period / 1 s + 0.75))
    category: >-
      3 if group == 1 or importance * s1 > 0.6
      else (1 if group >= 3 and importance * sds <= 0.75 and importance * sd1 <= 0.4 else 2)
    height_limit: height_3 if category == 3 else (height_2 if category == 2 else height_1)
    outside_tables: system == 'plain-masonry'
    behaviour_factor: ru
    drift_factor: cd / importance
    redundancy: 1 if bays_each_side >= 2 or outside_tables else (1.3 if category == 3 else 1.2)
    drift_limit: (frame_drift if moment_frame and not special else usual_drift) / (redundancy if moment_frame else 1)
    vertical_share: 0.2 * sds

    # The rest is carried over from the 4th edition.
    drift_period: design_period if group == 1 or outside_tables else period
    needs_spectrum: >-
      storeys > 3 and not outside_tables and (greatest_torsion_ratio > 1.2 or height >= 50 m
      or least_stiffness_ratio < 0.7 or least_mean_stiffness_ratio < 0.8 or greatest_mass_ratio > 1.5)
    spectrum_share: >-
      1 if greatest_torsion_ratio > 1.4 or least_stiffness_ratio < 0.6 or least_mean_stiffness_ratio < 0.7
      else (0.9 if greatest_torsion_ratio > 1.2 or least_stiffness_ratio < 0.7 or least_mean_stiffness_ratio < 0.8
      or greatest_mass_ratio > 1.5 else 0.85)
    eccentricity: 5% * min(3, max(1, (torsion_ratio / 1.2) ^ 2))
    least_floor_force: 0.5 * 0.4 * sds * importance
    most_floor_force: 0.4 * sds * importance
    floor_factor: 1.25 if re_entrant or perforated or offset_lines else 1
    collector_factor: overstrength
    stability_limit: min(0.25, 0.65 / cd)
    soft_soil: soil in ('IV', 'VI')
    low_hazard: 0.4 * sds <= 0.20
    high_hazard: 0.4 * sds > 0.25
    short_period_acceleration: sds
    tie_force: 0.4 * sds
    anchor_force: (1.2 if flexible else 0.4) * sds
    least_anchor_force: 600 kgf/m * min(1, sds)
