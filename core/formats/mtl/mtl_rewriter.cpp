#include "core/formats/mtl/mtl_rewriter.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/base/error.h"
#include "core/formats/interface/plans.h"
#include "core/formats/json/json_material.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_material.h"
#include "core/formats/mtl/mtl_statements.h"

namespace burnish {
namespace {

QSet<QString> readableImages(const ImageSet& images)
{
    QSet<QString> files;
    for (const auto& [file, image] : images.asKeyValueRange()) {
        if (!image.isNull()) {
            files << file;
        }
    }
    return files;
}

/// Many programs read `Tr` even beside `d`, so it is kept in step.
void editOpacity(MtlBlockEditor& editor, const MtlValues& values, double opacity)
{
    const double transparency = complementOf(opacity);
    if (values.transparency) {
        editor.setNumbers(values.transparency->line, "Tr", {transparency});
    }
    if (values.dissolve || !values.transparency || transparency == 1 || complementOf(transparency) != opacity) {
        editor.setNumbers(values.dissolve ? values.dissolve->line : 0, "d", {opacity});
    }
}

bool standsForAny(const MtlStatement& statement, const QStringList& keys)
{
    return std::ranges::any_of(statement.fields + statement.alsoFollows,
                               [&](const QString& key) { return keys.contains(key); });
}

/// `keys` are the fields whose statements must come to say what is wanted.
void editNumbers(MtlBlockEditor& editor, const MtlValues& values, const QStringList& keys, const Material& wanted)
{
    for (const MtlStatement& statement : mtlStatements()) {
        if (!standsForAny(statement, keys) || statement.stated(values).value == statement.wanted(wanted)) {
            continue;
        }
        if (statement.keyword == "d") {
            editOpacity(editor, values, wanted.opacity);
        } else {
            editor.setNumbers(statement.stated(values).line, statement.keyword, componentsOf(statement.wanted(wanted)));
        }
    }
}

/// Has the statement for the field `key` say what is wanted, also where its absence already meant that to Burnish.
void rewriteNumbers(MtlBlockEditor& editor, const MtlValues& values, const Material& wanted, const QString& key)
{
    for (const MtlStatement& statement : mtlStatements()) {
        if (!statement.fields.contains(key)) {
            continue;
        }
        const Stated<Value> stated = statement.stated(values);
        editor.forceRewrite(stated.line, statement.keyword, bytesOf);
        if (key == "opacity" && values.transparency) {
            editor.forceRewrite(values.transparency->line, "Tr", bytesOf);
            editor.setNumbers(values.transparency->line, "Tr", {complementOf(wanted.opacity)});
        }
        if (statement.keyword != "illum") {
            editor.setNumbers(stated.line, statement.keyword, componentsOf(statement.wanted(wanted)));
        }
    }
}

std::vector<std::size_t> indicesWithKeys(std::span<const QStringList> keys)
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (!keys[index].isEmpty()) {
            indices.push_back(index);
        }
    }
    return indices;
}

/// The fields that the statements get wrong. The colour of a highlight that is and stays off does not count unless it
/// was edited, so that an edit of something else leaves Ks alone.
QStringList keysToWrite(const Material& current, const Material& stated, const Material& wanted)
{
    QStringList keys = differenceOf(stated, wanted).keys;
    if (!wanted.specularEnabled && current.specular == wanted.specular &&
        current.specularIntensity == wanted.specularIntensity) {
        keys.removeOne("specular");
        keys.removeOne("specular_intensity");
    }
    return keys;
}

Report lossyLines(MaterialOverride remainder, const Material& wanted, const MtlCatalog::Definition& definition)
{
    remainder.keys.removeOne("metalness"); // No reader of this format would draw it.
    if (!wanted.specularEnabled) {         // Nobody sees these while the highlight is off.
        remainder.keys.removeOne("specular");
        remainder.keys.removeOne("specular_intensity");
    }
    if (remainder.keys.contains("specular_intensity")) {
        remainder.keys.removeOne("specular");
    }
    Report lines;
    for (const QString& key : keysOf(remainder)) {
        lines.push_back(unseenValue(definition.library->path, remainder.target, key));
        if (key == "specular_intensity") {
            lines.back().text +=
                ' ' + tr("They get the same highlight from Ks, which is the specular colour times the intensity.");
        }
    }
    return lines;
}

} // namespace

MtlRewriter::MtlRewriter(QString modelPath, std::vector<MtlLibrary> libraries, std::vector<MaterialOrigin> origins,
                         ImageSet images)
    : m_modelPath(std::move(modelPath)), m_origins(std::move(origins)), m_images(std::move(images)),
      m_reading(std::make_unique<MtlReading>(m_modelPath, std::move(libraries), readableImages(m_images)))
{
}

