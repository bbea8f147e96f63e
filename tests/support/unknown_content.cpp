#include "tests/support/unknown_content.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "tests/support/samples.h"

#include <QRegularExpression>
#include <QtEndian>

namespace burnish::test {
namespace {

const QByteArray markedObj = "mtllib marked.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\n"
                             "g a\nusemtl oak\nf 1/1 2/1 3/1\ng b\nusemtl tin\nf 1/1 2/1 3/1\ng c\nf 1/1 2/1 3/1\n";

const QByteArray markedMtl = R"(# keep1
newmtl oak
Kd 0.6 0.4 0.2
# keep2
Ni 1.45 # keep3
map_Kd -type keep4 oak.png
disp keep5.png
# keep6

newmtl tin
Ks 0.5 0.5 0.5
Ns 40
Pr 0.3 # keep7
keep8 on

newmtl spare
map_Pm keep9.png
Kd 0 1 0
)";

const QByteArray markedCollada = R"(<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
  <library_images>
    <image id="oak-image" name="keep1"><init_from>oak.png</init_from></image>
    <image id="sheen-image"><init_from>keep2.png</init_from></image>
  </library_images>
  <library_effects>
    <effect id="oak-effect">
      <!-- keep3 -->
      <profile_COMMON>
        <technique sid="common">
          <phong>
            <diffuse><texture texture="oak-image" texcoord="UV"><extra><technique profile="keep4"/></extra></texture></diffuse>
            <shininess><float sid="keep5">20</float></shininess>
            <index_of_refraction><float sid="keep6">1.45</float></index_of_refraction>
          </phong>
          <extra><technique profile="keep7"><sheen><texture texture="sheen-image" texcoord="UV"/></sheen></technique></extra>
        </technique>
      </profile_COMMON>
    </effect>
    <effect id="tin-effect">
      <profile_COMMON><technique sid="common"><lambert><diffuse><color>0.5 0.5 0.5 1</color></diffuse></lambert></technique></profile_COMMON>
      <extra><technique profile="keep8"/></extra>
    </effect>
  </library_effects>
  <library_materials>
    <material id="m0" name="oak"><instance_effect url="#oak-effect"/><extra><technique profile="keep9"/></extra></material>
    <material id="m1" name="tin"><instance_effect url="#tin-effect"><technique_hint ref="keep10"/></instance_effect></material>
    <material id="m2" name="spare"><!-- keep11 --><instance_effect url="#tin-effect"/></material>
  </library_materials>
  <library_geometries><geometry id="g"><mesh>
    <source id="p"><float_array id="pa" count="9">0 0 0 1 0 0 0 1 0</float_array><technique_common><accessor source="#pa" count="3" stride="3"/></technique_common></source>
    <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
    <triangles material="s" count="1"><input semantic="VERTEX" source="#v" offset="0"/><input semantic="TEXCOORD" source="#p" offset="0"/><p>0 1 2</p></triangles>
  </mesh></geometry></library_geometries>
  <library_visual_scenes><visual_scene id="scene">
    <node name="a"><instance_geometry url="#g"><bind_material><technique_common><instance_material symbol="s" target="#m0"/></technique_common></bind_material></instance_geometry></node>
    <node name="b"><instance_geometry url="#g"><bind_material><technique_common><instance_material symbol="s" target="#m1"/></technique_common></bind_material></instance_geometry></node>
    <node name="c"><instance_geometry url="#g"><bind_material><technique_common><instance_material symbol="s" target="#m1"/></technique_common></bind_material></instance_geometry></node>
  </visual_scene></library_visual_scenes>
  <scene><instance_visual_scene url="#scene"/></scene>
</COLLADA>
)";

