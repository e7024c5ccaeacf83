"""Whole files, from one version of BCF to another."""

import pytest
from bcf.bcfxml import load
from lxml import etree

import ifc_checker
from tests.bcf_contents import contents
from tests.bcf_files import assert_valid, comments, edit, linked, markups, members, save, status
from tests.buildings import frame

TOPIC, VIEW, DOCUMENT, SPARE = (f"{letter * 8}-0000-4000-8000-000000000000" for letter in "abcd")
ONE, TWO, THREE = (digit * 22 for digit in "123")
MADE = "<CreationDate>2026-01-01T00:00:00Z</CreationDate><CreationAuthor>mep</CreationAuthor>"
POINTS = "".join(f"<{tag}><X>0</X><Y>1</Y><Z>0</Z></{tag}>" for tag in ("Location", "Normal", "Up"))


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return frame(omit=["BX 1 0,0"]).write(tmp_path_factory.mktemp("model") / "model.ifc")


@pytest.fixture
def through(model, tmp_path, shared):
    """Takes a file, given by its members, through some versions, and gives the members that come out."""
    written = tmp_path / "issues.bcf"

    def convert(files, *versions):
        previous = save(tmp_path / "theirs.bcf", files)
        for version in versions:
            ifc_checker.check(model, previous=previous, out=tmp_path, bcf_version=version)
            assert_valid(previous := written, version, shared)
        return members(written)

    convert.written, convert.given = written, tmp_path / "theirs.bcf"
    return convert


def version_2_0(topic="", said=(), components=""):
    lines = "".join(
        f'<Comment Guid="{VIEW[:-1]}{number}">{verbal and f"<VerbalStatus>{verbal}</VerbalStatus>"}'
        f"<Status>{kind}</Status><Date>{date}</Date><Author>mep</Author><Comment>Note {number}</Comment>"
        f'<Topic Guid="{TOPIC}"/></Comment>'
        for number, (date, kind, verbal) in enumerate(said)
    )
    return {
        "bcf.version": '<Version VersionId="2.0"/>',
        f"{TOPIC}/markup.bcf": f'<Markup><Header><File/></Header><Topic Guid="{TOPIC}" {topic}><Title>Duct</Title>'
        "<DocumentReferences><ReferencedDocument>../a.pdf</ReferencedDocument></DocumentReferences>"
        f'<RelatedTopics Guid="{SPARE}"/></Topic>{lines}</Markup>',
        f"{TOPIC}/viewpoint.bcfv": f"<VisualizationInfo><Components>{components}</Components>"
        f"<Bitmaps><Bitmap>PNG</Bitmap><Reference>b.png</Reference>{POINTS}<Height>1</Height></Bitmaps>"
        "</VisualizationInfo>",
        f"{TOPIC}/b.png": "bitmap",
        "a.pdf": "document",
    }


# The first is the later one, by its zone.
LATER, EARLIER = "2014-05-01T09:00:00Z", "2014-05-01T11:00:00+03:30"


@pytest.mark.parametrize("version", ["2.1", "3.0"])
@pytest.mark.parametrize(
    ("topic", "said", "expected"),
    [
        ("", [(LATER, "Warning", "Closed"), (EARLIER, "Error", "Open")], ("Warning", "Closed")),
        ("", [(EARLIER, "Error", "Open"), (LATER, "Closed", "")], ("Error", "Closed")),
        ('TopicType="Clash" TopicStatus="Active"', [(LATER, "Error", "Closed")], ("Clash", "Active")),
    ],
)
def test_the_status_of_2_0_is_in_its_latest_comment(through, version, topic, said, expected):
    through(version_2_0(topic, said), version)
    markup = markups(through.written)[TOPIC]
    assert (markup.find("Topic").get("TopicType"), status(markup)) == expected
    assert comments(markup) == [f"Note {number}" for number in range(len(said))]
    assert contents(through.given) <= contents(through.written)


