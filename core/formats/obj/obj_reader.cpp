#include "core/formats/obj/obj_reader.h"

#include "core/assets/files.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_catalog.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/obj/obj_libraries.h"
#include "core/formats/obj/obj_mesh.h"

#include <QFile>
#include <QSet>

#include <glm/gtc/type_precision.hpp>

#include <mutex>

namespace burnish {
namespace {

std::vector<ObjChunk> parseChunks(BlockReader& blocks, const Imported& imported, const Progress& progress)
{
    std::vector<ObjChunk> chunks;
    std::mutex mutex;
    bool failed = false;
    std::size_t triangles = 0;
    glm::u64vec3 items(0);
    const auto parseRemaining = [&] {
        std::unique_lock lock(mutex);
        try {
            for (QByteArray block; !failed && !(block = blocks.next()).isEmpty();) {
                progress.advance(objParsingShare * blocks.shareRead());
                const std::size_t index = chunks.size();
                chunks.emplace_back();
                lock.unlock();
                ObjChunk chunk = ObjChunk::parse(viewOf(block));
                lock.lock();
                triangles += chunk.triangleCount;
                items += glm::u64vec3(chunk.positions.size(), chunk.uvs.size(), chunk.normals.size());
                imported.checkSize(triangles, std::max({items.x, items.y, items.z}));
                chunks[index] = std::move(chunk);
            }
        } catch (...) {
            if (!lock) {
                lock.lock();
            }
            failed = true;
            throw;
        }
    };
    if (blocks.isLarge()) {
        runOnAllCores(parseRemaining);
    } else {
        parseRemaining();
    }
    return chunks;
}

void countLinesFromStart(std::vector<ObjChunk>& chunks)
{
    std::size_t before = 0;
    for (ObjChunk& chunk : chunks) {
        for (ObjChunk::Face& face : chunk.faces) {
            face.line += static_cast<std::uint32_t>(before);
        }
        for (auto* statements : {&chunk.materialNames, &chunk.libraries, &chunk.otherStatements}) {
            for (ObjChunk::Statement& statement : *statements) {
                statement.line += before;
            }
        }
        for (Tally* tally : {&chunk.pointsAndLines, &chunk.curves, &chunk.unreadableFaces, &chunk.unreadableUvs}) {
            tally->firstLine += before;
        }
        before += chunk.lineCount;
    }
}

void reportFlaws(std::span<const ObjChunk> chunks, Imported& imported)
{
    const auto report = [&](Tally ObjChunk::*member, ReportLine::Kind kind, const QString& text) {
        Tally total;
        for (const ObjChunk& chunk : chunks) {
            total.add((chunk.*member).firstLine, (chunk.*member).count);
        }
        total.reportTo(imported.report, kind, imported.path, text);
    };
    report(&ObjChunk::pointsAndLines, ReportLine::LeftOut, tr("Points and lines, which have no surface: %1."));
    report(&ObjChunk::curves, ReportLine::LeftOut, tr("Free-form curves and surfaces, which are not read: %1."));
    report(&ObjChunk::unreadableFaces, ReportLine::LeftOut,
           tr("Faces with fewer than three corners, or that are not numbers: %1."));
    report(&ObjChunk::unreadableUvs, ReportLine::Repaired,
           tr("Texture coordinates that are not finite, and are taken as 0: %1."));
}

/// The materials that points and lines have, as their definitions spell them.
QByteArrayList materialsOfLines(std::span<const ObjChunk> chunks, const MtlCatalog& catalog)
{
    QSet<QByteArray> names;
    const MtlCatalog::Definition* current = nullptr;
    const bool hasLines = std::ranges::any_of(
        chunks, [](const ObjChunk& chunk) { return chunk.pointsAndLines.count + chunk.curves.count > 0; });
    for (const ObjChunk& chunk : chunks.first(hasLines ? chunks.size() : 0)) {
        for (const ObjChunk::Change& change : chunk.changes) {
            if (change.kind == ObjChunk::Change::Material) {
                current = catalog.find(chunk.materialNames[change.value].text);
            } else if (change.kind == ObjChunk::Change::Lines && current != nullptr) {
                names << current->block->name;
            }
        }
    }
    return names.values();
}

/// A material that only points and lines have is not listed.
void reserveMaterialsOfLines(Imported& imported)
{
    QSet<QByteArray> onFaces;
    for (const ImportedMaterial& material : imported.materials) {
        onFaces << material.origin.name;
    }
    std::ranges::copy_if(imported.libraries.namesOfLines, std::back_inserter(imported.libraries.reservedNames),
                         [&](const QByteArray& name) { return !onFaces.contains(name); });
}

/// Adds each material to the model when a face first uses it.
class UsedMaterials {
public:
    UsedMaterials(const MtlCatalog& catalog, PathResolver& resolver, Imported& imported)
        : m_catalog(catalog), m_resolver(resolver), m_imported(imported)
    {
    }