std::vector<Material> MtlRewriter::read(std::span<const Material> known, MtlComments comments)
{
    Imported imported = m_reading->materials(m_origins, known, comments);
    imported.images = std::move(m_images);
    imported.finishMaterials({});
    imported.loadUnusedMaps({});
    m_images = std::move(imported.images);
    return imported.materialValues();
}

/// The reader's rules tie statements together: a new map_Kd turns an absent Kd white, for one. Rather than foresee
/// each such effect, this reads its own result and mends what still differs.
Report MtlRewriter::rewrite(std::vector<Material> wanted, std::span<const QStringList> confirmedKeys)
{
    constexpr int mostRounds = 4;
    std::ranges::transform(wanted, wanted.begin(), withoutUnknownKeys);
    defineMissing(wanted);
    overruleGuesses(wanted, confirmedKeys);
    std::map<std::size_t, Report> lossy;
    for (int round = 0;; ++round) {
        const std::vector<Material> current = read(wanted);
        std::vector<std::size_t> differing;
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            if (withoutUnknownKeys(current[index]) != wanted[index]) {
                differing.push_back(index);
            }
        }
        if (differing.empty()) {
            break;
        }
        if (const std::size_t first = differing.front(); round == mostRounds) {
            throw Error(m_origins[first].library,
                        tr("An MTL cannot hold this of \"%1\": %2. Nothing was written.")
                            .arg(wanted[first].name, keysOf(differenceOf(current[first], wanted[first])).join(", ")));
        }
        std::vector<Material> stated = read(wanted, MtlComments::Ignored);
        editBlocks(differing, [&](MtlBlockEditor& editor, const Definition& definition, std::size_t index) {
            editNumbers(editor, definition.values, keysToWrite(current[index], stated[index], wanted[index]),
                        wanted[index]);
            editMaps(editor, definition, stated[index], wanted[index]);
        });
        stated = read(wanted, MtlComments::Ignored);
        editBlocks(differing, [&](MtlBlockEditor& editor, const Definition& definition, std::size_t index) {
            const MaterialOverride remainder = remainderOf(stated[index], wanted[index]);
            const QByteArray comment = commentFor(remainder, definition.library->path);
            editor.setComment(definition.values.comment ? definition.values.comment->line : 0, comment);
            lossy[index] = lossyLines(remainder, wanted[index], definition);
        });
    }
    Report report;
    for (const auto& [index, lines] : lossy) {
        report.insert(report.end(), lines.begin(), lines.end());
    }
    return report;
}

void MtlRewriter::defineMissing(std::span<const Material> wanted)
{
    replaceTexts([&](const MtlLibrary& library) {
        QByteArray text = library.text;
        const QByteArray lineEnd = lineEndOf(text);
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            const MaterialOrigin& origin = m_origins[index];
            if (origin.library != library.path || m_reading->find(origin) != nullptr ||
                wanted[index] == Material{.name = wanted[index].name}) {
                continue;
            }
            const QByteArray name =
                library.codec.wideEncoding ? m_reading->catalog().decode(origin.name).toUtf8() : origin.name;
            appendMtlBlock(text, newMtlBlock(name, wanted[index], lineEnd));
        }
        return text;
    });
}

void MtlRewriter::overruleGuesses(std::span<const Material> wanted, std::span<const QStringList> confirmedKeys)
{
    editBlocks(indicesWithKeys(confirmedKeys),
               [&](MtlBlockEditor& editor, const Definition& definition, std::size_t index) {
                   editNumbers(editor, definition.values, confirmedKeys[index], wanted[index]);
               });
}

void MtlRewriter::forceRewrite(std::span<const Material> wanted, std::span<const QStringList> keys)
{
    editBlocks(indicesWithKeys(keys), [&](MtlBlockEditor& editor, const Definition& definition, std::size_t index) {
        for (const QString& key : keys[index]) {
            if (key == "name") {
                editor.forceRewrite(definition.block->line, "newmtl", bytesOf);
            } else if (key.startsWith("maps.")) {
                rewriteMap(editor, definition, wanted[index], key);
            } else {
                rewriteNumbers(editor, definition.values, wanted[index], key);
            }
        }
    });
}

void MtlRewriter::rewriteMap(MtlBlockEditor& editor, const Definition& definition, const Material& wanted,
                             const QString& key)
{
    const MapSlot slot = findMapSlot(key.section('.', 1, 1)).value();
    const PerSlot<std::optional<Stated<MtlMap>>>& maps = definition.values.maps;
    const MapSlot statedSlot = slot == MapSlot::Normal && !maps[slot] ? MapSlot::Bump : slot;
    const std::optional<Stated<MtlMap>>& stated = maps[statedSlot];
    if (stated && key.endsWith(".file") && wanted.maps[slot].isSet()) {
        editor.setMap(statedSlot, stated, stated->value.placement,
                      {spelledPath(wanted.maps[slot].file, *definition.library),
                       stated->value.longName.endsWith(fileNameOf(wanted.maps[slot].file).toUtf8())});
    } else if (stated) {
        // Readers differ on what each keyword for a normal or a bump map means, so only `norm` is asked for by name.
        const bool keepsKeyword = statedSlot == MapSlot::Bump && !key.endsWith(".keyword");
        editor.forceRewrite(stated->line, keepsKeyword ? QByteArray() : keywordOfSlot(slot), plainMapArguments);
    }
}

