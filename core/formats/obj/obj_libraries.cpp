#include "core/formats/obj/obj_libraries.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/mtl/mtl_reading.h"

#include <QFileInfo>
#include <QSet>

namespace burnish {
namespace {

class LibraryLoader {
public:
    LibraryLoader(PathResolver& resolver, Imported& imported)
        : m_resolver(resolver), m_imported(imported), m_folder(folderOf(imported.path))
    {
    }

    void loadNamed(const ObjChunk::Statement& statement)
    {
        const Place place{m_imported.path, statement.line};
        const bool isOneName = m_resolver.findEncoded(statement.text, m_folder).way == ResolvedPath::AsWritten;
        for (const QByteArray& name : isOneName ? QByteArrayList{statement.text} : libraryNamesIn(statement.text)) {
            const ResolvedPath resolved = m_resolver.findEncoded(name, m_folder);
            if (m_tried.contains(resolved.path)) {
                continue;
            }
            m_tried << resolved.path;
            if (!resolved.found()) {
                note(ReportLine::Missing, place,
                     tr("The library \"%1\" was not found.").arg(fileNameOf(resolved.path)));
                m_imported.dependencies << resolved.path;
                continue;
            }
            if (resolved.guessed()) {
                note(ReportLine::Guessed, place,
                     tr("A library is not where its name says; %1 is used.").arg(resolved.path));
            }
            load(resolved.path);
        }
    }

    void loadNamesake()
    {
        for (const QString& name : namesakeLibrariesOf(m_imported.path)) {
            // A search for a file that is not there lists whole folders.
            const ResolvedPath resolved = hasMaterials() ? ResolvedPath() : m_resolver.find(name, m_folder);
            if (resolved.found() && !m_tried.contains(resolved.path)) {
                note(ReportLine::Guessed, {m_imported.path},
                     tr("The model names no usable library, so %1 is used.").arg(resolved.path));
                load(resolved.path);
            }
        }
    }

    std::vector<MtlLibrary> take() { return std::move(m_libraries); }

private:
    bool hasMaterials() const
    {
        return std::ranges::any_of(m_libraries, [](const MtlLibrary& library) { return !library.blocks.empty(); });
    }

    void note(ReportLine::Kind kind, const Place& place, const QString& text)
    {
        m_imported.report.push_back({.kind = kind, .place = place, .text = text});
    }

    void load(const QString& path)
    {
        m_imported.libraries.paths << path;
        if (std::optional<MtlLibrary> library = readReported(path, m_imported.report)) {
            m_libraries.push_back(std::move(*library));
        }
    }

    PathResolver& m_resolver;
    Imported& m_imported;
    QString m_folder;
    QSet<QString> m_tried;
    std::vector<MtlLibrary> m_libraries;
};

/// The OBJ with all else blanked, so that its material statements keep their line numbers.
QByteArray materialsInside(std::span<const ObjChunk> chunks)
{
    QByteArray text;
    std::size_t line = 1;
    for (const ObjChunk& chunk : chunks) {
        for (const ObjChunk::Statement& statement : chunk.otherStatements) {
            text.append(static_cast<qsizetype>(statement.line - line), '\n').append(statement.text);
            line = statement.line;
        }
    }
    return text;
}

QString libraryForNewMaterials(const Imported& imported)
{
    // An OBJ can name any file as its library, and must not thereby have that file written.
    for (const QString& path : imported.libraries.paths) {
        if (extensionOf(QFileInfo(path).canonicalFilePath()) == "mtl") {
            return path;
        }
    }
    for (const QString& missing : imported.dependencies) {
        const QFileInfo place(missing);
        if (extensionOf(missing) == "mtl" && place.path() == folderOf(imported.path) && !place.isSymLink()) {
            return missing;
        }
    }
    return {};
}

} // namespace

std::vector<MtlLibrary> readLibraries(std::span<const ObjChunk> chunks, PathResolver& resolver, Imported& imported)
{
    LibraryLoader loader(resolver, imported);
    QSet<QByteArray> seen;
    for (const ObjChunk& chunk : chunks) {
        for (const ObjChunk::Statement& statement : chunk.libraries) {
            if (!seen.contains(statement.text)) {
                seen << statement.text;
                loader.loadNamed(statement);
            }
        }
    }
    imported.libraries.areNamed = !seen.isEmpty();
    imported.libraries.isModelInCodePage = !std::ranges::all_of(chunks, &ObjChunk::isUtf8);
    if (std::ranges::any_of(chunks, [](const ObjChunk& chunk) { return !chunk.materialNames.empty(); })) {
        loader.loadNamesake();
    }
    std::vector<MtlLibrary> libraries = loader.take();
    if (MtlLibrary inside = MtlLibrary::parse(materialsInside(chunks), imported.path); !inside.blocks.empty()) {
        std::ranges::transform(inside.blocks, std::back_inserter(imported.libraries.reservedNames), &MtlBlock::name);
        libraries.push_back(std::move(inside));
    }
    imported.libraries.forNew = libraryForNewMaterials(imported);
    return libraries;
}

} // namespace burnish
