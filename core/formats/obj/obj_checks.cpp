#include "core/formats/obj/obj_checks.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"
#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <QFile>
#include <QFileInfo>

namespace burnish {

std::optional<Finding> libraryLostInVtk(const OpenedFile& file)
{
    const QStringList& libraries = file.sources.libraries;
    const QFileInfo model(file.stage.scene.model);
    if (!file.sources.namesLibrary || libraries.isEmpty()) {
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

} // namespace burnish
