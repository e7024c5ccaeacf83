# Loads on non-structural walls, as reported by Mohammadi, 2023.
format: 1
include: masonry.yaml
code:
  inputs:
    wall_importance: 1  # 1.4 for essential parts
    walls_may_touch: false
    # The wind of the source's example. An exposed site needs its own.
    wind_importance: 1.6
    wind_reference: 470 Pa
    wind_shape: 0.9
    wind_gust: 2.5
    wind_direction: 0.85

  tables:
    # Only the first row is from the source; the others are unconfirmed.
    - by: wall_kind
      columns: [ap, rpu]
      rows: [[exterior, 1, 2.5], [masonry-partition, 1, 1.5], [partition, 1, 2.5], [parapet, 2.5, 2.5]]

  formulas:
    # The upper bound is unconfirmed.
    wall_force: >-
      short_period_acceleration * wall_importance
      * min(1.6, max(0.3, 0.4 * ap * (1 + 2 * min(1, wall_elevation / height)) / rpu))
    exposure: max(0.7, 0.7 * (wall_elevation / 12 m) ^ 0.3)
    wind_pressure: >-
      wind_importance * wind_reference * wind_shape * wind_gust * exposure * wind_direction
      * (1 if wall_kind in ('exterior', 'parapet') else 0)
    wall_force_confirmed: wall_kind == 'exterior'
    wall_forces_bind: group <= 2 or group == 3 and storeys >= 8
    separation_compulsory: storeys > 4 or group == 1
