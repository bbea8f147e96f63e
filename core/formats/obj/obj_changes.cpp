#include "core/formats/obj/obj_changes.h"

#include "core/assets/commit.h"
#include "core/formats/interface/format.h"
#include "core/formats/json/json_material.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/obj/obj_chunk.h"
#include "core/formats/text/block_reader.h"

#include <QFile>
#include <QFileInfo>
#include <QStringEncoder>

namespace burnish {
namespace {

/// Streams an OBJ through, and changes only its usemtl and mtllib lines, so that each face names the material that the
/// stage gives it. It holds one block of the file at a time.
class ObjRewriter {
public:
    /// `origins` are as in SavePlan. `addedLibrary` is one that the OBJ is to name, or empty.
    ObjRewriter(const LoadedModel& file, std::span<const MaterialOrigin> origins, const QString& addedLibrary);

    /// What `write` would change. Both throw ChangedMeanwhile if the file is no longer the one that was read.
    FileChange findChanges(const Progress& progress) const;

    /// Returns whether all has been written.
    bool write(QIODevice& output, const Progress& progress) const;

private:
    class Pass;

    struct Naming {
        QByteArray before;
        QByteArray after; ///< Empty for a material that is removed, or that needs no name.
        QString label;
        bool isRemoved = false;
    };

    QString m_path;
    FileVersion m_version;
    std::shared_ptr<const Model> m_model;
    Assignments m_before;
    Assignments m_after;
    std::map<MaterialId, Naming> m_namings;
    QHash<QByteArray, MaterialId> m_byOldName;
    QByteArray m_addedLibrary;
};

/// One run through the file.
class ObjRewriter::Pass {
public:
    explicit Pass(const ObjRewriter& plan)
        : m_plan(plan), m_layout(plan.m_model->mesh.layout), m_unnamedLibrary(plan.m_addedLibrary),
          m_change{plan.m_path}
    {
    }

    /// Without `output`, it only notes the changes.
    bool run(QIODevice* output, const Progress& progress)
    {
        checkUnchanged(m_plan.m_path, m_plan.m_version);
        const std::unique_ptr<QFile> file = openForReading(m_plan.m_path);
        m_codec = TextCodec::of(file->peek(16));
        const auto put = [&](const QByteArray& bytes) {
            return output == nullptr || output->write(bytes) == bytes.size();
        };
        bool isWhole = put(m_codec.byteOrderMark);
        BlockReader blocks(*file, m_plan.m_path);
        for (QByteArray block; isWhole && !(block = blocks.next()).isEmpty();) {
            progress.advance(blocks.shareRead());
            const QByteArray text = rewritten(block);
            isWhole = put(m_codec.wideEncoding ? QStringEncoder(*m_codec.wideEncoding).encode(QString::fromUtf8(text))
                                               : text);
        }
        checkUnchanged(m_plan.m_path, m_plan.m_version);
        if (isWhole && m_triangle != m_plan.m_after.size()) {
            throw ChangedMeanwhile(m_plan.m_path,
                                   tr("The file no longer has the faces that were read, so it was left alone."));
        }
        return isWhole;
    }

    const FileChange& change() const { return m_change; }

private:
    QByteArray rewritten(const QByteArray& block)
    {
        m_lineEnd = m_lineEnd.isEmpty() ? lineEndOf(block) : m_lineEnd;
        m_block = viewOf(block);
        m_copied = 0;
        StatementReader reader(m_block, m_nextLine);
        while (reader.next()) {
            Words words(reader.statement());
            const std::string_view keyword = words.word();
            if (!m_unnamedLibrary.isEmpty() && !keyword.empty() && !keyword.starts_with('#')) {
                insert(reader, "mtllib " + inFileEncoding(std::exchange(m_unnamedLibrary, {})) + m_lineEnd, {});
            }
            if (isFaceKeyword(keyword)) {
                takeFace(reader);
            } else if (keyword == "usemtl") {
                takeUse(reader, bytesOf(words.rest()));
            } else if (isLineKeyword(keyword)) {
                takeLine(reader);
            } else if (keyword == "g" || keyword == "o") {
                m_startsPart = true;
            }
        }
        m_nextLine = reader.nextLine();
        copyUpTo(m_block.size());
        return std::exchange(m_output, {});
    }

