# The bending strength of masonry, as reported by Mohammadi, 2023.
format: 1
code:
  inputs:
    mortar: cement-lime-n
    rupture_factor: 0.5

  tables:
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
    solid_units: masonry_unit in ('solid-brick', 'aac')
    rupture_across: rupture_factor * fr_across
    rupture_along: rupture_factor * fr_along
    stress_block: 0.85 if masonry_unit == 'aac' else 0.8
    plain_factor: 0.6
    reinforced_factor: 0.9
