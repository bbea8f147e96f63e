// The choices that are compiled in. core/render/gl/program.cpp defines them; the defaults here serve the validator.

#define AMBIENT_MAP 0
#define DIFFUSE_MAP 1
#define SPECULAR_MAP 2
#define SHININESS_MAP 3
#define EMISSIVE_MAP 4
#define OPACITY_MAP 5
#define NORMAL_MAP 6
#define BUMP_MAP 7

#ifndef MAPS // One bit for each slot that any material fills.
#define MAPS 255
#endif
#define USES(slot) ((MAPS & (1 << slot)) != 0)

#ifndef ROTATED_MAPS
#define ROTATED_MAPS 1
#endif
#ifndef SECOND_UVS
#define SECOND_UVS 1
#endif
#ifndef ALPHA_RULES // Some material is single-sided, or has a cut-off or vertex alpha.
#define ALPHA_RULES 1
#endif
#ifndef VERTEX_COLORS
#define VERTEX_COLORS 1
#endif
#ifndef PER_VERTEX
#define PER_VERTEX 0
#endif
#ifndef TRANSPARENT
#define TRANSPARENT 0
#endif
#ifndef LINEAR
#define LINEAR 0
#endif
#ifndef COMPACT // The G-buffer has only the depth of a position.
#define COMPACT 0
#endif
#ifndef TERM // A `Term` of core/scene/scene.h.
#define TERM 0
#endif
#ifndef REFLECTIONS // There is an environment, and some material mirrors it.
#define REFLECTIONS 1
#define BLURRED 1
#define OVER_ALPHA 1
#define SHADOWS 1
#endif
#ifndef MAX_LIGHTS
#define MAX_LIGHTS 16
#endif
#ifndef SWITCHES
#define SWITCHES true, false, true, false, false, false, false, false, false, false, false, false, 0, 0, 0, -1e18, 1e18, 0.0
#define PANES 1
#define EACH_PANE PANE(0, Switches(SWITCHES))
#endif

#include "lighting_types.glsl"
#include "lighting.glsl"

// All that lighting needs to know of one point of the model. The G-buffer holds one for each pixel.
struct SurfacePoint {
    vec3 position;
    vec3 normal;
    int material;
    vec4 color1; // Alpha is 1 where the mesh has this colour, and else 0.
    vec4 color2;
    Terms maps;
    float shininessMap;
};
