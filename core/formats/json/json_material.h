#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/json/json_fields.h"
#include "core/scene/material_override.h"

namespace burnish {

/// Reads a preset, or one entry of a scene's `materials`. The paths of its maps are resolved.
MaterialOverride readMaterial(const JsonCursor& object, PathResolver& resolver, const QStringList& otherKeys = {});

/// The member `key` of `root`, which names materials, or nothing if it is absent.
MaterialOverrides readOverrides(const JsonCursor& root, const QString& key);

/// Says how a `TextureMap::file` is written.
using PathSpelling = std::function<QString(const QString&)>;

/// Paths relative to the folder of `file`, with forward slashes.
PathSpelling relativeTo(const QString& file);

/// The same for a preset or a scene, which can name a built-in texture as such.
PathSpelling spellingInOwnFile(const QString& file);

/// When to write the fields that FieldInfo::isOptional marks. Output for scripts always has them.
enum class OptionalFields { UnlessDefault, Always };

/// The material's fields, and the slots that hold a map.
Json materialToJson(const Material& material, const PathSpelling& spell,
                    OptionalFields optionalFields = OptionalFields::UnlessDefault);

/// Just what the override replaces.
Json overrideToJson(const MaterialOverride& replacement, const PathSpelling& spell);
Json overridesToJson(const MaterialOverrides& overrides, const PathSpelling& spell);

} // namespace burnish
