// Reads the shadow maps, as core/render/passes/shadow_maps.cpp binds them.

// For one map, `fromView` gives clip coordinates. For a cube, it gives the offset from the light.
struct Shadow {
    mat4 fromView;
    vec2 cubeDepth; // A face's clip depth is x * w + y.
    float firstLayer;
    int kind;       // 0 no shadow, 1 one map, 2 a cube of six.
    float texel;    // The width of a texel where w is 1.
    float slack;    // How far the mesh that made the map may be from the one that is lit.
};

layout(std140) uniform Shadows
{
    Shadow shadows[MAX_LIGHTS];
};
uniform sampler2DArrayShadow shadowMaps;

float largestComponent(vec3 v)
{
    return max(abs(v.x), max(abs(v.y), abs(v.z)));
}

// The share of a light that reaches a point. The point is lifted off its surface, so that this does not shadow itself.
// It is lifted further where the light grazes, since the facets of a smooth mesh would show there.
float litShare(Shadow shadow, int kind, vec3 position, vec3 normal, vec3 toLight)
{
    vec4 clip = shadow.fromView * vec4(position, 1);
    float facing = dot(normal, toLight);
    float texels = mix(12.0, 1.5, smoothstep(0.0, 0.26, abs(facing)));
    float lift = texels * shadow.texel * (kind == 2 ? largestComponent(clip.xyz) : clip.w) + shadow.slack;
    clip += (facing < 0.0 ? -lift : lift) * (shadow.fromView * vec4(normal, 0));
    float layer = shadow.firstLayer;
    if (kind == 2) {
        float w = largestComponent(clip.xyz);
        float axis = w == abs(clip.x) ? 0.0 : (w == abs(clip.y) ? 1.0 : 2.0);
        vec3 onFace = axis == 0.0 ? clip.yzx : (axis == 1.0 ? clip.zxy : clip.xyz);
        layer += 2.0 * axis + (onFace.z < 0.0 ? 1.0 : 0.0);
        clip = vec4(onFace.xy, shadow.cubeDepth.x * w + shadow.cubeDepth.y, w);
    }
    vec3 at = 0.5 + 0.5 * clip.xyz / max(clip.w, 1e-30);
    return texture(shadowMaps, vec4(at.xy, layer, min(at.z, 1.0)));
}
