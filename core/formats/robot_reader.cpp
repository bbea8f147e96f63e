#include "core/formats/robot_reader.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/formats/load_model.h"
#include "core/formats/registry.h"
#include "core/formats/robot/primitives.h"
#include "core/mesh/file_order.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// What RViz shows for an OBJ or a COLLADA file without materials.
constexpr double rvizGrey = 0.6;

struct RobotMesh {
    QString path;
    FileVersion version;
    std::optional<LoadedModel> model;
    QString failure;
    std::vector<std::uint32_t> materials; ///< The robot's for each of its own, once any visual has needed them.
};

/// A copy in the robot's coordinates. It is null if those are out of range, or leave it no volume to have normals in.
std::optional<Mesh> placedCopy(Mesh mesh, const glm::dmat4& placement)
{
    const glm::dmat3 linear(placement);
    const glm::dmat3 ofNormals = glm::transpose(glm::inverse(linear));
    const bool isMirrored = glm::determinant(linear) < 0;
    const auto unit = [](const glm::dvec3& vector) {
        return glm::length(vector) > 0 ? glm::normalize(vector) : vector;
    };
    if (mesh.indices.empty() || !std::isnormal(glm::determinant(linear))) {
        return std::nullopt;
    }
    for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const glm::dvec3 position = placement * glm::dvec4(mesh.origin + glm::dvec3(mesh.positions[vertex]), 1);
        if (!(glm::length(position) < limits::coordinate)) {
            return std::nullopt;
        }
        mesh.positions[vertex] = position;
        mesh.normals[vertex] = unit(ofNormals * glm::dvec3(mesh.normals[vertex]));
    }
    for (glm::vec4& tangent : mesh.tangents) {
        tangent = {unit(linear * glm::dvec3(tangent)), isMirrored ? -tangent.w : tangent.w};
    }
    for (std::size_t first = 0; isMirrored && first < mesh.indices.size(); first += 3) {
        std::swap(mesh.indices[first + 1], mesh.indices[first + 2]);
    }
    mesh.origin = glm::dvec3(0);
    return mesh;
}

class RobotBuilder {
public:
    RobotBuilder(const QString& path, const Progress& progress)
        : m_description(path), m_robot(path), m_progress(progress)
    {
    }

    Imported build()
    {
        m_robot.up = Axis::PlusZ;
        m_robot.report = m_description.report;
        addDescribedMaterials();
        loadMeshes();
        for (const DescribedVisual& visual : m_description.visuals) {
            m_progress.checkpoint();
            addVisual(visual);
        }
        noteDependencies();
        if (m_parts.empty()) {
            showMaterialsOnBall();
            return std::move(m_robot);
        }
        std::vector<const Mesh*> parts;
        std::ranges::transform(m_parts, std::back_inserter(parts), [](const Mesh& part) { return &part; });
        m_robot.model.mesh = joinMeshes(parts);
        return std::move(m_robot);
    }

private:
    /// They come first, so that their indices and their names are the description's own.
    void addDescribedMaterials()
    {
        for (const DescribedMaterial& material : m_description.materials) {
            m_robot.claimName(material.values.name);
            m_robot.add(material.values, allExplicit,
                        {.name = material.key,
                         .isUsed = false,
                         .fileInRobot = material.file,
                         .heldKeys = m_description.heldKeysOf(material),
                         .isStandIn = material.isStandIn()});
        }
    }

    void loadMeshes()
    {
        for (const DescribedVisual& visual : m_description.visuals) {
            if (const QString& file = visual.shape.file;
                visual.shape.kind == VisualShape::MeshFile && !m_meshIndices.contains(file)) {
                m_meshIndices[file] = m_meshes.size();
                m_meshes.push_back({file, FileVersion::of(file)});
            }
        }

        parallelFor(m_meshes.size(), [&](std::size_t index) {
            try {
                m_meshes[index].model = loadMeshOfRobot(m_meshes[index].path, {m_progress.checkpoint});
            } catch (const Error& error) {
                m_meshes[index].failure = error.cause();
            }

            m_progress.checkpoint();
        });
        m_progress.advance(geometryShare);
        for (const RobotMesh& mesh : m_meshes) {
            if (!mesh.model) {
                m_robot.report.push_back(
                    {.kind = QFileInfo::exists(mesh.path) ? ReportLine::LeftOut : ReportLine::Missing,
                     .place = {mesh.path},
                     .text = tr("The mesh is left out. %1").arg(mesh.failure)});
            }
        }
    }

