#pragma once

#include <QRegularExpression>

namespace burnish {

/// Whether the driver of that name draws on the CPU.
inline bool isSoftwareDriver(const QString& driver)
{
    static const QRegularExpression names("llvmpipe|softpipe|SwiftShader|Software R|Microsoft Basic Render");
    return driver.contains(names);
}

} // namespace burnish
