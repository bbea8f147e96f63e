#include "core/formats/gltf/gltf_assigning.h"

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

/// Collects the material indices of primitives and their variants. Only extras can have that key elsewhere below
/// "meshes".
void collectReferences(Json& value, std::vector<Json*>& references)
{
    for (Json& item : value.items) {
        if (item.key == "material" && item.toIndex()) {
            references.push_back(&item);
        } else if (item.key != "extras") {
            collectReferences(item, references);
        }
    }
}

std::vector<Json*> referencesToMaterials(Json& root)
{
    std::vector<Json*> references;
    if (Json* meshes = root.member("meshes")) {
        collectReferences(*meshes, references);
    }
    return references;
}

} // namespace

QByteArray gltfMaterialKey(std::size_t index, const Json& entry)
{
    return QByteArray::number(index) + ':' + QByteArray::number(qHash(formatJsonOnOneLine(entry), 0));
}

std::size_t indexInKey(const QByteArray& key)
{
    return key.split(':').front().toUInt();
}

const Json& findByOldKey(const Json& root, const QByteArray& key)
{
    const Json& materials = root["materials"];
    const auto found = std::ranges::find(materials.items, key,
                                         [&](const Json& entry) { return gltfMaterialKey(indexInKey(key), entry); });
    return found != materials.items.end() ? *found : materials.at(std::nullopt);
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
    return used;
}

void removeGltfMaterials(Json& root, const std::set<std::size_t>& materials)
{
    if (materials.empty()) {
        return;
    }
    const std::vector<std::size_t> gone(materials.begin(), materials.end());
    for (Json* reference : referencesToMaterials(root)) {
        const std::size_t index = reference->toIndex().value_or(0);
        reference->text = QString::number(index - (std::ranges::lower_bound(gone, index) - gone.begin()));
    }
    std::vector<Json>& entries = root.ensure("materials", Json::array()).items;
    std::size_t index = 0;
    std::erase_if(entries, [&](const Json& /*entry*/) { return materials.contains(index++); });
    if (entries.empty()) {
        root.set("materials", {});
    }
}

} // namespace burnish
