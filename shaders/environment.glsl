// Reads the environment, as core/render/draw/environment_textures.cpp binds it. Panorama::at does the same on the CPU.

uniform sampler2D sharpEnvironment;
uniform sampler2D blurredEnvironment;
uniform mat3 viewToEnvironment;
uniform float environmentIntensity;

const float blurLevelCount = 5.0;

// No level is chosen by derivatives, so no line shows where the picture's sides meet.
vec3 environmentAlong(vec3 direction, float blur)
{
    vec2 uv = panoramaPoint(viewToEnvironment * direction);
    vec3 color = textureLod(sharpEnvironment, uv, 0.0).rgb;
#if BLURRED
    float level = blur * blurLevelCount - 1.0;
    color = mix(color, textureLod(blurredEnvironment, uv, max(level, 0.0)).rgb, min(level + 1.0, 1.0));
#endif
    return environmentIntensity * color;
}
