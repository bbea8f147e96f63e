#pragma once

#include "core/document/document.h"

namespace burnish {

/// The ways of looking at a document that are no edits. It gives the stage that is to be drawn.
class Preview : public QObject {
    Q_OBJECT

public:
    explicit Preview(const Document& document);

    /// The reference holds until the next change.
    const EditableStage& stage() const { return m_shown ? *m_shown : m_document.stage(); }

    /// The materials that the ways below are about. The first is the one that a shape shows.
    /// With `faces`, a preset is tried on those alone.
    void setFocus(std::vector<std::size_t> materials, TriangleSet faces = {});

    bool isIsolating() const { return m_isolates; }
    void setIsolating(bool isolates);

    /// "builtin:NAME" to put in the model's place, or nothing.
    const QString& shape() const { return m_shapeName; }
    void setShape(const QString& builtinName);

    /// `images` are those that the preset names.
    void tryPreset(std::optional<Material> preset, ImageSet images = {});

    /// Shows the model with the remedy of `finding`.
    void tryRemedy(std::optional<Finding> finding);

    bool isAsOpened() const { return m_showsAsOpened; }
    void setAsOpened(bool showsAsOpened);

    /// Says how the picture differs from the document, if it does.
    QString caption() const;

Q_SIGNALS:
    void changed();

private:
    void startAfresh();
    void rebuild();
    void followPose();
    void revertToOpened(EditableStage& stage) const;
    void putPresetIn(EditableStage& stage, std::vector<std::size_t>& focus);
    void followColorRule(EditableStage& stage);
    void putShapeIn(EditableStage& stage);

    const Document& m_document;
    std::optional<EditableStage> m_shown;
    std::vector<std::size_t> m_focus{0};
    TriangleSet m_focusedFaces;
    std::optional<EditableStage> m_ruled;      ///< The last stage under a colour rule, whose mesh may serve again.
    std::shared_ptr<const Model> m_triedModel; ///< With a material of their own on those, for the next preset.
    std::weak_ptr<const Model> m_triedBase;    ///< From which that was made.
    bool m_isolates = false;
    bool m_showsAsOpened = false;
    std::vector<MaterialRecord> m_asOpened;
    Assignments m_assignmentsAsOpened;
    TriangleLabels m_partsAsOpened; ///< With others, those assignments would be of other faces.
    std::optional<Material> m_preset;
    ImageSet m_presetImages;
    std::optional<Finding> m_finding;
    QString m_shapeName;
    std::shared_ptr<const Model> m_shape;
    Bounds m_shapePlace;
};

} // namespace burnish