    std::uint32_t operator()(const ObjChunk::Statement* use)
    {
        if (use == nullptr) {
            return m_imported.defaultMaterial();
        }
        if (!m_byUse.contains(use->text)) {
            const MtlCatalog::Definition* definition = m_catalog.find(use->text);
            m_byUse[use->text] = definition != nullptr ? defined(*definition, *use) : undefined(*use);
        }
        return m_byUse[use->text];
    }

private:
    std::uint32_t defined(const MtlCatalog::Definition& definition, const ObjChunk::Statement& use)
    {
        if (!m_byDefinition.contains(&definition)) {
            const bool sameSpelling = m_catalog.decode(use.text) == definition.name;
            const QString name =
                m_imported.claimName(sameSpelling ? definition.name : m_catalog.decode(withoutComment(use.text)));
            const QString& library = definition.library->path;
            m_byDefinition[&definition] =
                addDefined(m_imported, definition, name, m_resolver,
                           {library == m_imported.path ? QString() : library, definition.block->name, use.line});
        }
        return m_byDefinition[&definition];
    }

    std::uint32_t undefined(const ObjChunk::Statement& use)
    {
        const QString written = m_catalog.decode(withoutComment(use.text));
        if (written.isEmpty() || written == "(null)") {
            return m_imported.defaultMaterial();
        }
        if (!m_byUndefinedName.contains(written)) {
            m_byUndefinedName[written] =
                addUndefined(m_imported, {.name = m_imported.claimName(written)},
                             {m_imported.libraries.forNew, withoutComment(use.text), use.line});
        }
        return m_byUndefinedName[written];
    }

    const MtlCatalog& m_catalog;
    PathResolver& m_resolver;
    Imported& m_imported;
    QHash<QByteArray, std::uint32_t> m_byUse;
    QHash<const MtlCatalog::Definition*, std::uint32_t> m_byDefinition;
    QHash<QString, std::uint32_t> m_byUndefinedName;
};

} // namespace

Imported readObj(QIODevice& device, const QString& path, const Progress& progress, qint64 blockBytes)
{
    Imported imported(path);
    BlockReader blocks(device, path, blockBytes);
    std::vector<ObjChunk> chunks = parseChunks(blocks, imported, progress);
    countLinesFromStart(chunks);
    reportFlaws(chunks, imported);

    PathResolver resolver(folderOf(path));
    const MtlCatalog catalog(readLibraries(chunks, resolver, imported), resolver, imported.report);
    imported.libraries.namesOfLines = materialsOfLines(chunks, catalog);
    buildObjMesh(std::move(chunks), UsedMaterials(catalog, resolver, imported), catalog.codec(), imported, progress);
    reserveMaterialsOfLines(imported);
    addOtherImages(imported, catalog, resolver);
    addUnused(imported, catalog, resolver);
    return imported;
}

std::optional<Imported> readObjFile(const QString& path, const Progress& progress)
{
    Imported imported = readObj(*openForReading(path), path, progress);
    imported.finishMesh(progress);
    return imported;
}

} // namespace burnish
