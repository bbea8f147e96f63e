#pragma once

#include <QByteArray>
#include <QString>

#include <map>

namespace burnish::test {

/// Gives a reader any bytes, and returns whether it either refused them or kept its promises.
using FuzzTarget = bool (*)(const QByteArray& content);

/// A path in a folder that holds nothing.
QString pathInEmptyFolder(const QString& name);

/// By the name of their folder in tests/fuzz/inputs.
const std::map<QString, FuzzTarget>& fuzzTargets();

} // namespace burnish::test
