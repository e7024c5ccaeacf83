"""The commands and their options. What they do is in `commands`, which is imported only when one runs."""

import io
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ifc_checker.cli.failures import report_failure
from ifc_checker.cli.process import load_linear_algebra
from ifc_checker.cli.supervisor import main as main  # where scripts that are installed already look for it
from ifc_checker.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


class FailOn(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NEEDS_INFO = "needs-info"
    NEVER = "never"


class BcfVersion(StrEnum):
    V2_1 = "2.1"
    V3_0 = "3.0"


class GroupBy(StrEnum):
    AUTO = "auto"
    CAUSE = "cause"
    BUILDING = "building"
    LEVEL = "level"
    ELEMENT = "element"


class Language(StrEnum):
    EN = "en"
    FA = "fa"


class Units(StrEnum):
    SI = "si"
    TF = "tf"
    US = "us"


def _remember_language(context: typer.Context, language: Language) -> Language:
    """For `run`, which reports a failure after the command has ended."""
    context.ensure_object(dict)["language"] = str(language)
    return language


Lang = Annotated[
    Language,
    typer.Option(case_sensitive=False, callback=_remember_language, help="The language of all that people read."),
]
ShownUnits = Annotated[
    Units, typer.Option(case_sensitive=False, help="kN and MPa; tf and kgf/cm²; or feet, kips and psi.")
]
FailLevel = Annotated[FailOn, typer.Option(case_sensitive=False, help="The mildest finding that gives exit status 1.")]
Models = Annotated[
    list[Path], typer.Argument(metavar="MODEL...", help=".ifc or .ifczip files of one building.", readable=False)
]
ProjectFile = Annotated[
    Path | None,
    typer.Option("--project", metavar="FILE", help="What the model does not say; see init.", readable=False),
]
RuleSources = Annotated[
    list[str] | None,
    typer.Option("--rules", metavar="SET_OR_FILE", help="Used instead of ir-2800-4. Repeat it to combine several."),
]
Folder = Annotated[Path, typer.Option("--out", metavar="DIR", help="Where the output goes.", readable=False)]
_DEFAULT_FOLDER = Path("ifc-review")


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"ifc-checker {__version__}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Review the seismic load path of a building from its IFC model."""
    if "--help" not in sys.argv:
        load_linear_algebra()


@app.command(short_help="Review a building, and write its report and issues.")
def check(
    models: Models,
    project: ProjectFile = None,
    rules: RuleSources = None,
    out: Folder = _DEFAULT_FOLDER,
    fail_on: FailLevel = FailOn.ERROR,
    bcf_version: Annotated[
        BcfVersion | None, typer.Option(help="Of issues.bcf; else that of --previous, else 2.1.")
    ] = None,
    group_by: Annotated[GroupBy, typer.Option(case_sensitive=False, help="What one issue covers.")] = GroupBy.AUTO,
    previous: Annotated[
        Path | None,
        typer.Option(metavar="BCF", help="The last round's issues, as a viewer saved them.", readable=False),
    ] = None,
    lang: Lang = Language.EN,
    units: ShownUnits = Units.SI,
    # Only `batch` gives these two.
    office: Annotated[Path | None, typer.Option(hidden=True, readable=False)] = None,
    summary: Annotated[Path | None, typer.Option(hidden=True, readable=False)] = None,
) -> None:
    """Check a building, and write report.html, report.json, issues.bcf and demands.csv.

    Exit status: 0 nothing found at the --fail-on level, 1 something found, 2 unusable input, 3 out of memory
    or a fault of ours.
    """
    from ifc_checker.api import Request
    from ifc_checker.cli import commands
    from ifc_checker.wording.voice import Voice

    version, voice = bcf_version.value if bcf_version else None, Voice(lang.value, units.value)
    request = Request(models, project, rules or [], out, version, group_by.value, previous, voice, office, summary)
    raise typer.Exit(commands.check(request, fail_on))


@app.command(short_help="Show how a model was understood, with plans.")
def inspect(
    models: Models,
    project: ProjectFile = None,
    rules: RuleSources = None,
    out: Folder = _DEFAULT_FOLDER,
    lang: Lang = Language.EN,
    units: ShownUnits = Units.SI,
) -> None:
    """Show what was understood: the role of each type, and a plan of each level."""
    from ifc_checker.cli import commands
    from ifc_checker.wording.voice import Voice

    commands.inspect(models, project, rules or [], out, Voice(lang.value, units.value))


@app.command(short_help="Start a project file for a model.")
def init(
    models: Models,
    rules: RuleSources = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A new file to write, instead of printing.", readable=False)
    ] = None,
    lang: Lang = Language.EN,
    units: ShownUnits = Units.SI,
) -> None:
    """Print a project file that lists the model's wall and floor types."""
    from ifc_checker.cli import commands
    from ifc_checker.wording.voice import Voice

    commands.init(models, rules or [], out, Voice(lang.value, units.value))


