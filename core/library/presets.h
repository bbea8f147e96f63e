#pragma once

#include "core/base/report.h"
#include "core/scene/material.h"
#include "core/stage/model.h"

// The library of materials: Burnish's own, and the user's .bmat files in the data folder.
namespace burnish {

struct Preset {
    Material material;
    QString category;
    QString file; ///< Empty for a built-in one.
};

QString presetFolder();

/// The category of the user's presets.
inline constexpr QLatin1StringView ownCategory("Mine");
/// What the window shows for a `Preset::category`, which is also a word for scripts and so is not translated.
QString categoryLabel(const QString& category);

/// A preset that has no name of its own takes its file's.
Material readNamedPreset(const QString& path, Report& report);

/// The built-in ones, and then the user's by name. A file that cannot be read is reported.
std::vector<Preset> allPresets(Report& report);

/// The user's own first, and the classic teapot colours last.
std::vector<Preset> inBrowsingOrder(std::vector<Preset> presets);

/// The first in the library with that name in any letter case, or else the file of that name. Throws an Error.
Material presetNamed(const QString& nameOrFile, Report& report);

/// Adds a preset of the user's, beside any that has its name already, and returns its file. Its images are copied.
QString addPreset(const Material& original, const Model& model);

/// The preset's file takes the new name too, unless another file has that. Returns the file.
QString renamePreset(const Preset& preset, const QString& name);

/// Moves it to the trash where there is one.
void deletePreset(const Preset& preset);

} // namespace burnish