@pytest.mark.parametrize(
    ("third", "default", "exceptions"),
    [('Visible="false"', "true", [THREE]), ("", "false", [ONE, TWO, THREE]), ('Selected="1"', "true", [])],
)
def test_the_components_of_2_0_are_sorted(through, third, default, exceptions):
    flat = {ONE: 'Selected="true"', TWO: 'Color="80ff0000"', THREE: third}
    listed = "".join(f'<Component IfcGuid="{guid}" {flags}/>' for guid, flags in flat.items())
    view = etree.fromstring(through(version_2_0(components=listed), "2.1")[f"{TOPIC}/viewpoint.bcfv"])
    assert view.xpath("//Selection/*/@IfcGuid")[0] == ONE
    assert view.xpath("//Color[@Color='80FF0000']/*/@IfcGuid") == [TWO]
    assert (view.xpath("//@DefaultVisibility"), view.xpath("//Exceptions/*/@IfcGuid")) == ([default], exceptions)
    assert markups(through.written)[TOPIC].find("Viewpoints").get("Guid") == view.get("Guid")


def version_2_1(document="../Docs/head detail.pdf", view="views/a.xml"):
    folder = TOPIC.upper()
    return {
        "bcf.version": '<Version VersionId="2.1"/>',
        "project.bcfp": '<ProjectExtension><Project ProjectId="7"/><ExtensionSchema>own.xsd</ExtensionSchema>'
        "</ProjectExtension>",
        "own.xsd": '<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema"><s:redefine schemaLocation="markup.xsd">'
        '<s:simpleType name="TopicStatus"><s:restriction base="TopicStatus"><s:enumeration value="On site"/>'
        "</s:restriction></s:simpleType></s:redefine></s:schema>",
        f"{folder}/markup.bcf": '<Markup><Header><File isExternal="false"><Filename/><Reference>../m.ifc</Reference>'
        f'</File></Header><Topic Guid="{folder}"><Title/>{MADE}<BimSnippet SnippetType="IFC">'
        "<Reference>..\\m.ifc</Reference><ReferenceSchema/></BimSnippet>"
        + "".join(
            f"<DocumentReference><ReferencedDocument>{each}</ReferencedDocument></DocumentReference>"
            for each in (document, "../m.ifc", "https://example.org/a.pdf")
        )
        + f'</Topic><Viewpoints Guid="{VIEW}"><Viewpoint>{view}</Viewpoint><Snapshot>views/a.png</Snapshot>'
        "</Viewpoints></Markup>",
        f"{folder}/views/a.xml": f'<VisualizationInfo Guid="{VIEW}"><Bitmap><Bitmap>PNG</Bitmap>'
        f"<Reference>{folder}/b.png</Reference>{POINTS}<Height>1</Height></Bitmap></VisualizationInfo>",
        f"{folder}/views/a.png": "snapshot",
        f"{folder}/b.png": "bitmap",
        "Docs/head detail.pdf": "detail",
        "m.ifc": "model",
        "notes.txt": "notes",
    }


@pytest.mark.parametrize(
    ("document", "view"),
    [
        ("../Docs/head detail.pdf", "views/a.xml"),
        ("..\\docs\\Head Detail.PDF", "Views\\A.xml"),
        ("Docs/head%20detail.pdf", f"/{TOPIC}/views/a.xml"),
    ],
)
def test_members_are_found_however_they_are_named(through, document, view):
    files = through(version_2_1(document, view), "3.0")
    markup = markups(through.written)[TOPIC]
    names = {each.get("Guid"): each[0].text for each in etree.fromstring(files["documents.xml"]).iter("Document")}
    stored = [(names[guid], files[f"documents/{guid}"]) for guid in markup.xpath("//DocumentGuid/text()")]
    assert stored == [("head detail.pdf", b"detail"), ("m.ifc", b"model")]
    assert markup.xpath("//Url/text()") == ["https://example.org/a.pdf"]
    named = [files[linked(files, f"{TOPIC}/", each)] for each in markup.xpath("(//Reference | //Snapshot)/text()")]
    assert named == [b"model", b"model", b"snapshot"]
    assert etree.fromstring(files[f"{TOPIC}/views/a.xml"]).findtext("Bitmaps/Bitmap/Reference") == "b.png"
    assert b"<TopicStatus>On site<" in files["extensions.xml"]


