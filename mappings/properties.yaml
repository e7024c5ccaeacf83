# The IFC properties that state each fact, as Set.Name; * stands for any text.
format: 1
properties:
  load_bearing: ["*.LoadBearing"]
  phase: [Pset_*Common.Status, "*.Renovation Status", "*.Phase Created", "*.Phase", "*.Phase de création", "*.Phase erstellt"]
  demolished: ["*.Phase Demolished", "*.Phase de démolition", "*.Phase abgebrochen", "*.Fase de derribo", "*.拆除的阶段"]
  role: [Seismic.Role]
  material: [Seismic.Material]
  construction: [Seismic.Construction]
  separated: [Seismic.Separated]
  side_gap: [Seismic.SideGap]
  top_gap: [Seismic.TopGap]
  post_spacing: [Seismic.PostSpacing]
  rail_spacing: [Seismic.RailSpacing]
  designed_height: [Seismic.DesignedHeight]
  topping: [Seismic.Topping]
  shares_shear: [Seismic.SharesShear]
  chords: [Seismic.Chords]
  collectors: [Seismic.Collectors]
