"""The topics of a whole file, with all that they name, from BCF 2.1 to 3.0 and back."""

from collections.abc import Mapping, Sequence

from ifc_checker.reports.bcf.container import PROJECT_FILE, SNAPSHOT_FILE, VIEWPOINT_FILE, Files, markup_paths
from ifc_checker.reports.bcf.documents import documents_to_new, documents_to_old
from ifc_checker.reports.bcf.extensions import schema_path
from ifc_checker.reports.bcf.links import links, move, relative, vacate, viewpoint_paths
from ifc_checker.reports.bcf.record import RECORD_FILE
from ifc_checker.reports.bcf.versions import OLD, flattened, markup_as
from ifc_checker.reports.bcf.view_versions import viewpoint_as
from ifc_checker.reports.bcf.xml import Node, parsed, serialised
from ifc_checker.reports.topics import Solid


def converted(earlier: Mapping[str, bytes], version: str, solids: Sequence[Solid]) -> Files:
    """From the other version. The solids tell what a camera looks at."""
    markups = {folder: flattened(parsed(earlier[path], path)) for folder, path in markup_paths(earlier).items()}
    owners = {path: path.rpartition("/")[0] for path in earlier if path.lower().endswith(".bcfv")}
    owners |= {path: folder for folder, markup in markups.items() for path in viewpoint_paths(markup, earlier, folder)}
    views = {path: viewpoint_as(parsed(earlier[path], path), version, solids) for path in owners}
    # A folder is named after its topic's GUID, which 3.0 has in lower case.
    folders = {each: each.lower() for each in markups if version != OLD and each.lower() not in markups}

    def moved(path: str) -> str:
        folder, slash, rest = path.partition("/")
        return folders.get(folder, folder) + slash + rest

    in_use = {
        PROJECT_FILE,
        schema_path(earlier) or "",
        *(moved(path) for path in earlier if path.endswith(RECORD_FILE)),
    }
    in_use |= set(map(moved, (*views, *markup_paths(earlier).values())))
    for folder, root in (*markups.items(), *((owners[path], view) for path, view in views.items())):
        for node, path in links(root, earlier, folder).items():
            node.text = relative(moved(path), moved(folder))
            if node.tag != "ReferencedDocument":
                in_use.add(moved(path))
    files = {moved(path): serialised(views[path]) if path in views else earlier[path] for path in earlier}
    markups = {moved(folder): markup for folder, markup in markups.items()}
    (documents_to_old if version == OLD else documents_to_new)(markups, files, in_use)
    for folder, path in markup_paths(files).items():
        if version == OLD:
            _name_first_view(markups[folder], files, folder)
        files[path] = serialised(markup_as(markups[folder], version))
    return files


def _name_first_view(markup: Node, files: Files, folder: str) -> None:
    """2.1 wants one viewpoint and one snapshot under fixed names, and some viewers look for no other."""
    for tag, name, ending in (("Viewpoint", VIEWPOINT_FILE, ""), ("Snapshot", SNAPSHOT_FILE, ".png")):
        own = [relative(path, folder) for node, path in links(markup, files, folder).items() if node.tag == tag]
        # One outside the folder may be another topic's too.
        if own and name not in own and own[0].lower().endswith(ending) and not own[0].startswith("../"):
            vacate(markup, files, folder, name)
            first = next(path for node, path in links(markup, files, folder).items() if node.tag == tag)
            move(markup, files, folder, first, name)
