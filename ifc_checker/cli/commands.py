"""What each command does."""

import sys
from collections.abc import Sequence
from pathlib import Path

from rich.console import Console

from ifc_checker.api import OUTPUTS, Request, run_check
from ifc_checker.cli.extension import extension_zip
from ifc_checker.cli.progress import shown_progress
from ifc_checker.engine.rulesets import anchored, load_rules, named_sets
from ifc_checker.errors import InputError
from ifc_checker.facts.catalogue import catalogue, packs
from ifc_checker.facts.pack_facts import pack_warnings
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.reports import terminal
from ifc_checker.reports.drawing.png import to_png
from ifc_checker.reports.drawing.svg import to_svg
from ifc_checker.reports.ids import ids_bytes
from ifc_checker.reports.output import check_writable, write_files
from ifc_checker.reports.plans import plans_of
from ifc_checker.reports.project_template import project_template
from ifc_checker.reports.terminal_review import print_review
from ifc_checker.reports.type_table import elements_csv, type_rows, types_csv
from ifc_checker.review.doubts import absent_structure
from ifc_checker.review.issues import failing_at
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice

FOUND = 1


def check(request: Request, fail_on: str) -> int:
    voice = request.voice
    with shown_progress(voice) as progress:
        review = run_check(request, progress)
    console = Console(highlight=False)
    print_review(console, review, voice)
    terminal.print_written(console, voice, OUTPUTS, request.out)
    return FOUND if review.outstanding.intersection(failing_at(fail_on)) else 0


def inspect(models: Sequence[Path], project: Path | None, rules: Sequence[str], out: Path, voice: Voice) -> None:
    check_writable(out)
    with shown_progress(voice) as progress:
        understanding = read_building(models, project, rules, progress)
        rows = type_rows(understanding.building)
        files = {"types.csv": types_csv(rows, voice), "elements.csv": elements_csv(understanding.building, voice)}
        for structure in understanding.structures:
            for name, sheet in plans_of(structure, understanding.building):
                progress(Phrase("Drawing {title}", title=sheet.title))
                said = sheet.said(voice.say)
                files |= {f"{name}.svg": to_svg(said), f"{name}.png": to_png(said)}
        write_files(out, files)
    console = Console(highlight=False)
    terminal.print_types(console, rows, voice)
    console.print()
    terminal.print_building(console, understanding, voice)
    for result in absent_structure(understanding.structures):
        terminal.print_line(console, voice, Phrase("{title}.", title=result.title), "magenta")
    plans = terminal.counted(len(files) // 2 - 1, "plan")
    written = Phrase("Wrote types.csv, elements.csv and {plans}, as SVG and PNG, to {folder}", plans=plans, folder=out)
    terminal.print_line(console, voice, written)


def init(models: Sequence[Path], rules: Sequence[str], out: Path | None, voice: Voice) -> None:
    if out and out.exists():
        raise InputError(Phrase("{path}: this exists already, and is left as it is; name a new file", path=out))
    with shown_progress(voice) as progress:
        understanding = read_building(models, None, rules, progress)
        starter = project_template(understanding, [*map(anchored, rules)], voice, progress)
    terminal.print_warnings(Console(stderr=True, highlight=False), understanding.warnings, voice)
    _write_or_print(starter, out, voice)


def ids(rules: Sequence[str], out: Path | None) -> None:
    _write_or_print(ids_bytes(load_rules(rules, catalogue())).decode(), out, Voice())


def extension(out: Path) -> None:
    write_files(out.parent, {out.name: extension_zip()})
    Console(highlight=False).print(
        terminal.plain(f"Wrote {out}. In Blender, choose Install from Disk."), soft_wrap=True
    )


def _write_or_print(text: str, out: Path | None, voice: Voice) -> None:
    if out:
        write_files(out.parent, {out.name: text.encode()})
        terminal.print_line(Console(highlight=False), voice, Phrase("Wrote {path}", path=out))
    else:
        sys.stdout.write(text)


def rules(wanted: str | None, sources: Sequence[str]) -> int:
    if wanted and (
        wanted.lower().endswith((".yaml", ".yml")) or wanted.lower() in named_sets() or Path(wanted).is_file()
    ):
        sources, wanted = [*sources, wanted], None
    rule_set, console = load_rules(sources, catalogue()), Console(highlight=False)
    if wanted:
        by_id = {rule.id: rule for rule in rule_set.rules}
        if wanted.lower() not in by_id:
            raise InputError(Phrase("there is no rule {id}{advice}", id=quoted(wanted), advice=suggest(wanted, by_id)))
        terminal.print_rule(console, by_id[wanted.lower()])
        return 0
    terminal.print_rules(console, rule_set.rules)
    console.print("", terminal.plain(f"Rule sets: {', '.join(named_sets())}"), sep="\n")
    terminal.print_warnings(console, pack_warnings(packs()), Voice())
    failures = [failure for example in rule_set.examples if (failure := example.failure())]
    console.print()
    for failure in failures:
        console.print(terminal.plain(failure, "red"), soft_wrap=True)
    console.print(
        terminal.plain(
            f"{len(rule_set.examples) - len(failures)} of {terminal.counted(len(rule_set.examples), 'example')} hold."
        )
    )
    return FOUND if failures else 0
