#version 330 core
#extension GL_GOOGLE_include_directive : require
// The geometry pass: stores each pixel's SurfacePoint. Only the layers that the stage uses are attached.

#include "variant.glsl"
#include "fragment.glsl"

layout(location = 0) out vec4 layers[8];

void main()
{
    SurfacePoint point = pointHere();
    gl_FragDepth = depthHere();
    float alpha = alphaHere();
    if (TRANSPARENT == 0 && alpha < solidAlpha) {
        discard;
    }
    layers[0] = vec4(point.position.z, point.shininessMap, point.position.xy); // A compact buffer drops the last ones.
    layers[1] = vec4(point.normal, point.material + 1);
    layers[2] = vec4(point.maps.diffuse, alpha);
    layers[3] = vec4(point.maps.ambient, gl_FrontFacing);
    layers[4] = vec4(point.maps.specular, 1);
    layers[5] = vec4(point.maps.emissive, 1);
    layers[6] = point.color1;
    layers[7] = point.color2;
}
