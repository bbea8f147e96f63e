#include "core/formats/assimp/source_facts.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/assimp/3ds_survey.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/assimp/glb_survey.h"
#include "core/formats/assimp/ply_survey.h"
#include "core/formats/assimp/unit_survey.h"
#include "core/formats/text/statements.h"

#include <QIODevice>

namespace burnish {
namespace {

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
        survey3ds(openForAssimp(path)->readAll(), facts);
    } else if (extension == "glb") {
        surveyGlb(*openForAssimp(path), path, facts);
    } else if (extension == "gltf") {
        surveyGltf(openForAssimp(path)->readAll(), path, facts);
    } else if (extension == "3mf" || extension == "amf") {
        facts.metresPerUnit = metresPerPrintUnit(path);
    } else if (extension == "off") {
        checkOffCounts(openForAssimp(path)->readAll(), path);
    }
    return facts;
}

} // namespace burnish
