#pragma once

#include "core/io/open_file.h"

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

    const Stage& stage() const { return m_stage; }
    const Scene& scene() const { return m_stage.scene; }
    const QString& path() const { return m_path; }
    QUndoStack& undoStack() { return m_undoStack; }

    // Whether the values differ from those that were opened or last saved.
    bool areMaterialsModified() const { return m_stage.materials != m_savedMaterials; }
    bool isSceneModified() const;
    bool isModified() const { return areMaterialsModified() || isSceneModified(); }

    /// The import report, and the images that have failed since, as far as they still matter.
    Report report() const;
    void addToReport(const Report& lines);

    Gesture beginGesture() { return ++m_lastGesture; }

    /// Makes an image ready for use as a map. Throws an Error if it cannot be shown.
    void loadImage(const QString& file);

    /// Any image that the new values name is loaded.
    void editMaterials(const QString& title, MaterialChanges changes, Gesture gesture = noGesture);

    /// Takes all of `scene` but its pose, layout and model.
    void editScene(const QString& title, const Scene& scene, Gesture gesture = noGesture);

    /// Whether the materials are shown on a built-in shape, which `changeShape` can then replace.
    bool isOnShape() const;
    void changeShape(const QString& title, const QString& builtinName);

    void setPose(const CameraPose& pose);
    void setLayout(Layout layout);
    void setSoloLight(std::optional<std::size_t> light);
    void setSampledMaterial(std::size_t material);

    void markMaterialsSaved();

    /// Also makes `path` the document's file.
    void markSavedAsScene(const QString& path);

Q_SIGNALS:
    void replaced();
    void materialsChanged(std::size_t first, std::size_t last);
    void sceneChanged();
    void reportChanged();
    void saved();

    /// The picture may be another now.
    void changed();

private:
    class MaterialEdit;
    class SceneEdit;

    void swapMaterials(MaterialChanges& changes);
    void swapScene(Scene& scene, std::shared_ptr<const Model>& model);

    QString m_path;
    Stage m_stage;
    Scene m_savedScene;
    std::vector<Material> m_savedMaterials;
    Report m_report;
    QUndoStack m_undoStack;
    Gesture m_lastGesture = 0;
};

} // namespace burnish
