"""Bounds on input, far above real use. Each is adjusted by its environment variable."""

import math
import os
from dataclasses import dataclass

from ifc_checker.errors import InputError
from ifc_checker.phrase import Phrase

MEGABYTE = 1_000_000


@dataclass(frozen=True)
class Limit:
    variable: str
    default: float
    unit: str

    @property
    def value(self) -> float:
        written = os.environ.get(self.variable, "").strip()
        if not written:
            return self.default
        try:
            value = float(written)
        except ValueError:
            value = math.nan
        if not 0 < value < math.inf:
            raise InputError(
                Phrase(
                    "{variable} must be a positive number of {unit}, not {written}",
                    variable=self.variable,
                    unit=self.unit,
                    written=f"{written!r}",
                )
            )
        return value

    def exceeded(self, what: str) -> InputError:
        return InputError(
            Phrase(
                "{what} is over the limit of {value} {unit}; set {variable} to raise it",
                what=what,
                value=f"{self.value:g}",
                unit=self.unit,
                variable=self.variable,
            )
        )


MODEL_SIZE = Limit("IFC_CHECKER_MAX_FILE_MB", 1000, "MB")
UNZIPPED_SIZE = Limit("IFC_CHECKER_MAX_UNZIPPED_MB", 2000, "MB")
BCF_SIZE = Limit("IFC_CHECKER_MAX_BCF_MB", 500, "MB")
MESHING_TIME = Limit("IFC_CHECKER_MAX_MESH_SECONDS", 600, Phrase("seconds"))
ELEMENT_MESHING_TIME = Limit("IFC_CHECKER_MAX_ELEMENT_SECONDS", 60, Phrase("seconds"))
YAML_SIZE = Limit("IFC_CHECKER_MAX_YAML_MB", 5, "MB")
YAML_DEPTH = Limit("IFC_CHECKER_MAX_YAML_DEPTH", 50, Phrase("levels of nesting"))
YAML_ALIAS_VALUES = Limit("IFC_CHECKER_MAX_YAML_ALIAS_VALUES", 100_000, Phrase("values"))
