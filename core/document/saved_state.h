#pragma once

#include "core/scene/merge.h"
#include "core/stage/stage.h"

namespace burnish {

/// The values that can be edited and saved.
struct Values {
    Scene scene;
    std::vector<Material> materials;
};

/// What the files hold, by which a stage's edits are told from the changes that others make to those files.
class SavedState {
public:
    void markMaterialsSaved(const Stage& stage);
    void markSceneSaved(const Stage& stage);

    const Values& stored() const { return m_stored; }
    bool materialsDiffer(const Stage& stage) const { return stage.materials != m_stored.materials; }
    bool sceneDiffers(const Stage& stage) const { return withViewOf(m_stored.scene, stage.scene) != stage.scene; }

    /// Takes `fresh` as what the files hold now, and gives it the edits of `current`, also where they conflict.
    /// The edits of a material that has gone wait for it to come back; the names of those are returned.
    QStringList carryMaterialEdits(const Stage& current, Stage& fresh);
    void carrySceneEdits(const Stage& current, Stage& fresh);

    /// The stage's values, merged with the files'.
    Values merged(const Stage& stage, Merge& merge) const;

    /// The values from which the stage's edited fields started.
    MaterialOverrides startingPoints(const Stage& stage) const;
    void restoreStartingPoints(const Stage& stage, const MaterialOverrides& points);

    /// After this, the stage's values count as edits of what the files hold now.
    void forgetConflicts() { m_base = m_stored; }

private:
    Values m_stored;
    Values m_base; ///< The same, but where an edit conflicts, the value from which both sides started.
    QHash<QString, MaterialOverride> m_strayEdits;
};

} // namespace burnish
