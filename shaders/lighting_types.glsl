// What the lighting equation takes and gives. Like lighting.glsl, this file is both GLSL and C++.
// Everything is in view space. In a linear pane, every colour has already been decoded.

struct Switches {
    bool blinn;
    bool infiniteViewer;
    bool gate;
    bool tint;
    bool clampSum;
    bool clampSeparate;
    bool normalized;
    bool fresnel;
    bool linear;
    bool ambientUsesDiffuse;
    bool rangeFade;
    bool peakGain;
    int ambientLight; // 0 the scene's, 1 white, 2 Kd, 3 the lights' colours.
    int diffuseMap;   // 0 multiplies what is lit, 1 multiplies all terms, 2 replaces Kd.
    int reflection;   // 0 is added times Ks, 1 is added, 2 is mixed in, 3 multiplies.
    float shininessMin;
    float shininessMax;
    float lobeFloor;
};

// Each vec3 is followed by a scalar, which gives C++ and an std140 block the same layout.
struct GpuLight {
    vec3 position;
    int type;       // 0 directional, 1 point, 2 spot.
    vec3 direction; // Of unit length, or zero.
    float range;
    vec3 diffuse;      // The three colours include the intensity.
    float cosInner;
    vec3 specular;
    float cosOuter;
    vec3 ambient;
    float falloff;
    vec3 attenuation;
    float exponent;
};

// A material at one point.
struct Surface {
    vec3 ambient;
    vec3 diffuse;
    vec3 specular;
    vec3 emissive;
    float specularIntensity; // 0 where the highlight is off.
    float shininess;         // Includes the pane's scale and the map.
    bool unlit;
    bool hasDiffuseMap;
    bool hasAmbientMap;
};

// How a material mirrors the environment.
struct Mirror {
    float reflectivity;
    float fresnel;
    float fresnelPower;
    float blur;
};

// The four terms, or the four maps that multiply them.
struct Terms {
    vec3 emissive;
    vec3 ambient;
    vec3 diffuse;
    vec3 specular;
};
