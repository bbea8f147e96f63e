#include "core/base/report.h"

#include "core/base/text.h"

#include <QLocale>

#include <array>

namespace burnish {

QString Place::toText() const
{
    return line == 0 ? file : file + ':' + QString::number(line);
}

QString ReportLine::kindKey() const
{
    return std::array{"loaded", "guessed", "repaired", "left-out", "missing"}.at(kind);
}

QString ReportLine::kindLabel() const
{
    return std::array{tr("Loaded"), tr("Guessed"), tr("Repaired"), tr("Left out"), tr("Not found")}.at(kind);
}

QString ReportLine::toText() const
{
    const QString subject = material.isEmpty() ? QString() : tr("material \"%1\": ").arg(material);
    return printable(place.toText() + ": " + subject + text);
}

QStringList warningsOf(const Report& report)
{
    QStringList warnings;
    for (const ReportLine& line : report) {
        if (line.isWarning()) {
            warnings << line.toText();
        }
    }
    return warnings;
}

void Tally::reportTo(Report& report, ReportLine::Kind kind, const QString& file, const QString& text) const
{
    if (count > 0) {
        report.push_back({.kind = kind, .place = {file, firstLine}, .text = text.arg(formatCount(count))});
    }
}

QString formatCount(std::size_t count)
{
    return QLocale(QLocale::English).toString(static_cast<qulonglong>(count));
}

} // namespace burnish
