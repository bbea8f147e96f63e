#include "core/formats/joined_models.h"

#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/mesh/file_order.h"

namespace burnish {
namespace {

/// Translates the names of one model's materials and embedded images, in either direction.
struct Renaming {
    QHash<QString, QString> materials;
    QString oldPrefix; ///< Of the embedded images.
    QString newPrefix;

    QString image(const QString& file) const
    {
        return file.startsWith(oldPrefix) ? newPrefix + file.sliced(oldPrefix.size()) : file;
    }

    MaterialRecord operator()(MaterialRecord record) const
    {
        const QString name = record.original.name;
        for (Material* version : {&record.values, &record.original, &record.saved, &record.mergeBase}) {
            if (version->name == name) {
                version->name = materials.value(name, name);
            }
            for (TextureMap& map : version->maps.items) {
                map.file = image(map.file);
            }
        }
        return record;
    }

    template <class Images>
    void copyImages(const Images& from, Images& to) const
    {
        for (const auto& [file, content] : from.asKeyValueRange()) {
            to.insert(image(file), content);
        }
    }
};

QString imagePrefixOfModel(std::size_t model)
{
    return embeddedPrefix + QString("model %1/").arg(model + 1);
}

/// Adds the labels of `range` in `from` after the last of `to`.
void appendRange(Assignments& to, const Assignments& from, TriangleRun range)
{
    from.forEachRunIn(range, [&](TriangleRun run, MaterialId id) { to.extendTo(to.size() + run.count(), id); });
}

/// A material that was made from nothing belongs to the first model whose faces have it.
bool belongsTo(const MaterialRecord& record, const ModelFile& model, TriangleRun triangles, const EditableStage& stage)
{
    if (!record.origin.model.isEmpty()) {
        return record.origin.model == model.path;
    }
    const TriangleSet faces = stage.assignments.labelled(record.id);
    const std::uint32_t first = faces.isEmpty() ? 0 : faces.runs().front().first;
    return first >= triangles.first && first < triangles.end;
}

LoadedModel shareOf(const OpenedFile& file, std::size_t index, TriangleRun triangles)
{
    const EditableStage& whole = file.stage;
    LoadedModel model{file.models[index]};
    const Renaming toOwn{model.ownNames, imagePrefixOfModel(index), embeddedPrefix};
    EditableStage& stage = model.stage;
    stage.scene = whole.scene;
    stage.model = stage.baseModel = model.geometry;
    toOwn.copyImages(whole.images, stage.images);
    for (const MaterialRecord& record : whole.records()) {
        if (belongsTo(record, model, triangles, whole)) {
            stage.append(toOwn(record));
        }
    }
    for (const MaterialRecord& record : whole.removed) {
        if (belongsTo(record, model, triangles, whole)) {
            stage.removed << toOwn(record);
        }
    }
    for (const auto assignments :
         {&EditableStage::assignments, &EditableStage::originalAssignments, &EditableStage::savedAssignments}) {
        appendRange(stage.*assignments, whole.*assignments, triangles);
    }
    stage.assignments.forEachRun([&](TriangleRun /*run*/, MaterialId id) {
        if (!stage.materials.indexOf(id)) {
            model.foreignMaterials << whole.materials[whole.materials.indexOf(id).value()].name;
        }
    });
    model.foreignMaterials.removeDuplicates();
    if (model.foreignMaterials.isEmpty()) {
        stage.followAssignments();
    }
    return model;
}

} // namespace

OpenedFile joinModels(std::vector<LoadedModel> models)
{
    if (models.size() == 1) {
        LoadedModel& only = models.front();
        return {only.path, {static_cast<const ModelFile&>(only)}, std::move(only.stage), std::move(only.report)};
    }
    OpenedFile file{models.front().path};
    EditableStage& whole = file.stage;
    whole.scene = models.front().stage.scene;
    Model joined;
    std::vector<const Mesh*> meshes;
    UniqueNames names;
    for (LoadedModel& model : models) {
        const EditableStage& stage = model.stage;
        if (!stage.baseModel) {
            throw Error(model.path, tr("The file has no geometry, so it cannot be opened together with other models."));
        }
        Renaming toWhole{{}, embeddedPrefix, imagePrefixOfModel(file.models.size())};
        model.geometry = stage.baseModel;
        model.ownNames.clear();
        for (const MaterialRecord& record : stage.records()) {
            const QString name = names.claim(record.original.name);
            toWhole.materials[record.original.name] = name;
            model.ownNames[name] = record.original.name;
            whole.append(toWhole(record));
        }
        toWhole.copyImages(stage.images, whole.images);
        toWhole.copyImages(stage.baseModel->embeddedImages, joined.embeddedImages);
        appendRange(whole.originalAssignments, stage.originalAssignments, {0, stage.originalAssignments.size()});
        for (ReportLine& line : model.report) {
            line.material = toWhole.materials.value(line.material, line.material);
            line.image = toWhole.image(line.image);
            file.report.push_back(std::move(line));
        }
        meshes.push_back(&stage.baseModel->mesh);
        file.models.push_back(static_cast<const ModelFile&>(model));
    }
    joined.mesh = joinMeshes(meshes);
    joined.source = models.front().geometry->source;
    whole.model = whole.baseModel = std::make_shared<const Model>(std::move(joined));
    return file;
}

std::vector<LoadedModel> splitModels(const OpenedFile& file)
{
    if (file.models.size() == 1) {
        return {{file.models.front(), file.stage}};
    }
    std::vector<LoadedModel> models;
    TriangleRun triangles;
    for (const ModelFile& model : file.models) {
        triangles = {triangles.end, triangles.end + static_cast<std::uint32_t>(model.geometry->mesh.triangleCount())};
        models.push_back(shareOf(file, models.size(), triangles));
    }
    return models;
}

} // namespace burnish
