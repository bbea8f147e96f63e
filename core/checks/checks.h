#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// What is wrong with the assigned materials in any renderer, and then what the loaders of those with these conventions
/// will get wrong. Unsaved edits count. It changes nothing, and throws an Error if the model's files cannot be read.
std::vector<Finding> checkFile(const OpenedFile& file, const QStringList& conventions = {});

/// The ids of all checks, and the conventions of the renderers whose loaders are known.
LoaderChecks knownChecks();

/// Applies the remedies of those of `findings` that have one.
void applyRemedies(EditableStage& stage, std::span<const Finding> findings);

} // namespace burnish
