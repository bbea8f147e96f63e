// Blinn-Phong, as Burnish's own pane of that name draws it. Change this file and save it, and the pane is redrawn.
//
// shade() returns what one white light of strength 1 adds to a point. Burnish multiplies that by each light's colour,
// intensity, attenuation and cone, and adds the ambient and the emissive term.
//
//   N   the surface's normal            m.diffuse     the diffuse colour, times its map
//   L   the direction to the light      m.specular    the specular colour, times its map and the intensity
//   V   the direction to the eye        m.shininess   the exponent, times its map
//
// All three vectors have unit length, and are in view space.

// A float uniform gets a slider if it has a default, and its comment has a range.
uniform float wrap = 0.0; // How far the light reaches around the surface, 0 to 1

vec3 shade(vec3 N, vec3 L, vec3 V, Material m)
{
    // Lambert's law: a surface is as bright as it faces the light.
    float diffuse = max((dot(N, L) + wrap) / (1.0 + wrap), 0.0);

    // The highlight is brightest where the normal lies halfway between the light and the eye.
    // For Phong, use dot(reflect(-L, N), V) instead.
    vec3 H = normalize(L + V);
    float cosine = dot(N, H);
    float specular = dot(N, L) > 0.0 && cosine > 0.0 ? pow(cosine, m.shininess) : 0.0;

    return m.diffuse * diffuse + m.specular * specular;
}
