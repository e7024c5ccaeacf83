format: 1
rules:
  - id: jack-arch.beam-spacing
    title: Jack-arch beams are too far apart
    why: A wide, flat brick arch drops out when its beams move a little.
    subject: jack_arch
    measure: arch.beam_spacing
    at_most: spacing
    unit: m
    parameters: {spacing: 1.2 m}
    consequence: collapse
    source: &guide
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011
      provenance: secondary
    message: The widest arch spans {value}; the limit is {limit}.
    fix: Add beams, at most {limit} apart.
    examples:
      pass: {arch.beam_spacing: 1.2 m}
      fail: {arch.beam_spacing: 1.3 m}

  - id: jack-arch.bracing
    title: Jack-arch floor needs crossed braces
    why: Bricks and parallel beams carry almost no shear until diagonals tie them together.
    subject: braced_bay
    when: floor.construction != 'jack-arch-topped'
    require: bay.crossed and bay.aspect <= aspect and bay.area <= area
    parameters: {aspect: 1.5, area: 25 m2}
    consequence: collapse
    source: *guide
    cases: [{when: not bay.crossed, message: This part of the floor has no crossed braces.}]
    message: This bay is {bay.area}, with sides of {bay.aspect} to 1.
    fix: >-
      Brace the whole floor with crosses, each at most {area} and {aspect} to 1; or cast a concrete topping, which also
      makes it far stiffer. report.json gives the rigidity after each.
    examples:
      pass: &bay {floor.construction: jack-arch, bay.crossed: true, bay.aspect: 1.3, bay.area: 25 m2}
      fail: [{<<: *bay, bay.crossed: false}, {<<: *bay, bay.area: 26 m2}, {<<: *bay, bay.aspect: 1.6}]
      not_applicable: {<<: *bay, floor.construction: jack-arch-topped}

  - id: jack-arch.brace-area
    title: Jack-arch braces are too light
    why: One diagonal carries the bay's whole force in tension.
    subject: braced_bay
    when: brace.area > 0 and floor.construction != 'jack-arch-topped'
    measure: brace.area
    # A round bar is drawn as a polygon, with up to 5% less area.
    at_least: max(0.95 * 3.1416 / 4 * bar ^ 2, brace.force / steel.strength)
    unit: cm2
    parameters: {bar: 14 mm}
    consequence: collapse
    source: *guide
    message: The brace has {value}, and needs {limit} for {brace.force}.
    fix: Use braces of at least {limit}.
    examples:
      pass: &brace {floor.construction: jack-arch, brace.area: 7.9 cm2, brace.force: 18.77 tf, steel.strength: 2.4 tf/cm2}
      fail: [{<<: *brace, brace.area: 7.7 cm2}, {<<: *brace, brace.force: 1 tf, brace.area: 1.13 cm2}]
      not_applicable: {<<: *brace, brace.area: 0}

  - id: jack-arch.end-bay
    title: The last beam of a jack arch is not tied back
    why: The last arch pushes its outer beam sideways, with no other arch to push back.
    subject: end_beam
    when: floor.construction != 'jack-arch-topped'
    measure: beam.free_length
    at_most: length
    unit: m
    parameters: {length: 3 m}
    consequence: collapse
    source: *guide
    message: It runs {value} with no tie; the limit is {limit}.
    fix: Tie it back with cross beams or braces, at most {limit} apart.
    examples:
      pass: {floor.construction: jack-arch, beam.free_length: 3 m}
      fail: {floor.construction: jack-arch, beam.free_length: 4.5 m}

  - id: jack-arch.brace-nodes
    title: Jack-arch braces do not meet on a wall
    why: A brace that ends in mid-span, or beside its neighbour, bends a beam about its weak axis.
    subject: braced_bay
    when: brace.area > 0 and floor.construction != 'jack-arch-topped'
    measure: brace.node_miss
    at_most: distance
    unit: m
    parameters: {distance: 0.3 m}
    severity: warning
    source:
      document: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011; the distance is ours
      provenance: screening
    message: A corner of this bay is {value} from a resisting line or from the next bay's corner.
    fix: End adjacent braces at one point, over a wall.
    examples:
      pass: {floor.construction: jack-arch, brace.area: 3 cm2, brace.node_miss: 0.1 m}
      fail: {floor.construction: jack-arch, brace.area: 3 cm2, brace.node_miss: 2 m}

  - id: jack-arch.ring-beam
    title: Walls under a jack arch need a ring beam
    why: It gathers the floor's force from the beam ends, and drags it to the walls.
    subject: loaded_line
    when: floor.construction in ('jack-arch', 'jack-arch-braced', 'jack-arch-topped') and line.masonry
    require: >-
      line.beam_coverage >= coverage
      and (collector.length == 0 or collector.force <= floor.knowledge * collector.steel * bar.strength)
    parameters: {coverage: 0.9}
    consequence: collapse
    source: *guide
    cases: [{when: line.beam_coverage < coverage, message: The ring beam is missing along part or all of this line.}]
    message: The ring beam pulls {collector.force}, and needs {collector.steel_needed} of steel.
    demand: The ring beam pulls {collector.force}, and needs {collector.steel_needed} of steel.
    fix: Run a ring beam right across the floor on this line, with the steel that its pull needs.
    examples:
      pass: &ring {floor.construction: jack-arch, line.masonry: true, line.beam_coverage: 1, collector.length: 3.2 m, collector.force: 43.2 tf, floor.knowledge: 1, collector.steel: 10.8 cm2, bar.strength: 4 tf/cm2}
      fail: [{<<: *ring, line.beam_coverage: 0.7}, {<<: *ring, collector.steel: 8 cm2}]
      not_applicable: {<<: *ring, floor.construction: solid-concrete}
