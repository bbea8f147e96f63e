#pragma once

#include "core/io/report.h"
#include "core/scene/material.h"
#include "core/stage/model.h"

// Presets (.bmat). docs/files.md describes them.
namespace burnish {

Material readPreset(const QString& path, Report& report);
Material parsePreset(const QByteArray& content, const QString& path, Report& report);

/// The text of a preset that is to be stored at `path`, or without one, that has absolute paths.
QByteArray formatPreset(const Material& material, const QString& path = {});

/// `material` with the images that `model` embeds for it written beside `neighbour`.
Material withImagesUnpacked(Material material, const QString& neighbour, const Model& model);

/// The images that `model` embeds for the material are written beside the preset, and replace no other file.
void writePreset(const QString& path, const Material& material, const Model& model);

} // namespace burnish