const QByteArray markedGltf = R"({
  "asset": {"version": "2.0"},
  "extensionsUsed": ["KHR_materials_clearcoat", "ACME_finish"],
  "scenes": [{"nodes": [0, 1, 2]}],
  "nodes": [{"name": "a", "mesh": 0}, {"name": "b", "mesh": 1}, {"name": "c", "mesh": 1}],
  "meshes": [
    {"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]},
    {"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 1}]}
  ],
  "materials": [
    {
      "name": "oak",
      "pbrMetallicRoughness": {"baseColorTexture": {"index": 0, "extras": "keep1"}, "metallicFactor": 0.25, "keep2": true},
      "occlusionTexture": {"index": 1, "extras": "keep3"},
      "extensions": {"KHR_materials_clearcoat": {"clearcoatTexture": {"index": 1}, "extras": "keep4"}}
    },
    {"name": "tin", "extensions": {"ACME_finish": {"kind": "keep5"}}, "extras": {"grade": "keep6"}},
    {"name": "spare", "extras": {"keep7": [1.5]}}
  ],
  "textures": [{"source": 0}, {"source": 1}],
  "images": [{"uri": "oak.png"}, {"uri": "keep8.png"}],
  "accessors": [
    {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
    {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC2"}
  ],
  "bufferViews": [{"buffer": 0, "byteLength": 36}],
  "buffers": [{"byteLength": 36URI}]
})";

constexpr qsizetype jsonStartInGlb = 20;

QByteArray glbOf(QByteArray json, const QByteArray& laterChunks)
{
    json.append(-json.size() & 3, ' ');
    return "glTF" +
           packed(2, static_cast<int>(jsonStartInGlb + json.size() + laterChunks.size()),
                  static_cast<int>(json.size())) +
           "JSON" + json + laterChunks;
}

QString materialFileOf(const QString& model)
{
    return extensionOf(model) == "obj" ? model.chopped(3) + "mtl" : model;
}

} // namespace

QString writeMarkedModel(const Scratch& scratch, const QString& extension)
{
    scratch.writeImage("oak.png", stripes({Qt::darkYellow}));
    const QByteArray corners = packed(0.0F, 0.0F, 0.0F, 1.0F, 0.0F, 0.0F, 0.0F, 1.0F, 0.0F);
    const QHash<QString, QByteArray> contents{
        {"obj", markedObj},
        {"dae", markedCollada},
        {"gltf", QByteArray(markedGltf).replace("URI", R"(, "uri": "data:;base64,)" + corners.toBase64() + '"')},
        {"glb", glbOf(QByteArray(markedGltf).replace("URI", ""), packed(36) + QByteArray("BIN\0", 4) + corners)}};
    if (extension == "obj") {
        scratch.write("marked.mtl", markedMtl);
    }
    return scratch.write("marked." + extension, contents[extension]);
}

QByteArray materialTextOf(const QString& model)
{
    const QByteArray content = readFile(materialFileOf(model), limits::textBytes);
    return content.startsWith("glTF") ? content.mid(jsonStartInGlb, qFromLittleEndian<qint32>(content.constData() + 12))
                                      : content;
}

void replaceInMaterialText(const QString& model, const QByteArray& before, const QByteArray& after)
{
    const QByteArray old = materialTextOf(model);
    if (!old.contains(before)) {
        qFatal("%s has no %s", qPrintable(model), before.constData());
    }
    const QByteArray text = QByteArray(old).replace(old.indexOf(before), before.size(), after);
    const QByteArray content = readFile(materialFileOf(model), limits::textBytes);
    writeAtomically(materialFileOf(model),
                    content.startsWith("glTF") ? glbOf(text, content.mid(jsonStartInGlb + old.size())) : text);
}

void addMark(const QString& model, const QString& material, int number)
{
    const QByteArray name = material.toUtf8();
    const QByteArray mark = "keep" + QByteArray::number(number);
    if (extensionOf(model) == "obj") {
        replaceInMaterialText(model, "newmtl " + name + '\n', "newmtl " + name + '\n' + mark + " 1\n");
    } else if (extensionOf(model) == "dae") {
        replaceInMaterialText(model, "name=\"" + name + '"', "name=\"" + name + "\" " + mark + "=\"1\"");
    } else {
        replaceInMaterialText(model, R"("name": ")" + name + '"', R"("name": ")" + name + R"(", ")" + mark + R"(": 1)");
    }
}

QStringList marksIn(const QByteArray& text)
{
    static const QRegularExpression mark(R"(keep\d+)");
    QStringList marks;
    for (const QRegularExpressionMatch& match : mark.globalMatch(QString::fromLatin1(text))) {
        marks << match.captured();
    }
    marks.sort();
    return marks;
}

} // namespace burnish::test
