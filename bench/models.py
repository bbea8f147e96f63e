"""Writes the benchmark's meshes in several formats, and its images."""

import json
import struct
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from pathlib import Path
from typing import BinaryIO

import fbx
from meshes import MESHES, Part, facet_normal

# Every material is green, so that the model can be told from all else on the screen.
CLAY = "newmtl clay\nKa 0.05 0.2 0.05\nKd 0.15 0.7 0.2\nKs 0.3 0.3 0.3\nNs 32\n"


def rows_of(numbers: Sequence[float], width: int) -> Iterator[tuple[float, ...]]:
    return zip(*width * [iter(numbers)])


def textures_of(parts: list[Part]) -> list[int]:
    return sorted({part.material for part in parts if part.material is not None})


def with_first_vertices(parts: list[Part]) -> Iterator[tuple[Part, int]]:
    return zip(parts, accumulate((part.vertex_count for part in parts), initial=0))


def write_obj(parts: list[Part], file: BinaryIO) -> None:
    library = Path(file.name).with_suffix(".mtl")  # F3D finds it only under the model's own name.
    textured = [CLAY.replace("clay", f"m{number}") + f"map_Kd {number}.png\n" for number in textures_of(parts)]
    library.write_text("".join(textured) or CLAY)
    file.write(b"mtllib %b\n" % library.name.encode())
    for number, (part, first) in enumerate(with_first_vertices(parts)):
        file.write(b"o part%d\n" % number)
        file.writelines(b"v %.6f %.6f %.6f\n" % position for position in rows_of(part.positions, 3))
        file.writelines(b"vt %.6f %.6f\n" % uv for uv in rows_of(part.uvs, 2))
        file.writelines(b"vn %.6f %.6f %.6f\n" % normal for normal in rows_of(part.normals, 3))
        file.write(b"usemtl clay\n" if part.material is None else b"usemtl m%d\n" % part.material)
        file.writelines(
            b"f %d/%d/%d %d/%d/%d %d/%d/%d\n" % (a, a, a, b, b, b, c, c, c) for a, b, c in part.triangles(first + 1)
        )


def write_obj_of_two_pieces(parts: list[Part], file: BinaryIO) -> None:
    """The mesh, and a triangle inside it that wears the same material."""
    write_obj(parts, file)
    file.write(b"v 0 0 0\nv 0.1 0 0\nv 0 0.1 0\nf -3/1/1 -2/1/1 -1/1/1\n")


def write_ply_header(parts: list[Part], file: BinaryIO, encoding: bytes) -> None:
    file.write(b"ply\nformat %b 1.0\nelement vertex %d\n" % (encoding, sum(part.vertex_count for part in parts)))
    file.writelines(b"property float %b\n" % name for name in b"x y z nx ny nz s t".split())
    file.write(b"element face %d\n" % sum(part.triangle_count for part in parts))
    file.write(b"property list uchar int vertex_indices\nend_header\n")


def vertices_of(parts: list[Part]) -> Iterator[tuple[float, ...]]:
    for part in parts:
        for position, normal, uv in zip(rows_of(part.positions, 3), rows_of(part.normals, 3), rows_of(part.uvs, 2)):
            yield *position, *normal, *uv


def triangles_of(parts: list[Part]) -> Iterator[tuple[int, int, int]]:
    return (triangle for part, first in with_first_vertices(parts) for triangle in part.triangles(first))


def write_ply(parts: list[Part], file: BinaryIO) -> None:
    write_ply_header(parts, file, b"binary_little_endian")
    file.writelines(struct.pack("<8f", *vertex) for vertex in vertices_of(parts))
    file.writelines(struct.pack("<B3i", 3, *triangle) for triangle in triangles_of(parts))


def write_text_ply(parts: list[Part], file: BinaryIO) -> None:
    write_ply_header(parts, file, b"ascii")
    row = b" ".join(8 * [b"%.6f"]) + b"\n"
    file.writelines(row % vertex for vertex in vertices_of(parts))
    file.writelines(b"3 %d %d %d\n" % triangle for triangle in triangles_of(parts))


