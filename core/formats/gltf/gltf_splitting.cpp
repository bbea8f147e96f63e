#include "core/formats/gltf/gltf_splitting.h"

#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_accessor.h"
#include "core/formats/gltf/gltf_draco.h"
#include "core/formats/gltf/gltf_primitive.h"

#include <QtEndian>

#include <bit>
#include <ranges>

namespace burnish {
namespace {

/// The indices of the mesh, and of the primitive in it.
using PrimitivePlace = std::pair<std::size_t, std::size_t>;

std::vector<PrimitivePlace> placesOfPrimitives(const Json& root)
{
    std::vector<PrimitivePlace> places;
    for (const Json& node : root["nodes"].items) {
        const std::optional<std::size_t> mesh = node["mesh"].toIndex();
        for (std::size_t index = 0; index < root["meshes"].at(mesh)["primitives"].items.size(); ++index) {
            places.emplace_back(mesh.value_or(0), index);
        }
    }
    return places;
}

/// Appends the low `bytes` of a whole number, or a float.
void appendComponent(QByteArray& data, double number, std::size_t componentType, qsizetype bytes)
{
    const quint32 bits =
        qToLittleEndian(componentType == GltfComponent::Float ? std::bit_cast<quint32>(static_cast<float>(number))
                                                              : static_cast<quint32>(std::llround(number)));
    data.append(reinterpret_cast<const char*>(&bits), bytes);
}

qsizetype bytesOfComponent(std::size_t componentType)
{
    return componentType <= GltfComponent::UnsignedByte ? 1 : (componentType <= GltfComponent::UnsignedShort ? 2 : 4);
}

std::size_t addIndexAccessor(GltfDocument& document, std::span<const std::uint32_t> indices)
{
    // The highest number of each type would restart a primitive.
    const std::size_t type =
        std::ranges::max(indices) < UINT16_MAX ? GltfComponent::UnsignedShort : GltfComponent::UnsignedInt;
    QByteArray data;
    for (const std::uint32_t index : indices) {
        appendComponent(data, index, type, bytesOfComponent(type));
    }
    const std::size_t view = document.appendView(data, Json::object().add("target", Json::count(gltfIndexTarget)));
    Json accessor = Json::object().add("bufferView", Json::count(view)).add("componentType", Json::count(type));
    return appendToList(document.root(), "accessors",
                        accessor.add("count", Json::count(indices.size())).add("type", Json::string("SCALAR")));
}

/// `accessor` is the one that describes the compressed attribute, whose type the new one keeps.
std::size_t addDecodedAccessor(GltfDocument& document, Json accessor, const GltfVectors& vectors)
{
    const std::size_t type = accessor["componentType"].toIndex().value_or(GltfComponent::Float);
    const float divisor = normalizingDivisor(accessor);
    std::vector<double> lows(vectors.width, HUGE_VAL);
    std::vector<double> highs(vectors.width, -HUGE_VAL);
    QByteArray data;
    for (std::size_t at = 0; at < vectors.numbers.size(); ++at) {
        const double number =
            type == GltfComponent::Float ? vectors.numbers[at] : std::round(vectors.numbers[at] * divisor);
        const std::size_t axis = at % vectors.width;
        lows[axis] = std::min(lows[axis], number);
        highs[axis] = std::max(highs[axis], number);
        appendComponent(data, number, type, bytesOfComponent(type));
        data += axis + 1 == vectors.width ? glbPaddingAfter(data, 0) : QByteArray();
    }
    Json view = Json::object().add("byteStride", Json::count(data.size() / vectors.count()));
    accessor.set("bufferView",
                 Json::count(document.appendView(data, view.add("target", Json::count(gltfVertexTarget)))));
    accessor.set("byteOffset", {});
    accessor.set("count", Json::count(vectors.count()));
    accessor.set("min", accessor["min"].isNull() ? Json() : Json::arrayOf(lows, Json::number));
    accessor.set("max", accessor["max"].isNull() ? Json() : Json::arrayOf(highs, Json::number));
    return appendToList(document.root(), "accessors", accessor);
}

/// Returns the corners of its triangles.
std::vector<std::uint32_t> decodeInPlace(GltfDocument& document, Json& primitive)
{
    const std::optional<DracoPrimitive> decoded = decodeDraco(document.asset(), primitive, {});
    if (!decoded) {
        return readTriangleCorners(document.asset(), primitive);
    }
    for (const auto& [name, vectors] : decoded->attributes) {
        const Json accessor = document.asset().entry("accessors", *primitive["attributes"].find(name));
        primitive.ensure("attributes").set(name, Json::count(addDecodedAccessor(document, accessor, vectors)));
    }
    Json extensions = primitive["extensions"];
    extensions.set("KHR_draco_mesh_compression", {});
    primitive.set("extensions", extensions.items.empty() ? Json() : extensions);
    return decoded->indices;
}

std::vector<Json> piecesOfPrimitive(GltfDocument& document, Json primitive, const PieceNumbers& pieces)
{
    const std::vector<std::uint32_t> corners = decodeInPlace(document, primitive);
    std::vector<std::vector<std::uint32_t>> indices(pieceCountOf(pieces));
    for (std::size_t corner = 0; corner < 3 * pieces.size(); ++corner) {
        indices[pieces[corner / 3]].push_back(corners.at(corner));
    }
    constexpr std::size_t listOfTriangles = 4;
    primitive.set("mode", primitive["mode"].isNull() ? Json() : Json::count(listOfTriangles));
    std::vector<Json> result;
    for (const std::vector<std::uint32_t>& own : indices) {
        result.emplace_back(primitive).set("indices", Json::count(addIndexAccessor(document, own)));
    }
    return result;
}

} // namespace

std::vector<std::uint32_t> storedGltfPrimitives(const Json& root)
{
    std::map<PrimitivePlace, std::uint32_t> firstNumbers;
    std::vector<std::uint32_t> numbers;
    for (const PrimitivePlace& place : placesOfPrimitives(root)) {
        numbers.push_back(firstNumbers.try_emplace(place, static_cast<std::uint32_t>(numbers.size())).first->second);
    }
    return numbers;
}

std::size_t triangleCountOfGltfPrimitive(GltfAsset& asset, std::uint32_t number)
{
    const auto [mesh, index] = placesOfPrimitives(asset.root()).at(number);
    const Json& primitive = asset.root()["meshes"].at(mesh)["primitives"].at(index);
    const std::optional<DracoPrimitive> decoded = decodeDraco(asset, primitive, {});
    return (decoded ? decoded->indices.size() : readTriangleCorners(asset, primitive).size()) / 3;
}

void splitGltfPrimitives(GltfDocument& document, const PrimitivePieces& primitives)
{
    const std::vector<PrimitivePlace> places = placesOfPrimitives(document.root());
    // From the last, so that the others stay where they are.
    for (const auto& [number, numbers] : std::views::reverse(primitives)) {
        const auto [mesh, index] = places.at(number);
        const std::vector<Json> pieces =
            piecesOfPrimitive(document, document.root()["meshes"].at(mesh)["primitives"].at(index), numbers);
        std::vector<Json>& all = document.root().member("meshes")->items[mesh].member("primitives")->items;
        all.insert(all.erase(all.begin() + static_cast<std::ptrdiff_t>(index)), pieces.begin(), pieces.end());
    }
}

} // namespace burnish
