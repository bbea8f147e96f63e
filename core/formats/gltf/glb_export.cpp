#include "core/formats/gltf/glb_export.h"

#include "core/formats/gltf/glb_materials.h"
#include "core/lighting/equation.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// One material's triangles, over just the vertices that they use.
struct Primitive {
    std::vector<std::uint32_t> vertices;
    std::vector<std::uint32_t> indices;
};

std::vector<Primitive> primitivesOf(const Mesh& mesh)
{
    std::vector<Primitive> primitives(mesh.materialRanges.size());
    std::vector<std::uint32_t> places(mesh.positions.size());
    for (std::uint32_t vertex = 0; vertex < places.size(); ++vertex) {
        std::vector<std::uint32_t>& vertices = primitives[mesh.materials[vertex]].vertices;
        places[vertex] = static_cast<std::uint32_t>(vertices.size());
        vertices.push_back(vertex);
    }
    for (const std::uint32_t vertex : mesh.indices) {
        primitives[mesh.materials[vertex]].indices.push_back(places[vertex]);
    }
    return primitives;
}

/// glTF's vertex colours are linear, and every vertex has one.
glm::vec3 colorInSet(const Mesh& mesh, std::uint32_t vertex, ColorSource source, const Material& material)
{
    if (source == ColorSource::Material) {
        return glm::vec3(1);
    }
    const glm::vec4& own = mesh.colors.at(colorSetOf(source))[vertex];
    const Color fallback = source == material.diffuseSource ? material.diffuse : material.specular;
    return glm::min(equation::decodeSrgb(own.a > 0 ? glm::vec3(own) : glm::vec3(glm::min(fallback, 1.0))), 1.0F);
}

Json attributesOf(GlbFile& file, const Mesh& mesh, const Primitive& primitive, const Material& material)
{
    Json attributes = Json::object();
    const auto add = [&](const QString& name, const auto& valueAt) {
        constexpr std::size_t width = sizeof(valueAt(0)) / sizeof(float);
        std::vector<float> numbers;
        numbers.reserve(width * primitive.vertices.size());
        for (const std::uint32_t vertex : primitive.vertices) {
            const auto value = valueAt(vertex);
            numbers.insert(numbers.end(), glm::value_ptr(value), glm::value_ptr(value) + width);
        }
        attributes.add(name, Json::count(file.addAttribute(numbers, width, name == "POSITION")));
    };
    add("POSITION", [&](std::uint32_t vertex) { return mesh.positions[vertex]; });
    add("NORMAL", [&](std::uint32_t vertex) { return mesh.normals[vertex]; });
    if (!mesh.uvs.empty() || std::ranges::any_of(material.maps.items, &TextureMap::isSet)) {
        add("TEXCOORD_0", [&](std::uint32_t vertex) {
            const glm::vec2 uv = mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[vertex];
            return glm::vec2(uv.x, 1 - uv.y);
        });
    }
    const std::vector<ColorSource> sets = colorSetsOf(material, mesh);
    for (std::size_t set = 0; set < sets.size(); ++set) {
        add("COLOR_" + QString::number(set),
            [&](std::uint32_t vertex) { return colorInSet(mesh, vertex, sets[set], material); });
    }
    return attributes;
}

Json nodeOf(const Stage& stage)
{
    const Mesh& mesh = stage.model->mesh;
    const glm::dmat4 upright =
        glm::translate(modelToWorld({.fit = false, .up = stage.scene.up}, mesh.bounds), mesh.origin);
    Json node = Json::object().add("mesh", Json::count(0));
    if (upright != glm::dmat4(1)) {
        Json matrix = Json::array();
        std::ranges::transform(std::span(glm::value_ptr(upright), 16), std::back_inserter(matrix.items), Json::number);
        node.add("matrix", matrix);
    }
    return node;
}

} // namespace

ExportPlan exportGlb(const OpenedFile& source, const QString& path, const ExportOptions& options)
{
    const Stage& stage = source.stage;
    const Mesh& mesh = stage.model->mesh;
    ExportPlan exported{{path}};
    exported.leftOut.push_back(
        {.kind = ReportLine::Guessed,
         .place = {path},
         .text =
             tr("glTF has no Phong materials, so other programs show an approximation. Burnish reopens it exactly.")});
    if (stage.materials.size() > mesh.materialRanges.size()) {
        exported.leftOut.push_back(
            {.kind = ReportLine::LeftOut,
             .place = {path},
             .text = tr("It holds only the material that is on show, \"%1\".").arg(stage.assignedMaterial(0).name)});
    }

    GlbFile file;
    GlbMaterials materials(file, stage, path, exported.leftOut);
    Json primitives = Json::array();
    const std::vector<Primitive> parts = primitivesOf(mesh);
    for (std::size_t part = 0; part < parts.size(); ++part) {
        options.advance(static_cast<double>(part) / static_cast<double>(parts.size()));
        const Material& material = stage.assignedMaterial(part);
        if (!parts[part].indices.empty()) {
            Json primitive = Json::object().add("attributes", attributesOf(file, mesh, parts[part], material));
            primitive.add("indices", Json::count(file.addIndices(parts[part].indices)));
            primitives.items.push_back(primitive.add("material", Json::count(materials.add(material))));
        }
    }
    file.add("meshes", Json::object().add("primitives", primitives));
    file.add("scenes", Json::object().add("nodes", Json::array({Json::count(file.add("nodes", nodeOf(stage)))})));
    file.addTo(exported.writes, path);
    return exported;
}

} // namespace burnish
