"""The materials, profiles and stiffness factors of structural members. Members that are alike share them."""

from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.export.faces import Face
from ifc_checker.export.ifc_file import Entity, IfcFile, Properties
from ifc_checker.inputs.spelling import ifc_label
from ifc_checker.structure.model import BarSection, Elastic, Ring

_PROPERTY_SET = "AnalysisModel"
_AT_CENTROID = 10


class Sections:
    def __init__(self, file: IfcFile) -> None:
        self._file = file
        self._bars: defaultdict[BarSection, list[Entity]] = defaultdict(list)
        self._layers: defaultdict[tuple[Elastic, float], list[Entity]] = defaultdict(list)
        self._factors: defaultdict[tuple[float, float, float], list[Entity]] = defaultdict(list)
        self._materials: dict[Elastic, Entity] = {}

    def add_bar(self, member: Entity, section: BarSection) -> None:
        self._bars[section].append(member)

    def add_face(self, member: Entity, face: Face) -> None:
        self._layers[face.section.material, face.section.thickness].append(member)
        self._factors[face.section.cracking, face.bending, round(face.bending_share, 2)].append(member)

    def write(self) -> None:
        file = self._file
        for number, (section, members) in enumerate(self._bars.items(), 1):
            file.relate("IfcRelAssociatesMaterial", members, self._profile_usage(section, number))
            self._define(members, {**_figures(section), "CrackingFactor": ("IfcRatioMeasure", section.cracking)})
        for (material, thickness), members in self._layers.items():
            layers = file.add(
                "IfcMaterialLayerSet", [file.add("IfcMaterialLayer", self._material(material), thickness)]
            )
            usage = file.add("IfcMaterialLayerSetUsage", layers, "AXIS3", "POSITIVE", -thickness / 2)
            file.relate("IfcRelAssociatesMaterial", members, usage)
        for factors, members in self._factors.items():
            names = "CrackingFactor", "BendingFactor", "BendingShare"
            self._define(members, {name: ("IfcRatioMeasure", each) for name, each in zip(names, factors, strict=True)})

    def _define(self, members: Sequence[Entity], values: Properties) -> None:
        properties = self._file.named("IfcPropertySet", _PROPERTY_SET, HasProperties=self._file.properties(values))
        self._file.relate("IfcRelDefinesByProperties", members, properties)

    def _material(self, material: Elastic) -> Entity:
        if material not in self._materials:
            file, name = self._file, f"{material.name} E{material.modulus / 1e6:.0f}"
            made = self._materials[material] = file.add("IfcMaterial", ifc_label(name), None, ifc_label(material.name))
            values = {
                "YoungModulus": ("IfcModulusOfElasticityMeasure", material.modulus),
                "ShearModulus": ("IfcModulusOfElasticityMeasure", material.shear_modulus),
                "PoissonRatio": ("IfcPositiveRatioMeasure", material.poisson),
            }
            file.add("IfcMaterialProperties", "Pset_MaterialMechanical", None, file.properties(values), made)
        return self._materials[material]

    def _profile_usage(self, section: BarSection, number: int) -> Entity:
        file, name = self._file, _profile_name(section, number)
        parts = [self._solid(name, *rings) for rings in section.outlines]
        if len(parts) > 1:
            profile = file.add("IfcCompositeProfileDef", "AREA", name, parts)
        else:
            profile = parts[0] if parts else file.add("IfcProfileDef", "AREA", name)
        file.add("IfcProfileProperties", "Pset_ProfileMechanical", None, file.properties(_figures(section)), profile)
        made_of = file.add("IfcMaterialProfile", name, None, self._material(section.material), profile)
        return file.add(
            "IfcMaterialProfileSetUsage", file.add("IfcMaterialProfileSet", name, None, [made_of]), _AT_CENTROID
        )

    def _solid(self, name: str, outer: Ring, *holes: Ring) -> Entity:
        if holes:
            inner = [self._curve(hole) for hole in holes]
            return self._file.add("IfcArbitraryProfileDefWithVoids", "AREA", name, self._curve(outer), inner)
        # More programs read a rectangle than an outline.
        y, z = map(abs, outer[0])
        if sorted(outer) == [(-y, -z), (-y, z), (y, -z), (y, z)]:
            return self._file.add("IfcRectangleProfileDef", "AREA", name, None, 2 * y, 2 * z)
        return self._file.add("IfcArbitraryClosedProfileDef", "AREA", name, self._curve(outer))

    def _curve(self, ring: Ring) -> Entity:
        points = [self._file.add("IfcCartesianPoint", place) for place in dict.fromkeys(ring)]
        return self._file.add("IfcPolyline", [*points, points[0]])


def _profile_name(section: BarSection, number: int) -> str:
    places = [place for outer, *_ in section.outlines for place in outer]
    sizes = "x".join(f"{1000 * (max(own) - min(own)):.0f}" for own in zip(*places, strict=True))
    return f"S{number} {sizes}".strip()


def _figures(section: BarSection) -> Properties:
    return {
        "CrossSectionArea": ("IfcAreaMeasure", section.area),
        "MomentOfInertiaY": ("IfcMomentOfInertiaMeasure", section.inertia_y),
        "MomentOfInertiaZ": ("IfcMomentOfInertiaMeasure", section.inertia_z),
        "TorsionalConstantX": ("IfcMomentOfInertiaMeasure", section.torsion),
        "ShearDeformationAreaY": ("IfcAreaMeasure", section.shear_area_y),
        "ShearDeformationAreaZ": ("IfcAreaMeasure", section.shear_area_z),
    }
