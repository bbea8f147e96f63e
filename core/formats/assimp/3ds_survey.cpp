#include "core/formats/assimp/source_facts.h"

#include <QtEndian>

namespace burnish {
namespace {

enum class ChunkId : quint16 {
    FloatColor = 0x10,
    ByteColor = 0x11,
    LinearByteColor = 0x12,
    LinearFloatColor = 0x13,
    AmbientLight = 0x2100,
    Editor = 0x3D3D,
    Object = 0x4000,
    TriangleMesh = 0x4100,
    Faces = 0x4120,
    SmoothingGroups = 0x4150,
    Main = 0x4D4D,
};

QByteArrayView after(QByteArrayView bytes, qsizetype count)
{
    return bytes.sliced(std::min(count, bytes.size()));
}

/// The contents of each chunk in `chunks` that has `id`.
std::vector<QByteArrayView> chunksWith(ChunkId id, QByteArrayView chunks)
{
    constexpr qsizetype headerBytes = 6;
    std::vector<QByteArrayView> found;
    while (chunks.size() >= headerBytes) {
        const qsizetype length =
            std::clamp<qsizetype>(qFromLittleEndian<quint32>(chunks.data() + 2), headerBytes, chunks.size());
        if (qFromLittleEndian<quint16>(chunks.data()) == static_cast<quint16>(id)) {
            found.push_back(chunks.sliced(headerBytes, length - headerBytes));
        }
        chunks = chunks.sliced(length);
    }
    return found;
}

QByteArrayView chunkWith(ChunkId id, QByteArrayView chunks)
{
    const std::vector<QByteArrayView> found = chunksWith(id, chunks);
    return found.empty() ? QByteArrayView() : found.front();
}

Color colorIn3ds(QByteArrayView chunks)
{
    for (const ChunkId id :
         {ChunkId::FloatColor, ChunkId::ByteColor, ChunkId::LinearFloatColor, ChunkId::LinearByteColor}) {
        const qsizetype width = id == ChunkId::FloatColor || id == ChunkId::LinearFloatColor ? sizeof(float) : 1;
        if (const QByteArrayView data = chunkWith(id, chunks); data.size() >= 3 * width) {
            const auto channel = [&](qsizetype index) {
                return width == 1 ? static_cast<uchar>(data[index]) / 255.0
                                  : qFromLittleEndian<float>(data.data() + index * width);
            };
            return {channel(0), channel(1), channel(2)};
        }
    }
    return Color(0);
}

bool hasFaceOutsideGroups(QByteArrayView object)
{
    constexpr qsizetype bytesPerFace = 8;
    const QByteArrayView afterName = after(object, object.indexOf('\0') + 1);
    const QByteArrayView faces = chunkWith(ChunkId::Faces, chunkWith(ChunkId::TriangleMesh, afterName));
    const qsizetype count = faces.size() >= 2 ? qFromLittleEndian<quint16>(faces.data()) : 0;
    const QByteArrayView groups = chunkWith(ChunkId::SmoothingGroups, after(faces, 2 + bytesPerFace * count));
    for (qsizetype face = 0; face < count; ++face) {
        if (groups.size() < 4 * count || qFromLittleEndian<quint32>(groups.data() + 4 * face) == 0) {
            return true;
        }
    }
    return false;
}

} // namespace

void survey3ds(const QByteArray& content, SourceFacts& facts)
{
    const QByteArrayView editor = chunkWith(ChunkId::Editor, chunkWith(ChunkId::Main, content));
    facts.sceneAmbient = colorIn3ds(chunkWith(ChunkId::AmbientLight, editor));
    facts.normalsAreWrong = std::ranges::any_of(chunksWith(ChunkId::Object, editor), hasFaceOutsideGroups);
}

} // namespace burnish
