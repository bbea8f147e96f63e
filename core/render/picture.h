#pragma once

#include "core/render/renderer.h"

namespace burnish {

inline constexpr int largestPictureSide = 16384;
inline constexpr int mostSamples = 256;

/// A material field that takes each of some values in turn.
struct Sweep {
    const Field<Material>* field = nullptr;
    std::vector<Value> values;
    std::vector<std::size_t> materials; ///< The materials that change. An empty list means all.

    /// From the field's key and its values with commas between them. Throws an Error that says what is allowed.
    static Sweep parse(const QString& key, const QString& valueTexts);

    bool changes(std::size_t material) const
    {
        return materials.empty() || std::ranges::count(materials, material) > 0;
    }

    /// The field and its value in that column of `stage`, or the value that `pane` has pinned instead.
    QString labelIn(const Stage& stage, const Pane& pane, std::size_t column) const;
};

struct PictureOptions {
    QSize size{1280, 720};
    int samples = defaultSamples;
    bool transparent = false;
    std::optional<Sweep> sweep; ///< Makes a contact sheet, with a row for each pane and a column for each value.
};

/// The stage as it is exported: one pane bare, or several with their labels.
QImage renderPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options,
                     const Progress& progress = {});

} // namespace burnish
