#pragma once

#include <QByteArray>
#include <QString>

namespace burnish {

/// One of the files that are compiled into the program.
QByteArray readResource(const QString& name);

} // namespace burnish
