#version 330 core
#extension GL_GOOGLE_include_directive : require

// Runs the user's shader on a table of arguments, for the probe and the plots. A fragment reads five texels.

#include "user_shade.glsl"

uniform sampler2D arguments;

out vec4 color;

vec4 argument(int index)
{
    return texelFetch(arguments, ivec2(gl_FragCoord.xy) * ivec2(5, 1) + ivec2(index, 0), 0);
}

void main()
{
    vec4 specularAndShininess = argument(4);
    color = vec4(shadedByUser(argument(0).xyz, argument(1).xyz, argument(2).xyz, argument(3).rgb,
                              specularAndShininess.rgb, specularAndShininess.a), 1);
}
