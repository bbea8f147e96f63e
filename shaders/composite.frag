#version 330 core
// Copies a weighted, premultiplied picture over a background, which may itself be transparent.

uniform sampler2D picture;
uniform vec2 origin;
uniform float weight;
uniform vec4 background;
uniform bool unpremultiply;

out vec4 color;

void main()
{
    vec4 front = weight * texelFetch(picture, ivec2(gl_FragCoord.xy - origin), 0);
    color = front + (1.0 - front.a) * background;
    if (unpremultiply) {
        color.rgb /= max(color.a, 1e-6);
    }
}
