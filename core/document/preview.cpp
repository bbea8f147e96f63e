#include "core/document/preview.h"

#include "core/checks/checks.h"
#include "core/edit/assigning.h"
#include "core/edit/color_rules.h"
#include "core/edit/presets_on_stage.h"

namespace burnish {
namespace {

/// In the world's own coordinates, with the centre and the radius of `place`.
Model shapeFilling(const QString& builtinName, double coarseness, const Bounds& place)
{
    Model model = shapeModel(builtinName, coarseness);
    Mesh& mesh = model.mesh;
    const double scale = place.radius() / mesh.bounds.radius();
    for (glm::vec3& position : mesh.positions) {
        position = (glm::dvec3(position) - mesh.bounds.centre()) * scale;
    }
    const glm::dvec3 half = mesh.bounds.size() * scale / 2.0;
    mesh.origin = place.centre();
    mesh.bounds = {mesh.origin - half, mesh.origin + half};
    return model;
}

} // namespace

Preview::Preview(const Document& document) : m_document(document)
{
    connect(&document, &Document::changed, this, &Preview::rebuild);
    connect(&document, &Document::poseChanged, this, &Preview::followPose);
    connect(&document, &Document::replaced, this, &Preview::startAfresh);
    connect(&document, &Document::trianglesRenumbered, this, [this](const Renumbering& renumbering) {
        m_assignmentsAsOpened = renumbering.of(m_assignmentsAsOpened);
        m_focusedFaces = renumbering.of(m_focusedFaces);
    });
    startAfresh();
}

void Preview::setFocus(std::vector<std::size_t> materials, TriangleSet faces)
{
    m_focus = std::move(materials);
    m_focusedFaces = std::move(faces);
    if (m_shown) {
        rebuild();
    }
}

void Preview::setIsolating(bool isolates)
{
    m_isolates = isolates;
    rebuild();
}

void Preview::setShape(const QString& builtinName)
{
    m_shapeName = builtinName;
    rebuild();
}

void Preview::tryPreset(std::optional<Material> preset, ImageSet images)
{
    if (preset != m_preset) {
        m_preset = std::move(preset);
        m_presetImages = std::move(images);
        rebuild();
    }
}

void Preview::tryRemedy(std::optional<Finding> finding)
{
    if (std::exchange(m_finding, std::move(finding)) || m_finding) {
        rebuild();
    }
}

void Preview::setAsOpened(bool showsAsOpened)
{
    if (std::exchange(m_showsAsOpened, showsAsOpened) != showsAsOpened) {
        rebuild();
    }
}

QString Preview::caption() const
{
    if (m_showsAsOpened) {
        return tr("As it was opened");
    }
    if (m_preset) {
        return tr("Trying \"%1\": double-click to apply").arg(m_preset->name);
    }
    if (m_finding && m_finding->remedy) {
        return tr("Trying \"%1\"").arg(m_finding->remedy->label);
    }
    if (!m_shapeName.isEmpty()) {
        return tr("\"%1\" on a shape").arg(stage().assignedMaterial(0).name);
    }
    if (const Term term = stage().scene.term; term != Term::All) {
        return tr("Showing only: %1").arg(findField<Scene>("term")->choices.at(static_cast<std::size_t>(term)).label);
    }
    if (m_ruled) {
        return tr("In the colours of %1").arg(programOf(stage().scene.colorRule).label);
    }
    return stage().isolated.empty() ? QString() : tr("The selected materials alone");
}

void Preview::startAfresh()
{
    m_asOpened = m_document.stage().records();
    m_assignmentsAsOpened = m_document.stage().assignments;
    m_partsAsOpened = m_document.stage().model->mesh.layout.parts;
    m_isolates = false;
    m_shapeName.clear();
    m_finding.reset();
    m_focus = {0};
    m_focusedFaces = {};
    rebuild();
}

void Preview::rebuild()
{
    m_shown.reset();
    if (!m_preset || m_triedBase.lock() != m_document.stage().baseModel) {
        m_triedBase = m_document.stage().baseModel;
        m_triedModel.reset();
    }
    const bool followsRule =
        m_document.scene().colorRule != ColorRule::Rviz && m_document.stage().model->followsColorRules();
    if (!followsRule) {
        m_ruled.reset();
    }
    if (followsRule || m_isolates || m_showsAsOpened || m_preset || m_finding || !m_shapeName.isEmpty()) {
        EditableStage& shown = m_shown.emplace(m_document.stage());
        std::vector<std::size_t> focus = m_focus;
        std::erase_if(focus, [&](std::size_t index) { return index >= shown.materials.size(); });
        if (m_showsAsOpened) {
            revertToOpened(shown);
        } else if (m_preset) {
            putPresetIn(shown, focus);
        } else if (m_finding) {
            applyRemedies(shown, {&*m_finding, 1});
        }
        if (followsRule) {
            followColorRule(shown);
        }
        if (!m_shapeName.isEmpty()) {
            shown.sampledMaterial = focus.empty() ? 0 : focus.front();
            putShapeIn(shown);
        } else if (m_isolates) {
            std::ranges::sort(focus);
            shown.isolated = std::move(focus);
        }
    }
    Q_EMIT changed();
}

void Preview::followPose()
{
    if (m_shown) {
        m_shown->scene.camera = m_document.scene().camera;
    }
    Q_EMIT changed();
}

void Preview::revertToOpened(EditableStage& stage) const
{
    const bool hasSameFaces = stage.hasParts() && m_assignmentsAsOpened.size() == stage.assignments.size() &&
                              stage.model->mesh.layout.parts == m_partsAsOpened;
    for (const MaterialRecord& then : m_asOpened) {
        if (const std::optional<std::size_t> index = stage.materials.indexOf(then.id)) {
            stage.materials.edit(*index) = then.values;
        } else if (hasSameFaces) {
            stage.append(then);
        }
    }
    if (hasSameFaces) {
        stage.assignments = m_assignmentsAsOpened;
        stage.followAssignments();
    }
}

void Preview::putPresetIn(EditableStage& stage, std::vector<std::size_t>& focus)
{
    stage.images.insert(m_presetImages);
    // After a reload, the selection follows only once this has run.
    if (m_focusedFaces.isEmpty() || m_focusedFaces.runs().back().end > stage.assignments.size()) {
        for (const std::size_t index : focus) {
            stage.materials.edit(index) = withPresetOn(stage, index, *m_preset);
        }
        return;
    }
    focus = {applyPresetTo(stage, m_focusedFaces, *m_preset)};
    stage.model = m_triedModel ? m_triedModel : stage.model;
    stage.followAssignments();
    m_triedModel = stage.model;
}

void Preview::followColorRule(EditableStage& stage)
{
    applyColorRule(stage);
    if (m_ruled && m_ruled->baseModel == stage.baseModel && m_ruled->assignments == stage.assignments) {
        stage.model = m_ruled->model;
    }
    stage.followAssignments();
    m_ruled = stage;
}

void Preview::putShapeIn(EditableStage& stage)
{
    const Bounds place = stage.worldBounds();
    if (!m_shape || m_shape->shape != m_shapeName || m_shape->coarseness != stage.scene.coarseness ||
        m_shapePlace != place) {
        m_shape = std::make_shared<const Model>(shapeFilling(m_shapeName, stage.scene.coarseness, place));
        m_shapePlace = place;
    }
    stage.model = m_shape;
    stage.scene.fit = false;
    stage.scene.up = Axis::PlusY;
}

} // namespace burnish
