"""Generates the benchmark's models: one bumpy ball with UVs and normals, at any fineness and in three formats."""

import math
import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

Vector = tuple[float, float, float]
Vertex = tuple[Vector, Vector, tuple[float, float]]  # Position, normal and UV.

# Green, so that the model can be told from all else on the screen.
MATERIAL = "newmtl clay\nKa 0.05 0.2 0.05\nKd 0.15 0.7 0.2\nKs 0.3 0.3 0.3\nNs 32\n"


@dataclass(frozen=True)
class Ball:
    """A grid of `rows` by twice as many squares, from pole to pole."""

    rows: int

    @staticmethod
    def of_about(triangles: int) -> "Ball":
        return Ball(round(math.sqrt(triangles / 4)))

    @property
    def triangle_count(self) -> int:
        return 4 * self.rows**2

    @property
    def vertex_count(self) -> int:
        return (self.rows + 1) * (2 * self.rows + 1)

    def vertices(self) -> Iterator[Vertex]:
        for row in range(self.rows + 1):
            for column in range(2 * self.rows + 1):
                yield vertex_at(column / (2 * self.rows), row / self.rows)

    def triangles(self) -> Iterator[tuple[int, int, int]]:
        width = 2 * self.rows + 1
        for row in range(self.rows):
            for low in range(row * width, (row + 1) * width - 1):
                yield low, low + 1, low + width + 1
                yield low, low + width + 1, low + width


def vertex_at(u: float, v: float) -> Vertex:
    around, up = 2 * math.pi * u, math.pi * (0.998 * v - 0.499)
    ring, height = math.cos(up), math.sin(up)
    sine, cosine = math.sin(around), math.cos(around)
    radius = 1 + 0.05 * ring * math.sin(9 * around) * math.sin(11 * up)
    eastward = 0.45 * math.cos(9 * around) * math.sin(11 * up)
    northward = 0.05 * math.sin(9 * around) * (11 * ring * math.cos(11 * up) - height * math.sin(11 * up))
    outward = radius * ring + northward * height
    x, y, z = outward * sine - eastward * cosine, radius * height - northward * ring, outward * cosine + eastward * sine
    length = math.hypot(x, y, z)
    return (radius * ring * sine, radius * height, radius * ring * cosine), (x / length, y / length, z / length), (u, v)


def write_obj(ball: Ball, file: BinaryIO) -> None:
    file.write(b"mtllib %b.mtl\n" % Path(file.name).stem.encode())
    file.writelines(b"v %.6f %.6f %.6f\n" % position for position, _, _ in ball.vertices())
    file.writelines(b"vt %.6f %.6f\n" % uv for _, _, uv in ball.vertices())
    file.writelines(b"vn %.6f %.6f %.6f\n" % normal for _, normal, _ in ball.vertices())
    file.write(b"usemtl clay\n")
    for triangle in ball.triangles():
        a, b, c = (b"%d" % (index + 1) for index in triangle)
        file.write(b"f %b/%b/%b %b/%b/%b %b/%b/%b\n" % (a, a, a, b, b, b, c, c, c))


def write_ply(ball: Ball, file: BinaryIO) -> None:
    file.write(b"ply\nformat binary_little_endian 1.0\nelement vertex %d\n" % ball.vertex_count)
    file.writelines(b"property float %b\n" % name for name in b"x y z nx ny nz s t".split())
    file.write(b"element face %d\nproperty list uchar int vertex_indices\nend_header\n" % ball.triangle_count)
    file.writelines(struct.pack("<8f", *position, *normal, *uv) for position, normal, uv in ball.vertices())
    file.writelines(struct.pack("<B3i", 3, *triangle) for triangle in ball.triangles())


def facet_normal(a: Vector, b: Vector, c: Vector) -> Vector:
    ux, uy, uz, vx, vy, vz = (to[axis] - a[axis] for to in (b, c) for axis in range(3))
    x, y, z = uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx
    length = math.hypot(x, y, z)
    return x / length, y / length, z / length


def write_stl(ball: Ball, file: BinaryIO) -> None:
    positions = [position for position, _, _ in ball.vertices()]
    file.write(struct.pack("<80sI", b"A bumpy ball", ball.triangle_count))
    for triangle in ball.triangles():
        a, b, c = (positions[index] for index in triangle)
        file.write(struct.pack("<12fH", *facet_normal(a, b, c), *a, *b, *c, 0))


WRITERS: dict[str, Callable[[Ball, BinaryIO], None]] = {"obj": write_obj, "ply": write_ply, "stl": write_stl}


def model(folder: Path, triangles: int, extension: str = "obj") -> Path:
    """The file of about that many triangles. It is written only if `folder` lacks it."""
    path = folder / f"ball-{triangles}.{extension}"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        path.with_suffix(".mtl").write_text(MATERIAL)  # F3D finds it only under the model's own name.
        unfinished = path.with_suffix(".part")
        with unfinished.open("wb") as file:
            WRITERS[extension](Ball.of_about(triangles), file)
        unfinished.rename(path)
    return path
