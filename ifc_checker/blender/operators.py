"""What the panel's buttons do."""

import webbrowser
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import bpy

from . import bonsai_calls
from .errors import Unavailable
from .process import Run
from .state import take_report

_POLL_SECONDS = 0.25


@dataclass(frozen=True)
class _Task:
    run: Run
    finish: Callable[[], None]  # if it succeeds
    released_bcf: Path | None  # to load again, however it ends


_running: list[_Task] = []  # at most one


def is_running() -> bool:
    return bool(_running)


def cancel() -> None:
    while _running:
        _running.pop().run.close()


def watch() -> float | None:
    """A timer: it gives the time until it should be called again."""
    if not _running:
        return None
    task, review = _running[0], bpy.context.window_manager.ifc_checker
    status, message = task.run.status, task.run.last_message
    if status is None:
        review.status = message or review.status
    else:
        cancel()
        try:
            if status:
                raise Unavailable(message or f"ifc-checker ended with status {status}.")
            task.finish()
        except (Unavailable, OSError, ValueError) as error:
            review.status = str(error)
        _load_again(task.released_bcf, review)
    for area in (area for window in bpy.context.window_manager.windows for area in window.screen.areas):
        area.tag_redraw()
    return _POLL_SECONDS if _running else None


def _load_again(bcf: Path | None, review: Any) -> None:
    try:
        if bcf:
            bonsai_calls.load_bcf(bcf)
    except Unavailable as error:
        review.status += f" {error}"


def _out_folder() -> Path:
    saved = bonsai_calls.saved_path()
    return saved.with_name(f"{saved.stem}-review") if saved else Path(bpy.app.tempdir, "ifc-review")


def _start(context: Any, arguments: list[str], finish: Callable[[], None], replaced_bcf: Path | None = None) -> None:
    review, saved = context.window_manager.ifc_checker, bonsai_calls.saved_path()
    run = Run(bpy.path.abspath(context.preferences.addons[__package__].preferences.program))
    copy = run.scratch / f"{saved.stem if saved else 'model'}.ifc"
    stated = {"project": bpy.path.abspath(review.project), "rules": review.rules, "lang": review.language}
    released = None
    try:
        bonsai_calls.write_model(copy)
        released = replaced_bcf if replaced_bcf and bonsai_calls.release_bcf(replaced_bcf) else None
        run.start([*arguments, str(copy), f"--out={_out_folder()}", *(f"--{k}={v}" for k, v in stated.items() if v)])
    except BaseException:
        run.close()
        _load_again(released, review)
        raise
    _running.append(_Task(run, finish, released))
    review.status = "Working"
    if not bpy.app.timers.is_registered(watch):
        bpy.app.timers.register(watch, first_interval=_POLL_SECONDS, persistent=True)


class _Action:
    def act(self, context: Any, review: Any) -> None:
        raise NotImplementedError

    def execute(self: Any, context: Any) -> set[str]:
        review = context.window_manager.ifc_checker
        try:
            self.act(context, review)
        except (Unavailable, OSError) as error:
            review.status = str(error)
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        return {"FINISHED"}


class _WhenIdle(_Action):
    @classmethod
    def poll(cls, context: Any) -> bool:
        return not _running


class _WithReview(_Action):
    @classmethod
    def poll(cls, context: Any) -> bool:
        return bool(context.window_manager.ifc_checker.folder)


class Check(_WhenIdle, bpy.types.Operator):
    """Review the open model, with its unsaved edits"""

    bl_idname, bl_label = "ifc_checker.check", "Check"

    def act(self, context: Any, review: Any) -> None:
        folder = _out_folder()
        bcf = folder / "issues.bcf"
        # So that comments saved into the last round's file are kept.
        previous = [f"--previous={bcf}"] if bcf.exists() else []
        _start(
            context,
            ["check", "--fail-on=never", *previous],
            lambda: take_report(bpy.context.window_manager.ifc_checker, folder),
            bcf,
        )
        review.issues.clear()
        review.folder = ""


class ProposePosts(_WhenIdle, bpy.types.Operator):
    """Propose wall posts, and link them beside the model"""

    bl_idname, bl_label = "ifc_checker.posts", "Load Proposed Posts"

    def act(self, context: Any, review: Any) -> None:
        folder = _out_folder()

        def finish() -> None:
            noted = ", and Bonsai noted the link in the model" if bonsai_calls.link_model(folder / "posts.ifc") else ""
            bpy.context.window_manager.ifc_checker.status = f"Linked the posts{noted}. Their drawings are in {folder}"

        _start(context, ["posts"], finish)


class Cancel(_Action, bpy.types.Operator):
    """Stop the checker"""

    bl_idname, bl_label = "ifc_checker.cancel", "Cancel"

    def act(self, context: Any, review: Any) -> None:
        released = _running[0].released_bcf if _running else None
        cancel()
        review.status = "Cancelled."
        _load_again(released, review)


class ShowIssue(_WithReview, bpy.types.Operator):
    """Select the issue's elements, and frame them"""

    bl_idname, bl_label = "ifc_checker.show_issue", "Select and Frame"

    def act(self, context: Any, review: Any) -> None:
        guids = review.issues[review.chosen].guids.splitlines() if review.chosen < len(review.issues) else []
        loaded = set(bonsai_calls.objects_of(guids))
        objects = [each for each in context.view_layer.objects if each in loaded]
        if not objects:
            raise Unavailable("This issue has no element that is loaded.")
        for each in context.view_layer.objects.selected.values():
            each.select_set(False)
        for each in objects:
            each.hide_set(False)
            each.select_set(True)
        context.view_layer.objects.active = objects[0]
        for area in (each for each in context.screen.areas if each.type == "VIEW_3D") if context.screen else ():
            with context.temp_override(area=area, region=next(each for each in area.regions if each.type == "WINDOW")):
                bpy.ops.view3d.view_selected()


class LoadBcf(_WithReview, bpy.types.Operator):
    """Open the issues in Bonsai's BCF panel, in place of those that it has open"""

    bl_idname, bl_label = "ifc_checker.load_bcf", "Load BCF"

    def act(self, context: Any, review: Any) -> None:
        bonsai_calls.load_bcf(Path(review.folder, "issues.bcf"))


class OpenReport(_WithReview, bpy.types.Operator):
    """Open the report in the browser"""

    bl_idname, bl_label = "ifc_checker.open_report", "Open Report"

    def act(self, context: Any, review: Any) -> None:
        webbrowser.open(Path(review.folder, "report.html").as_uri())


CLASSES = (Check, ProposePosts, Cancel, ShowIssue, LoadBcf, OpenReport)
