#include "core/formats/collada/collada_reader.h"

#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/collada/collada_material.h"
#include "core/formats/collada/collada_mesh.h"
#include "core/formats/collada/collada_skin.h"
#include "core/formats/interface/mesh_builder.h"
#include "core/formats/interface/placements.h"
#include "core/formats/text/statements.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// The meshes of a COLLADA file, where its nodes place them. A node's own come first, then those of its children, and
/// last those of the nodes that it instances. That is Assimp's order, and the writer relies on it.
class ColladaScene {
public:
    /// The scene does not need `document` afterwards.
    ColladaScene(const ColladaDocument& document, ColladaMaterials& materials, const Progress& progress);

    void addTo(Imported& imported, MeshBuilder& builder, const Progress& progress) const;

private:
    class Reader;

    std::deque<ColladaMesh> m_meshes;
    std::deque<SourceMesh> m_posedMeshes;
    std::vector<MeshInstance> m_instances;
    SourceCoordinates m_source;
    Tally m_surplusSets;
    Tally m_unusedObjects;
    Tally m_unposed;
    Tally m_absent;
    Tally m_unmorphed;
    Tally m_skewed;
    Tally m_ownCoordinates;
    ColladaRepairs m_repairs;
    bool m_isSceneGuessed = false;
};

/// What a child of a node adds to its transform, if it is a transform.
std::optional<glm::dmat4> colladaTransformOf(const XmlElement& element)
{
    const QByteArray kind = element.name();
    if (kind == "matrix") {
        return colladaMatrix(element);
    }
    if (kind == "translate") {
        return glm::translate(glm::dmat4(1), glm::make_vec3(colladaNumbers(element, 3).data()));
    }
    if (kind == "scale") {
        return glm::scale(glm::dmat4(1), glm::make_vec3(colladaNumbers(element, 3).data()));
    }
    if (kind == "lookat") {
        const glm::dmat3 eyeTargetAndUp = glm::make_mat3(colladaNumbers(element, 9).data());
        return glm::inverse(glm::lookAt(eyeTargetAndUp[0], eyeTargetAndUp[1], eyeTargetAndUp[2]));
    }
    if (kind == "rotate") {
        const glm::dvec4 axisAndDegrees = glm::make_vec4(colladaNumbers(element, 4).data());
        if (const glm::dvec3 axis(axisAndDegrees); axis != glm::dvec3(0) && axisAndDegrees.w != 0) {
            return glm::rotate(glm::dmat4(1), glm::radians(axisAndDegrees.w), axis);
        }
    }
    return std::nullopt;
}

SourceCoordinates coordinatesOfAsset(const XmlElement& asset)
{
    const QByteArray up = asset["up_axis"].text();
    const double metres = Words(viewOf(asset["unit"].attribute("meter"))).number().value_or(1);
    return {.turnedUp = up == "X_UP"   ? Axis::PlusX
                        : up == "Z_UP" ? Axis::PlusZ
                                       : Axis::PlusY,
            .appliedScale = metres > 0 && std::isnormal(static_cast<float>(metres)) ? metres : 1};
}

/// Whether an element's own <asset> has another unit or up axis than the file's.
bool hasOwnCoordinates(const XmlElement& element, const SourceCoordinates& ofFile)
{
    const XmlElement asset = element["asset"];
    const SourceCoordinates own = asset ? coordinatesOfAsset(asset) : ofFile;
    return (asset["unit"] && own.appliedScale != ofFile.appliedScale) ||
           (asset["up_axis"] && own.turnedUp != ofFile.turnedUp);
}

[[noreturn]] void refuseNesting(const XmlElement& node)
{
    refuseCollada(node, tr("a node holds itself, or is nested more than %1 deep").arg(limits::nodeDepth));
}

class ColladaScene::Reader {
public:
    Reader(const ColladaDocument& document, ColladaMaterials& materials, const Progress& progress, ColladaScene& scene)
        : m_document(document), m_materials(materials), m_scene(scene)
    {
        for (const auto& [library, entry] : {std::pair("library_lights", "light"), {"library_cameras", "camera"}}) {
            for (const XmlElement& object : document.entries(library, entry)) {
                m_lightsAndCameras << urlOf(object);
            }
        }
        if (!document.entries("library_controllers", "controller").empty()) {
            m_joints.emplace(document);
        }
        m_firstPrimitives.reserve(std::ssize(document.primitives()));
        for (auto number = static_cast<std::uint32_t>(document.primitives().size()); number-- > 0;) {
            m_firstPrimitives[document.primitives()[number].instance] = number;
        }
        checkPlacementCount(progress);
    }

