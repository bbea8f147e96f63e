#pragma once

#include "core/scene/material.h"

#include <QByteArray>

#include <string_view>

namespace burnish {

/// What follows the keyword of a map statement.
struct MtlMap {
    /// An option with its values, or the file's name, by its place in the statement's arguments.
    struct Part {
        QByteArray option; ///< In lower case. Empty for the name.
        std::size_t start = 0;
        std::size_t end = 0;
    };

    QByteArray name;     ///< Up to the first word that starts with '#'.
    QByteArray longName; ///< With such words, in case they are no comment.
    TextureMap placement;
    std::vector<Part> parts;

    static MtlMap parse(std::string_view arguments);
};

/// The arguments of a map statement in the form that most readers take: options first, each with all its numbers,
/// none that changes nothing, and no quotes around the name.
QByteArray plainMapArguments(std::string_view arguments);

/// `map` without the fields that a statement has no option for.
TextureMap statablePartOf(const TextureMap& map);

/// The slot that a keyword in lower case fills. `Bump` may yet turn out to be a normal map.
std::optional<MapSlot> slotOfKeyword(const QByteArray& keyword);

/// The usual keyword for a slot.
QByteArray keywordOfSlot(MapSlot slot);

} // namespace burnish
