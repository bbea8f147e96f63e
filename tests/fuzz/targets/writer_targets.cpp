#include "tests/fuzz/targets/writer_targets.h"

#include "core/base/error.h"
#include "core/edit/assigning.h"
#include "core/formats/collada/collada_editor.h"
#include "core/formats/collada/collada_material.h"
#include "core/formats/gltf/gltf_editor.h"
#include "core/formats/gltf/gltf_reader.h"
#include "core/formats/in_place/in_place_save.h"
#include "core/formats/remainder/remainder.h"
#include "tests/fuzz/targets/targets.h"

#include <QBuffer>

#include <random>

namespace burnish::test {
namespace {

using ModelReader = Imported (*)(const QByteArray& content);

/// Each primitive is one triangle here, so that flawed geometry does not keep a file from the writer.
Imported colladaWithoutGeometry(const QByteArray& content)
{
    Imported imported(pathInEmptyFolder("model.dae"));
    ColladaDocument document(textOfFile(content), imported.path);
    ColladaMaterialReader reader(document, imported);
    QHash<QByteArray, std::uint32_t> indices;
    for (const QByteArray& url : document.materials().keys()) {
        StatedMaterial stated = reader.read(url, imported.claimName(reader.nameOf(url)));
        reader.applyRemainderOf(url, stated);
        indices[url] = imported.add(stated.values, stated.explicitValues, stated.origin);
    }
    Mesh& mesh = imported.model.mesh;
    for (const ColladaPrimitive& primitive : document.primitives()) {
        const auto first = static_cast<std::uint32_t>(mesh.positions.size());
        mesh.positions.insert(mesh.positions.end(), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
        mesh.normals.resize(first + 3, {0, 0, 1});
        mesh.materials.resize(first + 3, indices.isEmpty() ? imported.defaultMaterial() : indices[primitive.material]);
        mesh.indices.insert(mesh.indices.end(), {first, first + 1, first + 2});
        mesh.layout.primitives.extendTo(mesh.triangleCount(), first / 3);
    }
    imported.finishMesh({});
    return imported;
}

Imported gltfWithoutDraco(const QByteArray& content)
{
    std::optional<Imported> imported =
        content.contains("draco") ? std::nullopt : readGltf(content, pathInEmptyFolder("model.gltf"), {});
    if (!imported) {
        throw Error("It is left to an outside parser.");
    }
    return std::move(*imported);
}

LoadedModel openedFrom(Imported imported)
{
    imported.finishMaterials({});
    imported.loadUnusedMaps({});
    LoadedModel file{{imported.path}};
    EditableStage& stage = file.stage;
    for (const ImportedMaterial& each : imported.materials) {
        stage.append({{.original = each.values, .origin = each.origin, .guessedKeys = each.guessedKeys}, each.values});
    }

    stage.images = imported.images;
    stage.model = stage.baseModel = std::make_shared<const Model>(std::move(imported.model));
    stage.assignments = stage.originalAssignments =
        stage.model->mesh.layout.materials.mapped([&](std::size_t index) { return stage.materials.idOf(index); });
    return file;
}

void editAtRandom(LoadedModel& file, std::minstd_rand& random)
{
    EditableStage& stage = file.stage;
    const auto share = [&] { return static_cast<double>(1 + random() % 4) / 4; };
    std::size_t index = random() % stage.materials.size();
    if (random() % 2 == 0) {
        Material copy = stage.materials[index];
        copy.name = freeMaterialName(stage, "<Öl & \"Stahl\">");
        index = addMaterial(stage, copy, random() % 2 == 0 ? std::optional(index) : std::nullopt);
        const TriangleLabels& primitives = file.stage.model->mesh.layout.primitives;
        assignMaterial(stage, primitives.labelled(primitives.at(random() % std::max(primitives.size(), 1U))), index);
    }
    Material& material = stage.materials.edit(index);
    const std::array<std::function<void()>, 9> edits{
        [&] { material.diffuse = Color(share(), 0, 1); },
        [&] { material.specular = Color(share()); },
        [&] { material.shininess = 100 * share(); },
        [&] { material.opacity = share(); },
        [&] { material.unlit = !material.unlit; },
        [&] { material.name = freeMaterialName(stage, "renamed"); },
        [&] { std::swap(material.maps[MapSlot::Diffuse], material.maps.items.at(random() % mapSlots.size())); },
        [&] {
            material.maps.items.at(random() % mapSlots.size()) = {pathInEmptyFolder("a b.png"), {2, share()}};
        },
        [&] { material.maps[MapSlot::Diffuse] = {}; }};
    for (const std::function<void()>& edit : edits) {
        if (random() % 3 == 0) {
            edit();
        }
    }
    if (random() % 2 == 0) {
        stage.remove(unusedMaterials(stage));
    }
    stage.followAssignments();
}

/// The images and the UV sets may have other names afterwards.
bool looksAlike(const EditableStage& edited, const EditableStage& reopened, std::size_t triangle)
{
    const auto materialOf = [triangle](const EditableStage& stage) {
        Material material = stage.materials[stage.materials.indexOf(stage.assignments.at(triangle)).value()];
        for (TextureMap& map : material.maps.items) {
            map.file = map.isSet() ? "any" : "";
            map.uvSet = UvSet::First;
        }
        return material;
    };
    const QStringList lost = keysOf(missingFrom(materialOf(reopened), materialOf(edited)));
    if (!lost.isEmpty()) {
        qWarning("These did not read back: %s", qPrintable(lost.join(", ")));
    }
    return lost.isEmpty();
}

template <class Editor>
bool savesFaithfully(const QByteArray& content, ModelReader read)
{
    LoadedModel file;
    SavePlan plan;
    try {
        file = openedFrom(read(content));
        if (!planEditsOf<Editor>(content, file, {}).writes.files().empty()) {
            return false;
        }
        std::minstd_rand random(qChecksum(content));
        editAtRandom(file, random);
        plan = planEditsOf<Editor>(content, file, {});
    } catch (const Error&) {
        return true;
    }
    QBuffer written;
    written.open(QIODevice::WriteOnly);
    const bool isPartlyKept =
        std::ranges::any_of(plan.lossy, [](const ReportLine& line) { return line.text.contains("not kept"); });
    // An image that is planned beside the model is not there to read.
    if (plan.writes.files().size() != 1 || isPartlyKept || !plan.writes.files().front().write(written, {})) {
        return !plan.isBlocked;
    }
    const EditableStage reopened = openedFrom(read(written.data())).stage;
    bool isAlike = reopened.assignments.size() == file.stage.assignments.size();
    file.stage.model->mesh.layout.primitives.forEachRun([&](TriangleRun run, std::uint32_t /*primitive*/) {
        isAlike = isAlike && looksAlike(file.stage, reopened, run.first);
    });
    return isAlike;
}

} // namespace

bool fuzzColladaWriter(const QByteArray& content)
{
    return savesFaithfully<ColladaEditor>(content, colladaWithoutGeometry);
}

bool fuzzGltfWriter(const QByteArray& content)
{
    return savesFaithfully<GltfEditor>(content, gltfWithoutDraco);
}

} // namespace burnish::test
