#pragma once

#include "core/document/selection.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace burnish {

/// The strip above a pane: its convention, whether its switches differ from that, and a way to them.
class PaneHeader : public QWidget {
    Q_OBJECT

public:
    PaneHeader(Document& document, const Selection& selection, std::size_t pane);

    /// The pane must exist.
    void refresh();

Q_SIGNALS:
    void switchesWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Document& m_document;
    std::size_t m_pane;
    QComboBox* m_conventions;
    QLabel* m_modified;
    QAction* m_pin;
    QToolButton* m_remove = nullptr;
};

} // namespace burnish
