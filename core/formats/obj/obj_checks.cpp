#include "core/formats/obj/obj_checks.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_checks.h"
#include "core/formats/text/statements.h"

#include <QFile>
#include <QFileInfo>

namespace burnish {

namespace {

constexpr QLatin1StringView libraryLostId("library-lost");

/// Why VTK will not find the library that the OBJ names, if it will not.
std::optional<Finding> libraryLostInVtk(const LoadedModel& file)
{
    const QStringList& libraries = file.libraries.paths;
    const QFileInfo model(file.path);
    if (!file.libraries.areNamed || libraries.isEmpty()) {
        return std::nullopt;
    }

    constexpr qint64 headBytes = 1 << 16;
    const QByteArray head = textOfFile(openForReading(model.filePath())->read(headBytes));
    for (StatementReader reader(viewOf(head)); reader.next();) {
        const std::string_view keyword = Words(reader.statement()).word();
        if (keyword == "mtllib") {
            const Finding lost{.id = libraryLostId,
                               .text = tr("VTK 9.1 loses a library with a space in its name, and draws the whole model "
                                          "white. VTK 9.7 reads it.")};
            return fileNameOf(libraries.front()).contains(' ') ? std::optional(lost) : std::nullopt;
        }
        if (!keyword.empty() && !keyword.starts_with('#')) {
            const bool isNamesake = libraries.contains(model.filePath() + ".mtl") ||
                                    libraries.contains(model.path() + '/' + model.completeBaseName() + ".mtl");
            const Finding lost{
                .id = libraryLostId,
                .text =
                    tr("VTK ignores an mtllib line that follows another statement, and draws the whole model white.")};
            return isNamesake ? std::nullopt : std::optional(lost);
        }
    }
    return std::nullopt;
}

std::vector<Finding> checkForObjLoaders(const LoadedModel& file, const QStringList& conventions)
{
    std::vector<Finding> findings = checkForMtlLoaders(file, conventions);
    if (const std::optional<Finding> lost = conventions.contains("vtk") ? libraryLostInVtk(file) : std::nullopt) {
        findings.insert(findings.begin(), *lost)->severity = Severity::Error;
    }
    return findings;
}

} // namespace

LoaderChecks objLoaderChecks()
{
    const LoaderChecks ofMtl = mtlLoaderChecks();
    return {ofMtl.conventions, ofMtl.ids + QStringList{libraryLostId}, checkForObjLoaders};
}

} // namespace burnish
