"""A process that runs one geometry kernel, so that a hang or a crash there cannot take the review with it.

It reads (kernel, STEP text, ids) from its input, and writes a list of answers whenever it has some. An answer is
(id, vertices, faces), or (id,) where the kernel gave no shape.
"""

import os
import pickle
import sys
from collections.abc import Iterator

Answer = tuple[int, bytes, bytes] | tuple[int]

IFCLITE = "ifclite"
IFCOPENSHELL = "ifcopenshell"


def _with_ifclite(content: bytes, ids: list[int]) -> Iterator[list[Answer]]:
    import ifclite_geom

    built = ifclite_geom.geometry_data_buffers(content, ids=set(ids))
    # Once it has moved its origin to far-off solids, it rounds the near ones.
    shapes = {} if any(built["rtc_offset"]) else built["elements"]
    yield [(id, shapes[id]["vertices"], shapes[id]["faces"]) if id in shapes else (id,) for id in ids]


def _with_ifcopenshell(content: bytes, ids: list[int]) -> Iterator[list[Answer]]:
    import ifcopenshell
    import ifcopenshell.geom

    file = ifcopenshell.file.from_string(content.decode())
    settings = ifcopenshell.geom.settings()
    settings.set("no-normals", True)
    yield []  # the file is open: from here on a silence is one solid's fault
    for id in ids:
        try:
            shape = ifcopenshell.geom.create_shape(settings, file.by_id(id))
            yield [(id, bytes(shape.geometry.verts_buffer), bytes(shape.geometry.faces_buffer))]
        except RuntimeError as error:
            if "bad_alloc" in str(error):
                raise
            yield [(id,)]


def main() -> None:
    # Kernels print, so the answers go through a private copy of the output.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    kernel, content, ids = pickle.load(sys.stdin.buffer)
    for batch in {IFCLITE: _with_ifclite, IFCOPENSHELL: _with_ifcopenshell}[kernel](content, ids):
        pickle.dump(batch, answers)
        answers.flush()


if __name__ == "__main__":
    main()
