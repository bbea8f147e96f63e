#include "core/io/assimp/source_facts.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/assimp/assimp_files.h"
#include "core/io/assimp/ply_survey.h"
#include "core/io/files.h"
#include "core/io/report.h"
#include "core/io/statements.h"

#include <QIODevice>
#include <QtEndian>

namespace burnish {
namespace {

/// The contents of the first 3DS chunk in `chunks` that has one of `ids`.
std::pair<quint16, QByteArrayView> findChunk(QByteArrayView chunks, std::initializer_list<quint16> ids)
{
    constexpr qsizetype headerBytes = 6;
    while (chunks.size() >= headerBytes) {
        const auto id = qFromLittleEndian<quint16>(chunks.data());
        const qsizetype length =
            std::clamp<qsizetype>(qFromLittleEndian<quint32>(chunks.data() + 2), headerBytes, chunks.size());
        if (std::ranges::count(ids, id) > 0) {
            return {id, chunks.sliced(headerBytes, length - headerBytes)};
        }
        chunks = chunks.sliced(length);
    }
    return {};
}

Color ambientOf3ds(const QByteArray& file)
{
    enum Chunk : quint16 {
        Main = 0x4D4D,
        Editor = 0x3D3D,
        Ambient = 0x2100,
        Floats = 0x10,
        Bytes,
        LinearBytes,
        LinearFloats
    };
    const QByteArrayView ambient =
        findChunk(findChunk(findChunk(file, {Main}).second, {Editor}).second, {Ambient}).second;
    const auto [id, data] = findChunk(ambient, {Floats, Bytes, LinearBytes, LinearFloats});
    const qsizetype width = id == Floats || id == LinearFloats ? sizeof(float) : 1;
    Color color(0);
    for (int channel = 0; channel < 3 && data.size() >= 3 * width; ++channel) {
        const char* at = data.data() + channel * width;
        color[channel] = width == 1 ? static_cast<uchar>(*at) / 255.0 : qFromLittleEndian<float>(at);
    }
    return color;
}

/// Assimp makes up the vertices and faces that an OFF file promises and lacks.
void checkOffCounts(const QByteArray& text, const QString& path)
{
    double promised = -1;
    double lines = 0;
    for (StatementReader reader(viewOf(text)); reader.next();) {
        Words words(reader.statement());
        if (promised < 0 && Words(words).word().ends_with("OFF")) {
            words.word();
        }
        if (const std::optional<double> first = words.number(); first && promised >= 0) {
            ++lines;
        } else if (const std::optional<double> second = words.number(); first && second) {
            promised = *first + *second;
        }
    }
    if (lines < promised) {
        throw Error(path, tr("The file is cut short: it has fewer vertices and faces than its header says."));
    }
}

} // namespace

SourceFacts surveyFile(const QString& path)
{
    SourceFacts facts;
    const QString extension = extensionOf(path);
    if (extension == "ply") {
        surveyPly(openForAssimp(path)->readAll(), path, facts);
    } else if (extension == "3ds") {
        facts.sceneAmbient = ambientOf3ds(openForAssimp(path)->readAll());
    } else if (extension == "off") {
        checkOffCounts(openForAssimp(path)->readAll(), path);
    }
    return facts;
}

} // namespace burnish