    void takeFace(const StatementReader& reader)
    {
        if (std::ranges::binary_search(m_plan.m_model->mesh.layout.skippedFaces, m_face++)) {
            return;
        }
        if (m_triangle < m_plan.m_after.size()) {
            const MaterialId wanted = m_plan.m_after.at(m_triangle);
            if (m_isAsRead) {
                const MaterialId original = m_plan.m_before.at(m_triangle);
                m_inEffect = keepsName(original) ? std::optional(original) : std::nullopt;
            }
            if (m_inEffect != wanted) {
                const Naming& naming = m_plan.m_namings.at(wanted);
                insert(reader, "usemtl " + inFileEncoding(naming.after) + m_lineEnd, naming.label);
                m_inEffect = wanted;
                m_isAsRead = false;
            }
        }
        m_startsPart = false;
        while (m_layout.isContinuation(++m_triangle)) {
        }
    }

    /// Points and lines keep their material. Where they had none, they get the name that Blender writes for that.
    void takeLine(const StatementReader& reader)
    {
        if (m_isAsRead) {
            return;
        }
        const std::optional<MaterialId> named = m_lastName ? materialNamed(*m_lastName) : std::nullopt;
        const Naming* naming = named ? &m_plan.m_namings.at(*named) : nullptr;
        const bool isKnown = naming != nullptr && !naming->after.isEmpty();
        if (!isKnown || m_inEffect != named) {
            insert(reader,
                   "usemtl " + (isKnown ? inFileEncoding(naming->after) : m_lastName.value_or("(null)")) + m_lineEnd,
                   isKnown ? naming->label : QString());
        }
        m_inEffect = isKnown ? named : std::nullopt;
        m_isAsRead = !isKnown || keepsName(*named);
    }

    /// The statement that leads to the next face is given that face's material, so that it needs no second.
    void takeUse(const StatementReader& reader, const QByteArray& name)
    {
        m_lastName = name;
        const std::optional<MaterialId> named = materialNamed(name);
        const bool leadsToFace = m_triangle < m_plan.m_after.size() && named == m_plan.m_before.at(m_triangle);
        const std::optional<MaterialId> wanted = leadsToFace ? m_plan.m_after.at(m_triangle) : named;
        if (!named || (wanted == named && keepsName(*named))) {
            m_isAsRead = true;
            m_inEffect = named;
            return;
        }
        const Naming& old = m_plan.m_namings.at(*named);
        const Naming& naming = m_plan.m_namings.at(*wanted);
        if (!naming.isRemoved && (wanted == named || wanted != m_inEffect || m_startsPart)) {
            const std::string_view bytes = m_block.substr(reader.start(), reader.end() - reader.start());
            const QByteArray replaced =
                wanted == named && name.startsWith(old.before) && !old.before.isEmpty() ? old.before : name;
            remove(reader, naming.label);
            insert(reader, withNameReplaced(bytes, replaced, inFileEncoding(naming.after)), naming.label);
            m_inEffect = wanted;
        } else {
            remove(reader, old.label);
        }
        --m_shift;
        m_isAsRead = false;
    }

    std::optional<MaterialId> materialNamed(const QByteArray& name) const
    {
        for (const QByteArray& spelling : {name, withoutComment(name), QByteArray(name == "(null)" ? "" : name)}) {
            if (const auto found = m_plan.m_byOldName.find(spelling); found != m_plan.m_byOldName.end()) {
                return *found;
            }
        }
        return std::nullopt;
    }

    bool keepsName(MaterialId material) const
    {
        const Naming& naming = m_plan.m_namings.at(material);
        return !naming.isRemoved && naming.after == naming.before;
    }

    QByteArray inFileEncoding(const QByteArray& name) const
    {
        return m_codec.wideEncoding ? decodeText(name).toUtf8() : name;
    }

    void copyUpTo(std::size_t end)
    {
        if (end > m_copied) {
            m_output.append(m_block.substr(m_copied, end - m_copied));
            m_copied = end;
        }
    }

    /// Before the reader's statement, or in its place once that is removed.
    void insert(const StatementReader& reader, const QByteArray& line, const QString& material)
    {
        copyUpTo(reader.start());
        m_output += line;
        m_change.note({true, reader.line() + m_shift++, material, decodeText(line.trimmed())});
    }

