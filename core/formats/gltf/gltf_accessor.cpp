#include "core/formats/gltf/gltf_accessor.h"

#include <QtEndian>

namespace burnish {
namespace {

using enum GltfComponent::Type;

/// Where elements lie in a buffer view.
struct ElementRun {
    QByteArrayView view;
    std::size_t offset = 0;
    std::size_t stride = 0; ///< 0 where they are packed.
    std::size_t count = 0;
    std::size_t width = 1;
};

template <class Number, class Stored>
std::vector<Number> readStored(const GltfAsset& asset, const ElementRun& run)
{
    const std::size_t elementBytes = run.width * sizeof(Stored);
    const std::size_t stride = run.stride == 0 ? elementBytes : run.stride;
    const auto size = static_cast<std::size_t>(run.view.size());
    if (run.count > 0 &&
        (run.offset + elementBytes > size || run.count - 1 > (size - run.offset - elementBytes) / stride)) {
        asset.refuse(tr("an accessor reaches past the end of its buffer view"));
    }
    std::vector<Number> numbers(run.count * run.width);
    for (std::size_t element = 0; element < run.count; ++element) {
        const char* start = run.view.data() + run.offset + element * stride;
        for (std::size_t component = 0; component < run.width; ++component) {
            const auto stored = qFromLittleEndian<Stored>(start + component * sizeof(Stored));
            numbers[element * run.width + component] =
                static_cast<Number>(stored * 1); // A byte is a number, not a character.
        }
    }
    return numbers;
}

/// `owner` names the view and the offset.
template <class Number>
std::vector<Number> readElements(GltfAsset& asset, const Json& owner, const Json& type, std::size_t count,
                                 std::size_t width)
{
    const ElementRun run{asset.view(owner["bufferView"]), owner["byteOffset"].toIndex().value_or(0),
                         asset.entry("bufferViews", owner["bufferView"])["byteStride"].toIndex().value_or(0), count,
                         width};
    switch (type.toIndex().value_or(0)) {
    case Byte:
        return readStored<Number, qint8>(asset, run);
    case UnsignedByte:
        return readStored<Number, quint8>(asset, run);
    case Short:
        return readStored<Number, qint16>(asset, run);
    case UnsignedShort:
        return readStored<Number, quint16>(asset, run);
    case UnsignedInt:
        return readStored<Number, quint32>(asset, run);
    case Float:
        if constexpr (std::is_floating_point_v<Number>) {
            return readStored<Number, float>(asset, run);
        }
        [[fallthrough]];
    default:
        asset.refuse(tr("an accessor has a component type that does not fit its use"));
    }
}

template <class Number>
std::vector<Number> readAccessor(GltfAsset& asset, const Json& accessor, std::size_t width)
{
    const std::size_t count = accessor["count"].toIndex().value_or(0);
    std::vector<Number> numbers;
    if (accessor["bufferView"].isNull()) {
        asset.checkBelievable(count * width * sizeof(Number));
        numbers.resize(count * width);
    } else {
        numbers = readElements<Number>(asset, accessor, accessor["componentType"], count, width);
    }
    if (const Json& sparse = accessor["sparse"]; !sparse.isNull()) {
        const std::size_t changes = sparse["count"].toIndex().value_or(0);
        const auto places =
            readElements<std::uint32_t>(asset, sparse["indices"], sparse["indices"]["componentType"], changes, 1);
        const auto values = readElements<Number>(asset, sparse["values"], accessor["componentType"], changes, width);
        for (std::size_t change = 0; change < changes; ++change) {
            if (places[change] >= count) {
                asset.refuse(tr("a sparse accessor changes an element that is not there"));
            }
            std::copy_n(&values[change * width], width, &numbers[places[change] * width]);
        }
    }
    return numbers;
}

} // namespace

float normalizingDivisor(const Json& accessor)
{
    static const std::map<std::size_t, float> largest{
        {Byte, INT8_MAX}, {UnsignedByte, UINT8_MAX}, {Short, INT16_MAX}, {UnsignedShort, UINT16_MAX}};
    const auto found = largest.find(accessor["componentType"].toIndex().value_or(0));
    return accessor["normalized"].isTrue() && found != largest.end() ? found->second : 1;
}

GltfVectors readVectors(GltfAsset& asset, const Json& accessorIndex)
{
    static const QHash<QString, std::size_t> widths{{"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
    const Json& accessor = asset.entry("accessors", accessorIndex);
    const std::size_t width = widths.value(accessor["type"].text, 1);
    GltfVectors vectors{width, readAccessor<float>(asset, accessor, width)};
    if (const float divisor = normalizingDivisor(accessor); divisor != 1) {
        for (float& number : vectors.numbers) {
            number = std::max(number / divisor, -1.0F);
        }
    }
    return vectors;
}

std::vector<std::uint32_t> readIndices(GltfAsset& asset, const Json& accessorIndex)
{
    return readAccessor<std::uint32_t>(asset, asset.entry("accessors", accessorIndex), 1);
}

} // namespace burnish
