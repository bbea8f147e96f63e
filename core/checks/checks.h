#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// What is wrong with the assigned materials in any renderer, and then what the loaders of those with these conventions
/// will get wrong. Unsaved edits count. It changes nothing, and throws an Error if the model's files cannot be read.
std::vector<Finding> checkFile(const OpenedFile& file, const QStringList& conventions = {});

/// The id of the finding for a file that cannot be opened, and so not checked.
inline constexpr QLatin1StringView cannotOpenId("cannot-open");

/// The ids of all checks, and the conventions of the renderers whose loaders are known.
LoaderChecks knownChecks();

/// Applies the remedies of those of `findings` that have one.
void applyRemedies(EditableStage& stage, std::span<const Finding> findings);

/// Follows `applyRemedies` for the same findings. A material that is just like its remedy's twin gives that its faces
/// and is removed, so that models which share a library go on sharing the material.
void replaceByTwins(EditableStage& stage, std::span<const Finding> findings);

/// Whether the finding has a remedy that saving the open file in place would keep.
bool canBeMendedInPlace(const Finding& finding, const OpenedFile& file);

} // namespace burnish
