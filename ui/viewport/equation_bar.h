#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace burnish {

/// Each pane's equation for the selected material. What differs from the pane that it is compared with is marked.
class EquationBar : public QWidget {
    Q_OBJECT

public:
    EquationBar(const Preview& preview, const Selection& selection);

protected:
    bool event(QEvent* event) override;

private:
    void refresh();

    const Preview& m_preview;
    const Selection& m_selection;
    QGridLayout* m_grid;
    std::vector<QLabel*> m_labels;
};

} // namespace burnish
