#include "ui/viewport/face_picker.h"

#include "core/base/error.h"
#include "core/mesh/file_order.h"
#include "core/mesh/regions.h"

namespace burnish {

TriangleLabels FacePicker::Request::find(const Progress& progress) const
{
    return mode == SelectionMode::Piece ? findPieces(model->mesh, progress)
                                        : findSurfaces(model->mesh, creaseDegrees, progress);
}

QString FacePicker::Request::label() const
{
    return mode == SelectionMode::Piece ? tr("Finding the pieces") : tr("Finding the surfaces");
}

FacePicker::FacePicker(const Document& document, Selection& selection, Viewport& viewport)
    : QObject(&viewport), m_document(document), m_selection(selection), m_viewport(viewport)
{
    connect(&m_search, &LongWork::failed, this, &FacePicker::failed);
    connect(&document, &Document::replaced, this, &FacePicker::forgetOtherModel);
    connect(&document, &Document::reloaded, this, &FacePicker::forgetOtherModel);
}

void FacePicker::setSelectionMode(SelectionMode mode)
{
    m_selectionMode = mode;
    startSearch();
    Q_EMIT changed();
}

void FacePicker::setCreaseDegrees(int degrees)
{
    m_creaseDegrees = degrees;
    startSearch();
    Q_EMIT changed();
}

TriangleSet FacePicker::facesIfKnown(const Pick& pick)
{
    startSearch();
    if (!m_viewport.stage().hasParts() || needsSearch()) {
        return {};
    }
    const auto regionOf = [triangle = triangleAt(pick)](const auto& labels) {
        return labels.labelled(labels.at(triangle));
    };
    if (m_selectionMode == SelectionMode::Material) {
        return regionOf(m_document.stage().assignments);
    }
    return regionOf(m_selectionMode == SelectionMode::Part ? m_document.stage().model->mesh.layout.parts : m_regions);
}

TriangleSet FacePicker::facesAt(const Pick& pick)
try {
    if (needsSearch()) {
        m_search.cancel();
        m_sought = request();
        TriangleLabels regions;
        LongWork::runModal(
            m_viewport.window(), m_sought.label(),
            [&regions, sought = m_sought](const Progress& progress) { regions = sought.find(progress); });
        m_regions = regions;
        m_found = m_sought;
    }
    return facesIfKnown(pick);
} catch (const Cancelled&) {
    return {};
} catch (...) {
    Q_EMIT failed(currentExceptionMessage());
    return {};
}

void FacePicker::select(const Pick& pick, bool toggles)
{
    if (picksFaces()) {
        const bool removes = toggles && isSelected(pick);
        const TriangleSet faces = facesAt(pick);
        const TriangleSet& selected = m_selection.faces();
        m_selection.selectFaces(removes ? selected.subtracted(faces)
                                        : faces.united(toggles ? selected : TriangleSet()));
        return;
    }
    if (pick.material >= m_document.stage().materials.size()) {
        return; // The mesh belongs to a preset that is being tried.
    }
    std::vector<std::size_t> materials = toggles ? m_selection.materials() : std::vector<std::size_t>();
    if (std::erase(materials, pick.material) == 0 || materials.empty()) {
        materials.push_back(pick.material);
    }
    m_selection.selectFaces({});
    m_selection.selectMaterials(std::move(materials));
}

bool FacePicker::isSelected(const Pick& pick) const
{
    if (!picksFaces()) {
        return m_selection.faces().isEmpty() && m_selection.item().kind == SelectionItem::Kind::Material &&
               std::ranges::count(m_selection.materials(), pick.material) > 0;
    }
    const std::uint32_t triangle = triangleAt(pick);
    return TriangleSet{{triangle, triangle + 1}}.subtracted(m_selection.faces()).isEmpty();
}

FacePicker::Request FacePicker::request() const
{
    return {m_document.stage().baseModel, m_selectionMode,
            m_selectionMode == SelectionMode::Surface ? m_creaseDegrees : 0};
}

/// A search that was cancelled or has failed is not started again by a mere hover.
void FacePicker::startSearch()
{
    if (!needsSearch() || std::exchange(m_sought, request()) == request()) {
        return;
    }
    m_search.start(
        m_sought.label(), [sought = m_sought](const Progress& progress) { return sought.find(progress); },
        [this, sought = m_sought](TriangleLabels regions) {
            m_regions = std::move(regions);
            m_found = sought;
            Q_EMIT changed();
        });
}

void FacePicker::forgetOtherModel()
{
    if (m_sought.model != m_document.stage().baseModel) {
        m_search.cancel();
        m_sought = m_found = {};
        m_regions = {};
    }
}

std::uint32_t FacePicker::triangleAt(const Pick& pick) const
{
    return FileOrder(m_viewport.stage().model->mesh).toFile(pick.hit.triangle);
}

} // namespace burnish
