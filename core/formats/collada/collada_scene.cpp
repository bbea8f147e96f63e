#include "core/formats/collada/collada_scene.h"

#include "core/assets/text_decoding.h"
#include "core/formats/text/statements.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// What a child of a node adds to its transform, if it is a transform.
std::optional<glm::dmat4> colladaTransformOf(const XmlElement& element)
{
    const QByteArray kind = element.name();
    const auto numbers = [&](std::size_t count) { return colladaNumbers<double>(viewOf(element.text()), count); };
    requirePlain(kind != "lookat" && kind != "skew" && kind != "instance_controller");
    if (kind == "matrix") {
        return glm::transpose(glm::make_mat4(numbers(16).data()));
    }
    if (kind == "translate") {
        return glm::translate(glm::dmat4(1), glm::make_vec3(numbers(3).data()));
    }
    if (kind == "scale") {
        return glm::scale(glm::dmat4(1), glm::make_vec3(numbers(3).data()));
    }
    if (kind != "rotate") {
        return std::nullopt;
    }
    const glm::dvec4 axisAndDegrees = glm::make_vec4(numbers(4).data());
    if (axisAndDegrees.w == 0) {
        return std::nullopt;
    }
    requirePlain(std::abs(glm::length(glm::dvec3(axisAndDegrees)) - 1) < 1e-4);
    return glm::rotate(glm::dmat4(1), glm::radians(axisAndDegrees.w), glm::dvec3(axisAndDegrees));
}

SourceCoordinates coordinatesOfAsset(const XmlElement& asset)
{
    const QByteArray up = asset["up_axis"].text();
    const QByteArray unit = asset["unit"].attribute("meter");
    const double metres = unit.isEmpty() ? 1 : colladaNumbers<double>(viewOf(unit), 1).front();
    requirePlain(metres > std::numeric_limits<float>::min());
    return {.turnedUp = up == "X_UP" ? Axis::PlusX : up == "Z_UP" ? Axis::PlusZ : Axis::PlusY, .appliedScale = metres};
}

} // namespace

class ColladaScene::Reader {
public:
    Reader(const ColladaDocument& document, ColladaMaterials& materials, const ImportListener& listener,
           ColladaScene& scene)
        : m_document(document), m_materials(materials), m_counter(document.file(), listener), m_scene(scene)
    {
        for (const auto& [library, entry] : {std::pair("library_lights", "light"), {"library_cameras", "camera"}}) {
            for (const XmlElement& object : document.entries(library, entry)) {
                m_lightsAndCameras << urlOf(object);
            }
        }
        m_firstPrimitives.reserve(std::ssize(document.primitives()));
        for (auto number = static_cast<std::uint32_t>(document.primitives().size()); number-- > 0;) {
            m_firstPrimitives[document.primitives()[number].instance] = number;
        }
    }

    /// Its own meshes come first, then its children, and last the nodes that it instances.
    void placeNode(const XmlElement& node, glm::dmat4 toWorld, int depth)
    {
        constexpr int deepest = 200;
        requirePlain(node && depth <= deepest);
        m_counter.add();
        const std::vector<XmlElement> children = node.children();
        for (const XmlElement& child : children) {
            if (const std::optional<glm::dmat4> transform = colladaTransformOf(child)) {
                toWorld *= *transform;
            }
        }
        const std::size_t firstInstance = m_scene.m_instances.size();
        for (const XmlElement& child : children) {
            if (const QByteArray kind = child.name(); kind == "instance_geometry") {
                placeGeometry(child, toWorld, firstInstance);
            } else if (kind == "instance_light" || kind == "instance_camera") {
                m_scene.m_unusedObjects.add(0, m_lightsAndCameras.contains(child.attribute("url")) ? 1 : 0);
            }
        }
        for (const XmlElement& child : node.children("node")) {
            placeNode(child, toWorld, depth + 1);
        }
        for (const XmlElement& instance : node.children("instance_node")) {
            placeNode(m_document.find("node", instance.attribute("url")), toWorld, depth + 1);
        }
    }

private:
    void placeGeometry(const XmlElement& instance, const glm::dmat4& toWorld, std::size_t firstOfNode)
    {
        const XmlElement geometry = m_document.find("geometry", instance.attribute("url"));
        requirePlain(static_cast<bool>(geometry["mesh"]));
        QByteArray name = instance.parent().attribute("name");
        name = name.isEmpty() ? geometry.attribute("name") : name;
        const QString partName = decodeText(name.isEmpty() ? geometry.attribute("id") : name);
        const std::vector<ColladaPrimitive>& primitives = m_document.primitives();
        for (std::size_t number = m_firstPrimitives.value(instance, UINT32_MAX);
             number < primitives.size() && primitives[number].instance == instance; ++number) {
            m_counter.add();
            if (const SourceMesh* mesh = meshOf(static_cast<std::uint32_t>(number))) {
                m_scene.m_instances.push_back({mesh, toWorld, partName, m_scene.m_instances.size() == firstOfNode,
                                               static_cast<std::uint32_t>(number)});
            }
        }
    }

    /// It is null for a primitive without faces. One is read once for each material that it wears.
    const SourceMesh* meshOf(std::uint32_t number)
    {
        const ColladaPrimitive& primitive = m_document.primitives()[number];
        const SourceMesh*& mesh = m_known[{primitive.element, primitive.material}];
        if (mesh != nullptr) {
            return mesh;
        }
        if (!m_reader || m_reader->mesh() != primitive.element.parent()) {
            m_reader.emplace(primitive.element.parent());
        }
        if (m_reader->readFaces(primitive.element)) {
            m_scene.m_surplusSets.add(0, m_reader->hasSurplusSets() ? 1 : 0);
            mesh = &m_scene.m_meshes.emplace_back(
                m_reader->takeMesh(m_reader->hasSurface() ? m_materials.use(number) : ColladaMaterials::Worn()));
        }
        return mesh;
    }

    const ColladaDocument& m_document;
    ColladaMaterials& m_materials;
    InstanceCounter m_counter;
    ColladaScene& m_scene;
    QHash<XmlElement, std::uint32_t> m_firstPrimitives;                  ///< Of each instance.
    QHash<std::pair<XmlElement, QByteArray>, const SourceMesh*> m_known; ///< By the primitive and its material's URL.
    QSet<QByteArray> m_lightsAndCameras;                                 ///< Their URLs.
    std::optional<ColladaMeshReader> m_reader;
};

ColladaScene::ColladaScene(const ColladaDocument& document, ColladaMaterials& materials, const ImportListener& listener)
    : m_source(coordinatesOfAsset(document.root()["asset"])),
      m_unusedObjects{document.entries("library_animations", "animation").size()}
{
    // A skin is mostly found late, so that all the work until then would be lost.
    requirePlain(document.entries("library_controllers", "controller").empty());
    const glm::dmat4 upright = modelToWorld({.fit = false, .up = m_source.turnedUp}, {});
    const QByteArray url = document.root()["scene"]["instance_visual_scene"].attribute("url");
    Reader(document, materials, listener, *this)
        .placeNode(document.find("visual_scene", url), glm::scale(upright, glm::dvec3(m_source.appliedScale)), 0);
    requirePlain(!m_instances.empty());
}

void ColladaScene::addTo(Imported& imported, MeshBuilder& builder, const ImportListener& listener) const
{
    listener.advanced(0.6);
    builder.addInstances(m_instances, listener);
    imported.model.source = m_source;
    reportSurplusSets(m_surplusSets, imported);
    reportUnusedObjects(m_unusedObjects, imported);
}

} // namespace burnish
