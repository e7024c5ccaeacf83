"""What the extension remembers: its preferences, and the last review."""

import json
from pathlib import Path
from typing import Any

import bpy
from bpy.props import CollectionProperty, EnumProperty, IntProperty, StringProperty

SEVERITIES = ("error", "warning", "needs-info", "info")
_LANGUAGES = [("en", "English", ""), ("fa", "Persian", "")]


class Preferences(bpy.types.AddonPreferences):
    bl_idname = __package__
    program: StringProperty(
        name="Program", description="Leave it empty if ifc-checker is on the PATH", subtype="FILE_PATH"
    )

    def draw(self, context: Any) -> None:
        self.layout.prop(self, "program")


class Issue(bpy.types.PropertyGroup):
    severity: StringProperty()
    message: StringProperty()
    fix: StringProperty()
    guids: StringProperty()


class Review(bpy.types.PropertyGroup):
    project: StringProperty(name="Project file", subtype="FILE_PATH")
    rules: StringProperty(name="Rules", description="A rule set's name; leave it empty for the project's")
    language: EnumProperty(name="Reports in", items=_LANGUAGES)
    status: StringProperty()
    folder: StringProperty()
    issues: CollectionProperty(type=Issue)
    chosen: IntProperty()


def take_report(review: Any, folder: Path) -> None:
    report = json.loads((folder / "report.json").read_bytes())
    results: dict[str, list[dict[str, Any]]] = {}
    for result in report["results"]:
        if result["issue"] and not result["waiver"]:
            results.setdefault(result["issue"], []).append(result)
    current = [issue for issue in report["issues"] if issue["guid"] in results]
    review.issues.clear()
    for issue in current:
        row, own = review.issues.add(), results[issue["guid"]]
        steps = [report["results"][position] for position in issue.get("steps", ())] or own[:1]
        row.name, row.severity = issue["title"], issue["severity"]
        row.message = " ".join(dict.fromkeys(step["message"] for step in steps))
        row.fix = " ".join(dict.fromkeys(step["fix"] for step in steps if (step["fix"] or "") not in step["message"]))
        # Not what follows from the cause, which may be a whole storey.
        follow = {report["results"][position]["rule"] for position in issue.get("follows", ())}
        follow -= {step["rule"] for step in steps}
        at_fault = (guid for result in own if result["rule"] not in follow for guid in result["elements"])
        row.guids = "\n".join(dict.fromkeys(at_fault))
    review.chosen, review.folder = 0, str(folder)
    review.status = f"Verdict: {report['verdict']}. Open issues: {len(current)}."


CLASSES = (Preferences, Issue, Review)
