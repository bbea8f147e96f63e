#pragma once

#include "ui/viewport/face_picker.h"

class QMenu;

class QMenu;

namespace burnish {

class PartList;

/// The list of parts, under the choice of what a click in the viewport takes. A built-in shape has none, and hides it.
class PartsSection : public QWidget {
    Q_OBJECT

public:
    PartsSection(const Document& document, Selection& selection, FacePicker& picker, const QMenu& modes);

    PartList& list() const { return *m_list; }

private:
    PartList* m_list;
};

/// The submenu that chooses the mode. Its actions are in the order of the modes, and it keeps the right one checked.
QMenu* makeSelectionModeMenu(FacePicker& picker, const Document& document, QWidget& window);

} // namespace burnish
