#include "tests/support/samples.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <zip.h>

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

QByteArray binaryFbx(const QByteArrayList& materials)
{
    const auto text = [](const QByteArray& content) {
        return packed('S', static_cast<quint32>(content.size())) + content;
    };
    const auto id = [](qint64 number) { return packed('L', number); };
    const FbxNode version{"Version", {packed('I', 232)}};
    const FbxNode allFaces{"LayerElementMaterial",
                           {packed('I', 0)},
                           {{"MappingInformationType", {text("AllSame")}},
                            {"ReferenceInformationType", {text("IndexToDirect")}},
                            {"Materials", {packed('i', 1, 0, 4, 0)}}}};
    const FbxNode layer{
        "Layer",
        {packed('I', 0)},
        {{"LayerElement", {}, {{"Type", {text("LayerElementMaterial")}}, {"TypedIndex", {packed('I', 0)}}}}}};
    FbxNode objects{
        "Objects",
        {},
        {{"Geometry",
          {id(1), text("square"), text("Mesh")},
          {{"Vertices", {packed('d', 12, 0, 96, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0)}},
           {"PolygonVertexIndex", {packed('i', 4, 0, 16, 0, 1, 2, -4)}},
           allFaces,
           layer}}}};
    FbxNode connections{"Connections"};
    for (qint64 model = 2; const QByteArray& material : materials) {
        objects.children.push_back({"Model", {id(model), text("square"), text("Mesh")}, {version}});
        objects.children.push_back({"Material", {id(model + 1), text(material), text("")}, {version}});
        for (const auto& [from, to] : {std::pair<qint64, qint64>(model, 0), {1, model}, {model + 1, model}}) {
            connections.children.push_back({"C", {text("OO"), id(from), id(to)}});
        }
        model += 2;
    }
    QByteArray file = QByteArray("Kaydara FBX Binary  \0\x1a\0", 23) + packed(7400);
    appendFbxNodes(file, {{"FBXHeaderExtension", {}, {{"FBXVersion", {packed('I', 7400)}}}}, objects, connections});
    return file;
}

QStringList writeSampleOfEachFormat(const Scratch& scratch)
{
    QStringList paths{scratch.writeSquare("Kd 0.8 0.4 0.2\n"),
                      scratch.write("sample.off", "OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n")};
    paths << scratch.write("binary.fbx", binaryFbx({"paint"})) << scratch.write("text.ply", squarePly(true))
          << scratch.write("binary.ply", squarePly(false));
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFile(paths.front().toStdString(), aiProcess_Triangulate);
    const std::vector<std::pair<const char*, const char*>> formats{
        {"fbxa", "text.fbx"},  {"collada", "sample.dae"}, {"gltf2", "sample.gltf"}, {"glb2", "sample.glb"},
        {"3ds", "sample.3ds"}, {"stl", "text.stl"},       {"stlb", "binary.stl"},   {"x", "sample.x"}};
    for (const auto& [format, name] : formats) {
        paths << scratch.path(name);
        if (Assimp::Exporter exporter; exporter.Export(scene, format, paths.back().toStdString()) != aiReturn_SUCCESS) {
            throw Error(paths.back(), exporter.GetErrorString());
        }
    }
    // Assimp 6 cannot export a 3MF in a program that also has libzip.
    const QByteArray model =
        R"(<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
        <resources><basematerials id="1"><base name="paint" displaycolor="#CC6633"/></basematerials>
        <object id="2" type="model" pid="1" pindex="0"><mesh><vertices><vertex x="0" y="0" z="0"/>
        <vertex x="1" y="0" z="0"/><vertex x="1" y="1" z="0"/><vertex x="0" y="1" z="0"/></vertices><triangles>
        <triangle v1="0" v2="1" v3="2"/><triangle v1="0" v2="2" v3="3"/></triangles></mesh></object></resources>
        <build><item objectid="2"/></build></model>)";
    const QByteArray relations = R"(<Relationships><Relationship Target="/3D/3dmodel.model" Id="r"
        Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>)";
    paths << scratch.write("sample.3mf", zipOf({{"_rels/.rels", relations}, {"3D/3dmodel.model", model}}));
    return paths << scratch.write("sample.zip", zipOf({{"a/model.obj", scratch.read("model.obj")},
                                                       {"a/lib.mtl", scratch.read("lib.mtl")}}));
}

OpenedFile openedVariant(const QString& name, const std::vector<std::pair<QByteArray, QByteArray>>& replacements)
{
    QByteArray text = readFile(sourcePath("tests/cases/import/" + name), limits::textBytes);
    for (const auto& [before, after] : replacements) {
        if (!text.contains(before)) {
            qFatal("%s has no %s", qPrintable(name), before.constData());
        }
        text.replace(before, after);
    }
    return opened(Scratch().write(fileNameOf(name), text));
}

QByteArray zipOf(const std::vector<std::pair<QByteArray, QByteArray>>& files)
{
    const Scratch scratch;
    zip_t* archive = zip_open(qUtf8Printable(scratch.path("a.zip")), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : files) {
        zip_file_add(archive, name.constData(), zip_source_buffer(archive, content.constData(), content.size(), 0), 0);
    }
    zip_close(archive);
    return scratch.read("a.zip");
}

QByteArray largeTextStl()
{
    const QByteArray facet =
        "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    return "solid large\n" + facet.repeated(400'000) + "endsolid\n";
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
