#include "core/formats/mtl/mtl_structure.h"

#include "core/assets/files.h"
#include "core/assets/path_resolver.h"
#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/edit/assigning.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/text/block_reader.h"

#include <QDir>
#include <QSet>
#include <QString>

#include <vector>

namespace burnish {
namespace {

/// An OBJ that names a library.
struct LibraryUser {
    QString path;
    QSet<QByteArray> materialNames; ///< As its usemtl statements have them.
};

/// Null if it does not name the library. An OBJ that starts by naming others is not read to its end.
std::optional<LibraryUser> useOf(const QString& library, const QString& path, PathResolver& resolver,
                                 const Progress& progress)
try {
    const auto isTheLibrary = [&](const QByteArray& name) {
        return isSameFile(resolver.findEncoded(name, folderOf(path)).path, library);
    };
    const std::unique_ptr<QFile> file = openForReading(path);
    BlockReader blocks(*file, path);
    LibraryUser user{path};
    bool namesAny = false;
    bool namesIt = false;
    for (QByteArray block; (namesIt || !namesAny) && !(block = blocks.next()).isEmpty();) {
        progress.advance(blocks.shareRead());
        for (StatementReader reader(viewOf(block)); reader.next();) {
            Words words(reader.statement());
            if (const std::string_view keyword = words.word(); keyword == "usemtl") {
                user.materialNames << bytesOf(words.rest());
            } else if (keyword == "mtllib") {
                const QByteArray arguments = bytesOf(words.rest());
                namesAny = true;
                namesIt =
                    namesIt || isTheLibrary(arguments) || std::ranges::any_of(libraryNamesIn(arguments), isTheLibrary);
            }
        }
    }
    return namesIt ? std::optional(user) : std::nullopt;
} catch (const Error&) {
    return std::nullopt; // What Burnish cannot read, it cannot speak for.
}

/// The OBJs beside `library` or beside `model` that name the library, but for `model` itself.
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

class StructurePlanner {
public:
    StructurePlanner(const LoadedModel& file, std::vector<MtlLibrary> libraries, SavePlan& plan)
        : m_file(file), m_reading(file.path, std::move(libraries)), m_plan(plan)
    {
    }

    MtlStructure plan(const SaveOptions& options)
    {
        findOutgoingBlocks();
        keepWhatOthersUse(options);
        const std::vector<bool> assigned = assignedFlags(m_file.stage);
        const bool isReassigned = m_file.stage.assignments != m_file.stage.originalAssignments;
        MtlStructure structure;
        for (std::size_t index = 0; index < m_file.stage.materials.size(); ++index) {
            const MaterialRecord record = m_file.stage.record(index);
            structure.isNewBlock.push_back(needsNewBlock(record, assigned[index] && isReassigned));
            MaterialOrigin origin = structure.isNewBlock.back() ? addBlock(record) : renameIfNeeded(record);
            origin.isUsed = assigned[index];
            m_plan.origins.push_back(std::move(origin));
        }
        for (const MtlLibrary& library : catalog().libraries()) {
            structure.libraries.push_back(restructured(library, structure.isRemoved.emplace_back()));
        }
        return structure;
    }

private:
    using Definition = MtlCatalog::Definition;

    const MtlCatalog& catalog() const { return m_reading.catalog(); }

    void findOutgoingBlocks()
    {
        for (const MaterialRecord& record : m_file.stage.removed) {
            if (const Definition* definition = m_reading.find(record.origin);
                definition != nullptr && record.isInModel) {
                m_outgoing[definition->name] = definition->library->path;
            }
        }
        for (std::size_t index = 0; index < m_file.stage.materials.size(); ++index) {
            const MaterialRecord record = m_file.stage.record(index);
            const Definition* definition =
                record.isInModel && record.isRenamed() ? m_reading.find(record.origin) : nullptr;
            if (definition != nullptr) {
                m_outgoing[definition->name] = definition->library->path;
            }
        }
    }

    void keepWhatOthersUse(const SaveOptions& options)
    {
        QStringList libraries = m_outgoing.values();
        libraries.removeDuplicates();
        QSet<QString> shared;
        for (const QString& library : libraries) {
            for (const LibraryUser& user : otherUsersOf(library, m_file.path, options.progress)) {
                const QStringList names = outgoingNamesOf(user);
                QString text =
                    tr("This model also uses %1, but no material that is renamed or removed.").arg(fileNameOf(library));
                if (!names.isEmpty()) {
                    text = tr("This model also uses %1 of %2.").arg(quotedList(names), fileNameOf(library));
                }
                m_plan.sharing.push_back({.kind = ReportLine::Guessed, .place = {user.path}, .text = text});
                shared.unite({names.begin(), names.end()});
            }
        }
        m_plan.concernsSharedMaterials = !shared.isEmpty();
        if (options.keepsSharedMaterials) {
            m_outgoing.removeIf(
                [&](const QMap<QString, QString>::iterator& block) { return shared.contains(block.key()); });
        }
    }

    QStringList outgoingNamesOf(const LibraryUser& user) const
    {
        QStringList names;
        for (const QByteArray& name : user.materialNames) {
            if (const Definition* definition = catalog().find(name);
                definition != nullptr && m_outgoing.contains(definition->name)) {
                names << definition->name;
            }
        }
        names.sort();
        names.removeDuplicates();
        return names;
    }

