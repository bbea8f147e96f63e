#include "core/formats/interface/imported_maps.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"

#include <QDir>

namespace burnish {

QString embedImage(Model& model, const QString& name, std::size_t number, const QByteArray& content)
{
    const QString ownName = fileNameOf(QString(name).replace('\\', '/'));
    QString file = embeddedPrefix + (ownName.isEmpty() ? QString::number(number) : ownName);
    while (model.embeddedImages.value(file, content) != content) {
        file.insert(embeddedPrefix.size(), QString::number(number) + '-');
    }
    model.embeddedImages[file] = content;
    return file;
}

QImage peekImage(Imported& imported, const TextureMap& map)
try {
    if (!map.isSet()) {
        return {};
    }
    if (!map.file.startsWith(embeddedPrefix)) {
        imported.dependencies << map.file;
    }
    return (imported.images.contains(map.file) ? imported.images[map.file] : readImage(map.file, imported.model))
        .pixels();
} catch (const Error&) {
    return {};
}

void convertImage(Imported& imported, TextureMap& map, const QString& kind, const std::function<QImage()>& convert)
{
    const auto nameOfCopy = [&](const QString& original) {
        return embeddedPrefix + kind + '-' + QString::number(qHash(original, 0), 16).left(6) + ".png";
    };
    // Scenes store the name, so it must not change when their folder moves.
    const QString file = nameOfCopy(
        QDir::isAbsolutePath(map.file) ? QDir(folderOf(imported.path)).relativeFilePath(map.file) : map.file);
    QMap<QString, QByteArray>& images = imported.model.embeddedImages;
    const QByteArray content = images.contains(file) ? images[file] : encodePng(convert());
    images[file] = content;
    images[nameOfCopy(map.file)] = content; // Scenes of the first release have this name for it.
    map.file = file;
}

void dropAlphaOfImage(Imported& imported, TextureMap& map, const QImage& image)
{
    if (image.hasAlphaChannel()) {
        convertImage(imported, map, "opaque", [&] { return image.convertToFormat(QImage::Format_RGB32); });
    }
}

UvChannels chooseUvChannels(Material& material, const PerSlot<std::size_t>& channels, Imported& imported)
{
    std::vector<std::size_t> chosen;
    const auto choose = [&](std::size_t channel) {
        if (chosen.size() < 2 && std::ranges::count(chosen, channel) == 0) {
            chosen.push_back(channel);
        }
    };
    if (material.maps[MapSlot::Diffuse].isSet()) {
        choose(channels[MapSlot::Diffuse]);
    }
    for (const MapSlot slot : mapSlots) {
        if (TextureMap& map = material.maps[slot]; map.isSet()) {
            choose(channels[slot]);
            map.uvSet = chosen.size() == 2 && channels[slot] == chosen[1] ? UvSet::Second : UvSet::First;
            if (std::ranges::count(chosen, channels[slot]) == 0) {
                imported.note(ReportLine::LeftOut, material.name,
                              tr("The material's %1 map is on a third UV set, and is read on the first instead.")
                                  .arg(describe(slot).key));
            }
        }
    }
    choose(0);
    choose(1);
    return {chosen[0], chosen[1]};
}

} // namespace burnish
