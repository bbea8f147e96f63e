#include "ui/panels/library/preset_drop.h"

#include "core/assets/files.h"
#include "core/formats/native/preset_file.h"
#include "ui/common/editors/image_editor.h"
#include "ui/panels/outline/structure_actions.h"
#include "ui/viewport/selection_outlines.h"
#include "ui/viewport/stage_view.h"

#include <QDropEvent>
#include <QMimeData>

namespace burnish {

PresetDrop::PresetDrop(Document& document, Selection& selection, StageView& view, Feedback& feedback)
    : QObject(&view.viewport()), m_document(document), m_selection(selection), m_view(view), m_feedback(feedback)
{
    view.viewport().setAcceptDrops(true);
    view.viewport().installEventFilter(this);
}

bool PresetDrop::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::DragLeave) {
        m_view.outlines().hoverAt({});
    }
    auto* drop = dynamic_cast<QDropEvent*>(event);
    if (drop == nullptr || (!holdsMaterial(*drop->mimeData()) && !ownMaterialIn(*drop->mimeData(), m_document) &&
                            !formatOf(draggedFile(*drop->mimeData())).hasOneMaterial())) {
        return false;
    }
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (drop->type() == QEvent::Drop) {
        m_view.outlines().hoverAt({});
        take(*drop);
    } else {
        m_view.outlines().hoverAt(m_view.viewport().locate(drop->position()));
    }
    return true;
}

void PresetDrop::take(const QDropEvent& drop)
{
    const std::optional<std::size_t> own = ownMaterialIn(*drop.mimeData(), m_document);
    const auto apply = [this, position = drop.position(), file = draggedFile(*drop.mimeData()),
                        text = drop.mimeData()->text(),
                        id = own ? std::optional(m_document.stage().materials.idOf(*own)) : std::nullopt] {
        const std::optional<Pick> pick = m_view.viewport().pick(m_view.viewport().locate(position));
        if (id) {
            return assign(*id, pick);
        }
        Report report;
        const Material preset = file.isEmpty() ? materialOfText(text) : readPreset(absolutePath(file), report);
        m_document.addToReport(report);
        if (pick) {
            FacePicker& picker = m_view.facePicker();
            if (picker.picksFaces() && picker.facesAt(*pick).isEmpty()) {
                throw Cancelled();
            }
            picker.select(*pick, false);
        }
        return applyPreset(m_document, preset, m_selection, m_feedback);
    };
    // Later, so that a message does not keep the program that it came from waiting.
    QMetaObject::invokeMethod(
        this, [this, apply] { m_feedback.attempt(apply); }, Qt::QueuedConnection);
}

QString PresetDrop::assign(MaterialId material, const std::optional<Pick>& pick)
{
    const TriangleSet faces = pick ? m_view.facePicker().facesAt(*pick) : TriangleSet();
    const std::optional<std::size_t> index = m_document.stage().materials.indexOf(material);
    if (faces.isEmpty() || !index) {
        return tr("Drop a material on a model's faces to assign it");
    }
    return assignToFaces(m_document, faces, *index);
}

} // namespace burnish
