#include "core/formats/gltf/gltf_reader.h"

#include "core/base/error.h"
#include "core/formats/gltf/exact_material.h"
#include "core/formats/gltf/gltf_assigning.h"
#include "core/formats/gltf/gltf_material_text.h"
#include "core/formats/gltf/gltf_nodes.h"
#include "core/formats/gltf/gltf_primitive.h"
#include "core/formats/interface/mesh_builder.h"

#include <QFile>
#include <QRegularExpression>

namespace burnish {
namespace {

/// The first required extension that Burnish lacks and that might change what the geometry means, if there is one.
QString unknownRequirementOf(const Json& root)
{
    static const QStringList understood{"EXT_mesh_gpu_instancing", "EXT_meshopt_compression", "KHR_meshopt_compression",
                                        "KHR_draco_mesh_compression", "KHR_mesh_quantization"};
    static const QRegularExpression leavesGeometryAlone("_(materials|texture|lights|animation)_");
    for (const Json& name : root["extensionsRequired"].items) {
        if (!understood.contains(name.text) && !name.text.contains(leavesGeometryAlone)) {
            return printable(name.text);
        }
    }
    return {};
}

class GltfReader {
public:
    GltfReader(GltfAsset& asset, Imported& imported, const Progress& progress)
        : m_asset(asset), m_imported(imported), m_progress(progress)
    {
    }

    void read(MeshBuilder& builder)
    {
        for (const Json* node : m_nodes.childrenFirst()) {
            for (const Json& primitive : m_asset.entry("meshes", (*node)["mesh"])["primitives"].items) {
                m_textures.numberImagesOf(m_asset.root()["materials"].at(primitive["material"].toIndex()));
            }
        }
        for (const auto& [node, toWorld] : m_nodes.placements()) {
            place(*node, toWorld);
        }
        m_primitives.releaseAccessors();
        m_progress.advance(0.4);
        builder.addInstances(m_instances, m_progress);
        applyRemainders();
        addUnusedMaterials();
        reportLeftOut();
    }

private:
    using PrimitiveMeshes = std::map<std::size_t, SourceMesh>; ///< By the primitive's index in its mesh.

    struct UsedMaterial {
        std::uint32_t index = 0;
        GltfMaterial source;
        bool isExact = false;
    };

    UsedMaterial addMaterial(const Json& entry)
    {
        const QString name = m_imported.claimName(entry["name"].text);
        const std::optional<GltfMaterial> exact = readExactMaterial(entry, m_asset, m_textures, m_imported);
        GltfMaterial material = exact ? *exact : approximatePbr(entry, name, m_textures, m_imported);
        material.values.name = name;
        // An exact material's highlight is exported from its own values, unless it is too rough to have one.
        const bool keepsReflectance = !exact || (material.values.shininess == 0 && material.reflectance != Color(0));
        const MaterialOrigin origin{.name = QByteArray::number(&entry - m_asset.root()["materials"].items.data()),
                                    .reflectance =
                                        keepsReflectance ? std::optional(material.reflectance) : std::nullopt,
                                    .text = textOfGltfMaterial(entry, m_asset.root())};
        return {m_imported.add(material.values, exact ? allExplicit : ExplicitValues(), origin), material,
                exact.has_value()};
    }

    const UsedMaterial& materialOf(const Json& primitive)
    {
        const Json& entry = m_asset.root()["materials"].at(primitive["material"].toIndex());
        if (!m_materials.contains(&entry)) {
            m_materials[&entry] = entry.isNull() ? UsedMaterial{m_imported.defaultMaterial()} : addMaterial(entry);
        }
        return m_materials[&entry];
    }

    /// A remainder also overrules what the primitives have decided.
    void applyRemainders()
    {
        for (const auto& [entry, material] : m_materials) {
            applyRemainderOf(*entry, m_asset, m_imported.materials[material.index], m_imported);
        }
    }

    void addUnusedMaterials()
    {
        const std::size_t reportedLines = m_imported.report.size();
        for (const Json& entry : m_asset.root()["materials"].items) {
            if (!m_materials.contains(&entry) && !entry["name"].text.isEmpty() && m_imported.hasRoomForMaterial()) {
                const std::uint32_t index = addMaterial(entry).index;
                m_imported.materials[index].origin.isUsed = false;
                applyRemainderOf(entry, m_asset, m_imported.materials[index], m_imported);
            }
        }
        m_textures.addOtherImages();
        m_imported.report.resize(reportedLines);
    }

    SourceMesh readPrimitive(const Json& primitive, const GltfPose& pose)
    {
        const UsedMaterial& material = materialOf(primitive);
        SourceMesh mesh = m_primitives.read(primitive, material.source, pose);
        mesh.materials.assign(mesh.positions.size(), material.index);
        const bool isDefined = !m_imported.materials[material.index].origin.name.isEmpty();
        if (!isDefined && !mesh.colors[0].empty()) {
            Material& values = m_imported.materials[material.index].values;
            values.diffuse = Color(1); // So it is in glTF's own default material.
            multiplyByVertexColors(values);
        } else if (!material.isExact && !mesh.colors[0].empty()) {
            Material& values = m_imported.materials[material.index].values;
            multiplyByVertexColors(values);
            values.vertexAlpha =
                values.vertexAlpha || std::ranges::any_of(mesh.alphas, [](float alpha) { return alpha < 1; });
        }
        if (!primitive["attributes"]["TEXCOORD_2"].isNull() || !primitive["attributes"]["COLOR_2"].isNull()) {
            m_surplusSets.add();
        }
        return mesh;
    }

