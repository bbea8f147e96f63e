#include "core/formats/json/json_schema.h"

#include "core/base/text.h"
#include "core/formats/json/json_fields.h"
#include "core/scene/scene.h"

namespace burnish {
namespace {

Json ofType(const char* type)
{
    return Json::object().add("type", Json::string(type));
}

Json anyOf(std::vector<Json> alternatives)
{
    return Json::object().add("anyOf", Json::array(std::move(alternatives)));
}

Json described(Json schema, const QString& description)
{
    return schema.add("description", Json::string(description));
}

Json referenceTo(const QString& definition)
{
    return Json::object().add("$ref", Json::string("#/definitions/" + definition));
}

Json arrayOf(Json item, std::size_t fewest, std::size_t most)
{
    return ofType("array")
        .add("items", std::move(item))
        .add("minItems", Json::count(fewest))
        .add("maxItems", Json::count(most));
}

Json objectOf(Json properties, const QStringList& required = {})
{
    Json schema = ofType("object").add("properties", std::move(properties));
    if (!required.isEmpty()) {
        Json keys = Json::array();
        std::ranges::transform(required, std::back_inserter(keys.items), Json::string);
        schema.add("required", std::move(keys));
    }
    return schema.add("additionalProperties", Json::boolean(false));
}

Json numberIn(const Range& range)
{
    Json schema = ofType("number");
    if (range.min != Range{}.min) {
        schema.add("minimum", Json::number(range.min));
    }
    if (range.max != Range{}.max) {
        schema.add("maximum", Json::number(range.max));
    }
    return schema;
}

Json valuesOf(const FieldInfo& field)
{
    switch (field.kind) {
    case FieldKind::Toggle:
        return ofType("boolean");
    case FieldKind::Number:
        return numberIn(field.legal);
    case FieldKind::Pair:
        return arrayOf(numberIn(field.legal), 2, 2);
    case FieldKind::Vector:
        return arrayOf(numberIn(field.legal), 3, 3);
    case FieldKind::Rgb:
        return anyOf({arrayOf(numberIn(field.legal), 3, 3), numberIn(field.legal),
                      ofType("string").add("pattern", Json::string("^#([0-9a-fA-F]{3}){1,2}$"))});
    case FieldKind::Text:
        return ofType("string");
    case FieldKind::ImageFile:
        return ofType("string").add("minLength", Json::count(1));
    case FieldKind::Choice:
        break;
    }
    Json keys = Json::array();
    for (const Choice& choice : field.choices) {
        keys.items.push_back(Json::string(choice.key));
    }
    return Json::object().add("enum", std::move(keys));
}

/// `defaults` is null where a field that is left out has no one value.
template <class Owner>
Json propertiesFor(const std::optional<Owner>& defaults)
{
    Json properties = Json::object();
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        Json schema =
            described(field.nullable ? anyOf({valuesOf(field), ofType("null")}) : valuesOf(field), field.help);
        if (defaults && field.kind != FieldKind::ImageFile) {
            schema.add("default", toJson(field.get(*defaults)));
        }
        properties.add(field.key, std::move(schema));
    }
    return properties;
}

Json materialProperties(const std::optional<Material>& defaults)
{
    Json slots = Json::object();
    for (const MapSlot slot : mapSlots) {
        slots.add(describe(slot).key, described(anyOf({referenceTo("map"), ofType("null")}), describe(slot).help));
    }
    return propertiesFor(defaults).add("maps", described(objectOf(std::move(slots)), tr("Images, by slot.")));
}

Json materialsByName(const QString& description)
{
    return described(ofType("object").add("additionalProperties", referenceTo("material")), description);
}

Json listOf(Json item, const QString& description)
{
    return described(ofType("array").add("items", std::move(item)), description);
}

Json assignmentSchema()
{
    Json properties = Json::object();
    properties.add("part", described(ofType("string"), tr("As \"burnish info\" lists it.")))
        .add("material", described(ofType("string"), tr("One of the model's, or of new_materials.")))
        .add("triangles",
             described(ofType("string").add("pattern", Json::string("^[0-9]+(-[0-9]+)?(,[0-9]+(-[0-9]+)?)*$")),
                       tr("Counted from 0 within the part. Without it, all are meant.")))
        .add("fingerprint",
             described(arrayOf(ofType("number"), 3, 3), tr("Tells whether those triangles have changed.")));
    return objectOf(std::move(properties), {"part", "material"});
}

Json sourcesSchema()
{
    Json properties = Json::object();
    properties.add("library", described(ofType("string"), tr("The MTL that defined it.")))
        .add("text", described(ofType("string"), tr("Its definition, with percent escapes.")));
    return described(ofType("object").add("additionalProperties", objectOf(std::move(properties), {"text"})),
                     tr("By the name of a new material, the material of the model that it is a copy of."));
}

Json fileSchema(const FileFormat& format, const QString& title, Json properties, Json definitions)
{
    properties.add(schemaKey, ofType("string"))
        .add("format", Json::object().add("const", Json::string(format.name)))
        .add("version", ofType("integer").add("minimum", Json::count(1)).add("maximum", Json::number(format.version)));
    definitions.add("map", objectOf(propertiesFor<TextureMap>(TextureMap()), {"file"}));

    Json schema = Json::object();
    schema.add(schemaKey, Json::string("http://json-schema.org/draft-07/schema#")).add("title", Json::string(title));
    std::ranges::copy(objectOf(std::move(properties), headerKeys).items, std::back_inserter(schema.items));
    return schema.add("allowComments", Json::boolean(true)).add("definitions", std::move(definitions));
}

} // namespace

Json presetSchema()
{
    Json properties = materialProperties(Material());
    properties.add("images",
                   described(ofType("object").add("additionalProperties", ofType("string")),
                             tr("Image files in Base64, by the NAME that a map gives as \"embedded:NAME\".")));
    return fileSchema(presetFormat, tr("Burnish preset"), std::move(properties), Json::object());
}

Json sceneSchema()
{
    const Json pane =
        objectOf(propertiesFor<Pane>(std::nullopt)
                     .add("shader", described(ofType("string"), tr("The path of a .glsl file that lights this pane.")))
                     .add("uniforms", described(ofType("object").add("additionalProperties", ofType("number")),
                                                tr("The values of that shader's sliders.")))
                     .add("materials", materialsByName(tr("The values that this pane has pinned."))));
    Json properties = propertiesFor<Scene>(Scene());
    properties
        .add("materials",
             materialsByName(tr("By material name, the fields to replace. \"*\" applies to all that the model uses.")))
        .add("new_materials", listOf(ofType("string"), tr("Materials to add. Their values are in materials.")))
        .add("sources", sourcesSchema())
        .add("removed_materials", listOf(ofType("string"), tr("Materials of the model to leave out.")))
        .add("assignments", listOf(assignmentSchema(), tr("The faces that have another material than in the model.")))
        .add("environment",
             described(anyOf({objectOf(propertiesFor<Environment>(Environment()), {"file"}), ofType("null")}),
                       tr("What lies all round the model, for reflections and the background.")))
        .add("lights", arrayOf(objectOf(propertiesFor<Light>(Light())), 0, maxLights))
        .add("camera", objectOf(propertiesFor<Camera>(Camera())))
        .add("panes", arrayOf(pane, 1, maxPanes));
    return fileSchema(sceneFormat, tr("Burnish scene"), std::move(properties),
                      Json::object().add("material", objectOf(materialProperties(std::nullopt))));
}

} // namespace burnish
