// The microfacet model of Cook and Torrance (1982), with Beckmann's distribution and Schlick's Fresnel term.
// The roughness follows from the shininess.

uniform float reflectance = 0.2; // The share of the specular colour that is reflected head on, 0 to 1

vec3 shade(vec3 N, vec3 L, vec3 V, Material m)
{
    float nl = dot(N, L);
    if (nl <= 0.0) {
        return vec3(0.0);
    }
    vec3 H = normalize(L + V);
    float nv = max(dot(N, V), 1e-3);
    float nh = max(dot(N, H), 1e-3);
    float vh = clamp(dot(V, H), 1e-3, 1.0);

    // The factor of pi in the distribution cancels, since a light of strength 1 makes a white matte surface white.
    float slopeSquared = 2.0 / (max(m.shininess, 0.0) + 2.0);
    float distribution = exp((nh * nh - 1.0) / (slopeSquared * nh * nh)) / (slopeSquared * nh * nh * nh * nh);
    float shadowing = min(1.0, 2.0 * nh * min(nv, nl) / vh);
    float fresnel = mix(reflectance, 1.0, pow(1.0 - vh, 5.0));
    return m.diffuse * nl + m.specular * fresnel * distribution * shadowing / (4.0 * nv);
}
