"""Generates models with many of something, to show that a job's time grows no faster than the job."""

import json
import struct
from base64 import b64encode
from pathlib import Path

from models import striped_png

TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\n"


def obj_of(folder: Path, blocks: list[str]) -> Path:
    """An OBJ with a triangle for each block of statements, whose materials have a blank in their names."""
    folder.mkdir(parents=True, exist_ok=True)
    faces = "".join(f"usemtl paint {index}\nf 1/1 2/2 3/3\n" for index in range(len(blocks)))
    (folder / "m.mtl").write_text("".join(f"newmtl paint {index}\n{block}\n" for index, block in enumerate(blocks)))
    (folder / "m.obj").write_text(f"mtllib m.mtl\n{TRIANGLE}{faces}")
    return folder / "m.obj"


def with_images(folder: Path, count: int) -> Path:
    """Each image has the same name, in a folder of its own."""
    for index in range(count):
        (folder / str(index)).mkdir(parents=True)
        (folder / str(index) / "map.png").write_bytes(striped_png(16, 0) + b"%d" % index)
    return obj_of(folder, [f"Kd 1 1 1\nmap_Kd {index}/map.png" for index in range(count)])


def with_findings(folder: Path, count: int) -> Path:
    return obj_of(folder, count * ["Kd 0.7 0.1 0.1\nKs 0.9 0.9 0.9\nNs 4"])


def with_files(folder: Path, count: int) -> Path:
    for index in range(count):
        with_findings(folder / str(index), 1)
    return folder


def with_unused(folder: Path, count: int) -> Path:
    """The one material that is used comes last."""
    path = with_findings(folder, count + 1)
    path.write_text(f"mtllib m.mtl\n{TRIANGLE}usemtl paint {count}\nf 1 2 3\n")
    return path


def with_placements(folder: Path, digits: int) -> Path:
    """A glTF in which each node places the next one ten times, so that the last is placed 10^digits times."""
    corners = b64encode(struct.pack("<9f", 0, 0, 0, 1, 0, 0, 0, 1, 0)).decode()
    model = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [*({"children": 10 * [index + 1]} for index in range(digits)), {"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"byteLength": 36, "uri": f"data:;base64,{corners}"}],
    }
    path = folder / f"placed-{digits}.gltf"
    path.write_text(json.dumps(model))
    return path
