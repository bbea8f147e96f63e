#include "core/formats/native/packed_scene.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/assets/shader_files.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/zip/zip_archive.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryDir>

namespace burnish {
namespace {

QString unpackedScenesFolder()
{
    return absolutePath(dataFolder("unpacked"));
}

/// The deepest folder that holds all of `files`. It is empty if they are on different drives.
QString commonFolderOf(const QStringList& files)
{
    QString folder = folderOf(files.front());
    const auto isInside = [&](const QString& file) { return file.startsWith(folder + '/'); };
    while (!folder.isEmpty() && !std::ranges::all_of(files, isInside)) {
        folder = folder.section('/', 0, -2);
    }
    return folder;
}

/// Collects the files of the archive. The model's own keep their bytes, and so must keep their places relative to it.
class ScenePacker {
public:
    ScenePacker(const OpenedFile& file, Report& leftOut) : m_file(file), m_leftOut(leftOut) {}

    QMap<QString, QByteArray> pack(const QString& sceneName)
    {
        if (const ModelFile& model = m_file.model; !isBuiltIn(model.path)) {
            packModel(model);
        }
        SceneFile scene = sceneFileOf(m_file.stage);
        for (StoredSource& source : scene.materials.structure.sources) {
            source.library = m_names.contains(source.library) ? source.library : QString();
        }
        const QByteArray text = formatScene(scene, [this](const QString& path) { return nameInScene(path); });
        m_contents[freeName(sceneName)] = text;
        return m_contents;
    }

private:
    void packModel(const ModelFile& model)
    {
        QStringList own = QStringList{model.path} + model.libraries.paths + model.dependencies;
        QStringList images = model.otherImages;
        for (const MaterialRecord& record : m_file.stage.allRecords()) {
            std::ranges::transform(record.original.maps.items, std::back_inserter(images), &TextureMap::file);
        }
        own.removeIf([](const QString& path) { return !QFileInfo(path).isFile(); });
        images.removeIf([this](const QString& path) { return !isAbsoluteFilePath(path) || !isImage(path); });

        // A path that holds only on this computer leads nowhere in the archive, so its image goes where one that is
        // not found is looked for.
        const QString modelFolder = folderOf(model.path);
        QStringList strays;
        for (const ReportLine& line : m_file.report) {
            if (!line.unportableImage.startsWith(modelFolder + '/') && images.removeAll(line.unportableImage) > 0) {
                strays << line.unportableImage;
            }
        }
        const QString root = commonFolderOf(own + images);
        const auto nameOf = [&](const QString& path) { return path.sliced(root.size() + 1).remove(':'); };
        for (const QString& path : own + images) {
            add(path, nameOf(path));
        }
        for (const QString& path : strays) {
            add(path, freeName(nameOf(modelFolder + "/textures/" + fileNameOf(path))));
        }
    }

    /// A model can name any file as an image, and only an image may be passed on.
    bool isImage(const QString& path) const
    try {
        return !m_file.stage.images.value(path).isNull() || !readImage(path, {}).isNull();
    } catch (const Error& error) {
        m_leftOut.push_back({.kind = ReportLine::LeftOut,
                             .place = {path},
                             .text = tr("The archive lacks the image %1. %2").arg(fileNameOf(path), error.cause())});
        return false;
    }

    QString nameInScene(const QString& path)
    {
        if (!isAbsoluteFilePath(path) || isBuiltInTexture(path)) {
            return isBuiltInTexture(path) ? nameOfBuiltInTexture(path) : path;
        }
        const bool isShader = m_file.stage.shaders.contains(path);
        if (!m_names.contains(path)) {
            m_names[path] = freeName((isShader ? "shaders/" : "images/") + fileNameOf(path));
            if (isShader) {
                m_contents[m_names[path]] = readShaderText(path);
            } else if ((path == m_file.stage.panoramaFile && m_file.stage.panorama) || isImage(path)) {
                add(path, m_names[path]);
            }
        }
        return m_names[path];
    }

    void add(const QString& path, const QString& name)
    {
        m_contents[name] = readFile(path, limits::unpackedBytes);
        m_takenNames << name.toCaseFolded();
        m_names[path] = name;
    }

    QString freeName(const QString& wanted)
    {
        QString name = wanted;
        for (int number = 2; m_takenNames.contains(name.toCaseFolded()); ++number) {
            name = QString(wanted).insert(std::max(wanted.lastIndexOf('.'), wanted.lastIndexOf('/') + 1),
                                          QString("-%1").arg(number));
        }
        m_takenNames << name.toCaseFolded();
        return name;
    }

    const OpenedFile& m_file;
    Report& m_leftOut;
    QMap<QString, QByteArray> m_contents; ///< By their names in the archive.
    QHash<QString, QString> m_names;      ///< By path.
    QSet<QString> m_takenNames;           ///< Without letter case.
};

/// The folder appears whole or not at all, and its name follows from the archive's content.
QString unpacked(const QString& path)
{
    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(openForReading(path).get());
    QDir().mkpath(dataFolder("unpacked"));
    QString folder = unpackedScenesFolder() + '/' + hash.result().toHex().left(16);
    if (!QFileInfo::exists(folder)) {
        const QTemporaryDir draft(folder);
        if (!draft.isValid()) {
            throw Error(path, tr("There is no folder to unpack it into: %1.").arg(draft.errorString()));
        }
        const Progress unseen;
        qint64 unpackedBytes = 0;
        Tally refusedNames; // Burnish packs no such name, so the scene does not miss them.
        ZipArchive(path, unseen, unpackedBytes).unpackInto(draft.path(), refusedNames);
        QDir().rename(draft.path(), folder);
    }
    return folder;
}

} // namespace

ExportPlan exportPackedScene(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    if (file.lacksModel()) {
        throw Error(path, tr("The model is missing, so it cannot be exported. Locate it first."));
    }
    ExportPlan plan{{path}};
    const QString sceneName = safeFileName(QFileInfo(path).completeBaseName()) + ".bscene";
    const QMap<QString, QByteArray> contents = ScenePacker(file, plan.leftOut).pack(sceneName);
    options.progress.advance(0.3);
    plan.writes.replace(path, formatZip(contents, packedSceneTrailer, path));
    return plan;
}

StoredFile readPackedScene(const QString& path)
{
    const QString folder = unpacked(path);
    const QFileInfoList scenes = QDir(folder).entryInfoList({"*.bscene"}, QDir::Files | QDir::Hidden);
    if (scenes.isEmpty()) {
        throw Error(path, tr("The archive no longer holds its scene. Unpack it, and open the model."));
    }
    Report report;
    const SceneFile file = readScene(scenes.front().filePath(), report);
    if (!isBuiltIn(file.scene.model) && !file.scene.model.startsWith(folder + '/')) {
        throw Error(path, tr("The scene in the archive names a model outside it."));
    }
    return {.scene = file.scene, .materials = file.materials, .report = report};
}

bool isFromPackedScene(const QString& path)
{
    return path.contains("/unpacked/") && path.startsWith(unpackedScenesFolder() + '/');
}

} // namespace burnish
