#include "core/formats/assimp/source_facts.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/3mf/3mf_reader.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/zip/zip_archive.h"

#include <QIODevice>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace burnish {
namespace {

/// An AMF file may be zipped, which Assimp does not notice.
void surveyAmf(const QString& path, const Progress& progress, SourceFacts& facts)
{
    if (qint64 unpackedBytes = 0; ZipArchive::isArchive(path)) {
        ZipArchive archive(path, progress, unpackedBytes);
        const QStringList names = archive.names();
        facts.repairedContent =
            archive.read(names.filter(QRegularExpression("(?i)^[^/]*\\.amf$")).value(0, names.value(0)));
    }
    QXmlStreamReader xml(facts.repairedContent.isEmpty() ? contentForAssimp(path) : facts.repairedContent);
    xml.readNextStartElement();
    facts.metresPerUnit = metresPerPrintUnit(xml.attributes().value("unit").toString());
}

/// Assimp knows a text STL's keywords only in lower case, and not how Windows prints a normal that is no number.
void surveyStl(const QByteArray& content, SourceFacts& facts)
{
    static const QRegularExpression capitals("[A-Z]\\w* (NORMAL|Normal|normal)|SOLID|Solid|VERTEX|Vertex");
    static const QRegularExpression keyword(R"(^\s*((end)?(solid|facet|loop)( +normal)?|outer +loop|vertex)\b)",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::MultilineOption);
    static const QRegularExpression oddNormal(R"(facet +normal\K.*(#|nan\().*)");
    const QByteArray start = content.left(1024);
    if (start.contains('\0')) {
        return;
    }
    facts.repairedContent = content;
    if (!content.contains('#') && !content.contains('(') && !QString::fromLatin1(start).contains(capitals)) {
        return;
    }
    const QString text = QString::fromLatin1(content);
    QString repaired;
    for (const QRegularExpressionMatch& match : keyword.globalMatch(text)) {
        repaired += QStringView(text).sliced(repaired.size(), match.capturedStart() - repaired.size());
        repaired += match.captured().toLower();
    }
    repaired += QStringView(text).sliced(repaired.size());
    Tally{static_cast<std::size_t>(repaired.count("#IND") + repaired.count("#QNAN") + repaired.count("nan("))}.reportTo(
        facts.report, ReportLine::Repaired, {},
        tr("Components of normals that are no numbers, and are worked out anew: %1."));
    facts.repairedContent = repaired.replace(oddNormal, " 0 0 0").toLatin1();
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
        {"3ds", survey3ds}, {"fbx", surveyFbx},   {"ply", surveyPly},
        {"stl", surveyStl}, {"x", surveyDirectX}, {"x3d", surveyX3d}};
    SourceFacts facts;
    if (const QString extension = extensionOf(path); surveys.contains(extension)) {
        surveys[extension](contentForAssimp(path), facts);
    } else if (extension == "amf") {
        surveyAmf(path, progress, facts);
    }
    return facts;
}

} // namespace burnish
