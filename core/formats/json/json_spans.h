#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace burnish {

/// Where a JSON value stands in its text.
struct JsonSpan {
    QString key;
    qsizetype memberStart = 0; ///< Of its key, where it is a member of an object, and else the same as `start`.
    qsizetype start = 0;
    qsizetype end = 0;
    qsizetype comma = -1; ///< The one that follows it, if any.
    std::vector<JsonSpan> items;
};

/// `text` must be JSON that `parseJson` accepts, in an encoding that spells ASCII as ASCII.
JsonSpan findJsonSpans(const QByteArray& text);

} // namespace burnish
