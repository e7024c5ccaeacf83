format: 1
materials:
  masonry: ["zorbal #"]
walls:
  block: [zorbal*]
masonry:
  aac: [zorbal*]
floors:
  joist-and-block: [quorn deck]
hints:
  shear-wall: [qw]
roles:
  - {classes: [wall], properties: {Site.Use: hoarding}, role: ignored, reason: only during the works}
properties:
  rail_spacing: [Site.Rails]
