#include "core/document/selection.h"

#include "core/edit/assigning.h"

#include <glm/geometric.hpp>

namespace burnish {

namespace {

/// A robot's first material is often one that nothing shows, so there it is the one with the largest area.
std::size_t firstSelectedOf(const EditableStage& stage)
{
    const Mesh& mesh = stage.model->mesh;
    const auto areaOf = [&](const IndexRange& range) {
        double area = 0;
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            const glm::dvec3 corner = mesh.cornerPosition(first);
            area += glm::length(glm::cross(glm::dvec3(mesh.cornerPosition(first + 1)) - corner,
                                           glm::dvec3(mesh.cornerPosition(first + 2)) - corner));
        }
        return area;
    };
    std::vector<double> areas;
    if (!stage.model->visuals.empty()) {
        std::ranges::transform(mesh.materialRanges, std::back_inserter(areas), areaOf);
    }
    return std::ranges::max_element(areas) - areas.begin();
}

} // namespace

Selection::Selection(Document& document) : m_document(document)
{
    connect(&document, &Document::sceneChanged, this, &Selection::keepValid);
    connect(&document, &Document::trianglesRenumbered, this,
            [this](const Renumbering& renumbering) { m_faces = renumbering.of(m_faces); });
    connect(&document, &Document::replaced, this, [this] {
        m_item = {};
        const std::vector<Light>& lights = m_document.scene().lights;
        const auto shining = std::ranges::find(lights, true, &Light::enabled);
        m_light = shining == lights.end() ? 0 : shining - lights.begin();
        m_faces = {};
        selectMaterials({firstSelectedOf(m_document.stage())});
    });
    m_item.index = firstSelectedOf(m_document.stage());
    setMaterials({m_item.index});
}

void Selection::select(const SelectionItem& item)
{
    if (!item.existsIn(m_document.stage())) {
        return;
    }
    if (item.kind == SelectionItem::Kind::Material) {
        selectMaterials({item.index});
    } else if (std::exchange(m_item, item) != item) {
        m_pane = item.kind == SelectionItem::Kind::Pane ? item.index : m_pane;
        m_light = light().value_or(m_light);
        Q_EMIT changed();
        if (m_document.stage().soloLight && light()) {
            m_document.setSoloLight(light());
        }
    }
}

void Selection::selectMaterials(std::vector<std::size_t> materials)
{
    if (!materials.empty() && (std::exchange(m_followsFaces, false) || m_item.kind != SelectionItem::Kind::Material ||
                               materials != m_materials)) {
        m_item = {SelectionItem::Kind::Material, materials.front()};
        setMaterials(std::move(materials));
    }
}

void Selection::selectFaces(const TriangleSet& faces)
{
    const EditableStage& stage = m_document.stage();
    if (faces.isEmpty() && m_faces.isEmpty()) {
        return;
    }
    m_faces = faces;
    m_followsFaces = !faces.isEmpty();
    if (!m_followsFaces) {
        Q_EMIT changed();
        return;
    }
    m_partsOfFaces = stage.model->mesh.layout.parts;
    std::vector<std::size_t> assigned = materialsOn(stage, faces);
    m_item = {SelectionItem::Kind::Material, assigned.front()};
    setMaterials(std::move(assigned));
}

std::optional<std::size_t> Selection::light() const
{
    return m_item.kind == SelectionItem::Kind::Light ? std::optional(m_item.index) : std::nullopt;
}

std::optional<std::size_t> Selection::currentLight() const
{
    const std::vector<Light>& lights = m_document.scene().lights;
    return lights.empty() ? std::nullopt : std::optional(std::min(m_light, lights.size() - 1));
}

void Selection::keepValid()
{
    followMaterials();
    SelectionItem nearest = m_item;
    while (nearest.index > 0 && !nearest.existsIn(m_document.stage())) {
        --nearest.index;
    }
    if (!nearest.existsIn(m_document.stage())) {
        selectMaterials(m_materials);
    } else if (nearest != m_item) {
        select(nearest);
    }
}

void Selection::followMaterials()
{
    const EditableStage& stage = m_document.stage();
    const bool losesFaces =
        !m_faces.isEmpty() && (!stage.hasParts() || stage.model->mesh.layout.parts != m_partsOfFaces);
    if (losesFaces) {
        m_faces = {};
        m_followsFaces = false;
    }
    std::vector<std::size_t> moved =
        m_followsFaces ? materialsOn(stage, m_faces) : stage.materials.indicesOf(m_materialIds);
    if (moved == m_materials && stage.materials.idsOf(moved) == m_materialIds && !losesFaces) {
        return;
    }
    moved.resize(std::max<std::size_t>(moved.size(), 1));
    m_item.index = m_item.kind == SelectionItem::Kind::Material ? moved.front() : m_item.index;
    setMaterials(std::move(moved));
}

void Selection::setMaterials(std::vector<std::size_t> materials)
{
    m_materials = std::move(materials);
    m_materialIds = m_document.stage().materials.idsOf(m_materials);
    Q_EMIT changed();
    m_document.setSampledMaterial(material());
}

} // namespace burnish