    /// A material that two meshes have from one MTL is one material.
    void addMaterialsOf(RobotMesh& mesh)
    {
        const EditableStage& stage = mesh.model->stage;
        const auto inRobot = [&](QString image) {
            return image.startsWith(embeddedPrefix)
                       ? image.replace(0, embeddedPrefix.size(), embeddedPrefixOfMesh(mesh.path))
                       : image;
        };
        QHash<QString, QString> names;
        for (std::size_t range = 0; range < stage.model->mesh.materialRanges.size(); ++range) {
            const MaterialRecord record = stage.record(range);
            const auto definition = definitionOf(record.origin, mesh.path);
            if (record.origin.isUsed && !m_definitions.contains(definition)) {
                Material values = record.original;
                values.name = m_robot.claimName(record.origin.name.isEmpty() ? QFileInfo(mesh.path).completeBaseName()
                                                                             : values.name);
                values.diffuse = record.origin.name.isEmpty() && values.diffuse == Material().diffuse ? Color(rvizGrey)
                                                                                                      : values.diffuse;
                std::ranges::for_each(values.maps.items, [&](TextureMap& map) { map.file = inRobot(map.file); });
                names[record.original.name] = values.name;
                m_definitions[definition] = m_robot.add(values, allExplicit,
                                                        {.name = definition.second,
                                                         .fileInRobot = definition.first,
                                                         .isStandIn = record.origin.name.isEmpty()});
            }
            mesh.materials.push_back(m_definitions.value(definition));
        }
        for (const auto& [file, image] : stage.images.asKeyValueRange()) {
            m_robot.images.insert(inRobot(file), image);
        }
        for (const auto& [file, content] : stage.model->embeddedImages.asKeyValueRange()) {
            m_robot.model.embeddedImages.insert(inRobot(file), content);
        }
        for (ReportLine line : mesh.model->report) {
            if (line.isWarning() && (line.material.isEmpty() || names.contains(line.material))) {
                line.material = names.value(line.material);
                line.image = inRobot(line.image);
                m_robot.report.push_back(std::move(line));
            }
        }
    }

    /// Simulators do not turn a mesh by its up axis, so any turn of the reader's is taken back.
    static std::optional<Mesh> partOf(const DescribedVisual& described, const RobotMesh* file)
    {
        if (file == nullptr) {
            return placedCopy(meshOfPrimitive(described.shape), described.placement);
        }
        const Model& model = *file->model->stage.model;
        return placedCopy(model.mesh, described.placement * glm::transpose(modelToWorld(
                                                                {.fit = false, .up = model.source.turnedUp}, {})));
    }

    void addVisual(const DescribedVisual& described)
    {
        RobotMesh* file =
            described.shape.kind == VisualShape::MeshFile ? &m_meshes[m_meshIndices[described.shape.file]] : nullptr;
        if (file != nullptr && !file->model) {
            return;
        }
        std::optional<Mesh> part = partOf(described, file);
        if (!part) {
            m_robot.note(ReportLine::LeftOut, {},
                         tr("A shape of \"%1\" is left out, since its size, its scale or its pose is not usable.")
                             .arg(described.name));
            return;
        }
        m_robot.checkSize(m_triangles += part->triangleCount(), m_vertices += part->positions.size());

        Visual visual{.depth = described.depth,
                      .mesh = described.shape.file,
                      .showsMeshColors = file != nullptr && !m_description.isMjcf && extensionOf(file->path) != "stl",
                      .placeInDescription = static_cast<std::size_t>(&described - m_description.visuals.data())};
        if (visual.showsMeshColors && file->materials.empty()) {
            addMaterialsOf(*file);
        }
        std::set<std::uint32_t> shown;
        for (std::uint32_t& material : part->materials) {
            material = visual.showsMeshColors ? file->materials.at(material)
                                              : static_cast<std::uint32_t>(described.materials.front());
        }
        for (const IndexRange& range : part->materialRanges) {
            if (range.count > 0) {
                shown.insert(part->materials[part->indices[range.first]]);
            }
        }
        for (const std::uint32_t material : shown) {
            m_robot.materials[material].origin.isUsed = true;
            visual.materials.front() << m_robot.materials[material].values.name;
        }
        if (!m_description.isMjcf) {
            const DescribedMaterial& byName = m_description.materials[described.materials[1]];
            const bool keepsMeshColors = byName.isStandIn() && visual.showsMeshColors;
            visual.materials[1] = keepsMeshColors ? visual.materials.front() : QStringList{byName.values.name};
            visual.materials[2] = {m_description.materials[described.materials[2]].values.name};
        }
        part->layout.partNames = {described.name.isEmpty() ? QString(defaultPartName) : described.name};
        part->layout.parts = {};
        part->layout.parts.extendTo(part->triangleCount(), 0);
        m_parts.push_back(std::move(*part));
        m_robot.model.visuals.push_back(std::move(visual));
    }

