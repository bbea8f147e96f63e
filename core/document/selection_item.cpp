#include "core/document/selection_item.h"

#include "core/scene/material_links.h"
#include "core/stage/light_placement.h"

namespace burnish {
namespace {

/// How to read some of the document's values of one type, and how to store edited copies.
template <class Owner>
struct Access {
    /// Is given one of them, and the same as its file has it.
    using Change = std::function<void(Owner&, const Owner& stored)>;

    /// The result holds until the next call or edit. Thousands of materials may be read for each row, so it is no copy.
    using Reader = std::function<const Owner&(std::size_t)>;

    std::size_t count = 1;
    Reader read;
    Reader stored; ///< For one that the file lacks, the same as `read`.
    std::function<void(const QString& title, const Change&, Document::Gesture)> write; ///< Changes each of them.

    bool any(const std::function<bool(std::size_t)>& holds) const
    {
        for (std::size_t index = 0; index < count; ++index) {
            if (holds(index)) {
                return true;
            }
        }
        return false;
    }
};

/// For a value that has to be worked out.
template <class Owner>
typename Access<Owner>::Reader keeping(const std::function<Owner(std::size_t)>& make)
{
    return [make, last = Owner()](std::size_t index) mutable -> const Owner& { return last = make(index); };
}

template <class Owner>
FieldState withMixedNote(FieldState fieldState, const Field<Owner>& field, const Access<Owner>& access)
{
    const Value shown = field.get(access.read(0));
    if (access.any([&](std::size_t index) { return index > 0 && field.get(access.read(index)) != shown; }) &&
        fieldState.state == FieldState::Active) {
        return {FieldState::Partly, tr("%1 differs within the selection.").arg(field.label)};
    }
    return fieldState;
}

template <class Owner>
Property propertyOf(const Document& document, const Field<Owner>& field, const Access<Owner>& access)
{
    return {
        .info = &field,
        .get = [&field, access] { return field.get(access.read(0)); },
        .set =
            [&field, access](const Value& value, Document::Gesture gesture) {
                access.write(
                    tr("Change %1").arg(field.label),
                    [&](Owner& owner, const Owner& /*stored*/) { field.set(owner, value); }, gesture);
            },
        .stored = [&field, access] { return field.get(access.stored(0)); },
        .isChanged =
            [&field, access] {
                return access.any([&](std::size_t index) {
                    return field.get(access.read(index)) != field.get(access.stored(index));
                });
            },
        .reset =
            [&field, access] {
                const auto restore = [&](Owner& owner, const Owner& stored) {
                    if constexpr (std::is_same_v<Owner, TextureMap>) {
                        owner =
                            field.key == "file" && !owner.isSet() ? stored : owner; // A cleared map comes back whole.
                    }
                    field.set(owner, field.get(stored));
                };
                access.write(tr("Reset %1").arg(field.label), restore, Document::noGesture);
            },
        .fieldState =
            [&field, &document, access] {
                return withMixedNote(field.rule ? field.rule(access.read(0), document.stage().fieldContext())
                                                : FieldState(),
                                     field, access);
            },
        .suggest = [&field, access] { return field.suggest ? field.suggest(access.read(0)) : Value(); },
    };
}

template <class Owner>
std::vector<Property> shownProperties(const Document& document, const Access<Owner>& access)
{
    std::vector<Property> properties;
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (!field.group.isEmpty()) {
            properties.push_back(propertyOf(document, field, access));
        }
    }
    return properties;
}

/// `part` finds the value in a scene, or gives null.
template <class Owner>
Access<Owner> sceneAccess(Document& document, const std::function<Owner*(Scene&)>& part)
{
    const auto read = [&document, part](std::size_t /*index*/) {
        Scene scene = document.scene();
        return *part(scene);
    };
    const auto stored = [&document, part, read](std::size_t index) {
        Scene scene = withViewOf(document.storedScene(), document.scene());
        const Owner* found = part(scene);
        return found != nullptr ? *found : read(index);
    };
    return {1, keeping<Owner>(read), keeping<Owner>(stored),
            [&document, part, stored](const QString& title, const auto& change, Document::Gesture gesture) {
                Scene scene = document.scene();
                change(*part(scene), stored(0));
                document.editScene(title, scene, gesture);
            }};
}

/// Once lights have come or gone, the one at `index` is known in another scene only by its name.
Light* lightIn(Scene& scene, const Scene& current, std::size_t index)
{
    if (scene.lights.size() == current.lights.size()) {
        return &scene.lights.at(index);
    }
    const auto found = std::ranges::find(scene.lights, current.lights.at(index).name, &Light::name);
    return found == scene.lights.end() || found->name.isEmpty() ? nullptr : &*found;
}

/// The colour, the brightness and the fall-off come first. A change of type moves the light so that it looks the same.
std::vector<Property> lightProperties(Document& document, std::size_t index, const std::function<double()>& aspect)
{
    Access<Light> access = sceneAccess<Light>(
        document, [&document, index](Scene& scene) { return lightIn(scene, document.scene(), index); });
    access.write = [&document, aspect, write = access.write](const QString& title, const auto& change,
                                                             Document::Gesture gesture) {
        const auto changeInPlace = [&](Light& light, const Light& stored) {
            const Light before = light;
            change(light, stored);
            if (const Stage& stage = document.stage(); light.type != before.type) {
                light = withType(before, light.type, stage.view(aspect()), stage.worldBounds());
            }
        };
        write(title, changeInPlace, gesture);
    };
    std::vector<Property> properties = shownProperties(document, access);
    QStringList groups;
    for (const char* key : {"type", "attenuation", "inner_angle", "position", "name"}) {
        groups << findField<Light>(key)->group;
    }
    std::ranges::stable_sort(properties, {}, [&](const Property& each) { return groups.indexOf(each.info->group); });
    return properties;
}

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

Access<Material> materialAccess(Document& document, const std::vector<std::size_t>& chosen, const TickedLinks& links)
{
    // A material that a reload has removed reads as the first, until the selection has followed.
    const auto ids = std::make_shared<const std::vector<MaterialId>>(document.stage().materials.idsOf(chosen));
    const auto recordOf = [&document, ids](std::size_t index) -> const MaterialRecord& {
        const MaterialTable& table = document.stage().materials;
        return table.record(table.indexOf(ids->at(index)).value_or(0));
    };
    return {chosen.size(), [recordOf](std::size_t index) -> const Material& { return recordOf(index).values; },
            [recordOf](std::size_t index) -> const Material& { return recordOf(index).saved; },
            [&document, ids, links](const QString& title, const auto& change, Document::Gesture gesture) {
                const MaterialTable& table = document.stage().materials;
                Document::MaterialChanges changes;
                for (const std::size_t index : table.indicesOf(*ids)) {
                    Material edited = table[index];
                    change(edited, table.record(index).saved);
                    for (const MaterialLink& link : materialLinks()) {
                        if (links->contains(link.info.key) && link.holds(table[index])) {
                            link.restore(edited, table[index]);
                        }
                    }
                    changes[index] = withHighlightIfRaised(table[index], std::move(edited));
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
        if (state.state == FieldState::Active) {
            const QString note = formatOf(document.scene().model).visibilityOf(materials.read(0), key).note;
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
        const auto leader =
            std::ranges::find(properties, link.follows, [](const Property& each) { return each.info->key; });
        properties.insert(leader == properties.end() ? leader : leader + 1, linkProperty(link, materials, links));
    }
    return properties;
}

/// Shows what the camera leaves open as it has been chosen.
Access<Camera> cameraAccess(Document& document, const std::function<double()>& aspect)
{
    const auto posed = [&document, aspect](Camera camera) {
        static_cast<CameraPose&>(camera) = document.stage().view(aspect()).pose();
        return camera;
    };
    const auto read = [&document, posed](std::size_t /*index*/) { return posed(document.scene().camera); };
    const auto stored = [&document, posed](std::size_t /*index*/) { return posed(document.storedScene().camera); };
    return {1, keeping<Camera>(read), keeping<Camera>(stored),
            [&document, read, stored](const QString& title, const auto& change, Document::Gesture gesture) {
                Scene scene = document.scene();
                change(scene.camera = read(0), stored(0));
                if (static_cast<const CameraPose&>(scene.camera) != read(0)) {
                    document.setPose(scene.camera);
                }
                document.editScene(title, scene, gesture);
            }};
}

} // namespace

bool SelectionItem::existsIn(const Stage& stage) const
{
    switch (kind) {
    case Kind::Material:
        return index < stage.materials.size();
    case Kind::Light:
        return index < stage.scene.lights.size();
    case Kind::Pane:
        return index < stage.scene.panes.size();
    default:
        return kind != Kind::None && index == 0;
    }
}

QString SelectionItem::nameIn(const Stage& stage) const
{
    switch (kind) {
    case Kind::Material:
        return stage.materials[index].name;
    case Kind::Light:
        return lightLabel(stage.scene.lights.at(index), index);
    case Kind::Pane:
        return tr("Pane %1: %2").arg(index + 1).arg(paneLabel(stage.scene.panes, index));
    case Kind::Environment:
        return tr("Model and environment");
    case Kind::Camera:
        return tr("Camera");
    case Kind::None:
        break;
    }
    return {};
}

std::vector<Property> propertiesOf(Document& document, const SelectionItem& item, const std::function<double()>& aspect,
                                   const std::vector<std::size_t>& companions, const TickedLinks& links)
{
    const std::size_t index = item.index;
    const auto pane = [index](Scene& scene) { return index < scene.panes.size() ? &scene.panes[index] : nullptr; };
    std::vector<std::size_t> materials{index};
    std::ranges::remove_copy(companions, std::back_inserter(materials), index);
    switch (item.kind) {
    case SelectionItem::Kind::Material:
        return materialProperties(document, materials, links);
    case SelectionItem::Kind::Light:
        return lightProperties(document, index, aspect);
    case SelectionItem::Kind::Pane:
        return shownProperties(document, sceneAccess<Pane>(document, pane));
    case SelectionItem::Kind::Environment:
        return shownProperties(document, sceneAccess<Scene>(document, [](Scene& scene) { return &scene; }));
    case SelectionItem::Kind::Camera:
        return shownProperties(document, cameraAccess(document, aspect));
    case SelectionItem::Kind::None:
        break;
    }
    return {};
}

} // namespace burnish
