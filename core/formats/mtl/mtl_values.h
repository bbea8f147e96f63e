#pragma once

#include "core/base/report.h"
#include "core/formats/mtl/mtl_library.h"
#include "core/formats/mtl/mtl_map.h"

namespace burnish {

/// Starts the comment that holds what the statements cannot.
inline constexpr std::string_view commentMark = "# burnish ";

/// Whether a statement is a comment other than Burnish's own.
inline bool isPlainComment(std::string_view statement)
{
    return trimmed(statement).starts_with('#') && !trimmed(statement).starts_with(commentMark);
}

/// A block's text, without the comments at its end that introduce the next.
std::string_view ownTextOf(const MtlLibrary& library, const MtlBlock& block);

/// A value, and the line that gave it.
template <class T>
struct Stated {
    T value;
    std::size_t line = 0;
};

/// What the statements of one block say, before any rule reinterprets them. Of two for one value, the later counts.
struct MtlValues {
    std::optional<Stated<Color>> ambient;
    std::optional<Stated<Color>> diffuse;
    std::optional<Stated<Color>> specular;
    std::optional<Stated<Color>> emissive;
    std::optional<Stated<double>> shininess;
    std::optional<Stated<double>> dissolve;
    std::optional<Stated<double>> transparency;
    std::optional<Stated<double>> illumination;
    PerSlot<std::optional<Stated<MtlMap>>> maps;
    std::optional<Stated<QByteArray>> comment; ///< The JSON that follows `commentMark`.

    std::vector<MtlMap> otherMaps; ///< Those of kinds that Burnish does not show, and those that a later one overrules.
    QList<QByteArray> otherKeywords; ///< The first few, as written.
    Report problems;                 ///< The lines do not name the material yet.

    static MtlValues parse(const MtlLibrary& library, const MtlBlock& block);
};

} // namespace burnish
