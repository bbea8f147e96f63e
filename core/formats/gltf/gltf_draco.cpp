#include "core/formats/gltf/gltf_draco.h"

#include <draco/compression/decode.h>

namespace burnish {
namespace {

template <class Stored>
void appendDracoValues(GltfVectors& vectors, const draco::PointAttribute& attribute, std::uint32_t pointCount,
                       float divisor)
{
    for (draco::PointIndex point(0); point < pointCount; ++point) {
        for (std::size_t component = 0; component < vectors.width; ++component) {
            Stored value{};
            std::memcpy(&value, attribute.GetAddressOfMappedIndex(point) + component * sizeof(Stored), sizeof(Stored));
            vectors.numbers.push_back(static_cast<float>(value) / (std::is_integral_v<Stored> ? divisor : 1));
        }
    }
}

/// The accessor says whether integers are normalised. Draco's own flag for that is often not set.
GltfVectors vectorsOfDraco(const draco::PointAttribute& attribute, std::uint32_t pointCount, const Json& accessor)
{
    static const std::map<draco::DataType, decltype(&appendDracoValues<float>)> readers{
        {draco::DT_INT8, appendDracoValues<qint8>},   {draco::DT_UINT8, appendDracoValues<quint8>},
        {draco::DT_INT16, appendDracoValues<qint16>}, {draco::DT_UINT16, appendDracoValues<quint16>},
        {draco::DT_INT32, appendDracoValues<qint32>}, {draco::DT_UINT32, appendDracoValues<quint32>},
        {draco::DT_FLOAT32, appendDracoValues<float>}};
    GltfVectors vectors{std::max<std::size_t>(attribute.num_components(), 1)};
    if (const auto reader = readers.find(attribute.data_type()); reader != readers.end()) {
        reader->second(vectors, attribute, pointCount, normalizingDivisor(accessor));
    }
    return vectors;
}

} // namespace

std::optional<DracoPrimitive> decodeDraco(GltfAsset& asset, const Json& primitive, const Progress& progress)
{
    constexpr qint64 usualCompression = 20;
    const Json& extension = primitive["extensions"]["KHR_draco_mesh_compression"];
    if (extension.isNull()) {
        return std::nullopt;
    }
    const QByteArrayView coded = asset.view(extension["bufferView"]);
    progress.expectBytes(usualCompression * coded.size());
    draco::DecoderBuffer buffer;
    buffer.Init(coded.data(), coded.size());
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) {
        asset.refuse(tr("its Draco data cannot be decoded"));
    }
    const draco::Mesh& mesh = *decoded.value();
    DracoPrimitive result;
    for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
        for (const draco::PointIndex& corner : mesh.face(face)) {
            result.indices.push_back(corner.value());
        }
    }
    for (const Json& id : extension["attributes"].items) {
        const Json* accessor = primitive["attributes"].find(id.key);
        const draco::PointAttribute* attribute =
            mesh.GetAttributeByUniqueId(static_cast<std::uint32_t>(id.toIndex().value_or(0)));
        if (accessor != nullptr && attribute != nullptr) {
            result.attributes[id.key] =
                vectorsOfDraco(*attribute, mesh.num_points(), asset.entry("accessors", *accessor));
        }
    }
    return result;
}

} // namespace burnish
