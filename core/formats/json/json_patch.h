#pragma once

#include "core/formats/json/json.h"

#include <functional>

namespace burnish {

/// Whatever their own keys, and the order of their members.
bool isSameValue(const Json& one, const Json& other);

/// Makes in the JSON file `content` the changes that lead from `before` to `after`. Every other byte stays, with the
/// comments, the layout and the spelling. The two need not name what `content` does, as when they spell out defaults.
QByteArray patchJson(const QByteArray& content, const Json& before, const Json& after);

/// `content`, patched until `reformat` makes `wanted` of it, or else `wanted` itself.
/// `reformat` reads a file of the format and writes it afresh, as `wanted` was written. It may throw an Error.
QByteArray patchedToMatch(QByteArray content, const QByteArray& wanted,
                          const std::function<QByteArray(const QByteArray&)>& reformat);

} // namespace burnish
