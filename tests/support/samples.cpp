#include "tests/support/samples.h"

#include "core/base/error.h"

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>

namespace burnish::test {
namespace {

struct FbxNode {
    QByteArray name;
    QByteArrayList properties;
    std::vector<FbxNode> children;
};

void appendFbxNodes(QByteArray& file, const std::vector<FbxNode>& nodes)
{
    for (const FbxNode& node : nodes) {
        const qsizetype start = file.size();
        const QByteArray properties = node.properties.join();
        file += packed<quint32, quint32, quint32, quint8>(0, static_cast<quint32>(node.properties.size()),
                                                          static_cast<quint32>(properties.size()),
                                                          static_cast<quint8>(node.name.size())) +
                node.name + properties;
        if (!node.children.empty()) {
            appendFbxNodes(file, node.children);
        }
        file.replace(start, 4, packed(static_cast<quint32>(file.size())));
    }
    file.append(13, '\0');
}

/// Assimp cannot read back the binary FBX that it writes.
QByteArray binaryFbx()
{
    const auto text = [](const QByteArray& content) {
        return packed('S', static_cast<quint32>(content.size())) + content;
    };
    const auto id = [](qint64 number) { return packed('L', number); };
    const FbxNode geometry{
        "Geometry",
        {id(1), text("square"), text("Mesh")},
        {{"Vertices", {packed('d', 12, 0, 96, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0)}},
         {"PolygonVertexIndex", {packed('i', 4, 0, 16, 0, 1, 2, -4)}}}};
    const FbxNode model{"Model", {id(2), text("square"), text("Mesh")}, {{"Version", {packed('I', 232)}}}};
    QByteArray file = QByteArray("Kaydara FBX Binary  \0\x1a\0", 23) + packed(7400);
    appendFbxNodes(file, {{"FBXHeaderExtension", {}, {{"FBXVersion", {packed('I', 7400)}}}},
                          {"Objects", {}, {geometry, model}},
                          {"Connections", {}, {{"C", {text("OO"), id(2), id(0)}}, {"C", {text("OO"), id(1), id(2)}}}}});
    return file;
}

/// Assimp 6 exports a header that does not fit its data.
QByteArray squarePly(bool isText)
{
    QByteArray file =
        QByteArray("ply\nformat ") + (isText ? "ascii" : "binary_little_endian") + " 1.0\nelement vertex 4\n";
    for (const char* property : {"x", "y", "z", "nx", "ny", "nz", "s", "t"}) {
        file += QByteArray("property float ") + property + '\n';
    }
    file += "element face 2\nproperty list uchar int vertex_index\nend_header\n";
    for (const auto& [x, y] : {std::pair(0.0F, 0.0F), {1.0F, 0.0F}, {1.0F, 1.0F}, {0.0F, 1.0F}}) {
        file += isText ? QString("%1 %2 0 0 0 1 %1 %2\n").arg(x).arg(y).toLatin1()
                       : packed(x, y, 0.0F, 0.0F, 0.0F, 1.0F, x, y);
    }
    return file + (isText ? "3 0 1 2\n3 0 2 3\n" : packed('\3', 0, 1, 2, '\3', 0, 2, 3));
}

} // namespace

QStringList writeSampleOfEachFormat(const Scratch& scratch)
{
    QStringList paths{scratch.writeSquare("Kd 0.8 0.4 0.2\n"),
                      scratch.write("sample.off", "OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n")};
    paths << scratch.write("binary.fbx", binaryFbx()) << scratch.write("text.ply", squarePly(true))
          << scratch.write("binary.ply", squarePly(false));
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFile(paths.front().toStdString(), aiProcess_Triangulate);
    const std::vector<std::pair<const char*, const char*>> formats{
        {"fbxa", "text.fbx"},   {"collada", "sample.dae"}, {"gltf2", "sample.gltf"},
        {"glb2", "sample.glb"}, {"3ds", "sample.3ds"},     {"stl", "text.stl"},
        {"stlb", "binary.stl"}, {"3mf", "sample.3mf"},     {"x", "sample.x"}};
    for (const auto& [format, name] : formats) {
        paths << scratch.path(name);
        if (Assimp::Exporter exporter; exporter.Export(scene, format, paths.back().toStdString()) != aiReturn_SUCCESS) {
            throw Error(paths.back(), exporter.GetErrorString());
        }
    }
    return paths;
}

QByteArray gridPly(int side)
{
    const int stride = side + 1;
    QByteArray text = "ply\nformat ascii 1.0\nelement vertex " + QByteArray::number(stride * stride) +
                      "\nproperty float x\nproperty float y\nproperty float z\nelement face " +
                      QByteArray::number(side * side) + "\nproperty list uchar int vertex_indices\nend_header\n";
    for (int vertex = 0; vertex < stride * stride; ++vertex) {
        text += QByteArray::number(vertex % stride) + ' ' + QByteArray::number(vertex / stride) + " 0\n";
    }
    for (int face = 0; face < side * side; ++face) {
        text += '4';
        for (const int offset : {0, 1, stride + 1, stride}) {
            text += ' ' + QByteArray::number(face + face / side + offset);
        }
        text += '\n';
    }
    return text;
}

} // namespace burnish::test
