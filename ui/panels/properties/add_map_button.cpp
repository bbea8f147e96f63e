#include "ui/panels/properties/add_map_button.h"

#include "core/assets/files.h"
#include "ui/common/editors/image_chooser.h"
#include "ui/common/editors/image_editor.h"
#include "ui/common/look.h"
#include "ui/panels/properties/property_model.h"

#include <QDropEvent>
#include <QMenu>

namespace burnish {

AddMapButton::AddMapButton(PropertyModel& model) : m_model(model)
{
    setObjectName("addMap");
    setText(tr("Add a map, or drop an image here"));
    setIcon(namedIcon("add"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setAutoRaise(true);
    setAcceptDrops(true);
    connect(this, &QToolButton::clicked, this, [this] { askForSlot({}); });
}

void AddMapButton::dragEnterEvent(QDragEnterEvent* event)
{
    acceptIfFile(*event);
}

void AddMapButton::dropEvent(QDropEvent* event)
{
    acceptIfFile(*event);
    askForSlot(absolutePath(draggedFile(*event->mimeData())));
}

void AddMapButton::askForSlot(const QString& image)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    for (const MapSlot slot : m_model.emptyMapSlots()) {
        const auto fill = [this, slot](const QString& path) { m_model.setMap(slot, path); };
        const auto take = [this, image, fill] {
            image.isEmpty() ? chooseImage(*this, folderOf(m_model.document().path()), fill) : fill(image);
        };
        menu->addAction(tr("%1 Map").arg(describe(slot).label), this, take)->setToolTip(describe(slot).help);
    }
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

} // namespace burnish
