import itertools
import sys
from pathlib import Path

import pytest
from hypothesis import settings

import ifc_checker
from ifc_checker.cli.main import run
from ifc_checker.cli.process import tune_for_arrays

tune_for_arrays()
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of real models and BCF schemas, which are not ours to ship."""
    if not (SHARED / "models").is_dir():
        pytest.skip("needs the real models and BCF schemas in ../shared")
    return SHARED


@pytest.fixture
def saved(tmp_path):
    """Writes text, bytes or a building to a new file, and gives its path."""
    numbers = itertools.count(1)

    def save(content, name=None):
        is_model = not isinstance(content, str)
        path = tmp_path / (name or f"file-{next(numbers)}.{'ifc' if is_model else 'yaml'}")
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str | bytes):
            path.write_bytes(content if is_model else content.encode())
            return path
        return content.write(path)

    return save


@pytest.fixture
def review(saved):
    """Checks buildings, with the text of a project file and of a rule file."""

    def check(*models, project=None, rules=None, **options):
        paths = [model if isinstance(model, Path) else saved(model) for model in models]
        return ifc_checker.check(
            paths, project=project and saved(project), rules=[saved(rules)] if rules else [], **options
        )

    return check


@pytest.fixture
def cli(monkeypatch, capsys, tmp_path):
    """Runs the command line in an empty folder, and gives its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "200")

    def invoke(*arguments):
        monkeypatch.setattr(sys, "argv", ["ifc-checker", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            run()
        return stop.value.code, *capsys.readouterr()

    return invoke
