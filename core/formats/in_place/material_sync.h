#pragma once

#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// Brings one material of a file to the values that it has on screen, in two steps. The second comes once all
/// materials have had the first, since a format's rules for one may depend on the others.
class MaterialSync {
public:
    /// `isNew` says that the file's material has just been made, and so does not hold the record's original values.
    MaterialSync(ModelEditor& editor, QByteArray key, MaterialRecord record, bool isNew)
        : m_editor(&editor), m_key(std::move(key)), m_record(std::move(record)), m_isNew(isNew)
    {
    }

    bool isEdited() const;

    /// Writes what the format can state.
    void writeStated();

    /// Keeps the other values as a remainder, and reports the edited ones among them in the words of `visibilityOf`.
    void writeRemainder(VisibilityRule visibilityOf, bool isModelInvisible);

private:
    /// As the window would show it after opening the file, with checksum names.
    Material shown(StatedMaterial material) const;
    Material wanted(const StatedMaterial& stated) const;

    ModelEditor* m_editor;
    QByteArray m_key;
    MaterialRecord m_record;
    bool m_isNew;
    std::optional<UvChannels> m_channelsBefore;
};

/// Takes all through both steps. Unless `checksUnedited` is set, those without edits are taken to read as before.
void syncMaterials(ModelEditor& editor, std::span<MaterialSync> materials, VisibilityRule visibilityOf,
                   bool checksUnedited, const Progress& progress);

} // namespace burnish
