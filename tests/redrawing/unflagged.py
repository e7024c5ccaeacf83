"""Flags, names and order that say nothing, or mislead. Materials are kept."""

import random
import zlib
from dataclasses import replace

from tests.redrawing.buildings import SEED


def load_bearing_removed(parts):
    return [replace(part, load_bearing=None) for part in parts]


def load_bearing_all_false(parts):
    return [replace(part, load_bearing=False) for part in parts]


def names_scrambled(parts):
    def scrambled(name):
        # Digits alone, as letters could spell a material.
        return name and str(zlib.crc32(name.encode()))

    return [replace(part, name=scrambled(part.name), type_name=scrambled(part.type_name)) for part in parts]


def order_shuffled(parts):
    return random.Random(SEED).sample(parts, len(parts))


REDRAWINGS = (load_bearing_removed, load_bearing_all_false, names_scrambled, order_shuffled)
