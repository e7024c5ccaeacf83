# Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011, chapter 4.
format: 1
name: ir-retrofit
title: Existing buildings in Iran, by the linear static procedure of Publication 360
extends: ir-2800-4

code:
  inputs:
    performance: life-safety
  ask: {performance: "immediate-occupancy, life-safety or collapse-prevention"}
  tables:
    # State 'j' in the project to use the largest shear-weighted storey DCR instead.
    - by: performance
      columns: [j, rigid_anchor, flexible_anchor]
      rows: [[immediate-occupancy, 1, 0.6, 1.8], [life-safety, 2, 0.4, 1.2], [collapse-prevention, 3, 0.3, 0.9]]
  sheet:
    - {symbol: A, value: a, meaning: {en: Design base acceleration, fa: نسبت شتاب مبنای طرح}}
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
    - {symbol: C1, value: c1, meaning: {en: For inelastic displacement, fa: ضریب تغییرمکان غیرارتجاعی}}
    - {symbol: C2, value: c2, meaning: {en: For degradation, fa: ضریب کاهش سختی و مقاومت}}
    - {symbol: C3, value: c3, meaning: {en: For P-Δ, fa: ضریب اثر P-Δ}}
    - {symbol: Cm, value: cm, meaning: {en: For higher modes, fa: ضریب اثر مودهای بالاتر}}
    - {symbol: C, value: base_shear, meaning: {en: Seismic coefficient, fa: ضریب زلزله}}
    - {symbol: k, value: height_exponent, meaning: {en: Exponent of height, fa: توان توزیع در ارتفاع}}
    - {symbol: J, value: j, meaning: {en: Force-delivery reduction, fa: ضریب کاهش بار}}
  formulas:
    design_period: empirical_period if system == 'plain-masonry' else period
    c1: min(1.5, max(1, 1 + (ts - design_period) / (2 * ts - 0.2 s)))
    c2: 1
    c3: 1 + 5 s * max(0, stability - 0.1) / design_period
    cm: 1 if storeys <= 2 else (0.9 if kind in ('moment-frame', 'braces') else (0.8 if kind == 'walls' else 1))
    base_shear: c1 * c2 * c3 * cm * a * b1 * n
    modal_acceleration: a * b1 * n
    # The procedure is static, and C3 stands for P-Δ.
    needs_spectrum: "false"
    needs_p_delta: "false"
    # The bounds on floor forces are for new buildings.
    least_floor_force: 0
    most_floor_force: 100
    # Floor parts are force-controlled.
    floor_factor: 1 / (c1 * c2 * c3 * j)
    collector_factor: floor_factor
    member_factor: floor_factor
    redundancy: 1
    # These forces are not reduced, so their drifts are already inelastic.
    drift_factor: 1
    anchor_force: (flexible_anchor if flexible else rigid_anchor) * short_period_acceleration

# Lower-bound strengths take the knowledge factor in place of a reduction factor.
overrides:
  diaphragm.shear: {parameters: {phi: 1}}
  # An existing building need not meet these, but one that does not needs a closer look than this before it passes.
  building.height: &screen
    severity: warning
    source: {document: "The limit for new buildings, used as a screen for existing ones", provenance: screening}
  storey.drift: *screen
  storey.stability: *screen
  column.axial: *screen
  column.shear: *screen
  column.size: *screen
  beam.size: *screen
  shear-wall.shear: *screen
  brace.strength: *screen
  brace.slenderness: *screen
  brace.layout: *screen
  masonry.plain: *screen
  masonry.height: *screen
  masonry.plan: *screen
  masonry.wall-area: *screen
  masonry.storey-height: *screen
  masonry.slenderness: *screen
  masonry.ties: *screen
  masonry.ring-beam: *screen
  masonry.openings: *screen
  masonry.cantilever: *screen

figures:
  - {provenance: secondary, document: "C1, C2, C3, Cm, J, and tie and anchor forces: from Borzouie and Mahdizadeh, 2011."}
not_covered:
  - The acceptance criteria of existing beams, columns and walls. Their sizes are screened as force-controlled, with the most steel that they could hold.