    void remove(const StatementReader& reader, const QString& material)
    {
        copyUpTo(reader.start());
        m_copied = reader.end();
        m_change.note({false, reader.line(), material, decodeText(reader.statement())});
    }

    const ObjRewriter& m_plan;
    const FileLayout& m_layout;
    QByteArray m_unnamedLibrary;
    FileChange m_change;
    TextCodec m_codec;
    QByteArray m_lineEnd;

    std::string_view m_block;
    std::size_t m_copied = 0; ///< How much of the block is in the output, or left out.
    QByteArray m_output;
    std::size_t m_nextLine = 1;
    std::ptrdiff_t m_shift = 0; ///< From the old file's line numbers to the new one's.

    std::size_t m_face = 0;
    std::size_t m_triangle = 0;           ///< The first of the next face.
    std::optional<QByteArray> m_lastName; ///< That of the old file's last usemtl.
    std::optional<MaterialId> m_inEffect; ///< In the output.
    bool m_isAsRead = true;               ///< Whether the last usemtl of the output is also that of the old file.
    bool m_startsPart = false; ///< Some programs forget the material at a new part, so a usemtl there is never dropped.
};

ObjRewriter::ObjRewriter(const LoadedModel& file, std::span<const MaterialOrigin> origins, const QString& addedLibrary)
    : m_path(file.path), m_version(file.version), m_model(file.stage.baseModel),
      m_before(file.stage.originalAssignments), m_after(file.stage.assignments),
      m_addedLibrary(relativeTo(m_path)(addedLibrary).toUtf8())
{
    const std::vector<MaterialRecord> records = file.stage.allRecords();
    for (std::size_t index = 0; index < records.size(); ++index) {
        const MaterialRecord& record = records[index];
        Naming& naming = m_namings[record.id] = {.label = record.values.name, .isRemoved = index >= origins.size()};
        if (!naming.isRemoved) {
            naming.after = nameWithin(origins[index].name, record.values.name);
        }
        if (record.isInModel) {
            naming.before = nameWithin(record.origin.name, record.original.name);
            m_byOldName[naming.before] = record.id;
            if (naming.isRemoved && file.libraries.namesOfLines.contains(record.origin.name)) {
                naming = {naming.before, naming.before, naming.label}; // Its definition stays for them.
            }
        }
    }
}

FileChange ObjRewriter::findChanges(const Progress& progress) const
{
    Pass pass(*this);
    pass.run(nullptr, progress);
    return pass.change();
}

bool ObjRewriter::write(QIODevice& output, const Progress& progress) const
{
    return Pass(*this).run(&output, progress);
}

/// A file that has the name already is not the model's, so it is left alone.
QString freeLibraryPath(const QString& model)
{
    QString path = libraryNamedAfter(model);
    for (int number = 2; QFileInfo::exists(path) || QFileInfo(path).isSymLink(); ++number) {
        path = libraryNamedAfter(model, '-' + QString::number(number));
    }
    return path;
}

} // namespace

SavePlan planObjChanges(const LoadedModel& file, const SaveOptions& options)
{
    if (!options.mayAddDefinitions && !file.stage.hasNewStructure()) {
        return planMtlChanges(file, options);
    }
    const QString& path = file.path;
    const MaterialLibraries& libraries = file.libraries;
    const QString library = libraries.forNew.isEmpty() ? freeLibraryPath(path) : libraries.forNew;
    SavePlan plan = planMtlChanges(file, options, library);
    const bool isNeeded = std::ranges::count(plan.origins, library, &MaterialOrigin::library) > 0;
    const bool isNamed = libraries.areNamed && library == libraries.forNew;
    plan.libraryForNew = isNeeded ? library : libraries.forNew;

    const ObjRewriter rewriter(file, plan.origins, isNeeded && !isNamed ? library : QString());
    if (FileChange change = rewriter.findChanges(options.progress); !change.lines.empty()) {
        plan.files.push_back(std::move(change));
        plan.writes.rewrite(path, file.version, [rewriter](QIODevice& output, const Progress& progress) {
            return rewriter.write(output, progress);
        });
    }

    return plan;
}

} // namespace burnish
