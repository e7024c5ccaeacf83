"""Infill in the model: two crossed bars in its bay, each with half of its stiffness."""

import math
from collections.abc import Sequence

from ifc_checker.structure.model import BarSection, Elastic
from ifc_checker.structure.modelling.columns import Columns
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh
from ifc_checker.structure.modelling.sections import POISSON
from ifc_checker.structure.struts import Strut

# A strut only pushes.
_NO_TWIST = 1e-3


def add_struts(struts: Sequence[Strut], columns: Columns, heights: Heights, mesh: Mesh) -> None:
    for strut in struts:
        floor, stacks = strut.infill.floor.diaphragm, [columns.stack_of.get(each) for each in strut.infill.bay.columns]
        storey = floor.elevation - floor.storey_height, heights.of_floor[floor]
        corners = [[stack.nearest_stop(z)[1] for z in storey] for stack in stacks if stack]
        for foot, head in zip((own[0] for own in corners), (own[1] for own in reversed(corners)), strict=True):
            start, end = mesh.nodes.places[foot], mesh.nodes.places[head]
            if run := math.dist(start[:2], end[:2]):
                # The strut's stiffness is the panel's over cos²θ.
                area = float(f"{strut.stiffness / 2 * math.dist(start, end) ** 3 / run**2 / strut.modulus:.4g}")
                inertia, material = area**2 / 12, Elastic("infill", strut.modulus, POISSON)
                section = BarSection(material, area, inertia, inertia, inertia, area, area, _NO_TWIST)
                mesh.add_bar((foot, head), section, strut.infill.wall.index, hinges=(True, True))
