#pragma once

#include "core/document/selection.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;

namespace burnish {

class ShadingList;

/// The strip above a pane: its convention, whether its switches differ from that, a way to them, and a warning
/// if the scene uses what its renderer lacks.
class PaneHeader : public QWidget {
    Q_OBJECT

public:
    PaneHeader(Document& document, const Selection& selection, std::size_t pane);

    /// The pane must exist. Where `width` is too little for one row, it takes two.
    void refresh(int width);

Q_SIGNALS:
    void switchesWanted();
    // The two signals pass on those of ShadingList.
    void shaderChosen(const QString& file);
    void newShaderWanted();

private:
    Document& m_document;
    std::size_t m_pane;
    ShadingList* m_conventions;
    QLabel* m_remark;
    QGridLayout* m_grid;
    QWidget* m_details;
    QAction* m_pin;
    QToolButton* m_remove = nullptr;
    QToolButton* m_lacks = nullptr;
    QString m_lacksText;
};

} // namespace burnish
