"""The blocks as one IFC4 file, with a structural analysis model for each."""

from collections.abc import Sequence

from ifc_checker.building.building import Building
from ifc_checker.export.blocks import ExportedBlock
from ifc_checker.export.ifc_file import IfcFile
from ifc_checker.export.ifc_loads import Loads
from ifc_checker.export.ifc_members import Members
from ifc_checker.export.ifc_sections import Sections
from ifc_checker.export.ifc_sources import Sources
from ifc_checker.export.ifc_topology import Topology
from ifc_checker.inputs.spelling import printable

IFC_NAME = "structure.ifc"


def ifc_bytes(blocks: Sequence[ExportedBlock], building: Building) -> bytes:
    file = IfcFile(building.model.files[0], IFC_NAME)
    sections, sources, models = Sections(file), Sources(file, building), []
    for block in blocks:
        topology = Topology(file, block.model.points, building.axes)
        members = Members(file, block.model, topology, sections, sources)
        model = file.named(
            "IfcStructuralAnalysisModel",
            f"Block {block.model.name}",
            Description=" ".join(f"It {printable(remark)}." for remark in block.remarks) or None,
            PredefinedType="LOADING_3D",
            LoadedBy=Loads(file, block, topology, members).cases or None,
            SharedPlacement=topology.placement,
        )
        file.group(model, members.items)
        file.relate("IfcRelServicesBuildings", model, [file.building])
        models.append(model)
    file.relate("IfcRelDeclares", file.project, models)
    sections.write()
    sources.write()
    return file.to_bytes()