def write_stl(parts: list[Part], file: BinaryIO) -> None:
    positions = [vertex[:3] for vertex in vertices_of(parts)]
    file.write(struct.pack("<80sI", b"A benchmark's mesh", sum(part.triangle_count for part in parts)))
    for triangle in triangles_of(parts):
        a, b, c = (positions[index] for index in triangle)
        file.write(struct.pack("<12fH", *facet_normal(a, b, c), *a, *b, *c, 0))


def write_glb(parts: list[Part], file: BinaryIO) -> None:
    data = bytearray()
    views: list[dict[str, int]] = []
    accessors: list[dict[str, object]] = []

    def accessor(content: bytes, count: int, kind: str, **more: object) -> int:
        views.append({"buffer": 0, "byteOffset": len(data), "byteLength": len(content)})
        accessors.append({"bufferView": len(views) - 1, "componentType": 5126, "count": count, "type": kind} | more)
        data.extend(content)
        return len(accessors) - 1

    def mesh(part: Part) -> dict[str, object]:
        low, high = ([pick(part.positions[axis::3]) for axis in range(3)] for pick in (min, max))
        attributes = {
            "POSITION": accessor(part.positions.tobytes(), part.vertex_count, "VEC3", min=low, max=high),
            "NORMAL": accessor(part.normals.tobytes(), part.vertex_count, "VEC3"),
            "TEXCOORD_0": accessor(part.uvs.tobytes(), part.vertex_count, "VEC2"),
        }
        indices = accessor(part.indices.tobytes(), len(part.indices), "SCALAR", componentType=5125)
        material = {} if part.material is None else {"material": part.material}
        return {"primitives": [{"attributes": attributes, "indices": indices} | material]}

    textures = textures_of(parts)
    model = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": list(range(len(parts)))}],
        "nodes": [{"mesh": index} for index in range(len(parts))],
        "meshes": [mesh(part) for part in parts],
        "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": each}}} for each in textures],
        "textures": [{"source": each} for each in textures],
        "images": [{"uri": f"{each}.png"} for each in textures],
        "accessors": accessors,
        "bufferViews": views,
        "buffers": [{"byteLength": len(data)}],
    }
    text = json.dumps({key: value for key, value in model.items() if value} | {"scene": 0}).encode()
    text += b" " * (-len(text) % 4)
    file.write(struct.pack("<4sIII4s", b"glTF", 2, 28 + len(text) + len(data), len(text), b"JSON") + text)
    file.write(struct.pack("<I4s", len(data), b"BIN") + data)


def collada_source(name: str, axes: str, numbers: Sequence[float]) -> str:
    params = "".join(f'<param name="{axis}" type="float"/>' for axis in axes)
    return (
        f'<source id="{name}"><float_array id="{name}-array" count="{len(numbers)}">'
        f'{" ".join(f"{number:.6f}" for number in numbers)}</float_array>\n<technique_common><accessor '
        f'source="#{name}-array" count="{len(numbers) // len(axes)}" stride="{len(axes)}">{params}</accessor>'
        "</technique_common></source>\n"
    )


def collada_geometry(name: str, part: Part) -> str:
    return (
        f'<geometry id="{name}"><mesh>\n{collada_source(f"{name}-p", "XYZ", part.positions)}'
        f'{collada_source(f"{name}-n", "XYZ", part.normals)}{collada_source(f"{name}-t", "ST", part.uvs)}'
        f'<vertices id="{name}-v"><input semantic="POSITION" source="#{name}-p"/></vertices>\n'
        f'<triangles count="{part.triangle_count}" material="skin"><input semantic="VERTEX" source="#{name}-v" offset="0"/>'
        f'<input semantic="NORMAL" source="#{name}-n" offset="0"/>'
        f'<input semantic="TEXCOORD" source="#{name}-t" offset="0" set="0"/>\n'
        f'<p>{" ".join(map(str, part.indices))}</p></triangles></mesh></geometry>\n'
    )


