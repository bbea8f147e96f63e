#pragma once

#include "core/formats/json/json.h"

// JSON Schemas (draft 7), made from the field tables. They also flag unknown keys, of which reading only warns.
namespace burnish {

Json presetSchema();
Json sceneSchema();

} // namespace burnish