    /// `mustBeNamed` is for faces that have no material: after a usemtl, only another can lead back to theirs.
    bool needsNewBlock(const MaterialRecord& record, bool mustBeNamed) const
    {
        if (!record.isInModel) {
            return true;
        }
        if (!record.origin.library.isEmpty()) {
            const Definition* definition = record.isRenamed() ? m_reading.find(record.origin) : nullptr;
            return definition != nullptr && !m_outgoing.contains(definition->name);
        }
        const bool isEdited = withoutUnknownKeys(record.values) != record.original;
        return !m_plan.libraryForNew.isEmpty() &&
               (record.isRenamed() || (isEdited && !m_file.libraries.reservedNames.contains(record.origin.name)) ||
                (mustBeNamed && record.origin.name.isEmpty()));
    }

    /// A copy starts from the text of its source, so that it has the statements that Burnish does not read.
    MaterialOrigin addBlock(const MaterialRecord& record)
    {
        const Definition* source = m_reading.find(record.origin);
        const QString& path = source != nullptr ? source->library->path : m_plan.libraryForNew;
        const MtlLibrary& library = *std::ranges::find(catalog().libraries(), path, &MtlLibrary::path);
        const bool keepsName = record.isInModel && !record.isRenamed();
        QByteArray name = keepsName ? record.origin.name : spelled(record.values.name, library);
        for (int number = 1; name.isEmpty() || (keepsName && isTaken(name)); ++number) {
            name = record.values.name.toUtf8() + (number == 1 ? QByteArray() : '_' + QByteArray::number(number));
        }
        const QByteArray lineEnd = lineEndOf(library.text);
        m_added[path] << (source != nullptr
                              ? renamedText(ownTextOf(library, *source->block), source->block->name, name).trimmed() +
                                    lineEnd
                              : newMtlBlock(name, record.values, lineEnd));
        return {path, name, record.origin.line};
    }

    MaterialOrigin renameIfNeeded(const MaterialRecord& record)
    {
        MaterialOrigin origin = record.origin;
        if (record.isRenamed()) {
            const Definition* definition = m_reading.find(origin);
            origin.name = spelled(record.values.name, definition != nullptr ? *definition->library : MtlLibrary());
            if (definition != nullptr) {
                m_renamed[definition->name] = {nameWithin(definition->block->name, record.original.name), origin.name};
            }
        }
        return origin;
    }

    bool isTaken(const QByteArray& name) const
    {
        const Definition* definition = catalog().find(name);
        return (definition != nullptr && !m_outgoing.contains(definition->name)) ||
               m_file.libraries.reservedNames.contains(name);
    }

    QByteArray spelled(const QString& name, const MtlLibrary& library) const
    {
        const QString& model = m_file.path;
        if (spellableName(name) != name) {
            throw Error(model, tr(R"(An MTL cannot spell the name "%1", but it could "%2". Nothing was written.)")
                                   .arg(name, spellableName(name)));
        }
        QByteArray bytes = catalog().encode(name, library);
        if (isTaken(bytes)) {
            throw Error(
                model,
                tr("The model's files use the name \"%1\" for another material. Nothing was written.").arg(name));
        }
        return bytes;
    }

    static QByteArray renamedText(std::string_view block, const QByteArray& old, const QByteArray& name)
    {
        StatementReader reader(block);
        reader.next();
        return withNameReplaced(block.substr(0, reader.end()), old, name) + bytesOf(block.substr(reader.end()));
    }

    /// All blocks of a name go the same way, or an earlier one would come to count.
    MtlLibrary restructured(const MtlLibrary& library, std::vector<bool>& isRemoved) const
    {
        QByteArray text = bytesOf(library.textBeforeBlocks());
        for (const MtlBlock& block : library.blocks) {
            const QString name = catalog().decode(block.name);
            const std::string_view whole = library.textOf(block);
            isRemoved.push_back(m_outgoing.contains(name) && !m_renamed.contains(name));
            if (const auto rename = m_renamed.find(name); rename != m_renamed.end()) {
                text += renamedText(whole, rename->first, rename->second);
            } else {
                text += bytesOf(isRemoved.back() ? whole.substr(ownTextOf(library, block).size()) : whole);
            }
        }
        for (const QByteArray& block : m_added.value(library.path)) {
            appendMtlBlock(text, block);
        }
        return MtlLibrary::parse(library.codec.fileOf(text), library.path);
    }

    const LoadedModel& m_file;
    MtlReading m_reading;
    SavePlan& m_plan;

    // The two maps are keyed by the names of definitions.
    QMap<QString, QString> m_outgoing;                           ///< The library of each that is renamed or removed.
    QHash<QString, std::pair<QByteArray, QByteArray>> m_renamed; ///< The old and the new spelling.

    QHash<QString, QByteArrayList> m_added; ///< By library.
};

} // namespace

MtlStructure planMtlStructure(const LoadedModel& file, std::vector<MtlLibrary> libraries, const SaveOptions& options,
                              SavePlan& plan)
{
    return StructurePlanner(file, std::move(libraries), plan).plan(options);
}

std::string_view ownTextOf(const MtlLibrary& library, const MtlBlock& block)
{
    const std::string_view text = library.textOf(block);
    std::size_t end = 0;
    bool isInComments = false;
    for (StatementReader reader(text); reader.next();) {
        const std::string_view statement = trimmed(reader.statement());
        if (!statement.empty()) {
            isInComments = isPlainComment(statement);
        }
        end = isInComments ? end : reader.end();
    }
    return text.substr(0, end);
}

} // namespace burnish
