#pragma once

#include "core/formats/interface/plans.h"

class QWidget;

namespace burnish {

/// Lists the lines that would change. Returns whether the user wants them written.
/// `materialFile` is that of the format.
bool askToWriteChanges(QWidget* parent, const SavePlan& changes, const QString& materialFile);

} // namespace burnish
