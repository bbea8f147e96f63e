#include "core/formats/gltf/glb_file.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/gltf/gltf_accessor.h"
#include "core/formats/json/json_patch.h"

#include <QIODevice>
#include <QtEndian>

#include <bit>

namespace burnish {
namespace {

static_assert(std::endian::native == std::endian::little, "Numbers are copied into the file as they are");

QByteArray lengthField(qsizetype length)
{
    QByteArray field(4, 0);
    qToLittleEndian(static_cast<quint32>(length), field.data());
    return field;
}

template <class Number>
QByteArrayView bytesIn(std::span<const Number> numbers)
{
    return {reinterpret_cast<const char*>(numbers.data()), static_cast<qsizetype>(numbers.size_bytes())};
}

Json accessorFor(std::size_t view, std::size_t components, std::size_t count, const QString& type)
{
    Json accessor = Json::object();
    accessor.add("bufferView", Json::count(view)).add("componentType", Json::count(components));
    return accessor.add("count", Json::count(count)).add("type", Json::string(type));
}

} // namespace

QByteArray glbPaddingAfter(const QByteArray& bytes, char filler)
{
    return {-bytes.size() & 3, filler};
}

QByteArray glbChunk(const QByteArray& type, const QByteArray& data)
{
    const QByteArray padding = glbPaddingAfter(data, type == "JSON" ? ' ' : '\0');
    return lengthField(data.size() + padding.size()) + type.leftJustified(4, '\0') + data + padding;
}

QByteArray glbHeader(qsizetype chunkBytes, const QString& path)
{
    constexpr qsizetype headerBytes = 12;
    if (headerBytes + chunkBytes > std::numeric_limits<quint32>::max()) {
        throw Error(path, tr("The model is past the 4 GB that a GLB file can hold."));
    }
    return "glTF" + lengthField(2) + lengthField(headerBytes + chunkBytes);
}

std::size_t appendToList(Json& root, const char* list, Json entry)
{
    std::vector<Json>& entries = root.ensure(list, Json::array()).items;
    entry.key.clear();
    entries.push_back(std::move(entry));
    return entries.size() - 1;
}

std::size_t findOrAppendToList(Json& root, const char* list, const Json& entry)
{
    const std::vector<Json>& entries = root.ensure(list, Json::array()).items;
    const auto found = std::ranges::find_if(entries, [&](const Json& each) { return isSameValue(each, entry); });
    return found != entries.end() ? found - entries.begin() : appendToList(root, list, entry);
}

GlbFile::GlbFile()
{
    m_root.add("asset", Json::object().add("version", Json::string("2.0")).add("generator", Json::string("Burnish")));
    m_root.add("scene", Json::count(0));
}

std::size_t GlbFile::addImage(const QString& name, const QByteArray& content)
{
    Json image = Json::object();
    image.add("name", Json::string(name)).add("bufferView", Json::count(addView(content)));
    return add("images",
               image.add("mimeType", Json::string(imageExtension(content) == "png" ? "image/png" : "image/jpeg")));
}

std::size_t GlbFile::addAttribute(std::span<const float> numbers, std::size_t width, bool withBounds)
{
    Json accessor = accessorFor(addView(bytesIn(numbers), gltfVertexTarget), GltfComponent::Float,
                                numbers.size() / width, "VEC" + QString::number(width));
    if (withBounds) {
        Json lows = Json::array();
        Json highs = Json::array();
        for (std::size_t axis = 0; axis < width; ++axis) {
            float low = numbers[axis];
            float high = low;
            for (std::size_t at = axis; at < numbers.size(); at += width) {
                low = std::min(low, numbers[at]);
                high = std::max(high, numbers[at]);
            }
            lows.items.push_back(Json::number(low));
            highs.items.push_back(Json::number(high));
        }
        accessor.add("min", lows).add("max", highs);
    }
    return add("accessors", accessor);
}

std::size_t GlbFile::addIndices(std::span<const std::uint32_t> indices)
{
    return add("accessors", accessorFor(addView(bytesIn(indices), gltfIndexTarget), GltfComponent::UnsignedInt,
                                        indices.size(), "SCALAR"));
}

void GlbFile::addTo(WritePlan& plan, const QString& path)
{
    m_root.set("buffers", Json::array({Json::object().add("byteLength", Json::count(m_binary.size()))}));
    const QByteArray text = glbChunk("JSON", formatJsonOnOneLine(m_root));
    const QByteArray middle = text + lengthField(m_binary.size()) + QByteArray("BIN\0", 4);
    const QByteArray start = glbHeader(middle.size() + m_binary.size(), path) + middle;
    plan.replace(path, [start, binary = m_binary](QIODevice& file, const Progress& /*progress*/) {
        return file.write(start) == start.size() && file.write(binary) == binary.size();
    });
}

std::size_t GlbFile::addView(QByteArrayView bytes, std::size_t target)
{
    Json view = Json::object();
    view.add("buffer", Json::count(0)).add("byteOffset", Json::count(m_binary.size()));
    view.add("byteLength", Json::count(bytes.size()));
    if (target != 0) {
        view.add("target", Json::count(target));
    }
    m_binary.append(bytes);
    m_binary += glbPaddingAfter(m_binary, 0);
    return add("bufferViews", view);
}

} // namespace burnish
