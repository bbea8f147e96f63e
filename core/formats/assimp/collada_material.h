#pragma once

#include "core/formats/assimp/material_source.h"
#include "core/formats/assimp/source_facts.h"

namespace burnish {

/// Turns the values that Assimp reports of a COLLADA material into those that its effect means.
void correctCollada(const MaterialSource& source, const MaterialFacts& facts, Material& material);

} // namespace burnish
