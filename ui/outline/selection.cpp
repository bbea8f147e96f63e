#include "ui/outline/selection.h"

namespace burnish {

Selection::Selection(Document& document) : m_document(document), m_materialName(document.stage().originals.front().name)
{
    connect(&document, &Document::sceneChanged, this, &Selection::keepValid);
    connect(&document, &Document::replaced, this, [this] {
        m_subject = {};
        select({Subject::Kind::Material});
    });
}

void Selection::select(const Subject& subject)
{
    if (subject == m_subject || !subject.existsIn(m_document.stage())) {
        return;
    }
    m_subject = subject;
    m_pane = subject.kind == Subject::Kind::Pane ? subject.index : m_pane;
    m_material = subject.kind == Subject::Kind::Material ? subject.index : m_material;
    m_materialName = m_document.stage().originals[m_material].name;
    Q_EMIT changed();
    m_document.setSampledMaterial(m_material);
    if (m_document.stage().soloLight && light()) {
        m_document.setSoloLight(light());
    }
}

std::optional<std::size_t> Selection::light() const
{
    return m_subject.kind == Subject::Kind::Light ? std::optional(m_subject.index) : std::nullopt;
}

void Selection::keepValid()
{
    followMaterial();
    Subject nearest = m_subject;
    while (nearest.index > 0 && !nearest.existsIn(m_document.stage())) {
        --nearest.index;
    }
    select(nearest.existsIn(m_document.stage()) ? nearest : Subject{Subject::Kind::Material, m_material});
}

void Selection::followMaterial()
{
    const std::vector<Material>& originals = m_document.stage().originals;
    if (m_material < originals.size() && originals[m_material].name == m_materialName) {
        return;
    }
    const auto found = std::ranges::find(originals, m_materialName, &Material::name);
    m_material = found == originals.end() ? 0 : found - originals.begin();
    m_materialName = originals[m_material].name;
    m_document.setSampledMaterial(m_material);
    if (m_subject.kind == Subject::Kind::Material) {
        select({Subject::Kind::Material, m_material});
    }
}

} // namespace burnish
