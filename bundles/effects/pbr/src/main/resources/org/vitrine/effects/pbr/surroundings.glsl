// The light that comes from all around: a filtered panorama, or else the studio. Directions are in eye coordinates.
// How much of the key light gets past the model. A panorama has no single light, and is dimmed in its shadow.
float keyShare = 1.0;

#ifdef HAS_environmentRadiance
uniform samplerCube environmentRadiance;
uniform samplerCube environmentIrradiance;
uniform sampler2D environmentBrdf;
uniform mat3 environmentRotation;

vec3 inEnvironment(vec3 direction) {
    return environmentRotation * (vt_uprightFromEye * direction);
}

vec3 radiance(vec3 direction, float roughness) {
    return textureLod(environmentRadiance, inEnvironment(direction), 5.0 * pow(roughness, 1.0 / 1.5)).rgb;
}

// What a white matte surface reflects.
vec3 irradiance(vec3 normal) {
    return mix(0.5, 1.0, keyShare) * textureLod(environmentIrradiance, inEnvironment(normal), 0.0).rgb;
}

// The scale and bias of Fresnel reflectance, and the albedo of sheen.
vec3 response(float viewCosine, float roughness) {
    return textureLod(environmentBrdf, vec2(viewCosine, roughness), 0.0).rgb;
}
#else
#include "studio.glsl"
#endif
