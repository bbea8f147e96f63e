"""Generates the benchmark's three kinds of mesh, at any fineness. They differ in what makes a program slow."""

import math
import random
from array import array
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

Vector = tuple[float, float, float]


def numbers() -> "array[float]":
    return array("f")


@dataclass
class Part:
    """`material` is the number of a textured material, or None for plain clay."""

    material: int | None = None
    positions: "array[float]" = field(default_factory=numbers)
    normals: "array[float]" = field(default_factory=numbers)
    uvs: "array[float]" = field(default_factory=numbers)
    indices: "array[int]" = field(default_factory=lambda: array("I"))

    @property
    def vertex_count(self) -> int:
        return len(self.positions) // 3

    @property
    def triangle_count(self) -> int:
        return len(self.indices) // 3

    def triangles(self, first: int = 0) -> Iterator[tuple[int, int, int]]:
        """With the vertices numbered from `first`."""
        return ((a + first, b + first, c + first) for a, b, c in zip(*3 * [iter(self.indices)]))

    def add_vertex(self, position: Vector, normal: Vector, uv: tuple[float, float]) -> None:
        self.positions.extend(position)
        self.normals.extend(normal)
        self.uvs.extend(uv)

    def add_flat_face(self, corners: list[Vector], uvs: list[tuple[float, float]]) -> None:
        first, normal = self.vertex_count, facet_normal(*corners[:3])
        for corner, uv in zip(corners, uvs):
            self.add_vertex(corner, normal, uv)
        for index in range(first + 1, self.vertex_count - 1):
            self.indices.extend((first, index, index + 1))


def facet_normal(a: Sequence[float], b: Sequence[float], c: Sequence[float]) -> Vector:
    ux, uy, uz, vx, vy, vz = (to[axis] - a[axis] for to in (b, c) for axis in range(3))
    x, y, z = uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx
    length = math.hypot(x, y, z)
    return x / length, y / length, z / length


def surface(point_at: Callable[[float, float], Vector], squares: int, has_hole: Callable[[float, float], bool]) -> Part:
    """A smooth grid of about that many squares, which is twice as long along u as along v."""
    part, rows, step = Part(), round(math.sqrt(squares / 2)), 1e-6
    width = 2 * rows + 1
    for row in range(rows + 1):
        for column in range(width):
            u, v = column / (2 * rows), row / rows
            point = point_at(u, v)
            part.add_vertex(point, facet_normal(point, point_at(u + step, v), point_at(u, v + step)), (u, v))
            if row < rows and column < 2 * rows and not has_hole(u, v):
                low = row * width + column
                part.indices.extend((low, low + 1, low + width + 1, low, low + width + 1, low + width))
    return part


def ball(triangles: int) -> list[Part]:
    """One closed surface with broad bumps."""

    def point_at(u: float, v: float) -> Vector:
        around, up = 2 * math.pi * u, math.pi * (0.998 * v - 0.499)
        radius = 1 + 0.05 * math.cos(up) * math.sin(9 * around) * math.sin(11 * up)
        return radius * math.cos(up) * math.sin(around), radius * math.sin(up), radius * math.cos(up) * math.cos(around)

    return [surface(point_at, triangles // 2, lambda u, v: False)]


def relief(triangles: int) -> list[Part]:
    """A torus with ripples that are a few pixels wide, and with 288 holes through which its inside shows."""
    hole_radius = 0.2

    def point_at(u: float, v: float) -> Vector:
        around, across = 2 * math.pi * u, 2 * math.pi * v
        tube = 0.45 + 0.008 * math.sin(120 * around) * math.sin(50 * across)
        ring = 1 + tube * math.cos(across)
        return ring * math.cos(around), ring * math.sin(around), tube * math.sin(across)

    def has_hole(u: float, v: float) -> bool:
        return math.hypot(24 * u % 1 - 0.5, 12 * v % 1 - 0.5) < hole_radius

    return [surface(point_at, round(triangles / 2 / (1 - math.pi * hole_radius**2)), has_hole)]


def gear(centre: Vector, corners: int, chance: random.Random) -> Part:
    """Every edge is hard. Half of the gears have the first material, so that an edit of it shows widely."""
    part, tilt, turn = Part(chance.choice((0, chance.randrange(1, 8)))), chance.gauss(0, 0.6), chance.gauss(0, 0.6)

    def placed(x: float, y: float, z: float) -> Vector:
        y, z = y * math.cos(tilt) - z * math.sin(tilt), y * math.sin(tilt) + z * math.cos(tilt)
        x, z = x * math.cos(turn) + z * math.sin(turn), z * math.cos(turn) - x * math.sin(turn)
        return centre[0] + x, centre[1] + y, centre[2] + z

    outline = []
    for corner in range(corners):
        angle, radius = 2 * math.pi * corner / corners, 0.5 if corner % 4 < 2 else 0.42
        outline.append((radius * math.cos(angle), radius * math.sin(angle)))
    for side in 1, -1:
        fan = [(0.0, 0.0), *outline[::side], outline[::side][0]]
        part.add_flat_face([placed(x, y, 0.1 * side) for x, y in fan], [(x + 0.5, y + 0.5) for x, y in fan])
    for a, b in zip(outline, outline[1:] + outline[:1]):
        wall = [placed(*a, -0.1), placed(*b, -0.1), placed(*b, 0.1), placed(*a, 0.1)]
        part.add_flat_face(wall, [(x + 0.5, y + 0.5) for x, y in (a, b, b, a)])
    return part


def gears(triangles: int) -> list[Part]:
    """3,125 textured parts in five layers."""
    chance = random.Random(1)
    centres = [(x, y, z) for x in range(25) for y in range(25) for z in range(5)]
    return [gear(centre, triangles // len(centres) // 4, chance) for centre in centres]


MESHES = {"ball": ball, "relief": relief, "gears": gears}
