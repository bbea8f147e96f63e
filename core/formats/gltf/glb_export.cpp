#include "core/formats/gltf/glb_export.h"

#include "core/formats/gltf/glb_materials.h"
#include "core/formats/interface/export_placement.h"
#include "core/formats/interface/export_primitives.h"
#include "core/lighting/equation.h"
#include "core/mesh/regions.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

/// glTF's vertex colours are linear, and every vertex has one.
glm::vec3 colorInSet(const Mesh& mesh, std::uint32_t vertex, ColorSource source, const Material& material)
{
    if (source == ColorSource::Material) {
        return glm::vec3(1);
    }
    const glm::vec4& own = mesh.colors.at(colorSetOf(source))[vertex];
    const Color ofDiffuse = material.vertexColorMultiplies ? Color(1) : material.diffuse;
    const Color fallback = source == material.diffuseSource ? ofDiffuse : material.specular;
    return glm::min(equation::decodeSrgb(own.a > 0 ? glm::vec3(own) : glm::vec3(glm::min(fallback, 1.0))), 1.0F);
}

Json attributesOf(GlbFile& file, const Mesh& mesh, const ExportPrimitive& primitive, const Material& material)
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
    if (!mesh.secondUvs.empty()) {
        add("TEXCOORD_1",
            [&](std::uint32_t vertex) { return glm::vec2(mesh.secondUvs[vertex].x, 1 - mesh.secondUvs[vertex].y); });
    }
    const std::vector<ColorSource> sets = colorSetsOf(material, mesh);
    for (std::size_t set = 0; set < sets.size(); ++set) {
        const auto colorAt = [&](std::uint32_t vertex) { return colorInSet(mesh, vertex, sets[set], material); };
        if (set == 0 && material.vertexAlpha && !mesh.alphas.empty()) {
            add("COLOR_0", [&](std::uint32_t vertex) { return glm::vec4(colorAt(vertex), mesh.alphas[vertex]); });
        } else {
            add("COLOR_" + QString::number(set), colorAt);
        }
    }
    return attributes;
}

/// The node of a part. Each has the placement itself, so that the parts need no parent.
Json nodeOf(const QString& name, std::size_t meshIndex, const glm::dmat4& placement)
{
    Json node = Json::object().add("name", Json::string(name)).add("mesh", Json::count(meshIndex));
    if (placement != glm::dmat4(1)) {
        node.add("matrix", Json::arrayOf(std::span(glm::value_ptr(placement), 16), Json::number));
    }
    return node;
}

} // namespace

ExportPlan exportGlb(const OpenedFile& source, const QString& path, const ExportOptions& options)
{
    const EditableStage& stage = source.stage;
    const Mesh& mesh = stage.model->mesh;
    ExportPlan exported{{path}};
    exported.leftOut.push_back(
        {.kind = ReportLine::Guessed,
         .place = {path},
         .text =
             tr("glTF has no Phong materials, so other programs show an approximation. Burnish reopens it exactly.")});
    if (!stage.hasParts() && stage.materials.size() > mesh.materialRanges.size()) {
        exported.leftOut.push_back(
            {.kind = ReportLine::LeftOut,
             .place = {path},
             .text = tr("It holds only the material that is on show, \"%1\".").arg(stage.assignedMaterial(0).name)});
    }

    exported.up = options.up.value_or(Axis::PlusY);
    const auto [turn, scale] = placeForExport(stage, exported.up, ExportUnit::Metres, path, exported.leftOut);
    const glm::dmat4 placement = glm::translate(glm::dmat4(turn * scale), mesh.origin);

    GlbFile file;
    GlbMaterials materials(file, stage, path, exported.leftOut);
    std::vector<std::size_t> materialIndices;
    materialIndices.reserve(mesh.materialRanges.size());
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        materialIndices.push_back(
            mesh.materialRanges[range].count > 0 ? materials.add(stage.record(stage.firstAssigned() + range)) : 0);
    }
    ExportPrimitiveMaker maker(mesh);
    Json nodes = Json::array();
    for (const NamedRegion& part : namedParts(mesh)) {
        Json primitives = Json::array();
        for (const auto& [range, primitive] : maker.primitivesOf(part.triangles)) {
            options.progress.advance(static_cast<double>(part.triangles.runs().front().first) /
                                     static_cast<double>(mesh.triangleCount()));
            Json entry =
                Json::object().add("attributes", attributesOf(file, mesh, primitive, stage.assignedMaterial(range)));
            entry.add("indices", Json::count(file.addIndices(primitive.indices)));
            primitives.items.push_back(entry.add("material", Json::count(materialIndices[range])));
        }
        const std::size_t meshIndex = file.add(
            "meshes", Json::object().add("name", Json::string(part.name)).add("primitives", std::move(primitives)));
        nodes.items.push_back(Json::count(file.add("nodes", nodeOf(part.name, meshIndex, placement))));
    }
    file.add("scenes", Json::object().add("nodes", std::move(nodes)));
    file.addTo(exported.writes, path);
    return exported;
}

} // namespace burnish
