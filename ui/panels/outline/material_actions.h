#pragma once

#include "core/document/preview.h"
#include "core/document/selection.h"
#include "ui/common/feedback.h"

class QAction;
class QMimeData;

namespace burnish {

/// Gives the selection the preset's values, as one undo step, and returns what to tell the user. Selected faces get a
/// material of their own for it, unless they have one. If maps stay that the preset lacks, it offers to remove them.
QString applyPreset(Document& document, const Material& preset, const Selection& selection, Feedback& feedback);

/// Gives the materials that colour, with the detail of their diffuse maps. Returns what to tell the user.
QString recolorMaterials(Document& document, std::span<const std::size_t> materials, const Color& color,
                         QWidget* window);

/// One material's name in quotes, or how many there are.
QString namesOf(const Document& document, std::span<const std::size_t> materials);

/// A material as a preset's text, for the clipboard or a drag. No image of it may be embedded.
QMimeData* mimeDataOf(const Material& material);

bool holdsMaterial(const QMimeData& data);

/// Throws an Error if the text is no preset.
Material materialOfText(const QString& text);

/// What can be done with the selected materials.
class MaterialActions : public QObject {
    Q_OBJECT

public:
    MaterialActions(Document& document, Preview& preview, Selection& selection, Feedback& feedback, QWidget& window);

    QAction* isolate() const { return m_isolate; }
    QAction* groupByColor() const { return m_group; }
    const QList<QAction*>& all() const { return m_all; }

private:
    QString selectSimilar();
    QString copy();
    QString paste();
    QString reset();
    QString askAndRecolor();

    Document& m_document;
    Selection& m_selection;
    QAction* m_group;
    QAction* m_isolate;
    QList<QAction*> m_all;
};

} // namespace burnish
