#include "core/formats/registry.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"
#include "core/formats/3mf/3mf_format.h"
#include "core/formats/archive_reader.h"
#include "core/formats/assimp/assimp_format.h"
#include "core/formats/code/code_format.h"
#include "core/formats/collada/collada_format.h"
#include "core/formats/gltf/gltf_format.h"
#include "core/formats/mtl/mtl_format.h"
#include "core/formats/native/native_formats.h"
#include "core/formats/obj/obj_format.h"
#include "core/formats/scans/scan_format.h"

#include <QFile>

namespace burnish {

/// The first that matches a path gets it. Menus and help texts follow this order.
std::span<const Format* const> allFormats()
{
    static const std::vector<const Format*> formats{
        &objFormat(),     &mtlFormat(),   &glbFormat(),     &gltfFormat(),    &colladaFormat(), &plyFormat(),
        &stlFormat(),     &offFormat(),   &threeMfFormat(), &bmatFormat(),    &bsceneFormat(),  &codeFormat(),
        &exampleFormat(), &shapeFormat(), &assimpFormat(),  &archiveFormat(),
    };
    return formats;
}

const Format& formatOf(const QString& path)
{
    const QString extension = isBuiltIn(path) ? QString() : extensionOf(path);
    for (const Format* format : allFormats()) {
        const FormatInfo& info = format->info();
        if (info.opens &&
            (info.prefix.isEmpty() ? info.extensions.contains(extension) : path.startsWith(info.prefix))) {
            return *format;
        }
    }
    return assimpFormat();
}

const Format& readerOf(const QString& modelPath)
{
    const Format& named = formatOf(modelPath);
    if (&named != &assimpFormat()) {
        return named;
    }
    const QByteArray start = openForReading(modelPath)->read(1024);
    const bool isXml = textOfFile(start).trimmed().startsWith('<');
    const auto found = std::ranges::find_if(allFormats(), [&](const Format* format) {
        const QByteArray& signature = format->info().signature;
        return signature.startsWith('<') ? isXml && textOfFile(start).contains(signature)
                                         : !signature.isEmpty() && start.startsWith(signature);
    });
    return found != allFormats().end() ? **found : named;
}

const Format* exportFormatOf(const QString& path)
{
    for (const Format* format : allFormats()) {
        if (format->info().exports && format->info().extensions.contains(extensionOf(path))) {
            return format;
        }
    }
    return nullptr;
}

QStringList extensionsWhere(const std::function<bool(const FormatInfo&)>& holds)
{
    QStringList extensions;
    for (const Format* format : allFormats()) {
        if (holds(format->info())) {
            extensions << format->info().extensions;
        }
    }
    return extensions;
}

QString patternsWhere(const std::function<bool(const FormatInfo&)>& holds)
{
    return "*." + extensionsWhere(holds).join(" *.");
}

bool canSaveInPlace(const OpenedFile& file)
{
    const FormatInfo& info = formatOf(file.path).info();
    return info.isModel() ? canSaveToModel(file) : info.savesInPlace;
}

bool canSaveToModel(const OpenedFile& file)
{
    return !file.lacksModel && formatOf(file.stage.scene.model).info().savesInPlace;
}

} // namespace burnish
