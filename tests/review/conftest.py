import re

import ifcopenshell.guid
import pytest

import ifc_checker


@pytest.fixture
def rounds(saved, tmp_path):
    """Checks against the last round, by level unless told otherwise. Gives the side gap's issue and the report."""
    path = tmp_path / "review" / "issues.bcf"

    def check(*models, new_guids=False, project=None, **options):
        files = [saved(model) for model in models]
        for file in files if new_guids else ():
            file.write_text(re.sub(r"\('[\w$]{22}'", lambda _: f"('{ifcopenshell.guid.new()}'", file.read_text()))
        options = {"group_by": "level"} | options | {"out": path.parent, "previous": path if path.exists() else None}
        report = ifc_checker.check(files, project=project and saved(project), **options)
        return next((each for each in report["issues"] if each["rule"] == "wall.side-gap"), None), report

    check.path = path
    return check