def test_nothing_is_lost_there_and_back_and_again(through):
    files = version_2_1()
    said = contents(save(through.given, files)) - {("member", files["own.xsd"].encode())}
    assert {f"{TOPIC}/viewpoint.bcfv", f"{TOPIC}/snapshot.png"} <= set(through(files, "3.0", "2.1"))
    assert said <= contents(through.written)
    assert through(files, "3.0")["documents.xml"] == through(files, "3.0", "2.1", "3.0")["documents.xml"]


def test_a_schema_of_2_1_gains_the_values_of_our_topics(through, shared, tmp_path):
    (tmp_path / "markup.xsd").write_bytes((shared / "bcf-schemas/2.1/markup.xsd").read_bytes())
    for versions, name in ((("2.1",), "own.xsd"), (("3.0", "2.1"), "extensions.xsd")):
        (tmp_path / name).write_bytes(through(version_2_1(), *versions)[name])
        schema = etree.XMLSchema(file=str(tmp_path / name))
        for markup in markups(through.written).values():
            for value, allowed in ((status(markup) or "Open", True), ("On site", True), ("Other", False)):
                markup.find("Topic").set("TopicStatus", value)
                assert schema.validate(markup) == allowed


@pytest.mark.parametrize("name", ["نقشه ۱.pdf", "../../a:b.pdf", "markup.bcf"])
def test_documents_of_3_0_get_their_names_back(through, name):
    listed = "".join(
        f'<Document Guid="{guid}"><Filename>{name}</Filename><Description>Sheet</Description></Document>'
        for guid in (DOCUMENT, SPARE)
    )
    given = {
        "bcf.version": '<Version VersionId="3.0"/>',
        "documents.xml": f"<DocumentInfo><Documents>{listed}</Documents></DocumentInfo>",
        f"Documents/{DOCUMENT}": "drawing",
        f"Documents/{SPARE}": "spare",
        f"{TOPIC}/markup.bcf": f'<Markup><Topic Guid="{TOPIC}" TopicType="Issue" TopicStatus="Open"><Title>A</Title>'
        f'{MADE}<DocumentReferences><DocumentReference Guid="{VIEW}"><DocumentGuid>{DOCUMENT}</DocumentGuid>'
        "</DocumentReference></DocumentReferences></Topic></Markup>",
    }
    files = through(given, "2.1")
    path = linked(files, f"{TOPIC}/", markups(through.written)[TOPIC].findtext(".//ReferencedDocument"))
    assert (files[path], path.count("/"), name[-5:] in path) == (b"drawing", 2, True)
    files = through(given, "2.1", "3.0")
    assert [files[f"documents/{guid}"] for guid in (DOCUMENT, SPARE)] == [b"drawing", b"spare"]
    with load(through.written) as read:
        theirs = (each for each in read.documents.definition.documents.document if each.filename != "places.csv")
        assert [(each.filename, each.description) for each in theirs] == [(name, "Sheet")] * 2


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_our_topic_works_under_the_names_that_a_viewer_gave_its_files(model, tmp_path, version):
    guid, path = ifc_checker.check(model, out=tmp_path)["issues"][0]["guid"], tmp_path / "issues.bcf"
    edit(path, guid, "Accepted")
    files, markup = members(path), f"{guid}/markup.bcf"
    for old, new in {"viewpoint.bcfv": "v/1.xml", "snapshot.png": "v/1.png", "ifc-checker.json": "1.dat"}.items():
        files[f"{guid}/{new}"] = files.pop(f"{guid}/{old}")
        files[markup] = files[markup].replace(old.encode(), new.encode())
    report = ifc_checker.check(model, previous=save(path, files), out=tmp_path, bcf_version=version)
    assert [issue["state"] for issue in report["issues"] if issue["guid"] == guid] == ["accepted"]
    own = {name.partition("/")[2] for name in members(path) if name.startswith(guid)}
    assert own - {"places.csv"} == {"markup.bcf", "viewpoint.bcfv", "snapshot.png", "ifc-checker.json"}
    assert "project.bcfp" not in members(path)
