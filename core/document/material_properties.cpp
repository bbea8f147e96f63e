#include "core/document/material_properties.h"

#include "core/document/property_access.h"
#include "core/formats/registry.h"
#include "core/scene/material_links.h"

namespace burnish {
namespace {

Access<TextureMap> mapAccess(const Access<Material>& materials, MapSlot slot)
{
    return {materials.count,
            [materials, slot](std::size_t index) -> const TextureMap& { return materials.read(index).maps[slot]; },
            [materials, slot](std::size_t index) -> const TextureMap& { return materials.stored(index).maps[slot]; },
            [materials, slot](const QString& /*title*/, const auto& change, Document::Gesture gesture) {
                const auto changeMap = [&](Material& material, const Material& stored) {
                    TextureMap& map = material.maps[slot];
                    change(map, stored.maps[slot]);
                    map = map.isSet() ? map : TextureMap();
                };
                materials.write(tr("Change %1 Map").arg(describe(slot).label), changeMap, gesture);
            }};
}

/// `edited`, with a highlight if the specular colour or the intensity has been set while there was none. Going back to
/// the file's value does not count.
Material withHighlightIfUsed(const Material& before, const Material& saved, const Material& edited)
{
    const bool setsColor =
        edited.specular != before.specular && edited.specular != saved.specular && !before.specularEnabled;
    const bool setsIntensity =
        edited.specularIntensity != before.specularIntensity && edited.specularIntensity != saved.specularIntensity &&
        (!before.specularEnabled || (before.specular == Color(0) && before.specularSource == ColorSource::Material));
    Material result = setsColor || setsIntensity ? withHighlight(edited) : edited;
    result.specular = setsColor ? edited.specular : result.specular;
    result.specularIntensity = setsIntensity ? edited.specularIntensity : result.specularIntensity;
    return result;
}

/// An ambient colour that follows the diffuse one back to the file's value gets the file's too, without any rounding.
void snapAmbientToSaved(Material& edited, const Material& before, const Material& saved)
{
    if (edited.diffuse == saved.diffuse && before.diffuse != saved.diffuse && edited.ambient != before.ambient &&
        isAmbientInProportion(saved)) {
        edited.ambient = saved.ambient;
    }
}

Access<Material> materialAccess(Document& document, const std::vector<std::size_t>& chosen, const TickedLinks& links)
{
    // A material that a reload has removed reads as the first, until the selection has followed.
    const auto ids = std::make_shared<const std::vector<MaterialId>>(document.stage().materials.idsOf(chosen));
    const auto indexOf = [&document, ids](std::size_t at) {
        return document.stage().materials.indexOf(ids->at(at)).value_or(0);
    };
    return {
        chosen.size(),
        [&document, indexOf](std::size_t at) -> const Material& { return document.stage().materials[indexOf(at)]; },
        [&document, indexOf](std::size_t at) -> const Material& { return document.stage().stateOf(indexOf(at)).saved; },
        [&document, ids, links](const QString& title, const auto& change, Document::Gesture gesture) {
            const MaterialList& table = document.stage().materials;
            Document::MaterialChanges changes;
            for (const std::size_t index : table.indicesOf(*ids)) {
                Material edited = table[index];
                const Material& saved = document.stage().stateOf(index).saved;
                change(edited, saved);
                for (const MaterialLink& link : materialLinks()) {
                    if (links->contains(link.info.key) && link.holds(table[index])) {
                        link.restore(edited, table[index]);
                    }
                }
                snapAmbientToSaved(edited, table[index], saved);
                changes[index] = withHighlightIfRaised(table[index], withHighlightIfUsed(table[index], saved, edited));
            }
            document.editMaterials(title, std::move(changes), gesture);
        }};
}

/// Typing in the value that a field shows already confirms it, where that value was a guess.
Property confirmingGuesses(Property property, Document& document, const std::vector<std::size_t>& chosen)
{
    property.set = [&document, ids = document.stage().materials.idsOf(chosen), info = property.info, get = property.get,
                    set = property.set](const Value& value, Document::Gesture gesture) {
        const bool isShown = value == get();
        set(value, gesture);
        if (isShown) {
            document.confirmGuesses(tr("Confirm %1").arg(info->label), document.stage().materials.indicesOf(ids),
                                    info->key);
        }
    };
    return property;
}

/// Where the model is saved in place, a field with nothing else to say tells what other programs make of it.
Property notingVisibility(Property property, const Document& document, const Access<Material>& materials)
{
    const QString key = property.slot ? "maps." + describe(*property.slot).key : property.info->key;
    if (property.slot && property.info->kind != FieldKind::ImageFile) {
        return property;
    }
    property.fieldState = [&document, materials, key, own = property.fieldState] {
        FieldState state = own();
        const VisibilityRule visibilityOf = document.modelFormat().editor.visibilityOf;
        if (state.state == FieldState::Active && visibilityOf != nullptr) {
            const QString note = visibilityOf(materials.read(0), key).note;
            state.reason = (state.reason + ' ' + note).trimmed();
        }
        return state;
    };
    return property;
}

Property linkProperty(const MaterialLink& link, const Access<Material>& materials, const TickedLinks& links)
{
    const auto get = [&link, materials, links] {
        return Value(links->contains(link.info.key) && link.holds(materials.read(0)));
    };
    const auto set = [&link, materials, links](const Value& value, Document::Gesture gesture) {
        links->remove(link.info.key);
        if (std::get<bool>(value)) {
            links->insert(link.info.key);
            const auto tie = [&](Material& material, const Material& /*stored*/) {
                link.restore(material, Material(material));
            };
            materials.write(link.info.label, tie, gesture);
        }
    };
    return {.info = &link.info,
            .get = get,
            .set = set,
            .stored = get,
            .isChanged = [] { return false; },
            .reset = [] {},
            .fieldState = [&link, materials] { return hiddenIf(!link.applies(materials.read(0))); }};
}

} // namespace

std::vector<Property> materialProperties(Document& document, const std::vector<std::size_t>& chosen,
                                         const TickedLinks& links)
{
    const Access<Material> materials = materialAccess(document, chosen, links);
    std::vector<Property> properties = shownProperties(document, materials);
    for (Property& property : properties) {
        property = confirmingGuesses(property, document, chosen);
    }
    for (const MapSlot slot : mapSlots) {
        for (const Field<TextureMap>& field : fieldsOf<TextureMap>()) {
            Property& property = properties.emplace_back(propertyOf(document, field, mapAccess(materials, slot)));
            property.slot = slot;
            property.fieldState = [&document, &field, materials, slot] {
                return mapFieldState(materials.read(0), slot, field.key, document.stage().fieldContext());
            };
        }
    }
    for (Property& property : properties) {
        property = notingVisibility(property, document, materials);
    }
    for (const MaterialLink& link : materialLinks()) {
        if (!link.follows.isEmpty()) {
            const auto leader =
                std::ranges::find(properties, link.follows, [](const Property& each) { return each.info->key; });
            properties.insert(leader + 1, linkProperty(link, materials, links));
            continue;
        }
        for (const MapSlot slot : mapSlots) {
            Property tie = linkProperty(link, materials, links);
            tie.slot = slot;
            tie.fieldState = [own = tie.fieldState, materials, slot] {
                return materials.read(0).maps[slot].isSet() ? own() : hiddenIf(true);
            };
            const auto rotation =
                std::ranges::find(properties, std::pair(std::optional(slot), QString("rotation")),
                                  [](const Property& each) { return std::pair(each.slot, each.info->key); });
            properties.insert(rotation, tie);
        }
    }
    return properties;
}

} // namespace burnish
