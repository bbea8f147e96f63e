#pragma once

#include "core/scene/field.h"

namespace burnish {

/// What lies all round the model, infinitely far away. It lights nothing, and shows only in reflections and as a
/// background.
struct Environment {
    QString file;        ///< An equirectangular picture's absolute path, or "builtin:NAME". Empty where there is none.
    double rotation = 0; ///< In degrees about y, from +z toward +x.
    double intensity = 1;
    UnknownKeys unknown;

    bool isSet() const { return !file.isEmpty(); }

    bool operator==(const Environment&) const = default;
};

template <>
const std::vector<Field<Environment>>& fieldsOf<Environment>();

} // namespace burnish
