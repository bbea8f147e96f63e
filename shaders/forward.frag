#version 330 core
#extension GL_GOOGLE_include_directive : require
// Lights the mesh as it is drawn, for per-vertex panes and see-through parts. The colour is premultiplied.

#include "variant.glsl"
#include "stage_lighting.glsl"
#include "pixel_color.glsl"
#include "fragment.glsl"

out vec4 color;

void main()
{
    SurfacePoint point = pointHere();
    float alpha = alphaHere();
    gl_FragDepth = depthHere();
    if (TRANSPARENT != 0 ? alpha == 0.0 : alpha < solidAlpha) {
        discard;
    }
#if PER_VERTEX
    // Interpolation can overshoot below 0 at an edge, by much where another vertex is very bright.
    Terms terms = Terms(max(vertex.emissive, 0.0),
                        max(gl_FrontFacing ? vertex.frontAmbient : vertex.backAmbient, 0.0),
                        max(gl_FrontFacing ? vertex.frontDiffuse : vertex.backDiffuse, 0.0),
                        max(gl_FrontFacing ? vertex.frontSpecular : vertex.backSpecular, 0.0));
if (TERM != 6) {
        point.normal = unitOrZero(gl_FrontFacing ? vertex.normal : -vertex.normal); // No map tilts the reflection.
    }
#else
    Terms terms = termsAt(point, Switches(SWITCHES));
#endif
    vec4 lit = colorAt(point, terms, Switches(SWITCHES));
    color = vec4(lit.rgb, 1) * (TRANSPARENT != 0 ? alpha * lit.a : 1.0);
}
