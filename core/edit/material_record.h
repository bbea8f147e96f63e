#pragma once

#include "core/stage/material_list.h"

namespace burnish {

/// Where one of a model's materials is written back to.
struct MaterialOrigin {
    QString library;      ///< The file that defines it, or that may. Empty where none can.
    QByteArray name;      ///< As that file spells it, or the key by which a model's own file knows it.
    std::size_t line = 0; ///< Of its first use in the model's file.
    bool isUsed = true;   ///< Whether any face of the model's file has it.

    /// What a PBR material reflects head on, in linear light. Its specular colour also depends on its roughness.
    std::optional<Color> reflectance;
    // Only a robot's materials have these three.
    QString fileInRobot;    ///< The description, the included file, the mesh or the MTL that defines it.
    QStringList heldKeys;   ///< The only fields that its description can hold. A mesh's material has none listed.
    bool isStandIn = false; ///< Nothing defines it. It is what a program shows for a colour that is missing.
    /// The whole definition, with all that Burnish does not read, in a form that its format can write back by itself.
    QByteArray text;
};

/// Values that Burnish itself wrote down, and that no rule may therefore reinterpret.
struct ExplicitValues {
    bool opacity = false;
    bool opacityMap = false;
    bool bumpMap = false;
};

/// What a material was before a save first took a map, its lighting or its metalness out of its text, with all that
/// stood there.
struct EarlierVersion {
    Material values;
    QByteArray text;
};

/// What the files hold of one material, and what saving must do about it.
struct MaterialState {
    Material original;     ///< As the model's files have it. Scenes and reloads find the material by this name.
    Material saved;        ///< As the open file has it, which differs from `original` where a scene overrides it.
    Material mergeBase;    ///< As `saved`, but where an edit conflicts with the file, the value that both started from.
    MaterialOrigin origin; ///< A new material has the origin of the one that it is a copy of, if any.
    QStringList guessedKeys;   ///< The fields whose original value is a guess that overrules the file, as for "d 0".
    QStringList confirmedKeys; ///< The guesses that the user has set to that same value, so that saving writes them.
    bool isInModel = true;     ///< A new material is not, and `original` holds only a name by which a scene knows it.
    bool isSaved = true;       ///< Whether the open file has the material.

    /// An unused material's images are not loaded until they are needed. Until then, this holds what that will take.
    std::optional<ExplicitValues> deferredMaps;

    /// What saving to the model writes anew, in the form that most programs read: a field's key, "maps.SLOT" for a
    /// map's options, "maps.SLOT.keyword" for the word that names its slot, or "maps.SLOT.file" for its path.
    QStringList keysToRewrite;

    std::optional<EarlierVersion> earlierVersion; ///< It is given up once another program changes the material.
    bool isRemovalContested = false; ///< Another program has changed the material since it was removed here.

    bool hasUnsavedChanges(const Material& values) const
    {
        return values != saved || !confirmedKeys.isEmpty() || !keysToRewrite.isEmpty() || !isSaved;
    }
};

/// A material's edited values together with its state.
struct MaterialRecord : MaterialState {
    Material values;
    MaterialId id = newMaterialId();

    bool isRenamed() const { return values.name != original.name; }

    /// The earlier version's text if saving is to start from that, since the material has got back something of it.
    QByteArray textToRestore() const
    {
        if (!earlierVersion) {
            return {};
        }
        const Material& earlier = earlierVersion->values;
        const auto isBack = [&](MapSlot slot) {
            const QString& file = values.maps[slot].file;
            return !file.isEmpty() && file == earlier.maps[slot].file && file != original.maps[slot].file;
        };
        const bool isLitAgain = !earlier.unlit && original.unlit && !values.unlit;
        const bool hasMetalnessAgain = values.metalness == earlier.metalness && values.metalness != original.metalness;
        return !isInModel || isLitAgain || hasMetalnessAgain || std::ranges::any_of(mapSlots, isBack)
                   ? earlierVersion->text
                   : QByteArray();
    }

    /// The text from which a new definition of the material starts. It is empty if there is none.
    QByteArray textToCopy() const { return textToRestore().isEmpty() ? origin.text : textToRestore(); }

    /// Whether the field `key` holds a guess that the user has not confirmed yet.
    bool holdsGuess(const QString& key) const
    {
        return guessedKeys.contains(key) && !confirmedKeys.contains(key) &&
               findField<Material>(key)->get(values) == findField<Material>(key)->get(original);
    }
};

} // namespace burnish
