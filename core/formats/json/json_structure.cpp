#include "core/formats/json/json_structure.h"

#include "core/assets/limits.h"
#include "core/base/text.h"

namespace burnish {
namespace {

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

} // namespace

StructureEdits readStructure(const JsonCursor& scene)
{
    StructureEdits structure{readNames(scene.member("new_materials")), readNames(scene.member("removed_materials"))};
    if (const std::optional<JsonCursor> assignments = scene.member("assignments")) {
        std::ranges::transform(assignments->elements(), std::back_inserter(structure.assignments), readAssignment);
    }
    return structure;
}

void addStructure(Json& scene, const StructureEdits& structure)
{
    addUnlessEmpty(scene, "new_materials", structure.newMaterials, Json::string);
    addUnlessEmpty(scene, "removed_materials", structure.removedMaterials, Json::string);
    addUnlessEmpty(scene, "assignments", structure.assignments, assignmentToJson);
}

} // namespace burnish
