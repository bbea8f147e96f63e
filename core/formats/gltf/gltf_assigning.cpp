#include "core/formats/gltf/gltf_assigning.h"

#include "core/formats/gltf/gltf_references.h"
#include "core/formats/gltf/gltf_textures.h"

#include <QByteArrayList>

namespace burnish {
namespace {

/// The material of each of a mesh's primitives.
using MeshMaterialIndices = std::vector<std::optional<std::size_t>>;

MeshMaterialIndices materialsOfMesh(const Json& mesh)
{
    MeshMaterialIndices materials;
    for (const Json& primitive : mesh["primitives"].items) {
        materials.push_back(primitive["material"].toIndex());
    }
    return materials;
}

Json withMaterialIndices(Json mesh, const MeshMaterialIndices& materials)
{
    for (std::size_t index = 0; index < materials.size(); ++index) {
        Json& primitive = mesh.member("primitives")->items[index];
        if (const std::optional<std::size_t> material = materials[index]; primitive["material"].toIndex() != material) {
            primitive.set("material", material ? Json::count(*material) : Json());
        }
    }
    return mesh;
}

/// Those of the primitives and of their variants.
std::vector<Json*> referencesToMaterials(Json& root)
{
    Json* meshes = root.member("meshes");
    return meshes != nullptr ? indicesNamed("material", *meshes) : std::vector<Json*>();
}

/// Each material that lacks texture coordinates on a primitive, with that primitive's attributes.
std::set<std::pair<std::size_t, QByteArray>> usesWithoutUvs(const Json& root)
{
    std::vector<std::size_t> neededSets;
    for (Json material : root["materials"].items) {
        std::size_t& needed = neededSets.emplace_back();
        for (const Json* info : textureInfosIn(material)) {
            needed = std::max(needed, GltfTextures::channelOf(*info) + 1);
        }
    }
    std::set<std::pair<std::size_t, QByteArray>> uses;
    for (const Json& mesh : root["meshes"].items) {
        for (const Json& primitive : mesh["primitives"].items) {
            if (const std::size_t material = primitive["material"].toIndex().value_or(SIZE_MAX);
                material < neededSets.size() && neededSets[material] > uvSetCountOf(primitive)) {
                uses.emplace(material, formatJsonOnOneLine(primitive["attributes"]));
            }
        }
    }
    return uses;
}

} // namespace

std::size_t uvSetCountOf(const Json& primitive)
{
    std::size_t count = 0;
    while (primitive["attributes"].find("TEXCOORD_" + QString::number(count)) != nullptr) {
        ++count;
    }
    return count;
}

std::set<std::size_t> materialsWithoutUvs(const Json& before, const Json& after)
{
    const auto known = usesWithoutUvs(before);
    std::set<std::size_t> materials;
    for (const auto& use : usesWithoutUvs(after)) {
        if (!known.contains(use)) {
            materials.insert(use.first);
        }
    }
    return materials;
}

std::vector<std::uint32_t> firstPrimitiveNumbers(const Json& root)
{
    std::vector<std::uint32_t> numbers{0};
    for (const Json& node : root["nodes"].items) {
        const std::size_t count = root["meshes"].at(node["mesh"].toIndex())["primitives"].items.size();
        numbers.push_back(numbers.back() + static_cast<std::uint32_t>(count));
    }
    return numbers;
}

void assignToPrimitives(Json& root, const std::map<std::uint32_t, std::optional<std::size_t>>& materials)
{
    const std::vector<std::uint32_t> firsts = firstPrimitiveNumbers(root);
    std::map<std::size_t, std::map<MeshMaterialIndices, std::vector<std::size_t>>> nodesByMesh;
    for (std::size_t node = 0; node + 1 < firsts.size(); ++node) {
        const std::optional<std::size_t> mesh = root["nodes"].items[node]["mesh"].toIndex();
        MeshMaterialIndices wanted = materialsOfMesh(root["meshes"].at(mesh));
        for (std::uint32_t index = 0; index < wanted.size(); ++index) {
            if (const auto found = materials.find(firsts[node] + index); found != materials.end()) {
                wanted[index] = found->second;
            }
        }
        if (mesh && !wanted.empty()) {
            nodesByMesh[*mesh][wanted].push_back(node);
        }
    }
    for (const auto& [mesh, groups] : nodesByMesh) {
        std::vector<Json>& meshes = root.member("meshes")->items;
        const Json original = meshes[mesh];
        const auto unchanged = groups.find(materialsOfMesh(original));
        const MeshMaterialIndices& keeper = (unchanged != groups.end() ? unchanged : groups.begin())->first;
        meshes[mesh] = withMaterialIndices(original, keeper);
        for (const auto& [wanted, nodes] : groups) {
            if (wanted == keeper) {
                continue;
            }
            for (const std::size_t node : nodes) {
                root.member("nodes")->items[node].set("mesh", Json::count(meshes.size()));
            }
            meshes.push_back(withMaterialIndices(original, wanted));
        }
    }
}

std::set<std::size_t> materialsInUse(Json& root, const std::set<std::size_t>& materials)
{
    for (const Json& extension : root["extensionsUsed"].items) {
        if (extension.text == "KHR_animation_pointer" || extension.text == "KHR_interactivity" ||
            extension.text == "MSFT_lod") {
            return materials; // The extensions name materials by their indices too.
        }
    }
    std::set<std::size_t> used;
    for (const Json* reference : referencesToMaterials(root)) {
        if (const std::size_t index = reference->toIndex().value_or(0); materials.contains(index)) {
            used.insert(index);
        }
    }
    for (std::size_t count = SIZE_MAX; std::exchange(count, used.size()) != used.size();) {
        std::set<std::size_t> gone;
        std::ranges::set_difference(materials, used, std::inserter(gone, gone.end()));
        const std::set<std::size_t> numbers = numbersInUnknownExtensions(root, gone);
        if (const auto end = numbers.lower_bound(root["materials"].items.size()); end != numbers.begin()) {
            used.insert(materials.begin(), materials.upper_bound(*std::prev(end)));
        }
    }
    return used;
}

void removeGltfMaterials(Json& root, const std::set<std::size_t>& materials)
{
    removeFromList(root, "materials", materials, referencesToMaterials(root));
}

} // namespace burnish