    void noteDependencies()
    {
        QHash<QString, FileVersion>& versions = m_robot.dependencyVersions;
        for (const DescriptionFile& file : m_description.files) {
            versions[file.path] = file.version;
        }
        for (const RobotMesh& mesh : m_meshes) {
            versions[mesh.path] = mesh.version;
            if (mesh.model) {
                for (const QString& file : mesh.model->libraries.paths + mesh.model->dependencies) {
                    versions[file] = FileVersion::of(file);
                }
                m_robot.otherImages << mesh.model->otherImages;
            }
        }
        for (const QString& file : m_description.missingFiles) {
            versions[file] = FileVersion::of(file);
        }
        versions.remove(m_robot.path);
        m_robot.dependencies = versions.keys();
        m_robot.dependencies.sort();
    }

    /// Such a file is mostly one that others include.
    void showMaterialsOnBall()
    {
        if (!m_description.visuals.empty()) {
            const auto cause =
                std::ranges::find_if(m_robot.report.rbegin(), m_robot.report.rend(), &ReportLine::isWarning);
            throw Error(m_robot.path, tr("None of its visuals can be shown. %1").arg(cause->toText()));
        }
        m_robot.up = Axis::PlusY;
        m_robot.model = shapeModel(Scene().model);
        m_robot.note(ReportLine::Loaded, {}, tr("The file has no visuals, so its materials are shown on the ball."));

        std::ranges::for_each(m_robot.materials, [](ImportedMaterial& material) { material.origin.isUsed = true; });
    }

    Description m_description;
    Imported m_robot;
    const Progress& m_progress;
    std::vector<RobotMesh> m_meshes;
    QHash<QString, std::size_t> m_meshIndices;
    QHash<std::pair<QString, QByteArray>, std::uint32_t> m_definitions;
    std::vector<Mesh> m_parts;
    std::size_t m_triangles = 0;
    std::size_t m_vertices = 0;
};

} // namespace

std::optional<Imported> readRobot(const QString& path, const Progress& progress)
{
    return RobotBuilder(path, progress).build();
}

LoadedModel loadMeshOfRobot(const QString& path, const Progress& progress)
{
    if (const Format& format = formatOf(path); format.isRobot || !format.hasGeometry()) {
        throw Error(path, tr("The file is no mesh."));
    }
    return loadModel(path, Importer::Burnish, progress);
}

std::pair<QString, QByteArray> definitionOf(const MaterialOrigin& origin, const QString& model)
{
    if (!origin.fileInRobot.isEmpty()) {
        return {origin.fileInRobot, origin.name};
    }
    return {origin.library.isEmpty() || origin.name.isEmpty() ? model : origin.library, origin.name};
}

QString embeddedPrefixOfMesh(const QString& mesh)
{
    constexpr qsizetype digits =
        4; // They tell meshes of one name apart, and stay the same if the robot's folder moves.
    const QByteArray tail = mesh.section('/', -3).toUtf8();
    return embeddedPrefix + QFileInfo(mesh).completeBaseName() + '-' +
           QCryptographicHash::hash(tail, QCryptographicHash::Sha1).toHex().left(digits) + '/';
}

} // namespace burnish
