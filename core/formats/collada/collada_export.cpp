#include "core/formats/collada/collada_export.h"

#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/edit/assigning.h"
#include "core/formats/collada/collada_editor.h"
#include "core/formats/in_place/material_sync.h"
#include "core/formats/interface/export_geometry.h"
#include "core/mesh/regions.h"

#include <QDateTime>
#include <QRegularExpression>

#include <charconv>

namespace burnish {
namespace {

template <class Number>
void appendNumber(QByteArray& text, Number number)
{
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number + Number(0)).ptr;
    text.append(text.isEmpty() ? "" : " ").append(digits.data(), end - digits.data());
}

/// Copies the images beside the export, unless they are in or below its folder.
class ExportEditor : public ColladaEditor {
public:
    using ColladaEditor::ColladaEditor;

protected:
    QString placeImage(const QString& image) override
    {
        return imageBeside(plan().writes, path(), image, *stage().model);
    }
};

/// Gives names the form that the schema of COLLADA 1.4.1 demands of them, which is that of an XML name.
class ColladaNames {
public:
    QString claim(const QString& name)
    {
        static const QRegularExpression unfit(R"((?:[^\p{L}\p{M}0-9._-]|[\x{80}-\x{bf}])+|^(?=[\p{M}0-9.-]))");
        QString fit = freeMaterialName(QString(name).replace(unfit, "_"),
                                       [this](const QString& each) { return m_taken.contains(each); });
        m_taken << fit;
        m_changed << (fit != name ? QStringList{name} : QStringList());
        return fit;
    }

    void reportTo(Report& report, const QString& path) const
    {
        if (!m_changed.isEmpty()) {
            report.push_back({.kind = ReportLine::Repaired,
                              .place = {path},
                              .text = tr("COLLADA cannot spell these names, so they have underscores there: %1.")
                                          .arg(quotedList(m_changed))});
        }
    }

private:
    QSet<QString> m_taken;
    QStringList m_changed;
};

class ColladaGeometry {
public:
    ColladaGeometry(ColladaDocument& document, const EditableStage& stage, const glm::dmat3& turn)
        : m_document(document), m_stage(stage), m_mesh(stage.model->mesh), m_turn(turn)
    {
    }

    /// The part's primitives share one list of vertices. `materials` has the URL of each material range.
    void addPart(const QString& name, const std::map<std::size_t, ExportPrimitive>& primitives,
                 const std::map<std::size_t, QByteArray>& materials)
    {
        const XmlElement geometry = m_document.addEntry("library_geometries", "<geometry><mesh/></geometry>");
        const QByteArray url = m_document.giveId(geometry, name.toUtf8() + "-mesh");
        geometry.setAttribute("name", name.toUtf8());
        const XmlElement node = m_document.root()["library_visual_scenes"]["visual_scene"].insert(
            "<node><instance_geometry><bind_material><technique_common/></bind_material></instance_geometry></node>");
        m_document.giveId(node, name.toUtf8());
        node.setAttribute("name", name.toUtf8());
        node["instance_geometry"].setAttribute("url", url);

        m_vertices.clear();
        for (const auto& [range, primitive] : primitives) {
            m_vertices.insert(m_vertices.end(), primitive.vertices.begin(), primitive.vertices.end());
        }
        const QByteArray inputs = addSources(geometry["mesh"]);
        std::size_t firstVertex = 0;
        for (const auto& [range, primitive] : primitives) {
            const QByteArray symbol = materials.at(range).mid(1) + "-symbol";
            const XmlElement triangles = geometry["mesh"].insert("<triangles>" + inputs + "<p/></triangles>");
            triangles.setAttribute("material", symbol);
            triangles.setAttribute("count", QByteArray::number(primitive.indices.size() / 3));
            QByteArray indices;
            for (const std::uint32_t index : primitive.indices) {
                appendNumber(indices, firstVertex + index);
            }
            triangles["p"].replaceContent(indices);
            firstVertex += primitive.vertices.size();
            const XmlElement binding = node["instance_geometry"]["bind_material"][{}].insert("<instance_material/>");
            binding.setAttribute("symbol", symbol);
            binding.setAttribute("target", materials.at(range));
        }
    }

private:
    /// `names` has a letter for each component of what `valueAt` gives. Returns the source's URL.
    template <class ValueAt>
    QByteArray addSource(const XmlElement& mesh, const QByteArray& kind, const QByteArray& names, ValueAt valueAt)
    {
        QByteArray numbers;
        for (const std::uint32_t vertex : m_vertices) {
            const auto value = valueAt(vertex);
            for (int component = 0; component < names.size(); ++component) {
                appendNumber(numbers, value[component]);
            }
        }
        QString parameters;
        for (const char name : names) {
            parameters += QString(R"(<param name="%1" type="float"/>)").arg(name);
        }
        const QByteArray id = m_document.claimId(mesh.parent().attribute("id") + '-' + kind);
        const QString markup =
            R"(<source id="%1"><float_array id="%2" count="%3"/><technique_common>)"
            R"(<accessor source="#%2" count="%4" stride="%5">%6</accessor></technique_common></source>)";
        const QString filled = markup.arg(id, m_document.claimId(id + "-array"))
                                   .arg(m_vertices.size() * names.size())
                                   .arg(m_vertices.size())
                                   .arg(names.size())
                                   .arg(parameters);
        mesh.insert(filled.toLatin1())["float_array"].replaceContent(numbers);
        return '#' + id;
    }

