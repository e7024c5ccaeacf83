"""The names that users rely on, each as a set. stored/offered.yaml holds what these functions gave at aeeef07."""

import inspect
import re

import typer

import ifc_checker
from ifc_checker.cli.main import app
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue


def parameters(function):
    return set(inspect.signature(getattr(ifc_checker, function)).parameters)


def options(command):
    """Each option, and each of its choices as --option=choice. The program's own are under "ifc-checker"."""
    program = typer.main.get_command(app)
    chosen, found = program if command == "ifc-checker" else program.commands[command], set()
    for each in (each for each in chosen.params if not getattr(each, "hidden", False)):
        for name in (name for name in each.opts if name.startswith("-")):
            # From its help, since releases of Typer keep the choices in different places.
            usage = each.get_help_record(typer.Context(chosen))[0]
            choices = re.findall(r"[\w.-]+", usage.split()[-1]) if "|" in usage else ()
            found |= {name, *(f"{name}={choice}" for choice in choices)}
    return found


def rule_ids(rule_set):
    return {rule.entry.id for rule in load_rules([rule_set], catalogue()).rules}


def fact_names(subject):
    return set(catalogue().subjects[subject].facts)


def key_paths(value, above=""):
    if isinstance(value, list):
        return set().union(*(key_paths(each, above) for each in value))
    if isinstance(value, dict):
        return set().union(*({above + key} | key_paths(each, f"{above}{key}.") for key, each in value.items()))
    return set()


def files_under(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}