    void placeNode(const XmlElement& node, glm::dmat4 toWorld, std::size_t depth)
    {
        if (depth > limits::nodeDepth) {
            refuseNesting(node);
        }
        placeOwnContent(node, toWorld);
        for (const XmlElement& child : node.children("node")) {
            placeNode(child, toWorld, depth + 1);
        }
        for (const XmlElement& instance : node.children("instance_node")) {
            if (const XmlElement target = m_document.nodeOf(instance)) {
                placeNode(target, toWorld, depth + 1);
            } else {
                m_scene.m_absent.add();
            }
        }
    }

    /// Posing comes last, since a joint may be placed after the skin that it moves.
    void poseSkins()
    {
        std::optional<ColladaSkin> skin;
        for (std::size_t index = 0; m_joints && index < m_skinned.size(); ++index) {
            const auto& [place, mesh, instance] = m_skinned[index];
            try {
                if (const XmlElement element = skinOf(instance); !skin || skin->element() != element) {
                    skin.emplace(element, m_document);
                }
                MeshInstance& placed = m_scene.m_instances[place];
                if (std::optional<SourceMesh> posed = skin->posed(*mesh, instance, placed.transform, *m_joints)) {
                    placed.mesh = &m_scene.m_posedMeshes.emplace_back(std::move(*posed));
                    placed.transform = glm::dmat4(1);
                } else {
                    m_scene.m_unposed.add();
                }
            } catch (const ColladaFlaw& flaw) {
                m_scene.m_repairs.add(
                    tr("Meshes whose skin cannot be read, and which are shown without their pose: %1."), flaw);
            }
        }
    }

private:
    struct Skinned {
        std::size_t place = 0; ///< Among the scene's instances.
        const ColladaMesh* mesh = nullptr;
        XmlElement instance;
    };

    void checkPlacementCount(const Progress& progress) const
    {
        QHash<XmlElement, std::size_t> primitivesOfNodes;
        for (const ColladaPrimitive& primitive : m_document.primitives()) {
            ++primitivesOfNodes[primitive.instance.parent()];
        }
        const auto contentOf = [&](const XmlElement& node) {
            NodeContent<XmlElement> content{primitivesOfNodes.value(node), node.children("node")};
            for (const XmlElement& instance : node.children("instance_node")) {
                content.children.push_back(m_document.nodeOf(instance));
            }
            return content;
        };
        if (const auto looping =
                checkPlacements(contentOf(m_document.scene()), contentOf, m_document.file(), progress)) {
            refuseNesting(*looping);
        }
    }

    bool isMorphed(const XmlElement& instance) const
    {
        const XmlElement skin = skinOf(instance);
        return static_cast<bool>(
            m_document.find("controller", asUrl(skin ? skin.attribute("source") : instance.attribute("url")))["morph"]);
    }

    XmlElement skinOf(const XmlElement& instance) const
    {
        return m_document.find("controller", asUrl(instance.attribute("url")))["skin"];
    }

    /// Applies the node's own transforms to `toWorld`.
    void placeOwnContent(const XmlElement& node, glm::dmat4& toWorld)
    {
        const std::vector<XmlElement> children = node.children();
        for (const XmlElement& child : children) {
            try {
                if (const std::optional<glm::dmat4> transform = colladaTransformOf(child)) {
                    toWorld *= *transform;
                }
            } catch (const ColladaFlaw& flaw) {
                m_scene.m_repairs.add(tr("Transforms that cannot be read, and are not applied: %1."), flaw);
            }
            m_scene.m_skewed.add(0, child.name() == "skew" ? 1 : 0);
        }
        m_scene.m_ownCoordinates.add(0, hasOwnCoordinates(node, m_scene.m_source) ? 1 : 0);
        if (m_joints) {
            m_joints->add(node, toWorld);
        }
        const std::size_t firstInstance = m_scene.m_instances.size();
        for (const XmlElement& child : children) {
            if (const QByteArray kind = child.name(); kind == "instance_geometry" || kind == "instance_controller") {
                placeGeometry(child, toWorld, firstInstance);
            } else if (kind == "instance_light" || kind == "instance_camera") {
                m_scene.m_unusedObjects.add(0, m_lightsAndCameras.contains(child.attribute("url")) ? 1 : 0);
            }
        }
    }

    void placeGeometry(const XmlElement& instance, const glm::dmat4& toWorld, std::size_t firstOfNode)
    {
        const XmlElement geometry = m_document.geometryOf(instance);
        m_scene.m_absent.add(0, geometry["mesh"] ? 0 : 1);
        m_scene.m_ownCoordinates.add(0, hasOwnCoordinates(geometry, m_scene.m_source) ? 1 : 0);
        m_scene.m_unmorphed.add(0, m_joints && isMorphed(instance) ? 1 : 0);
        QByteArray name = instance.parent().attribute("name");
        name = name.isEmpty() ? geometry.attribute("name") : name;
        const QString partName =
            m_document.codec().decode(name.isEmpty() ? asUrl(instance.attribute("url")).mid(1) : name);
        const bool hasSkin = m_joints && skinOf(instance);
        const std::vector<ColladaPrimitive>& primitives = m_document.primitives();
        std::vector<MeshInstance>& instances = m_scene.m_instances;
        for (std::uint32_t number = m_firstPrimitives.value(instance, UINT32_MAX);
             number < primitives.size() && primitives[number].instance == instance; ++number) {
            if (const ColladaMesh* mesh = meshOf(number)) {
                if (hasSkin) {
                    m_skinned.push_back({instances.size(), mesh, instance});
                }
                instances.push_back({mesh, toWorld, partName, instances.size() == firstOfNode, number});
            }
        }
    }

