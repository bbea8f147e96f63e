// Toon shading: the diffuse light falls off in a few flat bands, and the highlight has a hard edge.

uniform float bands = 3.0; // The number of lit bands, 1 to 8
uniform float edge = 0.5;  // The strength at which the highlight begins, 0.05 to 0.95

vec3 shade(vec3 N, vec3 L, vec3 V, Material m)
{
    float facing = dot(N, L);
    if (facing <= 0.0) {
        return vec3(0.0);
    }
    float count = max(round(bands), 1.0);
    float lobe = pow(max(dot(N, normalize(L + V)), 1e-6), m.shininess);
    return m.diffuse * min(ceil(facing * count) / count, 1.0) + m.specular * step(edge, lobe);
}
