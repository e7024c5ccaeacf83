"""Runs under bpy. It presses the extension's buttons, with a stand-in for Bonsai, and writes what it saw."""

import json
import shutil
import sys
import time
import webbrowser
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock

import bpy

archive, saved_model, edited_model, program, output = sys.argv[1:]
MODULE = "bl_ext.user_default.ifc_checker_review"
seen = {"calls": [], "opened": []}


def add_stand_in():
    def object_of(guid):
        found = bpy.data.objects.new(guid, bpy.data.meshes.new(guid))
        bpy.context.scene.collection.objects.link(found)
        bpy.context.view_layer.update()
        return found

    live = SimpleNamespace(write=lambda path: shutil.copy(edited_model, path), by_guid=str)
    tool = SimpleNamespace(Ifc=SimpleNamespace(get=lambda: live, get_path=lambda: saved_model, get_object=object_of))
    sys.modules.update({"bonsai": SimpleNamespace(tool=tool), "bonsai.tool": tool})
    for name, call in (("load_bcf_project", "bcf"), ("link_ifc", "link"), ("unlink_ifc", None)):
        bpy.utils.register_class(recording_operator(name, call))


def recording_operator(name, call):
    class Recording(bpy.types.Operator):
        bl_idname, bl_label = f"bim.{name}", name
        filepath: bpy.props.StringProperty()
        use_cache: bpy.props.BoolProperty()

        def execute(self, context):
            seen["calls"] += [[call, self.filepath]] if call else []
            return {"FINISHED"}

    return Recording


def refusal():
    try:
        bpy.ops.ifc_checker.check()
    except RuntimeError as error:
        return str(error)


def finish():
    """Without a window nothing calls the timers."""
    assert bpy.app.timers.is_registered(operators.watch)
    while interval := operators.watch():
        time.sleep(interval)
    return review.status


def buttons():
    layout = MagicMock()
    layout.row.return_value = layout
    context = SimpleNamespace(
        window_manager=bpy.context.window_manager,
        preferences=bpy.context.preferences,
        region=SimpleNamespace(width=300),
    )
    sys.modules[f"{MODULE}.panel"].ReviewPanel.draw(SimpleNamespace(layout=layout), context)
    assert all(hasattr(review, call.args[1]) for call in layout.prop.call_args_list)
    return [call.args[0] for call in layout.operator.call_args_list]


bpy.ops.extensions.package_install_files(filepath=archive, repo="user_default", enable_on_install=True)
operators, review = sys.modules[f"{MODULE}.operators"], bpy.context.window_manager.ifc_checker
preferences = bpy.context.preferences.addons[MODULE].preferences
webbrowser.open = seen["opened"].append

seen["without Bonsai"] = refusal()
add_stand_in()
preferences.program = program + "-absent"
seen["without the checker"] = refusal()
preferences.program = program

bpy.ops.ifc_checker.check()
was_running = operators.is_running()
bpy.ops.ifc_checker.cancel()
seen["cancelled"] = [was_running, operators.is_running(), review.status]

review.project = "missing.yaml"
bpy.ops.ifc_checker.check()
seen["bad project"] = finish()
review.project = ""

bpy.ops.ifc_checker.check()
seen["status"], seen["severities"], seen["buttons"] = finish(), [each.severity for each in review.issues], buttons()
bpy.ops.ifc_checker.show_issue()
seen["selected"] = [each.name for each in bpy.context.view_layer.objects.selected]
bpy.ops.ifc_checker.load_bcf()
bpy.ops.ifc_checker.open_report()
bpy.ops.ifc_checker.posts()
finish()

bpy.ops.preferences.addon_disable(module=MODULE)
seen["unregistered"] = not hasattr(bpy.context.window_manager, "ifc_checker")
Path(output).write_text(json.dumps(seen))
