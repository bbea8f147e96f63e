#include "core/formats/scans/scan_readers.h"

#include <QIODevice>

namespace burnish {

std::optional<Imported> readScan(ScanReader reader, QIODevice& file, const QString& path, const Progress& progress)
{
    Imported imported(path);
    MeshBuilder builder(imported);
    if (!reader(file, imported, builder, progress)) {
        return std::nullopt;
    }
    progress.advance(scanReadingShare);
    builder.finish(progress);
    return imported;
}

QByteArray readWhole(QIODevice& file, const Progress& progress)
{
    constexpr qint64 stepBytes = 1 << 22;
    QByteArray content(file.size(), Qt::Uninitialized);
    qint64 filled = 0;
    for (qint64 step = 1; step > 0 && filled < content.size(); filled += step) {
        progress.checkpoint();
        step = std::max<qint64>(0, file.read(content.data() + filled, std::min(stepBytes, content.size() - filled)));
    }
    content.truncate(filled);
    return content;
}

bool separateCorners(Mesh& mesh, std::span<std::uint32_t> corners)
{
    if (std::ranges::count(corners, MeshBuilder::absentVertex) > 0) {
        return false;
    }
    for (std::uint32_t& corner : corners) {
        corner = appendCopyOfVertex(mesh, corner);
    }
    return true;
}

void normalizeColors(Mesh& mesh, bool areBytes)
{
    constexpr float leastByteRange = 2;
    const auto fullLevelFor = [&](float largest) -> float {
        if (areBytes || (largest >= leastByteRange && largest <= UINT8_MAX)) {
            return UINT8_MAX;
        }
        return largest < leastByteRange ? 1 : UINT16_MAX;
    };
    float largest = 0;
    for (const glm::vec4& color : mesh.colors[0]) {
        largest = std::max({largest, color.r, color.g, color.b});
    }
    const float full = fullLevelFor(largest);
    for (glm::vec4& color : mesh.colors[0]) {
        color = {glm::max(glm::vec3(color) / full, 0.0F), color.a};
    }
    // An alpha that is 0 throughout was never filled in.
    const float largestAlpha = mesh.alphas.empty() ? 0 : std::ranges::max(mesh.alphas);
    mesh.alphas.resize(largestAlpha > 0 ? mesh.alphas.size() : 0);
    for (float& alpha : mesh.alphas) {
        alpha /= fullLevelFor(largestAlpha);
    }
}

} // namespace burnish
