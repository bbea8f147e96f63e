// The rough diffuse model of Oren and Nayar (1994), for clay, plaster and the moon. At a roughness of 0 it is Lambert's.
// It has no highlight of its own, so Blinn-Phong's is added.

uniform float roughness = 0.6; // The spread of the facets' slopes in radians, 0 to 1.5

vec3 shade(vec3 N, vec3 L, vec3 V, Material m)
{
    float nl = dot(N, L);
    if (nl <= 0.0) {
        return vec3(0.0);
    }
    float nv = dot(N, V);
    float variance = roughness * roughness;
    float a = 1.0 - 0.5 * variance / (variance + 0.33);
    float b = 0.45 * variance / (variance + 0.09);

    // This is cos(azimuth) sin(larger angle) tan(smaller angle), which sends light back the way that it came.
    float back = max(dot(L, V) - nl * nv, 0.0) / max(nl, nv);
    float lobe = pow(max(dot(N, normalize(L + V)), 1e-6), m.shininess);
    return m.diffuse * nl * (a + b * back) + m.specular * lobe;
}
