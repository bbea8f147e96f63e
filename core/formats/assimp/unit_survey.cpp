#include "core/formats/assimp/unit_survey.h"

#include <QFile>
#include <QMap>
#include <QXmlStreamReader>

#include <unzip.h>

#include <array>
#include <memory>

namespace burnish {
namespace {

constexpr int xmlStartBytes = 1 << 16;

/// The start of the first model in a ZIP archive, or else of the file itself.
QByteArray startOfModelXml(const QString& path)
{
    const std::unique_ptr<void, int (*)(unzFile)> archive(unzOpen64(QFile::encodeName(path).constData()), unzClose);
    if (!archive) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.read(xmlStartBytes) : QByteArray();
    }
    for (int status = unzGoToFirstFile(archive.get()); status == UNZ_OK; status = unzGoToNextFile(archive.get())) {
        std::array<char, 1024> name{};
        unzGetCurrentFileInfo64(archive.get(), nullptr, name.data(), name.size() - 1, nullptr, 0, nullptr, 0);
        const QByteArray lower = QByteArray(name.data()).toLower();
        if ((lower.endsWith(".model") || lower.endsWith(".amf")) && unzOpenCurrentFile(archive.get()) == UNZ_OK) {
            QByteArray start(xmlStartBytes, 0);
            start.truncate(unzReadCurrentFile(archive.get(), start.data(), xmlStartBytes));
            return start;
        }
    }
    return {};
}

} // namespace

double metresPerPrintUnit(const QString& path)
{
    constexpr double millimetre = 0.001;
    static const QMap<QString, double> units{{"micron", 1e-6}, {"centimeter", 0.01}, {"inch", 0.0254},
                                             {"foot", 0.3048}, {"feet", 0.3048},     {"meter", 1}};
    QXmlStreamReader xml(startOfModelXml(path));
    xml.readNextStartElement();
    return units.value(xml.attributes().value("unit").toString().toLower(), millimetre);
}

} // namespace burnish
