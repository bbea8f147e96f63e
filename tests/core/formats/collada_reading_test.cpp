#include "core/formats/assimp/assimp_reader.h"
#include "core/formats/collada/collada_reader.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// Writes a file whose meshes have each kind of primitive that Assimp reads rightly, and whose nodes nest and instance
/// each other.
class RandomCollada {
public:
    explicit RandomCollada(unsigned seed) : m_chance(seed) {}

    QByteArray text()
    {
        QByteArray text = "<COLLADA version='1.4.1'><asset><unit meter='" + anyOf({"1", "0.0254"}) + "'/><up_axis>" +
                          anyOf({"X_UP", "Y_UP", "Z_UP"}) +
                          "</up_axis></asset><library_effects><effect id='e'><profile_COMMON><technique sid='t'>"
                          "<lambert/></technique></profile_COMMON></effect></library_effects><library_materials>";
        for (const QByteArray& id : materials) {
            text += "<material id='" + id + "'><instance_effect url='#e'/></material>";
        }
        text += "</library_materials><library_geometries>";
        for (const QByteArray& id : geometries) {
            text += geometry(id);
        }
        text += "</library_geometries><library_nodes><node id='shared'>" + nodeContent(1) + "</node></library_nodes>";
        text += "<library_visual_scenes><visual_scene id='s'><node><instance_node url='#shared'/>" + nodeContent(2);
        return text + "</node></visual_scene></library_visual_scenes><scene><instance_visual_scene url='#s'/></scene>" +
               "</COLLADA>";
    }

private:
    static inline const QByteArrayList materials{"red", "green", "blue"};
    static inline const QByteArrayList geometries{"hull", "mast", "sail"};
    static constexpr int elements = 9;

    QByteArray anyOf(const QByteArrayList& choices) { return choices[m_chance.below(choices.size())]; }

    QByteArray numbers(qsizetype count, double low, double high)
    {
        QByteArray text;
        while (count-- > 0) {
            text += QByteArray::number(m_chance.between(low, high), m_chance.coin() ? 'f' : 'e', 4) + ' ';
        }
        return text;
    }

    QByteArray source(const QByteArray& id, const QByteArray& axes)
    {
        const qsizetype stride = axes.size() + m_chance.below(2);
        QByteArray text = "<source id='" + id + "'><float_array id='" + id + "-array' count='" +
                          QByteArray::number(elements * stride) + "'>" + numbers(elements * stride, 0.1, 1) +
                          "</float_array><technique_common><accessor source='#" + id + "-array' count='" +
                          QByteArray::number(elements) + "' stride='" + QByteArray::number(stride) + "'>";
        for (const char axis : axes) {
            text += QByteArray("<param type='float' name='") + axis + "'/>";
        }
        return text + "</accessor></technique_common></source>";
    }

    /// The corners of a face are all different elements.
    QByteArray face(int corners, int indicesPerCorner)
    {
        QByteArray text;
        for (int corner = 0, element = m_chance.below(elements); corner < corners; ++corner) {
            text += QByteArray::number((element + corner) % elements) + ' ';
            for (int index = 1; index < indicesPerCorner; ++index) {
                text += QByteArray::number(m_chance.below(elements)) + ' ';
            }
        }
        return text;
    }

    QByteArray primitive(const QByteArray& kind, const QByteArray& inputs, int indicesPerCorner)
    {
        QByteArray sizes;
        QByteArray lists;
        for (int count = 0; count < 2; ++count) {
            const int corners = kind == "lines" ? 2 : kind == "triangles" ? 3 : 3 + m_chance.below(2);
            sizes += QByteArray::number(corners) + ' ';
            lists += ((kind == "polygons" || kind.endsWith("strips")) && count > 0 ? "</p><p>" : "") +
                     face(corners, indicesPerCorner);
        }
        return '<' + kind + " count='2' material='" + anyOf({"a", "b"}) + "'>" + inputs +
               (kind == "polylist" ? "<vcount>" + sizes + "</vcount>" : QByteArray()) + "<p>" + lists + "</p></" +
               kind + '>';
    }

    QByteArray geometry(const QByteArray& id)
    {
        static const std::vector<std::array<QByteArray, 3>> extras{
            {"NORMAL", "XYZ", "0"}, {"TEXCOORD", "ST", "3"}, {"TEXCOORD", "ST", "1"}, {"COLOR", "RGBA", "0"}};
        QByteArray text = "<geometry id='" + id + anyOf({"", "' name='named"}) + "'><mesh>";
        text += source(id + "-positions", "XYZ");
        QByteArray inputs = "<input semantic='VERTEX' source='#" + id + "-vertices' offset='0'/>";
        int lastOffset = 0;
        for (const auto& [semantic, axes, set] : extras) {
            if (m_chance.coin()) {
                lastOffset += m_chance.below(2);
                text += source(id + semantic + set, axes);
                inputs += "<input semantic='" + semantic + "' source='#" + id + semantic + set + "' set='" + set +
                          "' offset='" + QByteArray::number(lastOffset) + "'/>";
            }
        }
        text +=
            "<vertices id='" + id + "-vertices'><input semantic='POSITION' source='#" + id + "-positions'/></vertices>";
        text += primitive(anyOf({"triangles", "polylist", "polygons", "tristrips"}), inputs, lastOffset + 1);
        text += primitive(anyOf({"triangles", "polylist", "lines", "linestrips"}), inputs, lastOffset + 1);
        return text + "</mesh></geometry>";
    }

