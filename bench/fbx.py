"""Encodes a binary FBX 7.4, with compressed arrays and a normal and a UV for each corner, as exporters do."""

import struct
import zlib
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from meshes import Part


@dataclass(frozen=True)
class Node:
    name: str
    values: Sequence[bytes] = ()
    children: Sequence["Node"] = ()


def text(content: str) -> bytes:
    return struct.pack("<cI", b"S", len(content)) + content.encode()


def integer(number: int) -> bytes:
    return struct.pack("<ci", b"I", number)


def identifier(number: int) -> bytes:
    return struct.pack("<cq", b"L", number)


def packed(kind: str, numbers: Iterable[float]) -> bytes:
    """`kind` is "d" or "i"."""
    items = array(kind, numbers)
    data = zlib.compress(items.tobytes(), 1)
    return struct.pack("<c3I", kind.encode(), len(items), 1, len(data)) + data


def append_nodes(file: bytearray, nodes: Sequence[Node]) -> None:
    for node in nodes:
        start, values = len(file), b"".join(node.values)
        file += struct.pack("<3IB", 0, len(node.values), len(values), len(node.name)) + node.name.encode() + values
        if node.children:
            append_nodes(file, node.children)
        struct.pack_into("<I", file, start, len(file))
    file += bytes(13)


def geometry(number: int, part: Part) -> Node:
    def element(kind: str, mapping: str, reference: str, *data: Node) -> Node:
        ways = [Node("MappingInformationType", [text(mapping)]), Node("ReferenceInformationType", [text(reference)])]
        return Node(f"LayerElement{kind}", [integer(0)], [*ways, *data])

    normals = Node("Normals", [packed("d", (part.normals[3 * index + axis] for index in part.indices for axis in range(3)))])
    uvs = Node("UV", [packed("d", part.uvs)]), Node("UVIndex", [packed("i", part.indices)])
    elements = [
        element("Normal", "ByPolygonVertex", "Direct", normals),
        element("UV", "ByPolygonVertex", "IndexToDirect", *uvs),
        element("Material", "AllSame", "IndexToDirect", Node("Materials", [packed("i", [0])])),
    ]
    layer = [Node("LayerElement", [], [Node("Type", [text(each.name)]), Node("TypedIndex", [integer(0)])]) for each in elements]
    corners = Node("PolygonVertexIndex", [packed("i", (each for a, b, c in part.triangles() for each in (a, b, ~c)))])
    content = [Node("Vertices", [packed("d", part.positions)]), corners, *elements, Node("Layer", [integer(0)], layer)]
    return Node("Geometry", [identifier(number), text("mesh"), text("Mesh")], content)


def encoded(parts: list[Part], textures: list[int]) -> bytes:
    """The objects' numbers begin at 1 for the materials, at 101 for their textures, and at 1000 for the parts."""
    objects, connections = [], []

    def add(kind: str, number: int, subclass: str, *content: Node) -> None:
        names = [identifier(number), text(f"n{number}\0\1{kind}"), text(subclass)]
        objects.append(Node(kind, names, [Node("Version", [integer(232)]), *content]))

    def connect(child: int, parent: int, *slot: str) -> None:
        connections.append(Node("C", [text("OP" if slot else "OO"), identifier(child), identifier(parent), *map(text, slot)]))

    for material in textures or [0]:
        add("Material", 1 + material, "")
    for material in textures:
        add("Texture", 101 + material, "", Node("RelativeFilename", [text(f"{material}.png")]))
        connect(101 + material, 1 + material, "DiffuseColor")
    for index, part in enumerate(parts):
        model = 1000 + 2 * index
        add("Model", model, "Mesh")
        objects.append(geometry(model + 1, part))
        connect(model, 0)
        connect(model + 1, model)
        connect(1 + (part.material or 0), model)

    file = bytearray(b"Kaydara FBX Binary  \0\x1a\0" + struct.pack("<I", 7400))
    header = Node("FBXHeaderExtension", [], [Node("FBXVersion", [integer(7400)])])
    append_nodes(file, [header, Node("Objects", [], objects), Node("Connections", [], connections)])
    return bytes(file)
