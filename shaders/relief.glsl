// How maps are turned, and how normal and bump maps tilt a normal. A `turn` is a cosine and a sine.

vec2 turned(vec2 v, vec2 turn)
{
    return vec2(turn.x * v.x - turn.y * v.y, turn.y * v.x + turn.x * v.y);
}

vec3 greenFlipped(vec3 texel)
{
    return vec3(texel.r, 1.0 - texel.g, texel.b);
}

// A normal map's texel, along the mesh's u and v.
vec3 storedNormal(vec3 texel, vec2 turn, float strength)
{
    vec3 local = 2.0 * texel - 1.0;
    return vec3(turned(local.xy, vec2(turn.x, -turn.y)) * strength, local.z);
}

// The tangent for texture coordinates that the mesh has none for.
vec4 tangentAlong(vec2 uv, vec3 position, vec3 normal)
{
    vec2 right = dFdx(uv);
    vec2 up = dFdy(uv);
    float hand = sign(right.x * up.y - up.x * right.y);
    vec3 alongU = unitOrZero(dFdx(position) * up.y - dFdy(position) * right.y) * hand;
    vec3 alongV = unitOrZero(dFdy(position) * right.x - dFdx(position) * up.x) * hand;
    return vec4(alongU, dot(cross(normal, alongU), alongV));
}

// The slope of the height along the mesh's u and v, across a texel or a pixel, whichever is larger.
vec2 bumpSlope(sampler2D heights, vec2 at, vec2 scale, vec2 turn, float strength)
{
    vec2 span = max(1.0 / vec2(textureSize(heights, 0)), fwidth(at));
    vec2 alongU = vec2(span.x / 2.0, 0);
    vec2 alongV = vec2(0, span.y / 2.0);
    vec2 rise = vec2(texture(heights, at + alongU).r - texture(heights, at - alongU).r,
                     texture(heights, at + alongV).r - texture(heights, at - alongV).r);
    return clamp(turned(0.01 * strength * rise / span, vec2(turn.x, -turn.y)) * scale, -1e9, 1e9);
}

// `local` is a normal in tangent space, of any length.
vec3 tilted(vec3 normal, vec4 tangent, vec3 local)
{
    vec3 alongU = unitOrZero(tangent.xyz - normal * dot(normal, tangent.xyz));
    vec3 alongV = cross(normal, alongU) * sign(tangent.w);
    return unitOrZero(mat3(alongU, alongV, normal) * unitOrZero(local));
}