    /// A mesh is read once for all the nodes that do not deform it in a way of their own.
    const PrimitiveMeshes& meshesOf(const Json& node, bool isSkinned)
    {
        const Json& mesh = m_asset.entry("meshes", node["mesh"]);
        const bool hasOwnWeights = !node["weights"].isNull();
        const auto [entry, isNew] = m_meshes.try_emplace(isSkinned || hasOwnWeights ? &node : &mesh);
        if (!isNew) {
            return entry->second;
        }
        GltfPose pose;
        for (const Json& weight : (hasOwnWeights ? node : mesh)["weights"].items) {
            pose.morphWeights.push_back(weight.toNumber(0));
        }
        if (isSkinned) {
            pose.jointMatrices = m_nodes.jointMatrices(m_asset.entry("skins", node["skin"]));
        }
        for (const Json& primitive : mesh["primitives"].items) {
            if (GltfPrimitiveReader::hasTriangles(primitive)) {
                entry->second[&primitive - mesh["primitives"].items.data()] = readPrimitive(primitive, pose);
            } else {
                m_pointsAndLines.add();
            }
        }
        return entry->second;
    }

    void place(const Json& node, const glm::dmat4& toWorld)
    {
        const Json& mesh = m_asset.entry("meshes", node["mesh"]);
        const bool isSkinned = !node["skin"].isNull() && !mesh["primitives"].at(0)["attributes"]["JOINTS_0"].isNull();
        const QString& name = (node["name"].text.isEmpty() ? mesh : node)["name"].text;
        const PrimitiveMeshes& meshes = meshesOf(node, isSkinned);
        const std::uint32_t first = m_firstPrimitives[&node - m_asset.root()["nodes"].items.data()];
        bool startsPart = true;
        for (const glm::dmat4& instance : m_nodes.instanceMatrices(node)) {
            for (const auto& [index, source] : meshes) {
                m_instances.push_back({&source, isSkinned ? instance : toWorld * instance, name,
                                       std::exchange(startsPart, false), static_cast<std::uint32_t>(first + index)});
            }
        }
    }

    void reportLeftOut()
    {
        const Json& root = m_asset.root();
        const auto report = [&](const Tally& tally, ReportLine::Kind kind, const QString& text) {
            tally.reportTo(m_imported.report, kind, m_imported.path, text);
        };
        report(m_pointsAndLines, ReportLine::LeftOut, tr("Primitives of points or lines, which have no surface: %1."));
        report(m_surplusSets, ReportLine::LeftOut,
               tr("Primitives with more than two UV sets or vertex colours, of which two are kept: %1."));
        report({std::max<std::size_t>(root["scenes"].items.size(), 1) - 1}, ReportLine::LeftOut,
               tr("Scenes beside the default one: %1."));
        report({root["extensions"]["KHR_materials_variants"]["variants"].items.size()}, ReportLine::LeftOut,
               tr("Variants beside the default materials: %1."));
        reportUnusedObjects({root["animations"].items.size() + root["cameras"].items.size() +
                             root["extensions"]["KHR_lights_punctual"]["lights"].items.size()},
                            m_imported);
    }

    GltfAsset& m_asset;
    Imported& m_imported;
    const Progress& m_progress;
    GltfNodes m_nodes{m_asset, m_progress};
    GltfTextures m_textures{m_asset, m_imported};
    GltfPrimitiveReader m_primitives{m_asset, m_progress};
    std::vector<std::uint32_t> m_firstPrimitives = firstPrimitiveNumbers(m_asset.root());
    std::map<const Json*, UsedMaterial> m_materials;
    std::map<const Json*, PrimitiveMeshes> m_meshes;
    std::vector<MeshInstance> m_instances;
    Tally m_pointsAndLines;
    Tally m_surplusSets;
};

} // namespace

std::optional<Imported> readGltf(QByteArray content, const QString& path, const Progress& progress)
{
    Imported imported(path);
    MeshBuilder builder(imported);
    QString unknown;
    try {
        { // The file's data is freed before the mesh is finished.
            GltfAsset asset(std::move(content), imported, progress);
            if (asset.isFirstVersion()) {
                return std::nullopt;
            }
            unknown = unknownRequirementOf(asset.root());
            GltfReader(asset, imported, progress).read(builder);
        }
        builder.finish(progress);
    } catch (const Error&) {
        if (unknown.isEmpty()) {
            throw;
        }
        throw Error(path,
                    tr("The file needs the glTF extension %1, which Burnish does not have. Export it without that.")
                        .arg(unknown));
    }
    if (!unknown.isEmpty()) {
        imported.note(ReportLine::LeftOut, {},
                      tr("The file asks for the glTF extension %1, and is shown without it.").arg(unknown));
    }
    return imported;
}

std::optional<Imported> readGltfFile(const QString& path, const Progress& progress)
{
    // If the file is cut short while it is mapped, only the child process dies.
    const std::unique_ptr<QFile> file = openForReading(path);
    const qint64 size = file->size();
    const auto* mapped = file->peek(4) == "glTF" ? reinterpret_cast<const char*>(file->map(0, size)) : nullptr;
    return readGltf(mapped != nullptr ? QByteArray::fromRawData(mapped, size) : file->readAll(), path, progress);
}

} // namespace burnish
