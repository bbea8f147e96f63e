#pragma once

#include <QString>

#include <optional>

class QWidget;

namespace burnish {

struct PresetDestination {
    QString name;
    bool isMyPresets = false; ///< Or else a file that is still to be chosen.
};

/// Null if the user cancels.
std::optional<PresetDestination> askWhereToSavePreset(QWidget* parent, const QString& name);

} // namespace burnish
