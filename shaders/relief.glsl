// How normal and bump maps tilt a normal.

// The slope of the height along the mesh's u and v, across a texel or a pixel, whichever is larger.
vec2 bumpSlope(sampler2D heights, vec2 at, vec2 scale, float strength)
{
    vec2 span = max(1.0 / vec2(textureSize(heights, 0)), fwidth(at));
    vec2 alongU = vec2(span.x / 2.0, 0);
    vec2 alongV = vec2(0, span.y / 2.0);
    vec2 rise = vec2(texture(heights, at + alongU).r - texture(heights, at - alongU).r,
                     texture(heights, at + alongV).r - texture(heights, at - alongV).r);
    return clamp(0.01 * strength * rise / span * scale, -1e9, 1e9);
}

// `local` is a normal in tangent space, of any length.
vec3 tilted(vec3 normal, vec4 tangent, vec3 local)
{
    vec3 alongU = unitOrZero(tangent.xyz - normal * dot(normal, tangent.xyz));
    vec3 alongV = cross(normal, alongU) * sign(tangent.w);
    return unitOrZero(mat3(alongU, alongV, normal) * unitOrZero(local));
}
