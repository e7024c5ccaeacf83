"""Every kind of placement, profile and solid, against shapes worked out by hand."""

import ifcopenshell
import pytest

from ifc_checker.reading.meshing import kernels, trust
from ifc_checker.reading.meshing.sewing import sewn
from ifc_checker.reading.model import read_model
from tests.reading.catalogue import cuts, placements, profiles, solids  # noqa: F401  (they fill CASES)
from tests.reading.catalogue.maker import ALL, CASES, Maker, faults

pytestmark = pytest.mark.xdist_group("catalogue")

# Each schema in other units of length and angle.
EXPORTS = {"IFC2X3": ("MILLIMETER", True), "IFC4": ("METER", False), "IFC4X3": ("FOOT", True)}
# These are valid, but no kernel is trusted with them.
REFUSED = ("part_of_a_swept_disk", "swept_disk_with_a_bend", "tapered_revolution", "sectioned_spine", "bounding_box")
REFUSED += ("sectioned_solid",)
# An open cross section only makes surfaces.
NO_SOLID = {"IfcArbitraryOpenProfileDef", "IfcOpenCrossProfileDef"}


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    files = {}
    for schema, (unit, in_degrees) in EXPORTS.items():
        maker, truths = Maker(schema, in_degrees), {}
        for name, (draw, schemas) in CASES.items():
            if schema in schemas:
                maker.add(name, shape := draw(maker))
                truths[name] = None if name in REFUSED else shape.truth
        path = tmp_path_factory.mktemp("catalogue") / f"{schema}.ifc"
        path.write_bytes(maker.content(unit))
        files[schema] = path, truths, {entity.is_a() for entity in maker.file}
    return files


def wrongly_read(path, truths):
    records = read_model([path]).records
    assert [record.name for record in records] == list(truths)
    wrong = {}
    for record in records:
        if (truth := truths[record.name]) and record.mesh:
            # A volume needs faces that all turn the same way, which no mesh promises.
            found = faults(record.mesh, truth) and faults(sewn(record.mesh), truth)
        else:
            found = record.problem if truth else not record.problem and "it was read"
        if found:
            wrong[record.name] = found
    return wrong


@pytest.mark.parametrize("kernel", ["ifclite", "ifcopenshell"])
@pytest.mark.parametrize("schema", ALL)
def test_each_shape_is_read_truly_or_called_unreadable(drawn, monkeypatch, schema, kernel):
    monkeypatch.setenv(kernels.KERNEL_VARIABLE, kernel)
    assert wrongly_read(*drawn[schema][:2]) == {}


def test_ifclite_itself_built_every_class_that_it_is_trusted_with(drawn, monkeypatch):
    built, real = set(), kernels._all_at_once

    def noting(blanks, *rest):
        meshes = real(blanks, *rest)
        built.update(name for blank in meshes for name, _ in blanks[blank].values())
        return meshes

    monkeypatch.setattr(kernels, "_all_at_once", noting)
    read_model([drawn["IFC4"][0]])
    assert built == {name.upper() for name in (*trust.IFCLITE_BUILDS, *trust.IFCLITE_READS)}


@pytest.mark.parametrize("schema", ALL)
def test_the_catalogue_has_every_placement_profile_and_solid_of_the_schema(drawn, schema):
    def kinds(declaration):
        own = set() if declaration.is_abstract() else {declaration.name()}
        return own.union(*map(kinds, declaration.subtypes()))

    roots = {"IfcObjectPlacement", "IfcProfileDef", "IfcSolidModel", "IfcCsgPrimitive3D", "IfcHalfSpaceSolid"}
    roots |= {"IfcBooleanResult", "IfcTessellatedFaceSet", "IfcCartesianTransformationOperator"}
    declarations = ifcopenshell.schema_by_name(Maker(schema).file.schema_identifier).declarations()
    wanted = set().union(*(kinds(each) for each in declarations if each.name() in roots))
    assert len(wanted) > 40
    assert wanted - drawn[schema][2] <= NO_SOLID
