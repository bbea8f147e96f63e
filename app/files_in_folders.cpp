#include "app/files_in_folders.h"

#include "app/terminal.h"
#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/formats/interface/model_file.h"
#include "core/formats/registry.h"

#include <QDirIterator>

namespace burnish {

std::vector<NamedFile> withFoldersListed(const QStringList& names)
{
    static const QStringList mostlyOtherThings{"ac", "x", "zip"};
    const QStringList extensions =
        extensionsWhere([](const Format& format) { return format.opens() && !format.isRobot; });
    std::vector<NamedFile> files;
    for (const QString& name : names) {
        if (!QFileInfo(name).isDir()) {
            files.push_back({name});
            continue;
        }
        QStringList found;
        for (QDirIterator entries(name, QDir::Files | QDir::System, QDirIterator::Subdirectories); entries.hasNext();) {
            const QString path = entries.next();
            if ((extensions.contains(extensionOf(path)) && !mostlyOtherThings.contains(extensionOf(path))) ||
                formatOf(path).isRobot) {
                found << path;
            }
        }
        if (found.isEmpty()) {
            printWarnings({{.kind = ReportLine::Missing, .place = {name}, .text = tr("The folder holds no model.")}});
        }
        std::ranges::sort(found, {}, [](const QString& path) {
            return std::pair(formatOf(path).content == FileContent::Library, path);
        });
        for (const QString& path : found) {
            files.push_back({path, true});
        }
    }
    return files;
}

void UsedLibraries::addThoseOf(const ModelFile& model)
{
    for (const QString& path : model.libraries.paths + model.dependencies) {
        if (model.libraries.paths.contains(path) || formatOf(path).content == FileContent::Library) {
            m_identities << identityOf(path);
        }
    }
}

bool UsedLibraries::passesOver(const NamedFile& file) const
{
    return file.isFromFolder && m_identities.contains(identityOf(file.path));
}

} // namespace burnish
