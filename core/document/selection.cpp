#include "core/document/selection.h"

namespace burnish {

Selection::Selection(Document& document) : m_document(document)
{
    connect(&document, &Document::sceneChanged, this, &Selection::keepValid);
    connect(&document, &Document::replaced, this, [this] {
        m_item = {};
        m_light.reset();
        selectMaterials({0});
    });
    setMaterials({0});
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
        m_light = light() ? light() : m_light;
        Q_EMIT changed();
        if (m_document.stage().soloLight && light()) {
            m_document.setSoloLight(light());
        }
    }
}

void Selection::selectMaterials(std::vector<std::size_t> materials)
{
    if (!materials.empty() && (m_item.kind != SelectionItem::Kind::Material || materials != m_materials)) {
        m_item = {SelectionItem::Kind::Material, materials.front()};
        setMaterials(std::move(materials));
    }
}

std::optional<std::size_t> Selection::light() const
{
    return m_item.kind == SelectionItem::Kind::Light ? std::optional(m_item.index) : std::nullopt;
}

std::optional<std::size_t> Selection::currentLight() const
{
    const std::vector<Light>& lights = m_document.scene().lights;
    if (m_light && *m_light < lights.size()) {
        return m_light;
    }
    const auto shining = std::ranges::find(lights, true, &Light::enabled);
    return shining == lights.end() ? std::nullopt : std::optional<std::size_t>(shining - lights.begin());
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
    const MaterialTable& table = m_document.stage().materials;
    std::vector<std::size_t> moved = table.indicesOf(m_materialIds);
    if (moved == m_materials) {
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
