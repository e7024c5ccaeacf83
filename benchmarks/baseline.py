"""What any checker built on IfcOpenShell pays before its first test: python -m benchmarks.baseline MODEL"""

import os
import sys

import ifcopenshell
import ifcopenshell.geom

file = ifcopenshell.open(sys.argv[1])
elements = [each for name in ("IfcWall", "IfcSlab", "IfcColumn", "IfcBeam", "IfcMember") for each in file.by_type(name)]
if elements:
    shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), file, os.cpu_count() or 1, include=elements)
    more = shapes.initialize()
    while more:
        shapes.get()
        more = shapes.next()
