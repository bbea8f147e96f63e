#pragma once

#include "core/assets/write_plan.h"
#include "core/base/report.h"
#include "core/scene/material.h"
#include "core/stage/model.h"

// Presets (.bmat). docs/files.md describes them.
namespace burnish {

Material readPreset(const QString& path, Report& report);
Material parsePreset(const QByteArray& content, const QString& path, Report& report);

/// The text of a preset that is to be stored at `path`, or without one, that has absolute paths.
QByteArray formatPreset(const Material& material, const QString& path = {});

/// `material` with copies of the images that `model` embeds for it, which are planned beside `neighbour`.
Material withImagesUnpacked(WritePlan& plan, Material material, const QString& neighbour, const Model& model);

/// The images that `model` embeds for the material go beside the preset, and replace no other file.
/// With `stored`, which is what the file holds now, only the values that have changed are rewritten.
WritePlan planPreset(const QString& path, const Material& material, const Model& model,
                     const std::optional<QByteArray>& stored = {});

} // namespace burnish