    /// Returns the <input>s that its primitives are to have.
    QByteArray addSources(const XmlElement& mesh)
    {
        const auto input = [](const char* semantic, const QByteArray& url, std::optional<std::size_t> set = {}) {
            const QString more = set ? QString(R"( set="%1")").arg(*set) : QString();
            return QString(R"(<input semantic="%1" source="%2" offset="0"%3/>)").arg(semantic, url, more).toLatin1();
        };
        const glm::mat3 turn(m_turn); // A quarter turn is exact, and leaves a float a float.
        const QByteArray positions =
            m_mesh.origin == glm::dvec3(0)
                ? addSource(mesh, "positions", "XYZ", [&](std::size_t at) { return turn * m_mesh.positions[at]; })
                : addSource(mesh, "positions", "XYZ", [&](std::size_t at) {
                      return m_turn * (m_mesh.origin + glm::dvec3(m_mesh.positions[at]));
                  });
        QByteArray inputs = input(
            "NORMAL", addSource(mesh, "normals", "XYZ", [&](std::size_t at) { return turn * m_mesh.normals[at]; }));
        for (std::size_t set = 0; set < 2; ++set) {
            if (const std::vector<glm::vec2>& uvs = set == 0 ? m_mesh.uvs : m_mesh.secondUvs; !uvs.empty()) {
                inputs += input("TEXCOORD", addSource(mesh, "uvs", "ST", [&](std::size_t at) { return uvs[at]; }), set);
            }
            if (!m_mesh.colors.at(set).empty()) {
                inputs += input(
                    "COLOR", addSource(mesh, "colors", "RGBA", [&](std::size_t at) { return colorAt(at, set); }), set);
            }
        }
        const XmlElement vertices = mesh.insert(R"(<vertices><input semantic="POSITION"/></vertices>)");
        vertices["input"].setAttribute("source", positions);
        return input("VERTEX", m_document.giveId(vertices, mesh.parent().attribute("id") + "-vertices")) + inputs;
    }

    /// A vertex without a colour gets the one that stands in for it.
    glm::vec4 colorAt(std::size_t vertex, std::size_t set) const
    {
        const glm::vec4& own = m_mesh.colors.at(set)[vertex];
        const Material& material = m_stage.assignedMaterial(m_mesh.materials[vertex]);
        const Color fallback = material.vertexColorMultiplies ? Color(1) : glm::min(material.diffuse, 1.0);
        return {own.a > 0 ? glm::vec3(own) : glm::vec3(fallback),
                set == 0 && !m_mesh.alphas.empty() ? m_mesh.alphas[vertex] : 1};
    }

    ColladaDocument& m_document;
    const EditableStage& m_stage;
    const Mesh& m_mesh;
    glm::dmat3 m_turn;
    std::vector<std::uint32_t> m_vertices; ///< Of the part that is being added.
};

QByteArray emptyCollada(Axis up, double metresPerUnit)
{
    const QString text = R"(<?xml version="1.0" encoding="utf-8"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
  <asset>
    <contributor>
      <authoring_tool>Burnish</authoring_tool>
    </contributor>
    <created>%1</created>
    <modified>%1</modified>
    <unit%2 meter="%3"/>
    <up_axis>%4_UP</up_axis>
  </asset>
  <library_visual_scenes>
    <visual_scene id="scene"/>
  </library_visual_scenes>
  <scene>
    <instance_visual_scene url="#scene"/>
  </scene>
</COLLADA>
)";
    return text
        .arg(QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
             metresPerUnit == 1 ? R"( name="meter")" : R"( name="unit")", formatNumber(metresPerUnit),
             QString("XYZ").mid(static_cast<int>(up) / 2, 1))
        .toLatin1();
}

bool isPositive(Axis axis)
{
    return axis == Axis::PlusX || axis == Axis::PlusY || axis == Axis::PlusZ;
}

} // namespace

ExportPlan exportCollada(const OpenedFile& source, const QString& path, const ExportOptions& options)
{
    const EditableStage& stage = source.stage;
    const Mesh& mesh = stage.model->mesh;
    const Axis own = upAxisInSource(stage);
    const Axis up = options.up.value_or(isPositive(own) ? own : Axis::PlusY);
    if (!isPositive(up)) {
        throw Error(path, tr("COLLADA's up axis can only be +X, +Y or +Z."));
    }
    ExportPlan exported{{path}};
    const glm::dmat3 turn = placeForExport(stage, up, ExportUnit::AsInMesh, path, exported.leftOut).turn;
    SavePlan plan;
    plan.writes.protect(source.sourceFiles()); // The images must not take the names of missing files either.
    ExportEditor editor(emptyCollada(up, stage.model->source.metresPerUnit), path, stage, plan);

    std::map<std::size_t, QByteArray> keys;
    std::vector<MaterialSync> syncs;
    ColladaNames materialNames;
    ColladaNames partNames;
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        if (mesh.materialRanges[range].count > 0) {
            MaterialRecord record = stage.record(stage.firstAssigned() + range);
            keys[range] = editor.add(materialNames.claim(record.values.name), {});
            syncs.emplace_back(editor, keys[range], std::move(record), true);
        }
    }
    ColladaGeometry geometry(editor.document(), stage, turn);
    ExportPrimitiveMaker maker(mesh);
    for (const NamedRegion& part : namedParts(mesh)) {
        options.progress.advance(static_cast<double>(part.triangles.runs().front().first) /
                                 static_cast<double>(mesh.triangleCount()));
        geometry.addPart(partNames.claim(part.name), maker.primitivesOf(part.triangles), keys);
    }
    materialNames.reportTo(exported.leftOut, path);
    partNames.reportTo(exported.leftOut, path);
    editor.document().reindex();
    syncMaterials(editor, syncs, ColladaEditor::visibilityOf, true, {options.progress.checkpoint});

    exported.files << plan.writes.paths();
    exported.writes = std::move(plan.writes);
    exported.writes.replace(path, editor.document().text());
    std::ranges::move(plan.lossy, std::back_inserter(exported.leftOut));
    return exported;
}

} // namespace burnish
