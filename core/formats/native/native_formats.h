#pragma once

#include "core/formats/interface/format.h"

// The readers, editors and exporters of Burnish's own two kinds of file, and of what is built into the program.
namespace burnish {

StoredFile readPresetFile(const QString& path);
SavePlan planPresetSave(const OpenedFile& file);
ExportPlan exportPreset(const OpenedFile& file, const QString& path, const ExportOptions& options);

StoredFile readSceneFile(const QString& path);
SavePlan planSceneSave(const OpenedFile& file);
ExportPlan exportScene(const OpenedFile& file, const QString& path, const ExportOptions& options);

StoredFile readExampleScene(const QString& path);
std::optional<Imported> readShape(const QString& path, const Progress& progress);

} // namespace burnish
