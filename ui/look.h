#pragma once

#include "core/scene/field.h"

#include <QColor>
#include <QIcon>

class QAction;
class QLabel;
class QToolButton;

// Colours, icons and small parts that the whole interface shares.
namespace burnish {

/// Neutral and dark, so that the interface does not tint the eye's sense of the picture.
void applyLook();

/// One of resources/icons, without its extension.
QIcon namedIcon(const QString& name);

QColor toQColor(const Color& color);
QIcon swatchIcon(const Color& color);

/// A flat button that shows `action`.
QToolButton* flatButton(QAction* action);

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {});

/// `text` for a tooltip, which would otherwise guess whether it is markup.
QString plainTooltip(const QString& text);

} // namespace burnish
