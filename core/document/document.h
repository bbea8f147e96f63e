#pragma once

#include "core/document/saved_state.h"
#include "core/formats/interface/finding.h"
#include "core/formats/native/recovery_file.h"
#include "core/formats/open_file.h"
#include "core/formats/save.h"
#include "core/mesh/renumbering.h"

#include <QObject>
#include <QUndoStack>

#include <map>

namespace burnish {

/// The open file. Every edit goes through here and onto the undo stack.
/// How one looks at it (the camera's pose, the layout, solo) is no edit: it is not undone, and leaves nothing unsaved.
class Document : public QObject {
    Q_OBJECT

public:
    /// Edits that follow each other with the same gesture are one undo step. `noGesture` never merges.
    using Gesture = int;
    static constexpr Gesture noGesture = -1;

    /// New values, by the materials' positions.
    using MaterialChanges = std::map<std::size_t, Material>;

    explicit Document(OpenedFile opened, QObject* parent = nullptr);

    /// Starts afresh with another file.
    void replace(OpenedFile opened);

    /// Starts afresh with what `openForWork` gave, and makes `work` its first edit.
    void resume(OpenedFile opened, UnsavedWork work);
    UnsavedWork unsavedWork() const;

    /// Takes in what `reopenFile` gave. The view, the undo stack and the unsaved edits stay.
    void reload(OpenedFile fresh);

    /// The same for what `reopenAfterSave` gave. `renumbering` is that of the save's plan.
    void takeInSave(OpenedFile fresh, const Renumbering& renumbering = {});

    /// With the edits.
    const OpenedFile& file() const { return m_file; }
    const EditableStage& stage() const { return m_file.stage; }
    const Scene& scene() const { return m_file.stage.scene; }
    const QString& path() const { return m_file.path; }
    const Format& format() const { return formatOf(path()); }
    const Format& modelFormat() const { return formatOf(m_file.model); }
    bool isReadByAssimp() const { return m_file.model.importer == Importer::Assimp; }
    QUndoStack& undoStack() { return m_undoStack; }

    // Whether the values differ from those in the files.
    bool areMaterialsModified() const { return stage().areMaterialsModified() || m_saved.hasWaitingEdits(); }
    bool isSceneModified() const { return m_file.isRelocated || m_saved.sceneDiffers(stage()); }
    bool isModified() const { return areMaterialsModified() || isSceneModified(); }

    const Scene& storedScene() const { return m_saved.storedScene(); }

    /// The unsaved edits whose values, faces or materials have also changed in the files. Until they are resolved, the
    /// edits show.
    std::vector<Conflict> conflicts() const;
    void resolveConflicts(Merge::Outcome outcome);

    /// The import report, and the images that have failed since, as far as they still matter.
    Report report() const;
    void addToReport(const Report& lines);

    Gesture beginGesture() { return ++m_lastGesture; }

    /// Makes an image ready for use as a map. Throws an Error if it cannot be shown.
    void loadImage(const QString& file);

    /// Makes the picture in `file` the scene's environment, as one undo step. Throws an Error if it cannot be read.
    void setEnvironmentFile(const QString& file);

    /// Loads a preset's images, and notes them as ones that leave with the next preset.
    void loadImagesOfPreset(const Material& preset);

    /// Any image that the new values name is loaded.
    void editMaterials(const QString& title, MaterialChanges changes, Gesture gesture = noGesture);

    /// The same for all materials at once.
    void editAllMaterials(const QString& title, std::span<const Material> materials);

    /// Makes one undo step of all that differs in `edited`, which is a copy of the stage: the scene, the values, which
    /// materials there are and which faces have them. Its mesh need not have followed the assignments.
    void editStage(const QString& title, const EditableStage& edited);

    /// Whether the open file can hold other materials than it has.
    bool canAddMaterials() const;

    /// The user has set the field `key` of these materials. Where it holds a guess, saving will now write that value.
    void confirmGuesses(const QString& title, std::span<const std::size_t> materials, const QString& key);

    /// Applies the remedies of `findings`, as one undo step.
    void mend(const QString& title, std::span<const Finding> findings);
    /// Takes all of `scene` but its pose, layout and model.
    void editScene(const QString& title, const Scene& scene, Gesture gesture = noGesture);

    /// Whether the materials are shown on a built-in shape, which `changeShape` can then replace.
    bool isOnShape() const;
    void changeShape(const QString& title, const QString& builtinName);

    void setPose(const CameraPose& pose);
    void setView(const Scene& view); ///< Takes what `withViewOf` does.
    /// A single pane gets a second for as long as the layout compares.
    void setLayout(Layout layout);

    void setSoloLight(std::optional<std::size_t> light);
    void setSampledMaterial(std::size_t material);

    void markMaterialsSaved();

    /// Also makes `path` the document's file.
    void markSavedAsScene(const QString& path);

    /// All but the materials is now in the scene at `path`, and the model stays the document's file.
    void markSavedBeside(const QString& path);

    /// Makes `exported`, which holds the same model and materials, the open file. The lights, the view and the history
    /// stay. Its scene must have the up axis of the export.
    void moveTo(OpenedFile exported);

Q_SIGNALS:
    void aboutToBeReplaced(const burnish::Stage& next);
    void replaced();
    void reloaded();
    /// Comes just before the model is replaced by one that a save has put in another order.
    void trianglesRenumbered(const burnish::Renumbering& renumbering);

    // Each of these says which part has changed, so that a view redoes only that. The materials are given by index.
    void materialsChanged(std::size_t first, std::size_t last);
    void structureChanged(); ///< Which materials there are, or which faces have them.
    void sceneChanged();     ///< Anything of the scene but the camera's pose.
    void poseChanged();
    void reportChanged();
    void saved();

    /// Follows any change to the picture, except one of the camera's pose.
    void changed();

private:
    class MaterialEdit;
    class GuessConfirmation;
    class RewriteRequest;
    class StructureEdit;
    class SceneEdit;
    class ShapeEdit;

    /// Has the history speak of the faces of `next`.
    void carryHistoryTo(const EditableStage& next, const Renumbering& renumbering);
    void setMaterials(const MaterialChanges& changes);
    void setScene(const Scene& scene, std::shared_ptr<const Model> model);
    void changeStructure(const StructureChange& change);
    void loadNamedImages();

    OpenedFile m_file;
    SavedState m_saved;
    std::map<MaterialId, MaterialState>
        m_departed; ///< What saves have taken out of the models, for Undo to bring back.
    QUndoStack m_undoStack;
    Gesture m_lastGesture = 0;
};

} // namespace burnish
