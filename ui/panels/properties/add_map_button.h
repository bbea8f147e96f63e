#pragma once

#include "core/scene/material.h"

#include <QToolButton>

namespace burnish {

class PropertyModel;

/// Stands for all empty map slots. A click or a dropped image asks which of them to fill.
class AddMapButton : public QToolButton {
    Q_OBJECT

public:
    explicit AddMapButton(PropertyModel& model);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Without an `image`, one is asked for next.
    void askForSlot(const QString& image);

    PropertyModel& m_model;
};

} // namespace burnish
