#include "core/formats/in_place/material_sync.h"

#include "core/edit/assigning.h"
#include "core/formats/remainder/remainder.h"

namespace burnish {

namespace {

/// Whether a value of the remainder has an effect that the format does not give in some other form.
bool isMissedByOthers(const Material& material, const QString& key, const FieldVisibility& visibility)
{
    const bool hasEffect =
        (!material.unlit && key != "metalness") || key.endsWith("diffuse") || key.endsWith("opacity");
    const bool isConverted = isHighlightKey(key) || (key == "diffuse" && material.metalness > 0);
    return hasEffect && !(isConverted && visibility.isSeen);
}

} // namespace

bool MaterialSync::isEdited() const
{
    Material values = withoutUnknownKeys(m_record.values);
    values.name = m_record.original.name;
    return m_isNew || values != m_record.original || !m_record.confirmedKeys.isEmpty();
}

void MaterialSync::writeStated()
{
    for (const MapSlot slot : mapSlots) {
        if (m_record.keysToRewrite.contains("maps." + describe(slot).key + ".file")) {
            m_editor->rewritePath(m_record.values.maps[slot].file);
        }
    }
    if (!isEdited()) {
        return;
    }
    StatedMaterial stated = m_editor->read(m_key);
    m_channelsBefore = stated.uvChannels;
    const Material after = withoutUnknownKeys(m_record.values);
    Material& before = m_record.original;
    if (m_isNew) {
        m_editor->applyKeptRemainder(m_key, stated);
        m_editor->readBack().applyImageRules(stated.values, stated.explicitValues);
        before = stated.values;
        const Material old = withChecksumNames(before, m_editor->readBack().model);
        const Material now = m_editor->withStoredNames(after);
        for (const MapSlot slot : mapSlots) {
            if (old.maps[slot].file == now.maps[slot].file) {
                before.maps[slot].file = after.maps[slot].file;
            }
        }
    } else if (m_record.confirmedKeys.contains("opacity")) {
        before.opacity = stated.guessedKeys.contains("opacity") ? 0 : stated.values.opacity;
    }
    m_editor->write(m_key, before, after);
}

Material MaterialSync::shown(StatedMaterial material) const
{
    Imported& readBack = m_editor->readBack();
    readBack.applyImageRules(material.values, material.explicitValues);
    return withChecksumNames(material.values, readBack.model);
}

/// The reader numbers a material's two UV sets by the maps that use them, so an edit can swap the two.
Material MaterialSync::wanted(const StatedMaterial& stated) const
{
    Material values = m_editor->withStoredNames(m_record.values);
    for (TextureMap& map : values.maps.items) {
        const std::size_t channel = uvChannelOf(map, m_channelsBefore.value_or(stated.uvChannels));
        map.uvSet = channel == stated.uvChannels.second ? UvSet::Second : UvSet::First;
    }
    if (m_record.holdsGuess("opacity") && !m_isNew) {
        values.opacity = stated.values.opacity;
    }
    return values;
}

void MaterialSync::writeRemainder(VisibilityRule visibilityOf, bool isModelInvisible)
{
    const StatedMaterial stated = m_editor->read(m_key);
    StatedMaterial whole = stated;
    m_editor->applyKeptRemainder(m_key, whole);
    if (const EditableStage& stage = m_editor->stage(); stated.isVertexAlphaUnknown) {
        const bool keepsFaces =
            stage.assignments.labelled(m_record.id) == stage.originalAssignments.labelled(m_record.id);
        whole.values.vertexAlpha = keepsFaces == m_record.values.vertexAlpha; // With other faces, it may be wrong.
    }
    if (!isEdited() && keysOf(missingFrom(shown(whole), wanted(stated))).isEmpty()) {
        return;
    }
    const Material plain = withChecksumNames(stated.values, m_editor->readBack().model);
    const Material withRules = shown(stated);
    for (const MapSlot slot : mapSlots) {
        if (const QString file = wanted(stated).maps[slot].file;
            std::ranges::count(plain.maps.items, file, &TextureMap::file) == 0) {
            m_editor->store(m_record.values.maps[slot].file);
        }
    }
    MaterialOverride rest = missingFrom(withRules, wanted(stated));
    // The reader may move a bump map into the normal slot, so a remainder that speaks of either speaks of both.
    if (withRules.maps[MapSlot::Bump] != plain.maps[MapSlot::Bump] &&
        (rest.replacesMap[MapSlot::Bump] || rest.replacesMap[MapSlot::Normal])) {
        rest.replacesMap[MapSlot::Bump] = rest.replacesMap[MapSlot::Normal] = true;
    }
    const QStringList edited = keysOf(differenceOf(m_record.original, m_record.values));
    for (const QString& key : keysOf(rest)) {
        const FieldVisibility visibility = visibilityOf(m_record.values, key);
        const bool isEditedKey = edited.contains(key) || (edited.contains("maps." + key) && !visibility.isSeen);
        if (isEditedKey && isMissedByOthers(m_record.values, key, visibility)) {
            const QString loss = unseenValue({}, {}, key).text;
            m_editor->noteLoss(m_record.values.name, visibility.isSeen ? loss : loss + ' ' + visibility.note);
        }
    }
    // Otherwise the reader would take it for a mistake.
    if (isModelInvisible && m_record.values.opacity == 0 && !rest.keys.contains("opacity")) {
        rest.keys << "opacity";
    }
    if (stated.isVertexAlphaUnknown && !rest.keys.contains("vertex_alpha")) {
        rest.keys << "vertex_alpha";
    }
    m_editor->keepRemainder(m_key, remainderToJson(rest, plain, m_editor->path()));
}

void syncMaterials(ModelEditor& editor, std::span<MaterialSync> materials, VisibilityRule visibilityOf,
                   bool checksUnedited, const Progress& progress)
{
    const EditableStage& stage = editor.stage();
    const bool isModelInvisible = std::ranges::all_of(
        assignedMaterials(stage), [&](std::size_t index) { return stage.materials[index].opacity == 0; });
    const auto steps = static_cast<double>(2 * materials.size());
    double done = 0;
    for (MaterialSync& material : materials) {
        progress.advance(done++ / steps);
        material.writeStated();
    }
    editor.finishWriting();
    for (MaterialSync& material : materials) {
        progress.advance(done++ / steps);
        if (checksUnedited || material.isEdited()) {
            material.writeRemainder(visibilityOf, isModelInvisible);
        }
    }
}

} // namespace burnish
