"""A perspective camera that frames an issue."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]

WIDTH, HEIGHT = 1080, 720
# In degrees, from side to side. It is the widest that BCF 2.1 allows.
HORIZONTAL_ANGLE = 60.0
FOCAL_LENGTH = WIDTH / 2 / math.tan(math.radians(HORIZONTAL_ANGLE) / 2)
VERTICAL_ANGLE = 2 * math.degrees(math.atan(HEIGHT / 2 / FOCAL_LENGTH))
# Steep enough to see over the walls of a room, and turned enough to show two faces of everything.
PITCH = math.radians(48)
YAW = math.radians(28)
# In pixels from the middle: how far what is framed may reach to either side, up and down. The caption lies above it;
# and BCF 2.1 fixes only the width, so that a window of 16:9 shows 303 of these pixels each way.
_REACH = ((440, 440), (235, 295))
# Even one short wall is shown with enough around it to tell where it is.
_NEAREST = 9.0
NEAR_PLANE = 0.1


@dataclass(frozen=True)
class Camera:
    position: Vector
    direction: Vector
    up: Vector

    def view(self, points: Vector) -> Vector:
        """Points as their distances to the right, up and ahead."""
        return (points - self.position) @ self._axes

    @cached_property
    def _axes(self) -> Vector:
        return np.array([np.cross(self.direction, self.up), self.up, self.direction]).T


def frame(points: Vector, heading: float = YAW, pitch: float = PITCH) -> Camera:
    if not len(points):
        points = np.array(list(product((-1.0, 1.0), repeat=3)))
    level = np.array([math.cos(heading), math.sin(heading), 0])
    direction = level * math.cos(pitch) - (0, 0, math.sin(pitch))
    up = level * math.sin(pitch) + (0, 0, math.cos(pitch))
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    right, above, ahead = Camera(centre, direction, up).view(points).T
    # Each pair of opposite sides of the view is pushed against the points, which also centres them.
    shifts, distances = [], [_NEAREST]
    for across, (one, other) in zip((right, above), np.array(_REACH) / FOCAL_LENGTH, strict=True):
        high, low = (across - one * ahead).max(), (across + other * ahead).min()
        shifts.append((high * other + low * one) / (one + other))
        distances.append((high - low) / (one + other))
    position = centre + shifts[0] * np.cross(direction, up) + shifts[1] * up - max(distances) * direction
    return Camera(position, direction, up)


def to_screen(seen: Vector) -> Vector:
    """From what `Camera.view` gives to pixels, with the nearness, which is 1 / depth."""
    nearness = 1 / seen[..., 2]
    x, y = seen[..., 0] * nearness * FOCAL_LENGTH, seen[..., 1] * nearness * FOCAL_LENGTH
    return np.stack([WIDTH / 2 + x, HEIGHT / 2 - y, nearness], axis=-1)
