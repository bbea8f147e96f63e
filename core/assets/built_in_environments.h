#pragma once

#include "core/lighting/panorama.h"

#include <QStringList>

// The environments that Burnish makes by itself. Their lamps and suns stand where the lights of resources/rigs do.

namespace burnish {

/// Each is "builtin:NAME".
QStringList builtInEnvironmentNames();

/// Throws an Error that lists the names if there is no such environment.
Panorama::Level builtInEnvironment(const QString& name);

} // namespace burnish
