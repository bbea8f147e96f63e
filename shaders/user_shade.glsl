// Calls the user's own shader, which core/lighting/shader_source.cpp makes a unit of its own.

vec3 userShade(vec3 normal, vec3 toLight, vec3 toEye, vec3 diffuse, vec3 specular, float shininess);

// What is not a number counts as 0, so that one light cannot blacken what the others add.
vec3 shadedByUser(vec3 normal, vec3 toLight, vec3 toEye, vec3 diffuse, vec3 specular, float shininess)
{
    vec3 shade = userShade(normal, toLight, toEye, diffuse, specular, shininess);
    return mix(clamp(shade, -1e9, 1e9), vec3(0), isnan(shade));
}
