#include "core/document/document.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/environment_files.h"
#include "core/assets/map_images.h"
#include "core/assets/shader_files.h"
#include "core/base/text.h"
#include "core/checks/checks.h"
#include "core/document/edits.h"
#include "core/edit/scene_edits.h"
#include "core/formats/deferred_maps.h"
#include "core/scene/camera_motion.h"

#include <QFileInfo>

namespace burnish {

Document::Document(OpenedFile opened, QObject* parent) : QObject(parent)
{
    connect(this, &Document::replaced, this, &Document::reportChanged);
    connect(this, &Document::replaced, this, &Document::changed);
    connect(this, &Document::reloaded, this, &Document::reportChanged);
    connect(this, &Document::reloaded, this, &Document::structureChanged);
    connect(this, &Document::structureChanged, this, &Document::sceneChanged);
    connect(this, &Document::materialsChanged, this, &Document::changed);
    connect(this, &Document::sceneChanged, this, &Document::changed);
    replace(std::move(opened));
}

void Document::replace(OpenedFile opened)
{
    Q_EMIT aboutToBeReplaced(opened.stage);
    m_file = std::move(opened);
    loadNamedImages();
    for (const QString& image : stage().images.keys()) {
        if (isBuiltInTexture(image)) {
            m_file.stage.presetImages << image;
        }
    }
    m_saved = {};
    m_departed.clear();
    m_saved.markSceneSaved(stage());
    m_file.stage.markMaterialsSaved();
    m_undoStack.clear();
    Q_EMIT replaced();
}

void Document::resume(OpenedFile opened, UnsavedWork work)
{
    // Where only materials were unsaved, the rest is no edit: a scene's file has it, and else the work does.
    Scene& workScene = work.edits.scene;
    if (!work.sceneChanged && !formatOf(opened.path).savesScene()) {
        opened.stage.scene = workScene;
    } else if (!work.sceneChanged && QFileInfo::exists(opened.path)) {
        workScene = withViewOf(opened.stage.scene, workScene);
    }
    StoredEdits& edits = work.edits.materials;
    const StructureEdits withheld = opened.lacksModel() ? std::exchange(edits.structure, {}) : StructureEdits();
    EditableStage wanted = opened.stage;
    wanted.scene = workScene;
    applyStoredEdits(wanted, edits);
    for (std::size_t index = 0; index < opened.stage.materials.size(); ++index) {
        const MaterialRecord stored = opened.stage.record(index);
        if (const std::optional<std::size_t> kept = wanted.materials.indexOf(stored.id)) {
            wanted.materials.edit(*kept).unknown = stored.values.unknown;
            wanted.materials.edit(*kept).unknownMaps = stored.values.unknownMaps;
        }
    }
    // The overrides of new materials are made anew on saving, and must not stay behind if the materials are undone.
    std::erase_if(edits.overrides,
                  [&](const MaterialOverride& entry) { return edits.structure.newMaterials.contains(entry.target); });
    opened.stage.overrides = edits.overrides;
    if (wanted.unappliedEdits != opened.stage.unappliedEdits) {
        std::ranges::move(reportUnappliedAssignments(wanted.unappliedEdits.assignments, workScene.model),
                          std::back_inserter(opened.report));
    }
    opened.stage.unappliedEdits = opened.lacksModel() ? withheld : wanted.unappliedEdits;
    replace(std::move(opened));
    SavedState::restoreStartingPoints(m_file.stage, work.startedFrom);
    editStage(tr("Restore Unsaved Changes"), wanted);
    loadNamedImages();
    setView(workScene);
}

UnsavedWork Document::unsavedWork() const
{
    return {path(), sceneFileOf(m_saved.withWaitingEdits(stage())), isSceneModified(),
            SavedState::startingPoints(stage())};
}

void Document::reload(OpenedFile fresh)
{
    if (m_file.lacksModel() && !fresh.lacksModel()) {
        UnsavedWork work{path(), sceneFileOf(stage()), isSceneModified()};
        work.edits.scene.takeModelOf(fresh.stage.scene);
        resume(std::move(fresh), work);
        return;
    }
    EditableStage& next = fresh.stage;
    const QString model = next.scene.model;
    const Importer importer = next.scene.importer;
    if (format().savesScene()) {
        m_saved.carrySceneEdits(stage(), next);
    } else {
        next.scene = scene();
    }
    if (next.scene.model != model && isBuiltIn(model) && stage().model->mesh.materialRanges.size() == 1) {
        next.model = stage().model; // Another shape has been picked.
    } else {
        next.scene.model = model;
    }
    next.scene.importer = importer;
    std::ranges::move(m_saved.carryMaterialEdits(stage(), next), std::back_inserter(fresh.report));
    next.followCoarseness();
    next.sampledMaterial = stage().sampledMaterial;
    next.presetImages = stage().presetImages;
    fresh.sceneBeside = m_file.sceneBeside;
    next.soloLight = next.scene.lights.size() == scene().lights.size() ? stage().soloLight : std::nullopt;
    m_file = std::move(fresh);
    loadNamedImages();
    Q_EMIT reloaded();
}

std::vector<Conflict> Document::conflicts() const
{
    Merge merge(Merge::Outcome::OursWins);
    m_saved.merged(stage(), merge);
    std::vector<Conflict> all = merge.conflicts();
    std::ranges::move(m_saved.structureConflicts(stage()), std::back_inserter(all));
    return all;
}

void Document::resolveConflicts(Merge::Outcome outcome)
{
    Merge merge(outcome);
    editStage(outcome == Merge::Outcome::TheirsWins ? tr("Take the File's Values") : tr("Keep My Materials"),
              m_saved.withStructureMerged(m_saved.merged(stage(), merge), outcome));
    m_saved.forgetConflicts(m_file.stage);
}

Report Document::report() const
{
    Report report = withoutStaleImageLines(m_file.report, stage().materials.values());
    std::erase_if(report, [this](const ReportLine& line) { return !m_file.stage.images.value(line.image).isNull(); });
    return report;
}

void Document::addToReport(const Report& lines)
{
    m_file.report.insert(m_file.report.end(), lines.begin(), lines.end());
    Q_EMIT reportChanged();
}

void Document::loadImage(const QString& file)
{
    m_file.stage.images.insert(file, readImage(file, *m_file.stage.model));
    Q_EMIT reportChanged();
    Q_EMIT changed();
}

void Document::setEnvironmentFile(const QString& file)
{
    const std::shared_ptr<const Panorama> panorama = readPanorama(file); // Holding it spares a second decoding.
    Scene edited = scene();
    edited.environment.file = file;
    editScene(tr("Change the Environment"), edited);
}

void Document::loadImagesOfPreset(const Material& preset)
{
    ImageSet& images = m_file.stage.images;
    QSet<QString> ownImages{QString()}; // A preset that was made from this model names the model's own.
    for (std::size_t index = 0; index < stage().materials.size(); ++index) {
        for (const TextureMap& map : stage().stateOf(index).original.maps.items) {
            ownImages << map.file;
        }
    }
    for (const TextureMap& map : preset.maps.items) {
        if (!ownImages.contains(map.file)) {
            m_file.stage.presetImages << map.file;
            images.remove(images.value(map.file).isNull() ? map.file : QString()); // It may be there now.
        }
    }
    loadMapImages({&preset, 1}, *stage().model, images, m_file.report, {});
    Q_EMIT reportChanged();
}

void Document::editMaterials(const QString& title, MaterialChanges changes, Gesture gesture)
{
    std::erase_if(changes, [&](const auto& entry) { return m_file.stage.materials[entry.first] == entry.second; });
    if (!changes.empty()) {
        m_undoStack.push(std::make_unique<MaterialEdit>(*this, title, changes, gesture).release());
    }
}

void Document::editAllMaterials(const QString& title, std::span<const Material> materials)
{
    MaterialChanges changes;
    for (std::size_t index = 0; index < materials.size(); ++index) {
        changes[index] = materials[index];
    }
    editMaterials(title, std::move(changes));
}

void Document::confirmGuesses(const QString& title, std::span<const std::size_t> materials, const QString& key)
{
    std::vector<MaterialId> guessed;
    for (const std::size_t index : materials) {
        if (const MaterialRecord record = stage().record(index); record.holdsGuess(key)) {
            guessed.push_back(record.id);
        }
    }
    if (!guessed.empty() && canSaveToModel(m_file)) {
        m_undoStack.push(std::make_unique<GuessConfirmation>(*this, title, std::move(guessed), key).release());
    }
}

void Document::mend(const QString& title, std::span<const Finding> findings)
{
    EditableStage mended = stage();
    applyRemedies(mended, findings);
    replaceByTwins(mended, findings);
    m_undoStack.beginMacro(printable(title));
    editStage(title, mended);
    for (std::size_t index = 0; index < mended.materials.size(); ++index) {
        const MaterialRecord record = mended.record(index);
        for (const QString& key : record.keysToRewrite) {
            if (!stage().stateOf(index).keysToRewrite.contains(key)) {
                confirmGuesses(title, {&index, 1}, key);
                m_undoStack.push(std::make_unique<RewriteRequest>(*this, title, record.id, key).release());
            }
        }
    }
    m_undoStack.endMacro();
}

void Document::editStage(const QString& title, const EditableStage& edited)
{
    const StructureChange forward = StructureChange::between(stage(), edited);
    std::map<MaterialId, Material> values;
    for (std::size_t index = 0; index < edited.materials.size(); ++index) {
        const MaterialId id = edited.materials.idOf(index);
        if (const std::optional<std::size_t> own = stage().materials.indexOf(id);
            own && stage().materials[*own] != edited.materials[index]) {
            values[id] = edited.materials[index];
        }
    }
    if (forward.isEmpty() && values.empty() && withViewOf(edited.scene, scene()) == scene()) {
        return;
    }
    m_undoStack.beginMacro(printable(title));
    editScene(title, edited.scene);
    MaterialChanges changes;
    for (const auto& [id, material] : values) {
        changes[stage().materials.indexOf(id).value()] = material;
    }
    const StructureChange backward = StructureChange::between(edited, stage());
    editMaterials(title, std::move(changes));
    if (!forward.isEmpty()) {
        m_undoStack.push(std::make_unique<StructureEdit>(*this, title, forward, backward).release());
    }
    m_undoStack.endMacro();
}

void Document::editScene(const QString& title, const Scene& scene, Gesture gesture)
{
    Scene edited = withViewOf(scene, m_file.stage.scene);
    edited.takeModelOf(m_file.stage.scene);
    if (edited != m_file.stage.scene) {
        m_undoStack.push(std::make_unique<SceneEdit>(*this, title, std::move(edited), gesture).release());
    }
}

bool Document::canAddMaterials() const
{
    return !m_file.lacksModel() && !format().hasOneMaterial();
}

bool Document::isOnShape() const
{
    return !modelFormat().hasGeometry();
}

void Document::changeShape(const QString& title, const QString& builtinName)
{
    if (builtinName != stage().model->shape) {
        m_undoStack.push(std::make_unique<ShapeEdit>(*this, title, builtinName).release());
    }
}

void Document::setPose(const CameraPose& pose)
{
    if (std::exchange(static_cast<CameraPose&>(m_file.stage.scene.camera), pose) != pose) {
        Q_EMIT poseChanged();
    }
}

void Document::setView(const Scene& view)
{
    if (const Scene seen = withViewOf(scene(), view); seen != scene()) {
        m_file.stage.scene = seen;
        Q_EMIT sceneChanged();
    }
}

void Document::setLayout(Layout layout)
{
    Scene seen = withPanes(scene(), {}, layout);
    if (layout == Layout::Single && isPaneWithItsCounterpart(seen.panes, storedScene().panes)) {
        seen.panes = storedScene().panes;
    }
    if (seen != scene()) {
        m_file.stage.scene = seen;
        Q_EMIT sceneChanged();
    }
}

void Document::setSoloLight(std::optional<std::size_t> light)
{
    if (std::exchange(m_file.stage.soloLight, light) != light) {
        Q_EMIT sceneChanged();
    }
}

void Document::setSampledMaterial(std::size_t material)
{
    const std::size_t before = stage().firstAssigned();
    m_file.stage.sampledMaterial = material;
    if (loadDeferredMaps(m_file, std::array{material}, {})) {
        Q_EMIT reportChanged();
        Q_EMIT materialsChanged(material, material);
    } else if (stage().firstAssigned() != before) {
        Q_EMIT changed();
    }
}

void Document::setMaterials(const MaterialChanges& changes)
{
    bool filesDiffer = false;
    for (const auto& [index, material] : changes) {
        const Material old = std::exchange(m_file.stage.materials.edit(index), material);
        filesDiffer =
            filesDiffer || stage().stateOf(index).deferredMaps ||
            !std::ranges::equal(material.maps.items, old.maps.items, {}, &TextureMap::file, &TextureMap::file);
    }
    if (filesDiffer) {
        m_file.stage.images.removeIf(
            [](const ImageSet::iterator& entry) { return entry->isNull(); }); // The missing images may be there now.
        loadNamedImages();
        Q_EMIT reportChanged();
    }
    if (!changes.empty()) {
        Q_EMIT materialsChanged(changes.begin()->first, changes.rbegin()->first);
    }
}

void Document::changeStructure(const StructureChange& change)
{
    const std::vector<StructureChange::Reassignment> unapplied = change.applyTo(m_file.stage, m_departed);
    std::ranges::move(reportUnappliedAssignments(storedFormOf(unapplied), scene().model),
                      std::back_inserter(m_file.report));
    loadNamedImages();
    Q_EMIT structureChanged();
    Q_EMIT reportChanged();
}

void Document::setScene(const Scene& scene, std::shared_ptr<const Model> model)
{
    const Bounds before = m_file.stage.worldBounds();
    if (scene.lights.size() != m_file.stage.scene.lights.size()) {
        m_file.stage.soloLight.reset();
    }
    m_file.stage.scene = withViewOf(scene, m_file.stage.scene);
    m_file.stage.model = std::move(model);
    m_file.stage.followCoarseness();
    CameraPose& pose = m_file.stage.scene.camera;
    pose = carried(pose, before, m_file.stage.worldBounds());
    const bool hasOtherShaders = loadShaders(m_file.stage);
    const bool hasOtherEnvironment = loadEnvironment(m_file.stage, m_file.report);
    Q_EMIT sceneChanged();
    if (hasOtherShaders || hasOtherEnvironment) {
        Q_EMIT reportChanged();
    }
}

void Document::loadNamedImages()
{
    loadShaders(m_file.stage);
    loadEnvironment(m_file.stage, m_file.report);
    loadNeededMaps(m_file, {});
    loadMapImages(m_file.stage.allMaterials(), *m_file.stage.model, m_file.stage.images, m_file.report, {});
}

} // namespace burnish
