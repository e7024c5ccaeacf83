"""The project, and the values that its topics may take: a schema that it names in 2.1, and a list in 3.0."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lxml import etree

from ifc_checker.reports.bcf.container import PROJECT_FILE, Files, markup_paths
from ifc_checker.reports.bcf.grading import PRIORITIES, TYPES
from ifc_checker.reports.bcf.links import locate
from ifc_checker.reports.bcf.markup import STATUSES
from ifc_checker.reports.bcf.versions import OLD, flattened
from ifc_checker.reports.bcf.xml import Node, add, guid_from, parsed, parsed_with_namespaces, serialised, text_of
from ifc_checker.review.earlier import AUTHOR

LIST_FILE, SCHEMA_FILE = "extensions.xml", "extensions.xsd"
_XSD = "http://www.w3.org/2001/XMLSchema"


class _Extension(NamedTuple):
    group: str  # in the list
    tag: str
    type_name: str  # in the schema
    used_at: str  # in a flat markup
    offered: Iterable[str] = ()


_USERS = _Extension(
    "Users", "User", "UserIdType", "(//AssignedTo | //CreationAuthor | //ModifiedAuthor | //Author)/text()", (AUTHOR,)
)
_SNIPPETS = _Extension("SnippetTypes", "SnippetType", "SnippetType", "Topic/BimSnippet/@SnippetType")
_EXTENSIONS = (
    _Extension("TopicTypes", "TopicType", "TopicType", "Topic/@TopicType", tuple(TYPES.values())),
    _Extension("TopicStatuses", "TopicStatus", "TopicStatus", "Topic/@TopicStatus", (*STATUSES.values(), "Closed")),
    _Extension("Priorities", "Priority", "Priority", "Topic/Priority/text()", tuple(PRIORITIES.values())),
    _Extension("TopicLabels", "TopicLabel", "TopicLabel", "Topic/Labels/text()"),
    _USERS,
    _SNIPPETS,
    _Extension("Stages", "Stage", "Stage", "Topic/Stage/text()"),
)
_Values = Mapping[_Extension, Sequence[str]]


def schema_path(files: Mapping[str, bytes]) -> str | None:
    named = text_of(parsed(files[PROJECT_FILE], PROJECT_FILE), "ExtensionSchema") if PROJECT_FILE in files else ""
    return locate(files, "", named) or locate(files, "", SCHEMA_FILE)


def write_extensions(files: Files, version: str) -> None:
    """Those that the file came with, in either form, and those that its topics now need."""
    markups = [flattened(parsed(files[path], path)) for path in markup_paths(files).values()]
    needed = {each: _distinct((*each.offered, *_used(each, markups))) for each in _EXTENSIONS}
    path = schema_path(files)
    schema = parsed_with_namespaces(files[path], path) if path else _blank_schema()
    listed = parsed(files.pop(LIST_FILE, b"<Extensions/>"), LIST_FILE)
    declared = {
        each: _distinct((*map(text_of, listed.findall(f"{each.group}/{each.tag}")), *_enumerated(schema, each)))
        for each in _EXTENSIONS
    }
    # A list that we made from the topics alone would only restrict a viewer of 2.1.
    ours = AUTHOR in declared[_USERS] and all({*declared[each]} <= {*needed[each]} for each in _EXTENSIONS)
    whole = {each: _distinct((*declared[each], *needed[each])) for each in _EXTENSIONS}
    if version != OLD:
        files[LIST_FILE] = _list_xml(whole)
        if path and any(_enumerated(schema, each) for each in _EXTENSIONS) and not _is_named(path, markups):
            del files[path]
        _write_new_project(files)
    elif path or PROJECT_FILE in files or (any(declared.values()) and not ours):
        if any(declared.values()):
            path = path or SCHEMA_FILE
            files[path] = _extended(schema, {each: whole[each] for each in _EXTENSIONS if declared[each]})
        _write_old_project(files, path)


def _distinct(values: Iterable[str]) -> list[str]:
    return [value for value in dict.fromkeys(values) if value.strip()]


def _used(extension: _Extension, markups: Sequence[Node]) -> list[str]:
    return [str(value) for markup in markups for value in markup.xpath(extension.used_at)]  # type: ignore[union-attr]


def _is_named(path: str, markups: Sequence[Node]) -> bool:
    return any(text_of(node).endswith(path) for markup in markups for node in markup.iter("Reference"))


def _list_xml(values: _Values) -> bytes:
    root = etree.Element("Extensions")
    for extension, own in values.items():
        holder = add(root, extension.group)
        for value in own:
            add(holder, extension.tag, value)
    return serialised(root)


def _blank_schema() -> Node:
    root = etree.Element(f"{{{_XSD}}}schema", nsmap={"xs": _XSD})
    add(root, f"{{{_XSD}}}redefine", schemaLocation="markup.xsd")
    return root


def _restriction(schema: Node, extension: _Extension) -> Node | None:
    return schema.find(f".//{{*}}simpleType[@name='{extension.type_name}']/{{*}}restriction")


def _enumerated(schema: Node, extension: _Extension) -> list[str]:
    restriction = _restriction(schema, extension)
    return [] if restriction is None else [each.get("value", "") for each in restriction.findall("{*}enumeration")]


def _extended(schema: Node, values: _Values) -> bytes:
    for extension, own in values.items():
        if (restriction := _restriction(schema, extension)) is None:
            # markup.xsd has no type for snippets that could be redefined.
            redefine = None if extension is _SNIPPETS else schema.find("{*}redefine")
            holder = add(schema if redefine is None else redefine, f"{{{_XSD}}}simpleType", name=extension.type_name)
            text = ":".join(filter(None, (holder.prefix, "string")))
            restriction = add(holder, f"{{{_XSD}}}restriction", base=text if redefine is None else extension.type_name)
        present = set(_enumerated(schema, extension))
        for value in (each for each in own if each not in present):
            add(restriction, f"{{{_XSD}}}enumeration", value=value)
    return serialised(schema)


def _project(files: Files, tag: str) -> tuple[Node, str]:
    """With the schema that it named."""
    earlier, root = parsed(files.pop(PROJECT_FILE, b"<None/>"), PROJECT_FILE), etree.Element(tag)
    if (found := earlier.find("Project")) is not None:
        name = text_of(found, "Name")
        project = add(root, "Project", ProjectId=found.get("ProjectId", "").strip() or guid_from(name))
        if name:
            add(project, "Name", name)
    return root, text_of(earlier, "ExtensionSchema")


def _write_old_project(files: Files, schema: str | None) -> None:
    root, named = _project(files, "ProjectExtension")
    add(root, "ExtensionSchema", schema or named)
    files[PROJECT_FILE] = serialised(root)


def _write_new_project(files: Files) -> None:
    root, _ = _project(files, "ProjectInfo")
    if len(root):
        files[PROJECT_FILE] = serialised(root)
