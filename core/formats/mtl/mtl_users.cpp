#include "core/formats/mtl/mtl_users.h"

#include "core/assets/files.h"
#include "core/assets/path_resolver.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_library.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/text/block_reader.h"

#include <QDir>

namespace burnish {
namespace {

bool definesMaterials(const ResolvedPath& library)
{
    return library.found() && !MtlLibrary::read(library.path).blocks.empty();
}

/// Null if the OBJ is not read with the library. One that starts by naming others is not read to its end.
std::optional<LibraryUser> useOf(const QString& library, const QString& path, PathResolver& resolver,
                                 const Progress& progress)
try {
    const auto isTheLibrary = [&](const ResolvedPath& named) { return isSameFile(named.path, library); };
    bool isNamesake = std::ranges::any_of(namesakeLibrariesOf(path), [&](const QString& name) {
        return isTheLibrary(resolver.find(name, folderOf(path)));
    });
    const std::unique_ptr<QFile> file = openForReading(path);
    BlockReader blocks(*file, path);
    LibraryUser user{path};
    bool namesAny = false;
    bool namesIt = false;
    for (QByteArray block; (namesIt || isNamesake || !namesAny) && !(block = blocks.next()).isEmpty();) {
        progress.advance(blocks.shareRead());
        for (StatementReader reader(viewOf(block)); reader.next();) {
            Words words(reader.statement());
            if (const std::string_view keyword = words.word(); keyword == "usemtl") {
                user.materialNames << bytesOf(words.rest());
            } else if (keyword == "mtllib") {
                namesAny = true;
                const QByteArray arguments = bytesOf(words.rest());
                for (const QByteArray& name : libraryNamesIn(arguments) + QByteArrayList{arguments}) {
                    const ResolvedPath named = resolver.findEncoded(name, folderOf(path));
                    namesIt = namesIt || isTheLibrary(named);
                    isNamesake = isNamesake && !namesIt && !definesMaterials(named);
                }
            }
        }
    }
    return namesIt || (isNamesake && !user.materialNames.isEmpty()) ? std::optional(user) : std::nullopt;
} catch (const Error&) {
    return std::nullopt; // What Burnish cannot read, it cannot speak for.
}

} // namespace

std::vector<LibraryUser> otherUsersOf(const QString& library, const QString& model, const Progress& progress)
{
    QStringList folders{folderOf(model), folderOf(library)};
    folders.removeDuplicates();
    std::vector<LibraryUser> users;
    for (const QString& folder : folders) {
        PathResolver resolver(folder);
        for (const QFileInfo& other : QDir(folder).entryInfoList({"*.obj"}, QDir::Files, QDir::Name)) {
            if (isSameFile(other.filePath(), model)) {
                continue;
            }
            if (std::optional<LibraryUser> user = useOf(library, other.filePath(), resolver, progress)) {
                users.push_back(std::move(*user));
            }
        }
    }
    return users;
}

} // namespace burnish
