#pragma once

#include "core/document/document.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace burnish {

class LongWork;

/// The status bar: what was last done, a load's progress, the model's size, and the number of warnings.
class StatusArea : public QStatusBar {
    Q_OBJECT

public:
    StatusArea(const Document& document, LongWork& loader);

    void say(const QString& message);

Q_SIGNALS:
    void reportWanted();

private:
    void showLoad(const QString& label);
    void hideLoad();
    void refresh();
    void showTriangles();

    const Document& m_document;
    QProgressBar* m_progress;
    QToolButton* m_cancel = nullptr;
    QToolButton* m_warnings = nullptr;
    QLabel* m_triangles;
    QTimer m_progressTimer;
};

} // namespace burnish