void MtlRewriter::editBlocks(std::span<const std::size_t> materials, const BlockEdit& edit)
{
    if (materials.empty()) {
        return;
    }
    std::map<const MtlBlock*, QByteArray> edited;
    for (const std::size_t index : materials) {
        if (const Definition* definition = m_reading->find(m_origins[index])) {
            const MtlLibrary& library = *definition->library;
            MtlBlockEditor editor(library.textOf(*definition->block), definition->block->line, lineEndOf(library.text));
            edit(editor, *definition, index);
            edited[definition->block] = editor.text();
        }
    }
    replaceTexts([&](const MtlLibrary& library) {
        QByteArray text = bytesOf(library.textBeforeBlocks());
        for (const MtlBlock& block : library.blocks) {
            text += edited.contains(&block) ? edited[&block] : bytesOf(library.textOf(block));
        }
        return text;
    });
}

void MtlRewriter::editMaps(MtlBlockEditor& editor, const Definition& definition, const Material& stated,
                           const Material& wanted)
{
    const MtlValues& values = definition.values;
    const auto state = [&](MapSlot slot, const TextureMap& map) {
        const std::optional<Stated<MtlMap>>& old = values.maps[slot];
        if (!map.isSet()) {
            editor.removeMaps(slot);
        } else if (old && findImage(old->value, definition.library->path, m_reading->resolver()).path == map.file) {
            editor.setMap(slot, old, map, {});
        } else {
            // What follows a '#' is part of the old name if it led to the image, or reads like "Map #2.png".
            const bool hasLongName =
                old && (withoutComment(old->value.longName) != old->value.name ||
                        fileNameOf(findImage(old->value, definition.library->path, m_reading->resolver()).path)
                            .contains(" #"));
            editor.setMap(slot, old, map, {spelledPath(map.file, *definition.library), hasLongName});
        }
    };
    // Blender writes a normal map as map_Bump, and it stays one for as long as it would be read back as that.
    const bool bumpHoldsNormal = !values.maps[MapSlot::Normal] && stated.maps[MapSlot::Normal].isSet();
    const QImage normal = m_images.value(wanted.maps[MapSlot::Normal].file).preview();
    const bool staysThere = bumpHoldsNormal && !wanted.maps[MapSlot::Bump].isSet() && !normal.isNull() &&
                            !looksGrey(normal) &&
                            statablePartOf(wanted.maps[MapSlot::Normal]) == wanted.maps[MapSlot::Normal];
    for (const MapSlot slot : mapSlots) {
        const bool isRelief = slot == MapSlot::Normal || slot == MapSlot::Bump;
        if (staysThere && isRelief) {
            if (slot == MapSlot::Normal) {
                state(MapSlot::Bump, wanted.maps[slot]);
            }
        } else if (stated.maps[slot] != wanted.maps[slot] || (bumpHoldsNormal && isRelief)) {
            state(slot, wanted.maps[slot]);
        }
    }
}

/// In the library's code page, and with percent escapes only if the name would otherwise be read as something else.
QByteArray MtlRewriter::spelledPath(const QString& image, const MtlLibrary& library) const
{
    const QString relative = relativeTo(library.path)(image);
    const QByteArray name =
        m_reading->catalog().encode(relative, !library.isUtf8).value_or(relative.toUtf8().toPercentEncoding("/"));
    // A name that starts with a number could be taken for a value of the option before it.
    for (const QByteArray& spelling : {name, "./" + name}) {
        if (printable(relative) == relative && !isContinued(viewOf(spelling)) &&
            MtlMap::parse(viewOf("-s 1 " + spelling)).longName == spelling) {
            return spelling;
        }
    }
    return relative.toUtf8().toPercentEncoding("/", "-");
}

void MtlRewriter::replaceTexts(const std::function<QByteArray(const MtlLibrary&)>& textOf)
{
    std::vector<MtlLibrary> replaced;
    for (const MtlLibrary& library : libraries()) {
        replaced.push_back(MtlLibrary::parse(library.codec.fileOf(textOf(library)), library.path));
    }
    m_reading = std::make_unique<MtlReading>(m_modelPath, std::move(replaced), readableImages(m_images));
}

} // namespace burnish
