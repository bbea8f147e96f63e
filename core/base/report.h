#pragma once

#include <QString>
#include <QStringList>

#include <vector>

namespace burnish {

/// Where something stands. Lines count from 1, and 0 is none.
struct Place {
    QString file;
    std::size_t line = 0;

    /// "file:line", or just the file.
    QString toText() const;
};

struct ReportLine {
    enum Kind { Loaded, Guessed, Repaired, LeftOut, Missing };

    Kind kind = Loaded;
    Place place;
    QString material; ///< The one that it concerns, if any.
    QString text;
    QString image; ///< The `TextureMap::file` that could not be shown, if that is the matter.

    QString
        unportableImage; ///< The `TextureMap::file` whose path would not work on every computer, if that is the matter.

    bool isWarning() const { return kind != Loaded; }

    /// A stable word for scripts, and a label for people.
    QString kindKey() const;
    QString kindLabel() const;

    /// The place, the material and the text, on one printable line.
    QString toText() const;
};

/// What was loaded from a file, and all that had to be guessed, repaired or left out.
using Report = std::vector<ReportLine>;

QStringList warningsOf(const Report& report);

/// Counts the times that one kind of flaw is met, so that they take a single line of the report.
struct Tally {
    std::size_t count = 0;
    std::size_t firstLine = 0;

    void add(std::size_t line = 0, std::size_t times = 1)
    {
        firstLine = count == 0 ? line : firstLine;
        count += times;
    }

    /// Adds a line unless the count is 0. `text` has a %1 for the count.
    void reportTo(Report& report, ReportLine::Kind kind, const QString& file, const QString& text) const;
};

/// A number with its thousands grouped, whatever the locale.
QString formatCount(std::size_t count);

} // namespace burnish
