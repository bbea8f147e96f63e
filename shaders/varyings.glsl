// What mesh.vert hands to the fragment shaders. VARYING is `out` there and `in` here.

VARYING Vertex
{
    vec3 position;
    vec3 normal;
    vec2 uv;
    vec2 secondUv;
    float alpha;
    vec4 tangent;
    vec4 color1;
    vec4 color2;
    flat int material;
#if PER_VERTEX
    vec3 emissive;
    vec3 frontAmbient;
    vec3 frontDiffuse;
    vec3 frontSpecular;
    vec3 backAmbient;
    vec3 backDiffuse;
    vec3 backSpecular;
#endif
}
vertex;
