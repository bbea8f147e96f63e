#include "ui/panels/library/preset_drop.h"

#include "core/assets/files.h"
#include "core/formats/native/preset_file.h"
#include "ui/common/editors/image_editor.h"
#include "ui/viewport/viewport.h"

#include <QDropEvent>
#include <QMimeData>

namespace burnish {

PresetDrop::PresetDrop(Document& document, Selection& selection, Viewport& viewport, Feedback& feedback)
    : QObject(&viewport), m_document(document), m_selection(selection), m_viewport(viewport), m_feedback(feedback)
{
    viewport.setAcceptDrops(true);
    viewport.installEventFilter(this);
}

bool PresetDrop::eventFilter(QObject* /*watched*/, QEvent* event)
{
    auto* drop = dynamic_cast<QDropEvent*>(event);
    if (drop == nullptr ||
        (!holdsMaterial(*drop->mimeData()) && !formatOf(draggedFile(*drop->mimeData())).info().hasOneMaterial)) {
        return false;
    }
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (drop->type() == QEvent::Drop) {
        take(*drop);
    }
    return true;
}

void PresetDrop::take(const QDropEvent& drop)
{
    if (const std::optional<Pick> pick = m_viewport.pick(m_viewport.locate(drop.position()))) {
        m_selection.selectMaterials({pick->material});
    }
    const auto apply = [this, file = draggedFile(*drop.mimeData()), text = drop.mimeData()->text()] {
        Report report;
        const Material preset = file.isEmpty() ? materialOfText(text) : readPreset(absolutePath(file), report);
        m_document.addToReport(report);
        return applyPreset(m_document, preset, m_selection.materials());
    };
    // Later, so that a message does not keep the program that it came from waiting.
    QMetaObject::invokeMethod(
        this, [this, apply] { m_feedback.attempt(apply); }, Qt::QueuedConnection);
}

} // namespace burnish
