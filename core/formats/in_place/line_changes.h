#pragma once

#include "core/formats/interface/plans.h"

#include <map>

namespace burnish {

/// A text, and the headings under which its changed lines are listed, by the offset from which each holds.
struct HeadedText {
    QByteArray text;
    std::map<qsizetype, QString> headings;
};

/// What `diff -u` would print for a file of that name, which is nothing if the two are the same.
QByteArray unifiedDiff(const QString& name, const QByteArray& before, const QByteArray& after);

/// The lines that differ. A very long one is cut down to the part that does.
FileChange changedLines(const QString& path, const HeadedText& before, const HeadedText& after);

} // namespace burnish
