// Ward's model (1992), whose highlight can be stretched like that of brushed metal.
// The roughness follows from the shininess. A shader gets no tangent, so the grain runs around the view's up axis.

uniform float stretch = 2.0; // How much longer the highlight is across the grain, 0.25 to 4
uniform float gain = 0.15;   // The share of the light that the highlight reflects, 0 to 1

vec3 shade(vec3 N, vec3 L, vec3 V, Material m)
{
    float toLight = dot(N, L);
    if (toLight <= 0.0) {
        return vec3(0.0);
    }
    vec3 along = normalize(cross(vec3(0.0, 1.0, 1e-4), N));
    vec3 across = cross(N, along);
    float roughness = sqrt(2.0 / (max(m.shininess, 0.0) + 2.0));
    vec2 alpha = roughness * vec2(inversesqrt(stretch), sqrt(stretch));

    vec3 H = L + V;
    vec2 slope = vec2(dot(H, along), dot(H, across)) / (alpha * max(dot(H, N), 1e-6));
    // The factor of pi in the model cancels, since a light of strength 1 makes a white matte surface white.
    float lobe = exp(-dot(slope, slope)) / (4.0 * alpha.x * alpha.y * sqrt(toLight * max(dot(N, V), 1e-3)));
    return (m.diffuse + m.specular * gain * lobe) * toLight;
}
