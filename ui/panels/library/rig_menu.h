#pragma once

#include "core/library/light_rigs.h"
#include "ui/panels/library/thumbnails.h"

#include <QMenu>

class QListWidget;

namespace burnish {

class Document;
class Feedback;
class Selection;

/// The rigs as thumbnails, each of which replaces the scene's lights, environment, background and ground. Below them
/// are the ways to adjust those, and to save them as a rig.
class RigMenu : public QMenu {
    Q_OBJECT

public:
    RigMenu(Document& document, Selection& selection, Feedback& feedback, QWidget& window);

private:
    void fill();
    void showThumbnails();
    void use(int row);
    QString save();

    Document& m_document;
    Feedback& m_feedback;
    QListWidget* m_list;
    std::vector<LightRig> m_rigs; ///< One for each row.
    Thumbnails m_thumbnails;
};

} // namespace burnish
