"""The extension for Blender and Bonsai. It runs in Blender's own Python, and so imports nothing else of ours."""

import bpy

from . import operators, panel, state

_CLASSES = (*state.CLASSES, *operators.CLASSES, *panel.CLASSES)


def register() -> None:
    for each in _CLASSES:
        bpy.utils.register_class(each)
    bpy.types.WindowManager.ifc_checker = bpy.props.PointerProperty(type=state.Review)


def unregister() -> None:
    operators.cancel()
    del bpy.types.WindowManager.ifc_checker
    for each in reversed(_CLASSES):
        bpy.utils.unregister_class(each)
