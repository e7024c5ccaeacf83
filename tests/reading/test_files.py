"""Files as they are really saved read like clean ones, and unusable ones are refused with their cause."""

import io
import re
import struct
import zipfile
import zlib

import inflate64
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ifc_checker
from ifc_checker import InputError
from ifc_checker.reading.step_text import clean_step_text
from samples.builder import Builder
from tests.buildings import element, floors, frame

NAME = "ديوار برشي"


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    """A frame with a wall that only its name, written in raw letters, marks as a shear wall."""
    model = frame()
    model.wall("W", (0.2, 0), (5.8, 0), 0, 2.7, material=None, type_name="TYPE NAME")
    return model.write(tmp_path_factory.mktemp("clean") / "clean.ifc").read_text().replace("TYPE NAME", NAME)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def deflate64(data):
    """A stored zip of the packed bytes, with its method, checksum and size then corrected in both headers."""
    deflater = inflate64.Deflater()
    content = bytearray(zipped({"model.ifc": deflater.deflate(data) + deflater.flush()}, zipfile.ZIP_STORED))
    for method_at in (8, content.rindex(b"PK\x01\x02") + 10):
        struct.pack_into("<H", content, method_at, 9)
        struct.pack_into("<I", content, method_at + 6, zlib.crc32(data))
        struct.pack_into("<I", content, method_at + 14, len(data))
    return bytes(content)


SAVINGS = {
    "utf-8.ifc": lambda text: text.encode(),
    "mark.IFC": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16.ifc": lambda text: text.encode("utf-16"),
    "big-endian.ifc": lambda text: text.encode("utf-16-be"),
    "پوشه/طبقه ۱.ifc": lambda text: text.encode("cp1256"),
    "comments.ifc": lambda text: ("/* it's */\n" + text.replace("DATA;", "DATA;/* don't */") + "\0\0\x1a").encode(),
    "lower-case.ifc": lambda text: re.sub(r"IFC[A-Z0-9]+\(", lambda name: name[0].title(), text).encode(),
    "folders.IFCZIP": lambda text: zipped({"a/b/MODEL.IFC": text, "a/readme.txt": "x", "__MACOSX/a/._MODEL.IFC": "x"}),
    "deflate64.ifczip": lambda text: deflate64(text.encode()),
    "zip-named.ifc": lambda text: zipped({"model.ifc": text}),
    "addendum.ifc": lambda text: text.replace("'IFC4'", "'IFC4_ADD2'").encode(),
}


@pytest.mark.parametrize("name", SAVINGS)
def test_any_way_of_saving_gives_the_clean_result(saved, text, name):
    report = ifc_checker.check(saved(SAVINGS[name](text), name))
    assert (element(report, "W")["type"], element(report, "W")["role"]) == (NAME, "shear-wall")
    assert (floors(report), report["warnings"]) == ([(3.2, 126.9)], [])


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r"C:\new\X2", r"C:\new\X2"),
        ("ends in \\", "ends in \\"),
        (r"\X2\0633\X0\ \\ ''", "س \\ '"),
        ("Mauer ü", "Mauer ü"),
    ],
)
def test_backslashes_and_escapes(saved, text, written, read):
    report = ifc_checker.check(saved(text.replace(NAME, written).encode("cp1252")))
    assert element(report, "W")["type"] == read


def test_every_model_in_a_zip_is_read_and_a_repeated_file_once(saved, text):
    upper = saved(frame(tops=(6.4,), base=3.2, prefix="Upper ")).read_text()
    report = ifc_checker.check([saved(zipped({"a.ifc": text, "b/a.ifc": upper}), "two.ifczip"), saved(text.encode())])
    assert ([elevation for elevation, _ in floors(report)], len(report["files"])) == ([3.2, 6.4], 2)


UNUSABLE = {
    "is empty": lambda text: b"",
    "not an IFC file": lambda text: b"%PDF-1.7 \xff\x81\x00",
    "ifcXML is not supported": lambda text: b"<?xml version='1.0'?><ifcXML/>",
    "truncated: it has no END": lambda text: text[: len(text) // 2].encode(),
    "schema 'IFC2X2_FINAL' is not supported": lambda text: text.replace("'IFC4'", "'IFC2X2_FINAL'").encode(),
    "schema 'AUTOMOTIVE_DESIGN' is not supported": lambda text: text.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'").encode(),
    "holds no .ifc file": lambda text: zipped({"plan.dwg": "x"}),
    "zip is damaged or truncated": lambda text: zipped({"model.ifc": text})[:-40],
    "fails its checksum": lambda text: deflate64(text.encode()).replace(
        struct.pack("<I", zlib.crc32(text.encode())), b"four"
    ),
}


@pytest.mark.parametrize("cause", UNUSABLE)
def test_an_unusable_file_is_refused_with_its_cause(saved, text, cause):
    with pytest.raises(InputError, match=f"broken.ifc.*{cause}"):
        ifc_checker.check(saved(UNUSABLE[cause](text), "broken.ifc"))


def test_an_analysis_model_is_refused(review):
    model = Builder()
    model.file.createIfcStructuralCurveMember("0" * 22)
    with pytest.raises(InputError, match="analysis model"):
        review(model)


def test_a_file_that_lost_lines_does_not_pass(saved, text):
    report = ifc_checker.check(saved(re.sub(r"#\d+=IFCCOLUMN\(.*\n", "", text, count=1).encode()))
    assert "damaged" in report["warnings"][0]
    assert "model.files" in [issue["rule"] for issue in report["issues"]]


@pytest.mark.parametrize(
    ("variable", "packed"), [("IFC_CHECKER_MAX_FILE_MB", False), ("IFC_CHECKER_MAX_UNZIPPED_MB", True)]
)
def test_size_limits_refuse_and_name_their_variable(saved, text, monkeypatch, variable, packed):
    monkeypatch.setenv(variable, "0.01")
    with pytest.raises(InputError, match=f"over the limit of 0.01 MB; set {variable}"):
        ifc_checker.check(saved(zipped({"model.ifc": text}) if packed else text.encode()))


@settings(max_examples=150)
@given(st.text(st.sampled_from("\\XSP024'/*Aی😀\n é")))
def test_any_text_in_a_string_becomes_ascii_and_stays_one_string(written):
    quoted = written.replace("'", "''")
    step = (
        f"ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCMATERIAL('{quoted}',$,$);ENDSEC;END-ISO-10303-21;"
    )
    cleaned = clean_step_text(step.encode(), "file").text
    assert cleaned.isascii()
    assert re.search(r"IFCMATERIAL\('(?:[^']|'')*',\$,\$\);ENDSEC;END", cleaned)


@pytest.mark.parametrize("written", ["\\S\\'", "\\S\\''"])
def test_an_apostrophe_after_a_shift_escape_ends_no_string(review, saved, text, written):
    report = review(saved(text.replace(NAME, f"Shear wall {written}A").encode()))
    assert (element(report, "W")["role"], floors(report)) == ("shear-wall", [(3.2, 126.9)])
