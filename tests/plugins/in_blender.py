"""Runs under bpy. It presses the extension's buttons, with a stand-in for Bonsai, and writes what it saw."""

import json
import sys
import time
import webbrowser
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock, patch

import bpy
from bonsai_stand_in import COMMENT, Bonsai

archive, saved_model, edited_model, program, output, year = sys.argv[1:]
MODULE = "bl_ext.user_default.ifc_checker_review"
FOLDER = Path(saved_model).with_name(f"{Path(saved_model).stem}-review")
seen = {"opened": []}


def refusal(button):
    """What the panel shows."""
    review.status = ""
    with suppress(RuntimeError):
        button()
    return review.status


def linking():
    """Only the end of the button's work, with the posts that are there."""
    with patch.object(operators, "Run", lambda program: MagicMock(status=0, scratch=Path(output).parent)):
        bpy.ops.ifc_checker.posts()
    return finish()


def links():
    return {
        "links": [Path(each.name).name for each in bonsai.links],
        "references": [Path(each).name for each in bonsai.references],
    }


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

seen["without Bonsai"] = refusal(bpy.ops.ifc_checker.check)
bonsai = Bonsai(year, saved_model, edited_model)
preferences.program = program + "-absent"
seen["without the checker"] = refusal(bpy.ops.ifc_checker.check)
preferences.program = program

bpy.ops.ifc_checker.check()
seen["status"], seen["titles"], seen["buttons"] = finish(), [each.name for each in review.issues], buttons()
seen["report"], seen["fix"] = json.loads(Path(review.folder, "report.json").read_bytes()), review.issues[0].fix
bpy.ops.ifc_checker.show_issue()
seen["selected"] = [each.name for each in bpy.context.view_layer.objects.selected]
bpy.ops.ifc_checker.open_report()

for fault in ("raises", "reports", "cancels"):
    bonsai.faults = {"load_bcf_project": fault}
    seen[f"loading {fault}"] = refusal(bpy.ops.ifc_checker.load_bcf)
bonsai.faults = {}
bpy.ops.ifc_checker.load_bcf()

before, bonsai.faults = (FOLDER / "issues.bcf").read_bytes(), {"save_bcf_project": "stops half way"}
seen["saving fails"] = [refusal(bpy.ops.ifc_checker.check), (FOLDER / "issues.bcf").read_bytes() == before]
bonsai.faults, bonsai.unsaved_comment = {}, COMMENT
bpy.ops.ifc_checker.check()
seen["BCF"] = [bonsai.bcf is None, finish(), bonsai.bcf.filename]

bpy.ops.ifc_checker.check()
was_running = operators.is_running()
bpy.ops.ifc_checker.cancel()
seen["cancelled"] = [was_running, operators.is_running(), review.status, bool(bonsai.bcf)]

review.project = "missing.yaml"
bpy.ops.ifc_checker.check()
seen["bad project"] = [finish(), bool(bonsai.bcf)]
review.project = ""

bpy.ops.bim.link_ifc(filepath=edited_model)
bpy.ops.ifc_checker.posts()
seen["linked"] = [finish(), bonsai.shown.get("posts.ifc") == (FOLDER / "posts.ifc").read_bytes()]
(FOLDER / "posts.ifc").write_text("The second round")
linking()
seen["linked again"] = links() | {"shown": bonsai.shown["posts.ifc"].decode()}
bonsai.faults = {"unlink_ifc": "cancels"}
seen["unlinking cancels"] = linking()
for fault in ("raises", "reports", "cancels", "loads nothing"):
    bonsai.faults = {"link_ifc": fault}
    seen[f"linking {fault}"] = linking()
seen["after failures"] = links()
bpy.utils.unregister_class(bonsai.operators["link_ifc"])
seen["linking is absent"] = linking()
bonsai.live.write = lambda path: 1 / 0
seen["writing raises"] = refusal(bpy.ops.ifc_checker.check)

bpy.ops.preferences.addon_disable(module=MODULE)
seen["unregistered"] = not hasattr(bpy.context.window_manager, "ifc_checker")
Path(output).write_text(json.dumps(seen))
