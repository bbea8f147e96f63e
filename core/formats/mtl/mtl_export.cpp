#include "core/formats/mtl/mtl_export.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/base/unique_names.h"
#include "core/edit/assigning.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/mtl/mtl_rewriter.h"

#include <QCryptographicHash>

namespace burnish {
namespace {

QByteArray firstLineFor(const QByteArray& body)
{
    constexpr qsizetype digits = 12;
    return "# Exported by Burnish. Checksum " +
           QCryptographicHash::hash(body, QCryptographicHash::Sha256).toHex().left(digits) + '\n';
}

} // namespace

std::vector<std::size_t> exportedMaterials(const EditableStage& stage)
{
    const std::vector<bool> assigned = assignedFlags(stage);
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < assigned.size(); ++index) {
        if (const MaterialRecord record = stage.record(index);
            assigned[index] || !record.isInModel || record.values != record.original) {
            indices.push_back(index);
        }
    }
    return indices;
}

std::vector<Material> withMtlNames(const EditableStage& stage, std::span<const std::size_t> indices,
                                   const QString& path, Report& report)
{
    std::vector<Material> materials;
    UniqueNames names;
    for (const std::size_t index : indices) {
        Material& material = materials.emplace_back(stage.materials[index]);
        const QString name = names.claim(spellableName(material.name));
        if (name != material.name) {
            report.push_back({ReportLine::Repaired,
                              {path},
                              material.name,
                              tr("An MTL cannot spell that name, so it is \"%1\" there.").arg(name)});
        }
        material.name = name;
    }
    return materials;
}

QByteArray formatMtl(const std::vector<Material>& materials, const QString& path, ImageSet images, Report& report)
{
    QByteArray text;
    std::vector<MaterialOrigin> origins;
    for (const Material& material : materials) {
        origins.push_back({path, material.name.toUtf8()});
        text += '\n' + newMtlBlock(origins.back().name, material, "\n");
    }
    MtlRewriter rewriter(path, {MtlLibrary::parse(text, path)}, std::move(origins), std::move(images));
    std::ranges::move(rewriter.rewrite(materials), std::back_inserter(report));
    const QByteArray& body = rewriter.libraries().front().text;
    return firstLineFor(body) + body;
}

bool isUntouchedExport(const QByteArray& content)
{
    return content.startsWith(firstLineFor(content.mid(content.indexOf('\n') + 1)));
}

void placeImages(std::vector<Material>& materials, ImageSet& images, ExportPlan& exported,
                 const std::function<QString(const QString&)>& place)
{
    const ImageSet own = images;
    QHash<QString, QString> placed;
    for (Material& material : materials) {
        for (TextureMap& map : material.maps.items) {
            if (map.isSet() && own.value(map.file).isNull()) {
                exported.leftOut.push_back({ReportLine::Missing,
                                            {exported.files.front()},
                                            material.name,
                                            tr("The image %1 cannot be read, so it is only named.").arg(map.file)});
                map.file = map.file.startsWith(embeddedPrefix) ? QString() : map.file;
            } else if (map.isSet()) {
                if (!placed.contains(map.file)) {
                    placed[map.file] = place(map.file);
                    images[placed[map.file]] = own[map.file];
                }
                if (const QString old = std::exchange(map.file, placed[map.file]); old != map.file) {
                    exported.files << map.file;
                }
            }
        }
    }
    exported.files.removeDuplicates();
}

ExportPlan exportMtl(const OpenedFile& source, const QString& path, const ExportOptions& /*options*/)
{
    const EditableStage& stage = source.stage;
    ExportPlan exported{{path}};
    std::vector<Material> materials = withMtlNames(stage, exportedMaterials(stage), path, exported.leftOut);
    ImageSet images = stage.images;
    placeImages(materials, images, exported, [&](const QString& file) {
        return isInDataFolder(file) ? planImageCopy(exported.writes, folderOf(path), {}, file, *stage.model)
                                    : unpackedBeside(exported.writes, path, file, *stage.model);
    });
    exported.writes.replaceText(path, formatMtl(materials, path, images, exported.leftOut));
    return exported;
}

} // namespace burnish