    QByteArray nodeContent(int levels)
    {
        QByteArray text = anyOf({"<translate>" + numbers(3, -2, 2) + "</translate>", "<scale>-1 2 0.5</scale>", ""});
        text += anyOf({"<rotate>0 0.6 0.8 " + numbers(1, -180, 180) + "</rotate>",
                       "<matrix>0 1 0 2  1 0 0 3  0 0.5 1 4  0 0 0 1</matrix>", ""});
        for (int child = 0; child < levels; ++child) {
            text += anyOf({"<node>", "<node name='arm'>"});
            text += nodeContent(levels - 1) + "</node>";
        }
        text += "<instance_geometry url='#" + anyOf(geometries) + "'><bind_material><technique_common>";
        // Assimp mixes up the vertices of two instances that share only some of their materials.
        for (qsizetype material = m_chance.below(materials.size()); const QByteArray symbol : {"a", "b"}) {
            text += "<instance_material symbol='" + symbol + "' target='#" + materials[material++ % materials.size()] +
                    "'/>";
        }
        return text + "</technique_common></bind_material></instance_geometry>";
    }

    Chance m_chance;
};

/// All that each corner has, in the order of the corners.
std::vector<float> cornerValuesOf(const Mesh& mesh)
{
    std::vector<float> values;
    forEachStream(mesh, [&]<class Item>(const std::vector<Item>& stream) {
        for (std::size_t corner = 0; corner < mesh.indices.size() && !stream.empty(); ++corner) {
            if constexpr (std::is_arithmetic_v<Item>) {
                values.push_back(static_cast<float>(stream[mesh.indices[corner]]));
            } else {
                values.insert(values.end(), &stream[mesh.indices[corner]].x,
                              &stream[mesh.indices[corner]].x + Item::length());
            }
        }
    });
    return values;
}

QString textsOf(const Report& report)
{
    QStringList texts;
    std::ranges::transform(report, std::back_inserter(texts), &ReportLine::text);
    return texts.join('\n');
}

void compareImports(const Imported& own, const Imported& wanted)
{
    const Mesh& mesh = own.model.mesh;
    QCOMPARE(mesh.layout.partNames, wanted.model.mesh.layout.partNames);
    QVERIFY(mesh.layout.parts == wanted.model.mesh.layout.parts);
    const auto nameOf = [](const ImportedMaterial& material) { return material.values.name; };
    QVERIFY(std::ranges::equal(own.materials, wanted.materials, {}, nameOf, nameOf));
    QCOMPARE(own.model.source.turnedUp, wanted.model.source.turnedUp);
    COMPARE_NEAR(own.model.source.appliedScale, wanted.model.source.appliedScale, 1e-7);
    QCOMPARE(textsOf(own.report), textsOf(wanted.report));
    QVERIFY(std::ranges::equal(cornerValuesOf(mesh), cornerValuesOf(wanted.model.mesh),
                               [](float value, float other) { return std::abs(value - other) < 1e-3; }));
}

} // namespace

class ColladaReadingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aSoundFileIsReadAsAssimpReadsIt()
    {
        for (unsigned seed = 0; seed < 40; ++seed) {
            const QByteArray text = RandomCollada(seed).text();
            const Scratch scratch;
            const QString path = scratch.write("model.dae", text);
            const std::optional<Imported> own = readCollada(text, path, {});
            QVERIFY2(own, text);
            compareImports(*own, readWithAssimp(path, {}));
            QVERIFY2(!QTest::currentTestFailed(), text);
        }
    }

    /// Assimp gives them the normal (0, 1, 0) if a later primitive of the mesh has any.
    static void facesWithoutNormalsGetTheirOwn()
    {
        const EditableStage stage = opened(sourcePath("tests/fuzz/inputs/collada/quirks.dae")).stage;
        const Mesh& mesh = stage.model->mesh;
        COMPARE_NEAR(glm::dvec3(mesh.normals[mesh.indices[0]]), glm::dvec3(mesh.faceNormal(0)), 0.1);
    }
};

BURNISH_SUITE(ColladaReadingTest);

} // namespace burnish::test

#include "collada_reading_test.moc"
