#pragma once

#include <QString>

namespace burnish {

/// The unit of a 3MF or an AMF file in metres, which Assimp does not pass on. It is a millimetre unless stated.
double metresPerPrintUnit(const QString& path);

} // namespace burnish
