#pragma once

#include "core/scene/field.h"

#include <QColor>
#include <QFont>
#include <QIcon>

class QAction;
class QLabel;
class QLineEdit;
class QToolButton;

// Colours, icons and small parts that the whole interface shares.
namespace burnish {

/// One of resources/icons, without its extension.
QIcon namedIcon(const QString& name);
void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& ink);

/// For the name of something that differs from its file.
QFont changedFont();
QFont boldFont(QFont font);

QColor toQColor(const Color& color);

/// What marks a pane in its header, in the plots and in the probe. They tell apart with any colour vision.
QColor paneColor(std::size_t pane);

QIcon swatchIcon(const Color& color);

/// A flat button that shows `action`.
QToolButton* flatButton(QAction* action);

/// A button with an edge, for an action that has only a word to show.
QToolButton* wordButton(QAction* action);

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {});

QLineEdit* searchBox(const char* name, const QString& placeholder, const QString& purpose);

/// `text` for a tooltip, which would otherwise guess whether it is markup.
QString plainTooltip(const QString& text);

} // namespace burnish
