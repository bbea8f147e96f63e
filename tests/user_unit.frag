#version 330 core
// The linter links this with the fragment shaders, where the program links a user's own shader.

vec3 userShade(vec3 normal, vec3 toLight, vec3 toEye, vec3 diffuse, vec3 specular, float shininess)
{
    return diffuse;
}
