#pragma once

#include "core/scene/field.h"

// Values as people type and read them, in the panel and on the command line.
namespace burnish {

/// A finite number, with a decimal point or a decimal comma.
std::optional<double> parseNumber(const QString& text);

/// "#rrggbb" or "#rgb".
std::optional<Color> parseHexColor(const QString& text);

/// Three numbers, one for grey, or hex with or without its "#".
std::optional<Color> parseColor(const QString& text);

/// The value that `text` spells, if the field accepts it.
std::optional<Value> parseValue(const FieldInfo& field, const QString& text);

QString formatValue(const Value& value);

} // namespace burnish
