"""Writes the sample models beside this file: python -m samples"""

from pathlib import Path

from samples import SAMPLES

for name, build in SAMPLES.items():
    print(build().write(Path(__file__).with_name(name)))
