#include "core/document/exported_model.h"

#include "core/edit/assigning.h"

#include <QRegularExpression>

namespace burnish {
namespace {

/// The source's id for each of the export's. A format may have respelled a name, or put the materials in another order.
std::map<MaterialId, MaterialId> matchMaterials(const EditableStage& exported, const EditableStage& source)
{
    static const QRegularExpression respelled(R"([\W_]+)", QRegularExpression::UseUnicodePropertiesOption);
    const std::array<std::function<QString(QString)>, 3> keys{std::identity(),
                                                              [](QString name) { return name.remove(respelled); },
                                                              [](const QString& /*name*/) { return QString(); }};
    std::map<MaterialId, MaterialId> ids;
    std::vector<std::size_t> unmatched = assignedMaterials(source);
    for (const auto& keyOf : keys) {
        std::multimap<QString, MaterialId> candidates;
        for (std::size_t index = 0; index < exported.materials.size(); ++index) {
            if (const MaterialId id = exported.materials.idOf(index); !ids.contains(id)) {
                candidates.emplace(keyOf(exported.materials[index].name), id);
            }
        }
        std::erase_if(unmatched, [&](std::size_t index) {
            const auto [first, end] = candidates.equal_range(keyOf(source.materials[index].name));
            if (first != end) {
                ids[candidates.extract(first).mapped()] = source.materials.idOf(index);
            }
            return first != end;
        });
    }
    return ids;
}

/// An export keeps the parts in their order, and the order of each part's faces that have one material.
std::map<std::pair<std::uint32_t, MaterialId>, std::vector<std::uint32_t>>
trianglesByPartAndMaterial(const EditableStage& stage)
{
    std::map<std::pair<std::uint32_t, MaterialId>, std::vector<std::uint32_t>> groups;
    stage.baseModel->mesh.layout.parts.forEachRun([&](TriangleRun ofPart, std::uint32_t part) {
        stage.assignments.forEachRunIn(ofPart, [&](TriangleRun run, MaterialId id) {
            std::vector<std::uint32_t>& group = groups[{part, id}];
            for (std::uint32_t triangle = run.first; triangle < run.end; ++triangle) {
                group.push_back(triangle);
            }
        });
    });
    return groups;
}

} // namespace

std::optional<Renumbering> adoptIdentities(EditableStage& exported, const EditableStage& source)
{
    if (!exported.hasParts() || !source.hasParts()) {
        return std::nullopt;
    }
    const std::map<MaterialId, MaterialId> ids = matchMaterials(exported, source);
    const auto adopted = [&](MaterialId id) { return ids.contains(id) ? ids.at(id) : id; };
    std::vector<MaterialRecord> records = exported.records();
    for (MaterialRecord& record : records) {
        record.id = adopted(record.id);
    }
    exported.setRecords(records);
    for (Assignments* assignments :
         {&exported.assignments, &exported.originalAssignments, &exported.savedAssignments}) {
        *assignments = assignments->mapped(adopted);
    }
    if (!source.model->embeddedImages.isEmpty()) {
        Model model = *exported.baseModel;
        model.embeddedImages = source.model->embeddedImages;
        model.embeddedImages.insert(exported.baseModel->embeddedImages);
        exported.model = exported.baseModel = std::make_shared<const Model>(std::move(model));
    }

    auto groups = trianglesByPartAndMaterial(exported);
    std::vector<std::uint32_t> newNumbers(source.assignments.size());
    for (const auto& [key, triangles] : trianglesByPartAndMaterial(source)) {
        const std::vector<std::uint32_t>& moved = groups[key];
        if (moved.size() != triangles.size()) {
            return std::nullopt;
        }
        for (std::size_t at = 0; at < moved.size(); ++at) {
            newNumbers[triangles[at]] = moved[at];
        }
    }
    return Renumbering(newNumbers);
}

} // namespace burnish
