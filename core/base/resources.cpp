#include "core/base/resources.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QFile>

namespace burnish {

QByteArray readResource(const QString& name)
{
    QFile file(":/" + name);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(name, tr("This file is missing from the program."));
    }
    return file.readAll();
}

} // namespace burnish
