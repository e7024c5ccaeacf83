"""What the extension meets of Bonsai, as it behaves in the source of December 2024 and in that of 2026."""

import shutil
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import bpy
from bpy.props import BoolProperty, CollectionProperty, IntProperty, StringProperty

COMMENT = (
    b'<Comment Guid="00000000-0000-4000-8000-000000000001"><Date>2026-01-02T00:00:00Z</Date>'
    b"<Author>architect</Author><Comment>Typed in Bonsai</Comment></Comment>"
)


class Bonsai:
    def __init__(self, year, saved_model, edited_model):
        self.newer = year == "2026"
        self.faults = {}  # by operator: "raises", "reports", "cancels", or for linking "loads nothing"
        self.bcf, self.unsaved_comment = None, b""
        self.references = []  # the document references that linking has written into the model
        self.shown = {}  # what each link shows
        self.live = SimpleNamespace(write=lambda path: shutil.copy(edited_model, path), by_guid=str)
        tool = SimpleNamespace(
            Ifc=SimpleNamespace(
                get=lambda: self.live,
                get_path=lambda: saved_model,
                get_object=_new_object,
                resolve_uri=lambda uri: str(Path(saved_model).parent / uri),
            ),
            Bcf=SimpleNamespace(get_path=lambda: self.bcf.filename if self.bcf else ""),
        )
        sys.modules.update({"bonsai": SimpleNamespace(tool=tool), "bonsai.tool": tool})
        stored = {"filepath": StringProperty(), "ifc_definition_id": IntProperty()} if self.newer else {}
        link = _register("Link", bpy.types.PropertyGroup, {"is_loaded": BoolProperty(), **stored})
        project = _register("Project", bpy.types.PropertyGroup, {"links": CollectionProperty(type=link)})
        bpy.types.Scene.BIMProjectProperties = bpy.props.PointerProperty(type=project)
        by_path = {"filepath": StringProperty()}
        linking = {
            "directory": StringProperty(),
            "files": CollectionProperty(type=bpy.types.OperatorFileListElement),
            "use_cache": BoolProperty(default=True),
            "use_relative_path": BoolProperty(),
        }
        self.operators = {
            name: self._operator(name, properties)
            for name, properties in {
                "load_bcf_project": by_path,
                "save_bcf_project": by_path,
                "unload_bcf_project": {},
                "link_ifc": by_path | linking,
                "unlink_ifc": {"link_index": IntProperty()} if self.newer else by_path,
            }.items()
        }

    @property
    def links(self):
        return bpy.context.scene.BIMProjectProperties.links

    def _operator(self, name, properties):
        def execute(operator, context):
            fault = self.faults.get(name)
            if fault == "raises":
                raise KeyError("a fault within")
            if fault == "reports":
                operator.report({"ERROR"}, "An error reported")
            if fault in ("reports", "cancels"):
                return {"CANCELLED"}
            getattr(self, name)(operator)
            return {"FINISHED"}

        return _register(name, bpy.types.Operator, properties, bl_idname=f"bim.{name}", bl_label=name, execute=execute)

    def load_bcf_project(self, given):
        self.bcf, self.unsaved_comment = zipfile.ZipFile(given.filepath), b""

    def save_bcf_project(self, given):
        parts = {name: self.bcf.read(name) for name in self.bcf.namelist()}
        first = next(name for name in parts if name.endswith("markup.bcf"))
        parts[first] = parts[first].replace(b"</Topic>", b"</Topic>" + self.unsaved_comment)
        with zipfile.ZipFile(given.filepath, "w") as archive:
            if self.faults.get("save_bcf_project") == "stops half way":
                raise OSError("the disk is full")
            for name, content in parts.items():
                archive.writestr(name, content)

    def unload_bcf_project(self, given):
        self.bcf = None

    def link_ifc(self, given):
        path = Path(given.directory, given.files[0].name if given.files else given.filepath)
        link, cache = self.links.add(), path.with_suffix(".ifc.cache.blend")
        link.name = path.as_posix()
        if self.newer:
            self.references.append(link.name)
            link.filepath, link.ifc_definition_id = link.name, len(self.references)
        if not given.use_cache:
            cache.unlink(missing_ok=not self.newer)
        if self.faults.get("link_ifc") != "loads nothing":
            if not cache.exists():
                shutil.copy(path, cache)
            link.is_loaded, self.shown[path.name] = True, cache.read_bytes()

    def unlink_ifc(self, given):
        index = given.link_index if self.newer else self.links.keys().index(given.filepath)
        if self.newer:
            self.references.remove(self.links[index].name)
        self.links.remove(index)


def _register(name, base, properties, **members):
    made = type(name, (base,), {"__annotations__": properties, **members})
    bpy.utils.register_class(made)
    return made


def _new_object(guid):
    found = bpy.data.objects.new(guid, bpy.data.meshes.new(guid))
    bpy.context.scene.collection.objects.link(found)
    bpy.context.view_layer.update()
    return found
