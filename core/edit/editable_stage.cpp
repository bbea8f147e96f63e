#include "core/edit/editable_stage.h"

#include "core/mesh/file_order.h"

namespace burnish {

void EditableStage::followAssignments()
{
    if (!hasParts()) {
        return;
    }
    const TriangleLabels wanted =
        assignments.mapped([this](MaterialId id) { return static_cast<std::uint32_t>(materials.indexOf(id).value()); });
    if (wanted == baseModel->mesh.layout.materials) {
        model = baseModel;
    } else if (wanted != model->mesh.layout.materials) {
        model = std::make_shared<const Model>(Model{.mesh = withMaterials(baseModel->mesh, wanted),
                                                    .embeddedImages = baseModel->embeddedImages,
                                                    .source = baseModel->source,
                                                    .visuals = baseModel->visuals});
    }
}

const MaterialState& EditableStage::stateOf(std::size_t index) const
{
    static const MaterialState ofNoFile;
    const auto found = m_states.find(qToUnderlying(materials.idOf(index)));
    return found == m_states.end() ? ofNoFile : **found;
}

void EditableStage::setState(MaterialId id, const MaterialState& state)
{
    m_states.insert(qToUnderlying(id), std::make_shared<const MaterialState>(state));
}

std::vector<MaterialRecord> EditableStage::records() const
{
    std::vector<MaterialRecord> all;
    all.reserve(materials.size());
    while (all.size() < materials.size()) {
        all.push_back(record(all.size()));
    }
    return all;
}

std::vector<MaterialRecord> EditableStage::allRecords() const
{
    std::vector<MaterialRecord> all = records();
    all.insert(all.end(), removed.begin(), removed.end());
    return all;
}

void EditableStage::editRecord(std::size_t index, const std::function<void(MaterialRecord&)>& change)
{
    MaterialRecord edited = record(index);
    change(edited);
    setState(edited.id, edited);
    if (edited.values != materials[index]) {
        materials.edit(index) = edited.values;
    }
}

void EditableStage::setRecords(std::span<const MaterialRecord> all)
{
    materials = {};
    removed.clear();
    m_states.clear();
    for (const MaterialRecord& each : all) {
        append(each);
    }
}

void EditableStage::append(const MaterialRecord& added)
{
    materials.append(added.id, added.original.name, added.values);
    setState(added.id, added);
}

void EditableStage::insert(std::span<const Insertion> insertions)
{
    if (insertions.empty()) {
        return;
    }
    std::vector<std::size_t> indices;
    for (const auto& [index, added] : insertions) {
        append(added);
        indices.push_back(index);
    }
    materials.moveLastTo(indices);
    removed.removeIf([this](const MaterialRecord& each) { return materials.indexOf(each.id).has_value(); });
}

void EditableStage::remove(std::span<const std::size_t> indices)
{
    for (const std::size_t index : indices) {
        const MaterialRecord gone = record(index);
        if (m_states.remove(qToUnderlying(gone.id)) && (gone.isInModel || gone.isSaved)) {
            removed << gone;
        }
    }
    materials.remove(indices);
}

bool EditableStage::areMaterialsModified() const
{
    for (std::size_t index = 0; index < materials.size(); ++index) {
        if (stateOf(index).hasUnsavedChanges(materials[index])) {
            return true;
        }
    }
    return assignments != savedAssignments || std::ranges::any_of(removed, &MaterialRecord::isSaved);
}

void EditableStage::markMaterialsSaved()
{
    for (std::size_t index = 0; index < materials.size(); ++index) {
        editRecord(index, [](MaterialRecord& each) {
            each.mergeBase = each.saved = each.values;
            each.confirmedKeys.clear();
            each.keysToRewrite.clear();
            each.isSaved = true;
        });
    }
    removed.removeIf([](const MaterialRecord& each) { return !each.isInModel; });
    for (MaterialRecord& each : removed) {
        each.isSaved = false;
    }
    savedAssignments = assignments;
}

bool EditableStage::hasNewStructure() const
{
    for (std::size_t index = 0; index < materials.size(); ++index) {
        if (!stateOf(index).isInModel || materials[index].name != materials.originalNameOf(index)) {
            return true;
        }
    }
    return assignments != originalAssignments || std::ranges::any_of(removed, &MaterialRecord::isInModel);
}

std::vector<Material> EditableStage::allMaterials() const
{
    std::vector<Material> all;
    for (std::size_t index = 0; index < materials.size(); ++index) {
        if (!stateOf(index).deferredMaps) {
            all.push_back(materials[index]);
        }
    }
    for (const Pane& pane : scene.panes) {
        std::ranges::transform(pane.pinned, std::back_inserter(all), &MaterialOverride::values);
    }
    return all;
}

} // namespace burnish
