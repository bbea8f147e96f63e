#include "core/formats/assimp/source_facts.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/3mf/3mf_reader.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/zip/zip_archive.h"

#include <QIODevice>
#include <QXmlStreamReader>

namespace burnish {
namespace {

/// An AMF file may be zipped.
double metresPerAmfUnit(const QString& path, const Progress& progress)
{
    QXmlStreamReader xml;
    if (qint64 unpackedBytes = 0; ZipArchive::isArchive(path)) {
        ZipArchive archive(path, progress, unpackedBytes);
        xml.addData(archive.read(archive.names().value(0)));
    } else {
        xml.addData(contentForAssimp(path));
    }
    xml.readNextStartElement();
    return metresPerPrintUnit(xml.attributes().value("unit").toString());
}

/// Assimp would look for the end of the header for ever.
void surveyPly(const QByteArray& content, SourceFacts& /*facts*/)
{
    if (!content.contains("end_header")) {
        throw Error(tr("The file is cut short or damaged: its header does not end."));
    }
}

} // namespace

SourceFacts surveyFile(const QString& path, const Progress& progress)
{
    static const QHash<QString, void (*)(const QByteArray&, SourceFacts&)> surveys{
        {"3ds", survey3ds}, {"fbx", surveyFbx}, {"ply", surveyPly}, {"x", surveyDirectX}};
    SourceFacts facts;
    if (const QString extension = extensionOf(path); surveys.contains(extension)) {
        surveys[extension](contentForAssimp(path), facts);
    } else if (extension == "amf") {
        facts.metresPerUnit = metresPerAmfUnit(path, progress);
    }
    return facts;
}

} // namespace burnish
