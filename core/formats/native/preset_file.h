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

/// `material` with copies of the images that have no file of the user's, which are planned beside `neighbour`.
Material withImagesUnpacked(WritePlan& plan, Material material, const QString& neighbour, const Model& model);

/// The images that have no file of the user's go beside the preset, and replace no other file. With `stored`, which is
/// what the file holds now, only the values that have changed are rewritten, and a packed preset stays so.
WritePlan planPreset(const QString& path, const Material& material, const Model& model,
                     const std::optional<QByteArray>& stored = {});

/// One file with its images inside. Throws an Error if one of them cannot be read.
WritePlan planPackedPreset(const QString& path, const Material& material, const Model& model);

} // namespace burnish