    /// Returns null for a primitive without faces. A primitive is read once for each material that is bound to it.
    const ColladaMesh* meshOf(std::uint32_t number)
    {
        const ColladaPrimitive& primitive = m_document.primitives()[number];
        const ColladaMesh*& mesh = m_known[{primitive.element, primitive.material}];
        ColladaFaces faces = mesh == nullptr ? readColladaFaces(primitive.element, m_scene.m_repairs) : ColladaFaces();
        if (faces.indices.empty()) {
            return mesh;
        }
        if (!m_reader || m_reader->mesh() != primitive.element.parent()) {
            m_reader.emplace(primitive.element.parent(), m_document, m_scene.m_repairs);
        }
        const MaterialUsage usage = faces.hasSurface() ? m_materials.use(number) : MaterialUsage();
        mesh = &m_scene.m_meshes.emplace_back(m_reader->read(primitive.element, std::move(faces), usage));
        m_scene.m_surplusSets.add(0, mesh->hasSurplusSets ? 1 : 0);
        return mesh;
    }

    const ColladaDocument& m_document;
    ColladaMaterials& m_materials;
    ColladaScene& m_scene;
    QHash<XmlElement, std::uint32_t> m_firstPrimitives;                   ///< Of each instance.
    QHash<std::pair<XmlElement, QByteArray>, const ColladaMesh*> m_known; ///< By the primitive and its material's URL.
    QSet<QByteArray> m_lightsAndCameras;                                  ///< The URLs of the lights and the cameras.
    std::optional<ColladaMeshReader> m_reader;
    std::optional<ColladaJoints> m_joints; ///< Only a file with controllers needs them.
    std::vector<Skinned> m_skinned;
};

ColladaScene::ColladaScene(const ColladaDocument& document, ColladaMaterials& materials, const Progress& progress)
    : m_source(coordinatesOfAsset(document.root()["asset"])),
      m_unusedObjects{document.entries("library_animations", "animation").size()},
      m_isSceneGuessed(!document.namedScene())
{
    if (!document.scene()) {
        refuseCollada(document.root(), tr("there is no <visual_scene>"));
    }
    const glm::dmat4 upright = modelToWorld({.fit = false, .up = m_source.turnedUp}, {});
    Reader reader(document, materials, progress, *this);
    reader.placeNode(document.scene(), glm::scale(upright, glm::dvec3(m_source.appliedScale)), 0);
    reader.poseSkins();
}

void ColladaScene::addTo(Imported& imported, MeshBuilder& builder, const Progress& progress) const
{
    progress.advance(0.6);
    builder.addInstances(m_instances, progress);
    imported.model.source = m_source;
    m_absent.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                      tr("Instances of something that is not a mesh or a node of this file: %1."));
    if (m_isSceneGuessed) {
        imported.note(ReportLine::Guessed, {},
                      tr("No <scene> names a visual scene that is there, so the first is shown."));
    }
    m_repairs.reportTo(imported.report, imported.path);
    m_skewed.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                      tr("<skew> transforms, which are not applied: %1."));
    m_ownCoordinates.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                              tr("Nodes and meshes with a unit or an up axis of their own, which get the file's: %1."));
    reportUnmorphedMeshes(m_unmorphed, imported);
    reportUnposedMeshes(m_unposed, imported);
    reportSurplusSets(m_surplusSets, imported);
    reportUnusedObjects(m_unusedObjects, imported);
}

} // namespace

std::optional<Imported> readCollada(QByteArray text, const QString& path, const Progress& progress)
{
    auto document = std::make_unique<ColladaDocument>(text, path);
    text.clear(); // The document keeps its bytes, and is to be their only owner.
    if (document->root().name() != "COLLADA") {
        return std::nullopt;
    }
    progress.advance(0.2);
    Imported imported(path);
    MeshBuilder builder(imported);
    {
        ColladaMaterials materials(*document, imported);
        const ColladaScene scene(*document, materials, progress);
        document.reset();
        scene.addTo(imported, builder, progress);
        materials.addUnused();
    }
    builder.finish(progress);
    return imported;
}

std::optional<Imported> readColladaFile(const QString& path, const Progress& progress)
{
    return readCollada(contentForAssimp(path), path, progress);
}

} // namespace burnish
