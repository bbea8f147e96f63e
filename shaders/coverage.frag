#version 330 core
// Marks the pixels that are drawn at all.

out vec4 color;

void main()
{
    color = vec4(1);
}
