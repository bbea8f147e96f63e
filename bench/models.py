"""Generates the benchmark's models: one bumpy ball with UVs and normals, at any fineness and in several formats."""

import json
import math
import struct
import zlib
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
    file.write(b"mtllib %b.mtl\n" % Path(file.name).name.partition(".")[0].encode())
    file.writelines(b"v %.6f %.6f %.6f\n" % position for position, _, _ in ball.vertices())
    file.writelines(b"vt %.6f %.6f\n" % uv for _, _, uv in ball.vertices())
    file.writelines(b"vn %.6f %.6f %.6f\n" % normal for _, normal, _ in ball.vertices())
    file.write(b"usemtl clay\n")
    for triangle in ball.triangles():
        a, b, c = (b"%d" % (index + 1) for index in triangle)
        file.write(b"f %b/%b/%b %b/%b/%b %b/%b/%b\n" % (a, a, a, b, b, b, c, c, c))


def write_obj_of_two_pieces(ball: Ball, file: BinaryIO) -> None:
    """The ball, and a triangle inside it that wears the same material."""
    write_obj(ball, file)
    file.write(b"v 0 0 0\nv 0.1 0 0\nv 0 0.1 0\nf -3/1/1 -2/1/1 -1/1/1\n")


def write_ply_header(ball: Ball, file: BinaryIO, encoding: bytes) -> None:
    file.write(b"ply\nformat %b 1.0\nelement vertex %d\n" % (encoding, ball.vertex_count))
    file.writelines(b"property float %b\n" % name for name in b"x y z nx ny nz s t".split())
    file.write(b"element face %d\nproperty list uchar int vertex_indices\nend_header\n" % ball.triangle_count)


def write_ply(ball: Ball, file: BinaryIO) -> None:
    write_ply_header(ball, file, b"binary_little_endian")
    file.writelines(struct.pack("<8f", *position, *normal, *uv) for position, normal, uv in ball.vertices())
    file.writelines(struct.pack("<B3i", 3, *triangle) for triangle in ball.triangles())


def write_text_ply(ball: Ball, file: BinaryIO) -> None:
    write_ply_header(ball, file, b"ascii")
    row = b" ".join(8 * [b"%.6f"]) + b"\n"
    file.writelines(row % (*position, *normal, *uv) for position, normal, uv in ball.vertices())
    file.writelines(b"3 %d %d %d\n" % triangle for triangle in ball.triangles())


def write_glb(ball: Ball, file: BinaryIO) -> None:
    streams = [b"".join(struct.pack(f"<{len(each)}f", *each) for each in stream) for stream in zip(*ball.vertices())]
    streams.append(b"".join(struct.pack("<3I", *triangle) for triangle in ball.triangles()))
    accessors: list[dict[str, object]] = [
        {"bufferView": view, "componentType": 5126, "count": ball.vertex_count, "type": kind}
        for view, kind in enumerate(("VEC3", "VEC3", "VEC2"))
    ]
    accessors[0] |= {"min": 3 * [-1.05], "max": 3 * [1.05]}
    accessors.append({"bufferView": 3, "componentType": 5125, "count": 3 * ball.triangle_count, "type": "SCALAR"})
    data = b"".join(streams)
    text = json.dumps({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2}, "indices": 3}]}],
        "accessors": accessors, "buffers": [{"byteLength": len(data)}],
        "bufferViews": [
            {"buffer": 0, "byteOffset": sum(map(len, streams[:view])), "byteLength": len(stream)}
            for view, stream in enumerate(streams)
        ],
    }).encode()
    text += b" " * (-len(text) % 4)
    file.write(struct.pack("<4sIII4s", b"glTF", 2, 28 + len(text) + len(data), len(text), b"JSON") + text)
    file.write(struct.pack("<I4s", len(data), b"BIN") + data)


def write_collada(ball: Ball, file: BinaryIO) -> None:
    file.write(b'<?xml version="1.0"?>\n<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">\n')
    file.write(b'<library_geometries><geometry id="ball"><mesh>\n')
    for name, axes, stream in zip(("positions", "normals", "uvs"), ("XYZ", "XYZ", "ST"), zip(*ball.vertices())):
        numbers = " ".join(f"{number:.6f}" for each in stream for number in each)
        params = "".join(f'<param name="{axis}" type="float"/>' for axis in axes)
        file.write(
            f'<source id="{name}"><float_array id="{name}-array" count="{len(axes) * len(stream)}">{numbers}'
            f'</float_array>\n<technique_common><accessor source="#{name}-array" count="{len(stream)}" '
            f'stride="{len(axes)}">{params}</accessor></technique_common></source>\n'.encode()
        )
    file.write(b'<vertices id="vertices"><input semantic="POSITION" source="#positions"/></vertices>\n')
    file.write(b'<triangles count="%d"><input semantic="VERTEX" source="#vertices" offset="0"/>' % ball.triangle_count)
    file.write(b'<input semantic="NORMAL" source="#normals" offset="0"/>')
    file.write(b'<input semantic="TEXCOORD" source="#uvs" offset="0" set="0"/>\n<p>')
    file.write(b" ".join(b"%d %d %d" % triangle for triangle in ball.triangles()))
    file.write(b'</p></triangles></mesh></geometry></library_geometries>\n<library_visual_scenes><visual_scene id="scene">')
    file.write(b'<node><instance_geometry url="#ball"/></node></visual_scene></library_visual_scenes>\n')
    file.write(b'<scene><instance_visual_scene url="#scene"/></scene></COLLADA>\n')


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


WRITERS: dict[str, Callable[[Ball, BinaryIO], None]] = {
    "obj": write_obj,
    "pieces.obj": write_obj_of_two_pieces,
    "ply": write_ply,
    "text.ply": write_text_ply,
    "stl": write_stl,
    "glb": write_glb,
    "dae": write_collada,
}


def model(folder: Path, triangles: int, extension: str = "obj") -> Path:
    """The file of about that many triangles. It is written only if `folder` lacks it."""
    path = folder / f"ball-{triangles}.{extension}"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"ball-{triangles}.mtl").write_text(MATERIAL)  # F3D finds it only under the model's own name.
        unfinished = path.with_suffix(".part")
        with unfinished.open("wb") as file:
            WRITERS[extension](Ball.of_about(triangles), file)
        unfinished.rename(path)
    return path


def striped_png(side: int, shade: int) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    row = b"\0" + bytes(level for column in range(side) for level in (shade, 128 + column % 128, 40))
    header = struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(row * side, 1)) + chunk(b"IEND", b"")


def textured_model(folder: Path, images: int, side: int) -> Path:
    """An OBJ with a square for each of that many RGB images."""
    path = folder / f"textures-{images}-{side}/squares.obj"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        lines, materials = ["mtllib squares.mtl", "vt 0 0", "vt 1 0", "vt 1 1", "vt 0 1"], []
        for number in range(images):
            (path.parent / f"{number}.png").write_bytes(striped_png(side, number))
            materials.append(f"newmtl m{number}\nmap_Kd {number}.png\n")
            lines += [f"v {number % 8 + x} {number // 8 + y} 0" for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
            lines += [f"usemtl m{number}", "f -4/1 -3/2 -2/3 -1/4"]
        path.with_suffix(".mtl").write_text("".join(materials))
        path.write_text("\n".join(lines) + "\n")
    return path