@app.command(short_help="Print an IDS of the properties that rules use.")
def ids(
    rules: RuleSources = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A file to write, instead of printing.", readable=False)
    ] = None,
) -> None:
    """Print the properties that the rules can use, as a buildingSMART IDS file."""
    from ifc_checker.cli import commands

    commands.ids(rules or [], out)


@app.command(short_help="Propose wall posts and rails.")
def posts(
    models: Models,
    project: ProjectFile = None,
    rules: RuleSources = None,
    sections: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Your own catalogue of sections.", readable=False)
    ] = None,
    out: Folder = _DEFAULT_FOLDER,
    lang: Lang = Language.EN,
    units: ShownUnits = Units.SI,
) -> None:
    """Propose wall posts and rails, and write posts.ifc, posts.csv and posts.html."""
    from ifc_checker.cli import post_command
    from ifc_checker.wording.voice import Voice

    post_command.posts(models, project, rules or [], sections, out, Voice(lang.value, units.value))


@app.command(short_help="Write the structural model as IFC and for OpenSees.")
def export(
    models: Models,
    project: ProjectFile = None,
    rules: RuleSources = None,
    out: Folder = _DEFAULT_FOLDER,
    lang: Lang = Language.EN,
) -> None:
    """Write the structural model that is analysed, as structure.ifc and opensees_model.py."""
    from ifc_checker.cli import export_command
    from ifc_checker.wording.voice import Voice

    export_command.export(models, project, rules or [], out, Voice(lang.value))


@app.command("rules", short_help="List, explain or test rules.")
def explain_rules(
    rule: Annotated[
        str | None, typer.Argument(metavar="[ID_OR_FILE]", help="A rule to explain, or a rule file to test.")
    ] = None,
    rules: RuleSources = None,
) -> None:
    """List the rules, explain one, or run the examples in a rule file."""
    from ifc_checker.cli import commands

    raise typer.Exit(commands.rules(rule, rules or []))


@app.command(short_help="Review a folder of submissions.")
def batch(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", help="Each model or sub-folder in it is a submission.", readable=False)
    ],
    out: Folder = _DEFAULT_FOLDER,
    rules: RuleSources = None,
    fail_on: FailLevel = FailOn.ERROR,
    lang: Lang = Language.EN,
    units: ShownUnits = Units.SI,
    jobs: Annotated[int | None, typer.Option(min=1, help="How many at once; else one for each core.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster instead.")] = None,
    timeout: Annotated[float, typer.Option(min=0.1, metavar="SECONDS", help="For one submission.")] = 1800,
    project: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The site, factors and settings for every submission.", readable=False),
    ] = None,
) -> None:
    """Check many submissions, skipping those that are unchanged, and write an index."""
    from ifc_checker.cli import batch_command
    from ifc_checker.wording.voice import Voice

    voice = Voice(lang.value, units.value)
    raise typer.Exit(batch_command.batch(folder, out, rules or [], fail_on, voice, jobs, scheduler, timeout, project))


@app.command()
def extension(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The zip to write.", readable=False)] = Path(
        "ifc-checker-blender.zip"
    ),
) -> None:
    """Build the extension for Blender and Bonsai."""
    from ifc_checker.cli import commands

    commands.extension(out)


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        # On Windows a redirected stream would otherwise refuse Persian.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    chosen = {"language": "en"}
    try:
        app(prog_name="ifc-checker", obj=chosen)
    except Exception as error:
        sys.exit(report_failure(error, chosen["language"]))
