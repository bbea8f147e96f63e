#include "core/document/subject.h"

namespace burnish {
namespace {

/// How to read one of the document's values, and how to store an edited copy.
template <class Owner>
struct Access {
    std::function<Owner()> read;
    std::function<void(const QString& title, const Owner&, Document::Gesture)> write;
};

template <class Owner>
Property propertyOf(const Document& document, const Field<Owner>& field, const Access<Owner>& access)
{
    return {
        .info = &field,
        .get = [&field, access] { return field.get(access.read()); },
        .set =
            [&field, access](const Value& value, Document::Gesture gesture) {
                Owner owner = access.read();
                field.set(owner, value);
                access.write(tr("Change %1").arg(field.label), owner, gesture);
            },
        .relevance =
            [&field, &document, access] {
                return field.rule ? field.rule(access.read(), document.stage().surroundings()) : Relevance();
            },
        .suggest = [&field, access] { return field.suggest ? field.suggest(access.read()) : Value(); },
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

/// `part` finds the value in a scene.
template <class Owner>
Access<Owner> sceneAccess(Document& document, const std::function<Owner&(Scene&)>& part)
{
    return {[&document, part] {
                Scene scene = document.scene();
                return part(scene);
            },
            [&document, part](const QString& title, const Owner& owner, Document::Gesture gesture) {
                Scene scene = document.scene();
                part(scene) = owner;
                document.editScene(title, scene, gesture);
            }};
}

std::vector<Property> materialProperties(Document& document, std::size_t index)
{
    const Access<Material> material{
        [&document, index] { return document.stage().materials.at(index); },
        [&document, index](const QString& title, const Material& edited, Document::Gesture gesture) {
            document.editMaterials(title, {{index, edited}}, gesture);
        }};
    std::vector<Property> properties = shownProperties(document, material);
    for (const MapSlot slot : mapSlots) {
        const Access<TextureMap> map{
            [material, slot] { return material.read().maps[slot]; },
            [material, slot](const QString& /*title*/, const TextureMap& edited, Document::Gesture gesture) {
                Material whole = material.read();
                whole.maps[slot] = edited.isSet() ? edited : TextureMap();
                material.write(tr("Change %1 Map").arg(describe(slot).label), whole, gesture);
            }};
        for (const Field<TextureMap>& field : fieldsOf<TextureMap>()) {
            Property& property = properties.emplace_back(propertyOf(document, field, map));
            property.slot = slot;
            property.relevance = [&document, &field, material, slot] {
                return mapRelevance(material.read(), slot, field.key, document.stage().surroundings());
            };
        }
    }
    return properties;
}

/// Shows what the camera leaves open as it has been chosen.
Access<Camera> cameraAccess(Document& document, const std::function<double()>& aspect)
{
    const auto read = [&document, aspect] {
        Camera camera = document.scene().camera;
        static_cast<CameraPose&>(camera) = document.stage().view(aspect()).pose();
        return camera;
    };
    return {read, [&document, read](const QString& title, const Camera& camera, Document::Gesture gesture) {
                if (static_cast<const CameraPose&>(camera) != read()) {
                    document.setPose(camera);
                }
                Scene scene = document.scene();
                scene.camera = camera;
                document.editScene(title, scene, gesture);
            }};
}

} // namespace

bool Subject::existsIn(const Stage& stage) const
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

QString Subject::nameIn(const Stage& stage) const
{
    switch (kind) {
    case Kind::Material:
        return stage.materials.at(index).name;
    case Kind::Light:
        return stage.scene.lights.at(index).name.isEmpty() ? tr("Light %1").arg(index + 1)
                                                           : stage.scene.lights[index].name;
    case Kind::Pane:
        return tr("Pane %1: %2").arg(index + 1).arg(paneLabel(stage.scene.panes.at(index)));
    case Kind::Environment:
        return tr("Model and environment");
    case Kind::Camera:
        return tr("Camera");
    case Kind::None:
        break;
    }
    return {};
}

std::vector<Property> propertiesOf(Document& document, const Subject& subject, const std::function<double()>& aspect)
{
    const std::size_t index = subject.index;
    switch (subject.kind) {
    case Subject::Kind::Material:
        return materialProperties(document, index);
    case Subject::Kind::Light:
        return shownProperties(
            document, sceneAccess<Light>(document, [index](Scene& scene) -> Light& { return scene.lights.at(index); }));
    case Subject::Kind::Pane:
        return shownProperties(
            document, sceneAccess<Pane>(document, [index](Scene& scene) -> Pane& { return scene.panes.at(index); }));
    case Subject::Kind::Environment:
        return shownProperties(document, sceneAccess<Scene>(document, [](Scene& scene) -> Scene& { return scene; }));
    case Subject::Kind::Camera:
        return shownProperties(document, cameraAccess(document, aspect));
    case Subject::Kind::None:
        break;
    }
    return {};
}

} // namespace burnish
