"""The sidebar panel."""

import textwrap
from typing import Any

import bpy

from .operators import is_running
from .state import SEVERITIES

_ICONS = dict(zip(SEVERITIES, ("CANCEL", "ERROR", "QUESTION", "INFO"), strict=True))
_PIXELS_PER_LETTER = 7.5


class IssueList(bpy.types.UIList):
    bl_idname = "IFC_CHECKER_UL_issues"

    def draw_item(self, context: Any, layout: Any, data: Any, item: Any, icon: int, holder: Any, name: str) -> None:
        layout.label(text=item.name, icon=_ICONS[item.severity], translate=False)


class ReviewPanel(bpy.types.Panel):
    bl_idname, bl_label, bl_category = "IFC_CHECKER_PT_review", "Seismic Review", "Seismic"
    bl_space_type, bl_region_type = "VIEW_3D", "UI"

    def draw(self, context: Any) -> None:
        layout, review = self.layout, context.window_manager.ifc_checker
        for name in ("project", "rules", "language"):
            layout.prop(review, name)
        layout.operator("ifc_checker.cancel" if is_running() else "ifc_checker.check")
        _paragraph(layout, review.status, context)
        if review.issues:
            layout.template_list(IssueList.bl_idname, "", review, "issues", review, "chosen")
            chosen = review.issues[min(review.chosen, len(review.issues) - 1)]
            _paragraph(layout.box(), f"{chosen.name}. {chosen.message} {chosen.fix}", context)
            layout.operator("ifc_checker.show_issue")
        row = layout.row(align=True)
        row.operator("ifc_checker.load_bcf")
        row.operator("ifc_checker.open_report")
        layout.operator("ifc_checker.posts")


def _paragraph(layout: Any, text: str, context: Any) -> None:
    column, letters = (
        layout.column(align=True),
        context.region.width / _PIXELS_PER_LETTER / (context.preferences.system.ui_scale or 1),
    )
    for line in textwrap.wrap(text, max(int(letters), 20)):
        column.label(text=line, translate=False)


CLASSES = (IssueList, ReviewPanel)
