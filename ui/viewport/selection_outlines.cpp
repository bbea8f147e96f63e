#include "ui/viewport/selection_outlines.h"

#include <QPainter>

namespace burnish {
namespace {

constexpr double hoverOpacity = 0.5;

bool hasSeveralMaterials(const EditableStage& stage)
{
    return stage.model->mesh.materialRanges.size() > 1;
}

} // namespace

OutlineLayer::OutlineLayer(Viewport& viewport, double opacity) : Layer(viewport), m_opacity(opacity)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &OutlineLayer::takeImage);
}

void OutlineLayer::outline(std::vector<std::size_t> materials, const TriangleSet& faces)
{
    m_watcher.setFuture(viewport().outlineOf(std::move(materials), faces));
}

void OutlineLayer::clear()
{
    m_watcher.cancel();
    m_image = {};
    update(std::exchange(m_covered, {}));
}

void OutlineLayer::paintEvent(QPaintEvent* /*event*/)
{
    if (showsOutline()) {
        QPainter painter(this);
        painter.setOpacity(m_opacity);
        paintPanes(painter, [&](std::size_t /*pane*/) { painter.drawImage(place(), m_image); });
    }
}

QRectF OutlineLayer::place() const
{
    return {QPointF(m_image.offset()) / devicePixelRatio(), QSizeF(m_image.size()) / devicePixelRatio()};
}

void OutlineLayer::takeImage()
{
    if (m_watcher.isCanceled()) {
        return;
    }
    m_image = m_watcher.result();
    update(std::exchange(m_covered, inAllPanes(place())));
    update(m_covered);
    Q_EMIT shown();
}

bool SelectionOutlines::Subject::operator==(const Subject& other) const
{
    return faces == other.faces && model.lock() == other.model.lock() && view == other.view &&
           placement == other.placement && paneSize == other.paneSize && columns == other.columns;
}

SelectionOutlines::SelectionOutlines(const Preview& preview, const Selection& selection, Viewport& viewport,
                                     FacePicker& picker)
    : QObject(&viewport), m_selection(selection), m_viewport(viewport), m_picker(picker),
      m_hovered(new OutlineLayer(viewport, hoverOpacity)), m_selected(new OutlineLayer(viewport)),
      m_flashed(new OutlineLayer(viewport))
{
    m_hovered->setObjectName("hoverOutline");
    m_selected->setObjectName("faceOutline");
    m_flashed->setObjectName("materialOutline");
    const auto setUp = [this](QTimer& timer, int milliseconds, const std::function<void()>& then) {
        timer.setSingleShot(true);
        timer.setInterval(milliseconds);
        connect(&timer, &QTimer::timeout, this, then);
    };
    // The delays let a moving mouse, an orbit or steps through a list go by without an outline for each.
    setUp(m_hoverDelay, 50, [this] { outlineHovered(); });
    setUp(m_selectionDelay, 80, [this] { m_selected->outline({}, m_selectedSubject.faces); });
    setUp(m_flashDelay, 40, [this] { m_flashed->outline(m_selection.materials()); });
    setUp(m_flashLife, 1000, [this] { m_flashed->clear(); });
    connect(m_flashed, &OutlineLayer::shown, &m_flashLife, qOverload<>(&QTimer::start));
    connect(&preview, &Preview::changed, this, [this] {
        m_flashed->clear();
        followView();
    });
    connect(&viewport, &Viewport::resized, this, &SelectionOutlines::followView);
    connect(&picker, &FacePicker::changed, this, [this] { hoverAt(m_mouse); });
    connect(&selection, &Selection::changed, this, [this] {
        followView();
        if (m_selection.item().kind == SelectionItem::Kind::Material && hasSeveralMaterials(m_viewport.stage())) {
            flash();
        }
    });
}

void SelectionOutlines::flash()
{
    m_flashLife.stop(); // The last outline's timer would end this outline before it shows.
    m_flashed->clear();
    if (m_selection.currentFaces().isEmpty()) {
        m_flashDelay.start();
    } else {
        m_flashDelay.stop();
    }
}

void SelectionOutlines::hoverAt(const std::optional<PanePoint>& where)
{
    m_mouse = where;
    if (!where) {
        outlineHovered();
    } else if (!m_hoverDelay.isActive()) {
        m_hoverDelay.start();
    }
}

SelectionOutlines::Subject SelectionOutlines::subjectOf(const TriangleSet& faces) const
{
    const EditableStage& stage = m_viewport.stage();
    if (faces.isEmpty() || !stage.hasParts()) {
        return {};
    }
    return {faces,
            stage.baseModel,
            m_viewport.projector().view(),
            stage.meshToWorld(),
            m_viewport.paneSize(),
            stage.scene.columnCount()};
}

void SelectionOutlines::followView()
{
    if (subjectOf(m_hoveredSubject.faces) != m_hoveredSubject) {
        m_hoveredSubject = {};
        m_hovered->clear();
    }
    const Subject selected = subjectOf(m_selection.faces());
    if (std::exchange(m_selectedSubject, selected) == selected) {
        return;
    }
    m_selected->clear();
    if (selected.faces.isEmpty()) {
        m_selectionDelay.stop();
    } else {
        m_selectionDelay.start();
    }
}

/// A model of one material is not outlined as a whole, since that would tell nothing.
void SelectionOutlines::outlineHovered()
{
    const EditableStage& stage = m_viewport.stage();
    const bool tells = m_mouse && m_mouse->pane < stage.scene.panes.size() && stage.hasParts() &&
                       (m_picker.picksFaces() || hasSeveralMaterials(stage));
    const std::optional<Pick> pick = tells ? m_viewport.pick(*m_mouse) : std::nullopt;
    const Subject hovered = subjectOf(pick ? m_picker.facesIfKnown(*pick) : TriangleSet());
    if (std::exchange(m_hoveredSubject, hovered) == hovered) {
        return;
    }
    if (hovered.faces.isEmpty()) {
        m_hovered->clear();
    } else if (m_picker.picksFaces()) {
        m_hovered->outline({}, hovered.faces);
    } else {
        m_hovered->outline({pick->material}); // The outline of a whole material can use the proxy mesh.
    }
}

} // namespace burnish
