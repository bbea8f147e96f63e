#pragma once

#include "core/formats/interface/plans.h"

#include <QString>

#include <optional>

class QWidget;

class QWidget;

namespace burnish {

/// Lists the lines that would change. Returns whether the user wants them written.
/// `materialFile` is that of the format.
bool askToWriteChanges(QWidget* parent, const SavePlan& changes, const QString& materialFile);

struct PresetDestination {
    QString name;
    bool isMyPresets = false; ///< Or else a file that is still to be chosen.
};

/// Null if the user cancels.
std::optional<PresetDestination> askWhereToSavePreset(QWidget* parent, const QString& name);

} // namespace burnish
