#pragma once

#include "core/document/document.h"
#include "ui/common/feedback.h"

#include <QMenu>

namespace burnish {

/// The light rigs, each of which replaces the scene's lights, and a way to save those as a rig.
class RigMenu : public QMenu {
    Q_OBJECT

public:
    RigMenu(Document& document, Feedback& feedback, QWidget& window);

private:
    void fill();
    QString saveLights();

    Document& m_document;
    Feedback& m_feedback;
};

} // namespace burnish
