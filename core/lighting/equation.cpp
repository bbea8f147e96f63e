#include "core/lighting/equation.h"

#include <glm/glm.hpp>

namespace burnish::equation {

// Functions of vectors are found by their arguments. These are also called with plain floats.
using glm::abs;
using glm::atan;
using glm::clamp;
using glm::exp;
using glm::exp2;
using glm::inversesqrt;
using glm::log;
using glm::log2;
using glm::max;
using glm::min;

#include "shaders/lighting.glsl"
#include "shaders/reflection.glsl"
#include "shaders/term_alone.glsl"

float inputLimit()
{
    return largest;
}

Terms termsAt(std::span<const GpuLight> lights, vec3 sceneAmbient, const Switches& switches, const Surface& surface,
              vec3 position, vec3 normal, std::span<const float> litShares)
{
    Terms gathered = nothingGathered(sceneAmbient, switches);
    for (std::size_t index = 0; index < lights.size(); ++index) {
        const Terms lit = gather(gathered, lights[index], switches, surface, position, normal);
        gathered = litShares.empty() ? lit : shadowed(gathered, lit, litShares[index]);
    }
    return reflected(gathered, switches, surface);
}

vec3 colorOf(const Terms& terms, const Switches& switches, const Surface& surface, const Terms& maps)
{
    return displayed(folded(terms, switches, surface), usedMaps(maps, switches, surface), switches);
}

} // namespace burnish::equation
