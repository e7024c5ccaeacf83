"""Reads exported files back, as another program would."""

import re
import subprocess
import sys
from collections import defaultdict

import ifcopenshell.validate
import numpy as np
import shapely

_PERIOD = re.compile(r"^Block (\S+)  mode \d  period (\S+) s$", re.MULTILINE)


def validation_errors(file, express_rules=True):
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(file, logger, express_rules=express_rules)
    return [str(statement["message"]) for statement in logger.statements]


def run_python(folder, *arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def printed_periods(output):
    periods = defaultdict(list)
    for block, period in _PERIOD.findall(output):
        periods[block].append(float(period))
    return dict(periods)


def topology(item):
    return item.Representation.Representations[0].Items[0]


def place(vertex):
    return vertex.VertexGeometry.Coordinates


def ends(item):
    return np.array([place(topology(item).EdgeStart), place(topology(item).EdgeEnd)])


def rings(surface):
    return [
        np.array([place(edge.EdgeElement[0 if edge.Orientation else 1]) for edge in bound.Bound.EdgeList])
        for bound in topology(surface).Bounds
    ]


def frame_of(surface):
    """Its origin, and its axes as rows."""
    position = topology(surface).FaceSurface.Position
    x, normal = np.array(position.RefDirection.DirectionRatios), np.array(position.Axis.DirectionRatios)
    return np.array(position.Location.Coordinates), np.array([x, np.cross(normal, x), normal])


def outline(surface):
    """In its own plane, which it must not leave."""
    origin, axes = frame_of(surface)
    outer, *holes = located = [(ring - origin) @ axes.T for ring in rings(surface)]
    assert np.abs(np.vstack(located)[:, 2]).max() < 1e-5
    return shapely.Polygon(outer[:, :2], [hole[:, :2] for hole in holes])


def members_of(file, guid):
    return [member for relation in file.by_guid(guid).ReferencedBy for member in relation.RelatedObjects]


def grouped(group):
    return [item for relation in group.IsGroupedBy for item in relation.RelatedObjects]


def forces(case):
    """Their places and their vectors."""
    found = []
    for action in grouped(case):
        item, load = action.AssignedToStructuralItem[0].RelatingElement, action.AppliedLoad
        if load.is_a("IfcStructuralLoadConfiguration"):
            origin, axes = frame_of(item)
            found += zip(origin + np.array(load.Locations) @ axes[:2], load.Values, strict=True)
        else:
            found.append((place(topology(action if action.Representation else item)), load))
    return np.array([at for at, _ in found]), np.array([(each.ForceX, each.ForceY, each.ForceZ) for _, each in found])
