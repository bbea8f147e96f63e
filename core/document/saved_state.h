#pragma once

#include "core/scene/merge.h"
#include "core/stage/stage.h"

namespace burnish {

/// The values that can be edited and saved.
struct Values {
    Scene scene;
    std::vector<Material> materials;
};

/// Tells a stage's edits from the changes that others make to its files. It holds what those files have of the scene,
/// while each MaterialRecord holds that for its own material.
class SavedState {
public:
    void markSceneSaved(const Stage& stage);

    const Scene& storedScene() const { return m_storedScene; }
    bool sceneDiffers(const Stage& stage) const { return withViewOf(m_storedScene, stage.scene) != stage.scene; }

    /// Takes `fresh` as what the files hold now, and gives it the ids and the edits of `current`, also in a conflict.
    /// The edits of a material that has gone wait for it to come back; the names of those are returned.
    QStringList carryMaterialEdits(const Stage& current, Stage& fresh);
    void carrySceneEdits(const Stage& current, Stage& fresh);

    /// The stage's values, merged with the files'.
    Values merged(const Stage& stage, Merge& merge) const;

    /// The values from which the stage's edited fields started.
    static MaterialOverrides startingPoints(const Stage& stage);
    static void restoreStartingPoints(Stage& stage, const MaterialOverrides& points);

    /// After this, the stage's values count as edits of what the files hold now.
    void forgetConflicts(Stage& stage);

private:
    /// What is kept of a material that has gone from the model's files.
    struct Removed {
        MaterialId id{};
        std::optional<MaterialOverride> edits;
    };

    Scene m_storedScene;
    Scene m_baseScene; ///< The same, but where an edit conflicts, the value from which both sides started.
    QHash<QString, Removed> m_removed; ///< By their original names.
};

} // namespace burnish
