#pragma once

#include "core/base/report.h"
#include "core/stage/stage.h"

// Finds and decodes the pictures of environments.

namespace burnish {

/// Reads a Radiance file, any other image, or a built-in environment. A file is decoded again only after it has
/// changed. Throws an Error that names the file.
std::shared_ptr<const Panorama> readPanorama(const QString& file);

/// Gives the stage the picture that its scene names, unless it has tried that already, and returns whether it did. One
/// that cannot be read is reported, and what `report` said of the last one is taken out.
bool loadEnvironment(Stage& stage, Report& report);

/// The picture's display values, as far as eight bits hold them. By default it has the picture's own size.
QImage imageOf(const Panorama& panorama, QSize size = {});

} // namespace burnish
