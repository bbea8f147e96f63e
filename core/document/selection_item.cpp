#include "core/document/selection_item.h"

#include "core/document/material_properties.h"
#include "core/document/property_access.h"
#include "core/stage/light_placement.h"

namespace burnish {
namespace {

/// For a value that has to be worked out.
template <class Owner>
Access<Owner>::Reader keeping(const std::function<Owner(std::size_t)>& make)
{
    return [make, last = Owner()](std::size_t index) mutable -> const Owner& { return last = make(index); };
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
            if (const EditableStage& stage = document.stage(); light.type != before.type) {
                light = withType(before, light.type, stage.view(aspect()), stage.worldBounds());
            }
        };
        write(title, changeInPlace, gesture);
    };
    std::vector<Property> properties = shownProperties(document, access);
    QStringList groups;
    for (const char* key : {"type", "attenuation", "inner_angle", "shadow", "position", "name"}) {
        groups << findField<Light>(key)->group;
    }
    std::ranges::stable_sort(properties, {}, [&](const Property& each) { return groups.indexOf(each.info->group); });
    return properties;
}

/// The sliders of the pane's own shader come first.
std::vector<Property> paneProperties(Document& document, std::size_t index)
{
    const Access<Pane> access = sceneAccess<Pane>(
        document, [index](Scene& scene) { return index < scene.panes.size() ? &scene.panes[index] : nullptr; });
    const std::shared_ptr<const UserShader> shader =
        document.stage().shaders.value(document.scene().panes.at(index).shader.file);
    std::vector<Property> properties;
    for (const ShaderSlider& slider : shader ? shader->sliders : std::vector<ShaderSlider>()) {
        const auto field = std::make_shared<Field<Pane>>(Field<Pane>{slider.field});
        const QString name = field->key;
        field->key = "uniforms." + name;
        field->get = [name, initial = slider.initial](const Pane& pane) {
            return pane.shader.uniforms.value(name, initial);
        };
        field->set = [name, initial = slider.initial](Pane& pane, const Value& value) {
            pane.shader.uniforms.remove(name);
            if (value != Value(initial)) {
                pane.shader.uniforms[name] = std::get<double>(value);
            }
        };
        properties.emplace_back(propertyOf(document, *field, access)).ownInfo = field;
    }
    std::ranges::move(shownProperties(document, access), std::back_inserter(properties));
    return properties;
}

/// The environment stands between the model's fields and the background's. Clearing its picture resets it.
std::vector<Property> settingProperties(Document& document)
{
    Access<Environment> access = sceneAccess<Environment>(document, [](Scene& scene) { return &scene.environment; });
    access.write = [write = access.write](const QString& title, const auto& change, Document::Gesture gesture) {
        const auto changeOrClear = [&](Environment& environment, const Environment& stored) {
            const bool wasSet = environment.isSet();
            change(environment, stored);
            environment = wasSet && !environment.isSet() ? Environment() : environment;
        };
        write(title, changeOrClear, gesture);
    };
    std::vector<Property> properties =
        shownProperties(document, sceneAccess<Scene>(document, [](Scene& scene) { return &scene; }));
    const std::vector<Property> ofEnvironment = shownProperties(document, access);
    const auto background = std::ranges::find(properties, findField<Scene>("background_kind"), &Property::info);
    properties.insert(background, ofEnvironment.begin(), ofEnvironment.end());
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

bool SelectionItem::existsIn(const EditableStage& stage) const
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

QString SelectionItem::nameIn(const EditableStage& stage) const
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
    std::vector<std::size_t> materials{index};
    std::ranges::remove_copy(companions, std::back_inserter(materials), index);
    switch (item.kind) {
    case SelectionItem::Kind::Material:
        return materialProperties(document, materials, links);
    case SelectionItem::Kind::Light:
        return lightProperties(document, index, aspect);
    case SelectionItem::Kind::Pane:
        return paneProperties(document, index);
    case SelectionItem::Kind::Environment:
        return settingProperties(document);
    case SelectionItem::Kind::Camera:
        return shownProperties(document, cameraAccess(document, aspect));
    case SelectionItem::Kind::None:
        break;
    }
    return {};
}

} // namespace burnish