def collada_node(name: str, part: Part) -> str:
    binding = f'<instance_material symbol="skin" target="#m{part.material}"/>'
    binding = "" if part.material is None else f"<bind_material><technique_common>{binding}</technique_common></bind_material>"
    return f'<node id="{name}-node"><instance_geometry url="#{name}">{binding}</instance_geometry></node>\n'


COLLADA_MATERIAL = """<library_images><image id="i{0}"><init_from>{0}.png</init_from></image></library_images>
<library_effects><effect id="e{0}"><profile_COMMON>
<newparam sid="surface"><surface type="2D"><init_from>i{0}</init_from></surface></newparam>
<newparam sid="sampler"><sampler2D><source>surface</source></sampler2D></newparam><technique sid="common"><phong>
<diffuse><texture texture="sampler" texcoord="uv"/></diffuse></phong></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="m{0}"><instance_effect url="#e{0}"/></material></library_materials>
"""


def write_collada(parts: list[Part], file: BinaryIO) -> None:
    file.write(b'<?xml version="1.0"?>\n<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">\n')
    file.writelines(COLLADA_MATERIAL.format(number).encode() for number in textures_of(parts))
    file.write(b"<library_geometries>")
    file.writelines(collada_geometry(f"part{index}", part).encode() for index, part in enumerate(parts))
    file.write(b'</library_geometries>\n<library_visual_scenes><visual_scene id="scene">')
    file.writelines(collada_node(f"part{index}", part).encode() for index, part in enumerate(parts))
    file.write(b'</visual_scene></library_visual_scenes>\n<scene><instance_visual_scene url="#scene"/></scene></COLLADA>\n')


def write_fbx(parts: list[Part], file: BinaryIO) -> None:
    file.write(fbx.encoded(parts, textures_of(parts)))


WRITERS: dict[str, Callable[[list[Part], BinaryIO], None]] = {
    "obj": write_obj,
    "pieces.obj": write_obj_of_two_pieces,
    "ply": write_ply,
    "text.ply": write_text_ply,
    "stl": write_stl,
    "glb": write_glb,
    "dae": write_collada,
    "fbx": write_fbx,
}


@lru_cache(maxsize=len(MESHES))
def parts_of(mesh: str, triangles: int) -> list[Part]:
    return MESHES[mesh](triangles)


def model(folder: Path, mesh: str, triangles: int, extension: str = "obj") -> Path:
    """The file of about that many triangles. It is written only if `folder` lacks it."""
    path = folder / f"{mesh}-{triangles}.{extension}"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        parts = parts_of(mesh, triangles)
        for number in textures_of(parts):
            (folder / f"{number}.png").write_bytes(striped_png(1024, 8 * number))
        unfinished = path.with_suffix(".part")
        with unfinished.open("wb") as file:
            WRITERS[extension](parts, file)
        unfinished.rename(path)
    return path


def robot(folder: Path, triangles: int, links: int) -> Path:
    """A URDF whose links form a chain, and each have a COLLADA file of their own."""
    path = folder / f"robot-{triangles}-{links}/robot.urdf"
    if not path.exists():
        mesh = model(path.parent, "ball", triangles // links, "dae").read_bytes()
        lines = ['<robot name="chain">']
        for link in range(links):
            (path.parent / f"{link}.dae").write_bytes(mesh)
            lines += [f'<link name="{link}"><visual><geometry><mesh filename="{link}.dae"/></geometry></visual></link>']
        for link in range(1, links):
            ends = f'<parent link="{link - 1}"/><child link="{link}"/>'
            lines += [f'<joint name="{link}" type="fixed">{ends}<origin xyz="2 0 0.2" rpy="0 0 0.6"/></joint>']
        path.write_text("\n".join([*lines, "</robot>\n"]))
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
