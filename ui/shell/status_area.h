#pragma once

#include "core/document/document.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace burnish {

class LongWork;

/// The status bar: what was last done, the progress of background work, whether the model's files are behind an open
/// scene, any indicators, and the model's size.
class StatusArea : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusArea(const Document& document);

    /// Shows its progress while it runs, with a button to cancel it. It must outlive this.
    void watch(LongWork& work);

    void say(const QString& message);
    /// Adds a button that shows whenever `action` is visible.
    void addIndicator(QAction& action, const char* name);

Q_SIGNALS:

    void saveToModelWanted();

private:
    void showLoad(const QString& label);
    void hideLoad();
    void refresh();
    void showTriangles();
    void showWhetherModelIsBehind();

    const Document& m_document;
    QProgressBar* m_progress;
    QToolButton* m_cancel = nullptr;

    QToolButton* m_modelIsBehind = nullptr;
    QLabel* m_importer;
    QLabel* m_triangles;
    LongWork* m_shownWork = nullptr;
    QTimer m_progressTimer;
};

} // namespace burnish
