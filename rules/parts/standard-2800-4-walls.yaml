# Loads and strengths of non-structural walls, as reported by Mohammadi, 2023.
format: 1
code:
  inputs:
    wall_importance: 1  # 1.4 for essential parts
    walls_may_touch: false
    mortar: cement-lime-n
    rupture_factor: 0.5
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
    - by: [solid_units, mortar]
      columns: [fr_across, fr_along]
      rows:
        - [true, cement-lime-n, 0.52 MPa, 1.03 MPa]
        - [true, cement-lime-s, 0.69 MPa, 1.38 MPa]
        - [true, masonry-cement-n, 0.26 MPa, 0.52 MPa]
        - [true, masonry-cement-s, 0.41 MPa, 0.83 MPa]
        - [false, cement-lime-n, 0.33 MPa, 0.66 MPa]
        - [false, cement-lime-s, 0.43 MPa, 0.86 MPa]
        - [false, masonry-cement-n, 0.16 MPa, 0.33 MPa]
        - [false, masonry-cement-s, 0.26 MPa, 0.52 MPa]

  formulas:
    # The upper bound is unconfirmed.
    wall_force: >-
      a * (1 + s) * wall_importance
      * min(1.6, max(0.3, 0.4 * ap * (1 + 2 * min(1, wall_elevation / height)) / rpu))
    exposure: max(0.7, 0.7 * (wall_elevation / 12 m) ^ 0.3)
    wind_pressure: >-
      wind_importance * wind_reference * wind_shape * wind_gust * exposure * wind_direction
      * (1 if wall_kind in ('exterior', 'parapet') else 0)
    wall_forces_bind: group <= 2 or group == 3 and storeys >= 8
    separation_compulsory: storeys > 4 or group == 1
    solid_units: masonry_unit in ('solid-brick', 'aac')
    rupture_across: rupture_factor * fr_across
    rupture_along: rupture_factor * fr_along
    stress_block: 0.85 if masonry_unit == 'aac' else 0.8
    plain_factor: 0.6
    reinforced_factor: 0.9
