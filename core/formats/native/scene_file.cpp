#include "core/formats/native/scene_file.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/base/text.h"
#include "core/edit/scene_edits.h"
#include "core/edit/stored_edits.h"
#include "core/formats/json/json_fields.h"
#include "core/formats/json/json_material.h"
#include "core/formats/json/json_patch.h"
#include "core/stage/model.h"

#include <QDir>
#include <QFileInfo>

namespace burnish {
namespace {

// The members of a scene that add, remove and assign materials.

inline const QStringList structureKeys{"new_materials", "sources", "removed_materials", "assignments"};

QString readName(const JsonCursor& name)
{
    if (name.json().kind != Json::Kind::String) {
        name.refuse(tr("a name"));
    }
    return name.json().text;
}

QStringList readNames(const std::optional<JsonCursor>& array)
{
    QStringList names;
    if (array) {
        std::ranges::transform(array->elements(), std::back_inserter(names), readName);
        if (std::cmp_greater(names.size(), limits::materials)) {
            array->refuse(tr("an array of at most %1 names").arg(formatCount(limits::materials)));
        }
    }
    return names;
}

StoredAssignment readAssignment(const JsonCursor& object)
{
    const std::optional<JsonCursor> part = object.member("part");
    const std::optional<JsonCursor> material = object.member("material");
    if (!part || !material) {
        object.refuse(tr(R"(an object with a "part" and a "material")"));
    }
    StoredAssignment assignment{readName(*material), {readName(*part)}};
    if (const std::optional<JsonCursor> triangles = object.member("triangles")) {
        assignment.faces.triangles = TriangleSet::fromText(triangles->json().text);
        if (!assignment.faces.triangles) {
            triangles->refuse(tr(R"(a text of ascending numbers, such as "0-3,8")"));
        }
    }
    if (const std::optional<JsonCursor> fingerprint = object.member("fingerprint")) {
        assignment.faces.fingerprint = std::get<glm::dvec3>(fingerprint->valueFor({.kind = FieldKind::Vector}));
    }
    return assignment;
}

Json assignmentToJson(const StoredAssignment& assignment)
{
    Json object = Json::object();
    object.add("part", Json::string(assignment.faces.part)).add("material", Json::string(assignment.material));
    if (assignment.faces.triangles) {
        object.add("triangles", Json::string(assignment.faces.triangles->toText()));
    }
    if (assignment.faces.fingerprint) {
        object.add("fingerprint", toJson(*assignment.faces.fingerprint));
    }
    return object;
}

template <class Items, class Convert>
void addUnlessEmpty(Json& scene, const QString& key, const Items& items, Convert convert)
{
    if (!items.empty()) {
        scene.add(key, Json::arrayOf(items, convert));
    }
}

StoredSource readSource(const JsonCursor& object)
{
    const std::optional<JsonCursor> text = object.member("text");
    const std::optional<JsonCursor> library = object.member("library");
    if (!text || text->json().kind != Json::Kind::String) {
        object.refuse(tr(R"(an object with a "text")"));
    }
    return {library ? QDir::cleanPath(QDir(folderOf(object.file())).filePath(readName(*library))) : QString(),
            QByteArray::fromPercentEncoding(text->json().text.toUtf8())};
}

/// The text's bytes outside ASCII get percent escapes, since its encoding is that of the model's file.
Json sourceToJson(const StoredSource& source, const PathSpelling& spell)
{
    Json object = Json::object();
    if (!source.library.isEmpty()) {
        object.add("library", Json::string(spell(source.library)));
    }
    return object.add("text", Json::string(source.text.toPercentEncoding("\t\n\r !\"#$&'()*+,/:;<=>?@[\\]^`{|}")));
}

StructureEdits readStructure(const JsonCursor& scene)
{
    StructureEdits structure{readNames(scene.member("new_materials")), readNames(scene.member("removed_materials"))};
    if (const std::optional<JsonCursor> assignments = scene.member("assignments")) {
        std::ranges::transform(assignments->elements(), std::back_inserter(structure.assignments), readAssignment);
    }
    if (const std::optional<JsonCursor> sources = scene.member("sources")) {
        for (const JsonCursor& source : sources->members()) {
            structure.sources[source.json().key] = readSource(source);
        }
    }
    return structure;
}

/// Adds only the members that are not empty.
void addStructure(Json& scene, const StructureEdits& structure, const PathSpelling& spell)
{
    addUnlessEmpty(scene, "new_materials", structure.newMaterials, Json::string);
    for (const auto& [name, source] : structure.sources.asKeyValueRange()) {
        scene.ensure("sources").add(name, sourceToJson(source, spell));
    }
    addUnlessEmpty(scene, "removed_materials", structure.removedMaterials, Json::string);
    addUnlessEmpty(scene, "assignments", structure.assignments, assignmentToJson);
}

/// A built-in name stays as it is.
QString pathNamedIn(const JsonCursor& object, const QString& name)
{
    const QString folder = folderOf(object.file());
    return isBuiltIn(name) || name.isEmpty() ? name : PathResolver(folder).find(name, folder).path;
}

Environment readEnvironment(const JsonCursor& object)
{
    Environment environment;
    if (object.json().kind != Json::Kind::Null) {
        readFields(object, environment);
        if (!environment.isSet()) {
            object.refuse(tr(R"(an object with a "file", or null)"));
        }
        environment.file = pathNamedIn(object, environment.file);
    }
    return environment;
}

ShaderChoice readShaderChoice(const JsonCursor& pane)
{
    ShaderChoice shader;
    if (const std::optional<JsonCursor> file = pane.member("shader")) {
        shader.file = pathNamedIn(pane, std::get<QString>(file->valueFor({.kind = FieldKind::Text})));
    }
    if (const std::optional<JsonCursor> uniforms = pane.member("uniforms")) {
        for (const JsonCursor& uniform : uniforms->members()) {
            shader.uniforms[uniform.json().key] = std::get<double>(uniform.valueFor({}));
        }
    }
    return shader;
}

template <class Item>
std::vector<Item> readList(const JsonCursor& array, const Item& blank, std::size_t fewest, std::size_t most)
{
    const std::vector<JsonCursor> elements = array.elements();
    if (elements.size() < fewest || elements.size() > most) {
        array.refuse(tr("an array of %1 to %2 objects").arg(fewest).arg(most));
    }
    std::vector<Item> items;
    for (const JsonCursor& element : elements) {
        Item& item = items.emplace_back(blank);
        if constexpr (std::is_same_v<Item, Pane>) {
            readFields(element, item, {"materials", "shader", "uniforms"});
            item.shader = readShaderChoice(element);
            item.pinned = readOverrides(element, "materials");
        } else {
            readFields(element, item);
        }
    }
    return items;
}

QString resolvedModel(const QString& name, const QString& scenePath, Report& report)
{
    if (isBuiltIn(name)) {
        return name;
    }
    const ResolvedPath resolved = PathResolver(folderOf(scenePath)).find(name, folderOf(scenePath));
    if (resolved.guessed()) {
        report.push_back({.kind = ReportLine::Guessed,
                          .place = {scenePath},
                          .text = tr("The model is not where its name says; %1 is used.").arg(resolved.path)});
    }
    return resolved.path;
}

Json paneToJson(const Pane& pane, const PathSpelling& spell)
{
    const std::vector<const Field<Pane>*> changed = changedSwitches(pane);
    Json object = fieldsToJson<Pane>(pane, [&](const Field<Pane>& field) {
        return field.key == "convention" || std::ranges::count(changed, &field) > 0;
    });
    if (pane.shader.isSet()) {
        object.add("shader", Json::string(spell(pane.shader.file)));
    }
    for (const auto& [name, value] : pane.shader.uniforms.asKeyValueRange()) {
        object.ensure("uniforms").add(name, Json::number(value));
    }
    return pane.pinned.empty() ? object : object.add("materials", overridesToJson(pane.pinned, spell));
}

/// What is left out frames the model.
Json cameraToJson(const Camera& camera)
{
    return fieldsToJson<Camera>(camera, [&](const Field<Camera>& field) { return field.get(camera) != Value(); });
}

} // namespace

SceneFile readScene(const QString& path, Report& report)
{
    return parseScene(readFile(path, limits::textBytes), path, report);
}

SceneFile parseScene(const QByteArray& content, const QString& path, Report& report)
{
    const Json json = parseJson(content, path);
    const JsonCursor root(json, path, report);
    checkHeader(root, sceneFormat);

    SceneFile file;
    Scene& scene = file.scene;
    readFields(root, scene,
               headerKeys + structureKeys + QStringList{"materials", "environment", "lights", "camera", "panes"});
    scene.model = resolvedModel(scene.model, path, report);
    file.materials = {readOverrides(root, "materials"), readStructure(root)};
    if (const auto environment = root.member("environment")) {
        scene.environment = readEnvironment(*environment);
    }
    if (const auto lights = root.member("lights")) {
        scene.lights = readList(*lights, Light(), 0, maxLights);
    }
    if (const auto camera = root.member("camera")) {
        readFields(*camera, scene.camera);
    }
    if (const auto panes = root.member("panes")) {
        scene.panes = readList(*panes, Scene().panes.front(), 1, maxPanes);
    }
    return file;
}

SceneFile sceneFileOf(const EditableStage& stage)
{
    return {stage.scene, storedEditsOf(stage)};
}

QByteArray formatScene(const SceneFile& file, const QString& path)
{
    return formatScene(file, spellingInOwnFile(path));
}

QByteArray formatScene(const SceneFile& file, const PathSpelling& spell)
{
    Scene scene = file.scene;
    scene.model = spell(scene.model);

    Json lights = Json::array();
    for (const Light& light : scene.lights) {
        lights.items.push_back(fieldsToJson<Light>(light, isWorthWriting(light)));
    }
    Json panes = Json::array();
    std::ranges::transform(scene.panes, std::back_inserter(panes.items),
                           [&](const Pane& pane) { return paneToJson(pane, spell); });

    Json body = fieldsToJson<Scene>(scene, isWorthWriting(scene));
    if (scene.environment.isSet()) {
        scene.environment.file = spell(scene.environment.file);
        body.add("environment", fieldsToJson(scene.environment));
    }
    body.add("materials", overridesToJson(file.materials.overrides, spell));
    addStructure(body, file.materials.structure, spell);
    body.add("lights", std::move(lights));
    body.add("camera", cameraToJson(scene.camera)).add("panes", std::move(panes));
    return withHeader(sceneFormat, std::move(body));
}

WritePlan planScene(const QString& path, const SceneFile& file, const std::optional<QByteArray>& stored)
{
    const auto reformat = [&](const QByteArray& content) {
        Report unwanted;
        return formatScene(parseScene(content, path, unwanted), path);
    };
    WritePlan plan;
    const QByteArray fresh = formatScene(file, [&, spell = spellingInOwnFile(path)](const QString& named) {
        if (named == file.scene.environment.file && isInDataFolder(named) && !isInDataFolder(path) &&
            QFileInfo(named).isFile()) {
            return spell(
                plan.addUnderFreeName(folderOf(path) + '/' + fileNameOf(named), readFile(named, limits::imageBytes)));
        }
        return spell(isInDataFolder(named) ? unpackedBeside(plan, path, named, {}) : named);
    });
    plan.replaceText(path, stored ? patchedToMatch(*stored, fresh, reformat) : fresh, stored);
    return plan;
}

} // namespace burnish
