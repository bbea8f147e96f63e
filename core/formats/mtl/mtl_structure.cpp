#include "core/formats/mtl/mtl_structure.h"

#include "core/assets/files.h"
#include "core/assets/path_resolver.h"
#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/edit/assigning.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/mtl/mtl_users.h"

#include <QFileInfo>
#include <QSet>
#include <QString>

#include <vector>

namespace burnish {
namespace {

QByteArray renamedBlock(std::string_view block, const QByteArray& old, const QByteArray& name)
{
    StatementReader reader(block);
    reader.next();
    return withNameReplaced(block.substr(0, reader.end()), old, name) + bytesOf(block.substr(reader.end()));
}

/// The first block of a `MaterialOrigin::text` under another name, without a last line end. It is empty if there is
/// none.
QByteArray blockOfText(const QByteArray& text, const QByteArray& name, const QByteArray& lineEnd)
{
    const MtlLibrary source = MtlLibrary::parse(text, {});
    if (source.blocks.empty()) {
        return {};
    }
    const MtlBlock& block = source.blocks.front();
    const QByteArray renamed =
        block.name == name ? bytesOf(source.textOf(block)) : renamedBlock(source.textOf(block), block.name, name);
    return renamed.trimmed().replace(lineEndOf(text), lineEnd);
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
            const bool isAdded = needsNewBlock(record, assigned[index] && isReassigned);
            structure.isNewBlock.push_back(isAdded || restoreIfNeeded(record));
            MaterialOrigin origin = isAdded ? addBlock(record) : renameIfNeeded(record);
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
            const Definition* definition = m_reading.find(record.origin);
            if (definition == nullptr || !record.isInModel || m_file.keptMaterials.contains(record.id)) {
                continue;
            }
            if (m_file.libraries.namesOfLines.contains(record.origin.name)) {
                m_plan.lossy.push_back(
                    {ReportLine::LeftOut, definition->place(), record.original.name,
                     tr("The material stays in the file, since the model's points or lines have it.")});
            } else {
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
            if (folderOf(QFileInfo(library).canonicalFilePath()) != folderOf(m_file.path)) {
                m_plan.sharing.push_back({.kind = ReportLine::Guessed,
                                          .place = {library},
                                          .text = tr("This library is not in the model's folder, so models in other "
                                                     "folders may use it too. Burnish cannot tell.")});
            }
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
        const auto libraryAt = [this](const QString& path) {
            return std::ranges::find(catalog().libraries(), path, &MtlLibrary::path);
        };
        const bool staysWithSource =
            !record.origin.text.isEmpty() && libraryAt(record.origin.library) != catalog().libraries().end();
        const QString& path = staysWithSource ? record.origin.library : m_plan.libraryForNew;
        const MtlLibrary& library = *libraryAt(path);
        const bool keepsName = record.isInModel && !record.isRenamed();
        QByteArray name = keepsName ? record.origin.name : spelled(record.values.name, library);
        for (int number = 1; name.isEmpty() || (keepsName && isTaken(name)); ++number) {
            name = record.values.name.toUtf8() + (number == 1 ? QByteArray() : '_' + QByteArray::number(number));
        }
        const QByteArray lineEnd = lineEndOf(library.text);
        const QByteArray copy = blockOfText(record.textToCopy(), name, lineEnd);
        m_added[path] << (copy.isEmpty() ? newMtlBlock(name, record.values, lineEnd) : copy + lineEnd);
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
        // The OBJ gets the same bytes, and neither file may come to have two encodings.
        const bool isAscii = std::ranges::all_of(name, [](QChar character) { return character <= '~'; });
        const bool isInCodePage =
            !isAscii &&
            (!library.isUtf8 ||
             (m_file.libraries.isModelInCodePage && !library.codec.wideEncoding &&
              std::ranges::all_of(library.text, [](char byte) { return static_cast<uchar>(byte) <= '~'; })));
        QByteArray bytes = catalog().encode(name, isInCodePage).value_or(QByteArray());
        if (bytes.isEmpty()) {
            throw Error(
                model, tr(R"(The model's files are in the code page %1, which cannot spell "%2". Nothing was written.)")
                           .arg(QString::fromLatin1(catalog().codec().codePage), name));
        }
        if (isTaken(bytes)) {
            throw Error(
                model,
                tr("The model's files use the name \"%1\" for another material. Nothing was written.").arg(name));
        }
        return bytes;
    }

    /// Returns whether the material's block goes back to an earlier text.
    bool restoreIfNeeded(const MaterialRecord& record)
    {
        const QByteArray text = record.textToRestore();
        const Definition* definition = text.isEmpty() ? nullptr : m_reading.find(record.origin);
        if (definition != nullptr) {
            m_restored[definition->block] =
                blockOfText(text, definition->block->name, lineEndOf(definition->library->text));
        }
        return definition != nullptr;
    }

    QByteArray restoredText(const MtlLibrary& library, const MtlBlock& block) const
    {
        QByteArray text = bytesOf(library.textOf(block));
        if (const std::string_view own = trimmed(ownTextOf(library, block)); m_restored.contains(&block)) {
            text.replace(own.data() - library.textOf(block).data(), std::ssize(own), m_restored[&block]);
        }
        return text;
    }

    /// All blocks of a name go the same way, or an earlier one would come to count.
    MtlLibrary restructured(const MtlLibrary& library, std::vector<bool>& isRemoved) const
    {
        QByteArray text = bytesOf(library.textBeforeBlocks());
        for (const MtlBlock& block : library.blocks) {
            const QString name = catalog().decode(block.name);
            const QByteArray restored = restoredText(library, block);
            const std::string_view whole = viewOf(restored);
            isRemoved.push_back(m_outgoing.contains(name) && !m_renamed.contains(name));
            if (const auto rename = m_renamed.find(name); rename != m_renamed.end()) {
                text += renamedBlock(whole, rename->first, rename->second);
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

    QHash<const MtlBlock*, QByteArray> m_restored;
    QHash<QString, QByteArrayList> m_added; ///< By library.
};

} // namespace

MtlStructure planMtlStructure(const LoadedModel& file, std::vector<MtlLibrary> libraries, const SaveOptions& options,
                              SavePlan& plan)
{
    return StructurePlanner(file, std::move(libraries), plan).plan(options);
}

} // namespace burnish
