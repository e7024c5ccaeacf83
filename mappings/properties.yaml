# The IFC properties that state each fact, as Set.Name; * stands for any text.
# Whatever a project file can state is also read from the set Seismic, as in Seismic.SideGap.
format: 1
properties:
  load_bearing: ["*.LoadBearing"]
  external: [Pset_WallCommon.IsExternal]
  phase: [Pset_*Common.Status, "*.Renovation Status", "*.Phase Created", "*.Phase", "*.Phase de création", "*.Phase erstellt"]
  demolished: ["*.Phase Demolished", "*.Phase de démolition", "*.Phase abgebrochen", "*.Fase de derribo", "*.拆除的阶段"]
