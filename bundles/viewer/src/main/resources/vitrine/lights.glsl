// The painter's lights, in eye coordinates. Light 0 is the main light; HAS_vt_lit is defined where there are more.
const int VT_MAX_LIGHTS = 16;

uniform int vt_lightCount;
// With w = 0, xyz is the direction towards the light.
uniform vec4 vt_lightPosition[VT_MAX_LIGHTS];
// Against a spot light's axis.
uniform vec4 vt_lightAxis[VT_MAX_LIGHTS];
// The cosines of the inner and outer angle; the range, or 0.
uniform vec4 vt_lightCone[VT_MAX_LIGHTS];
// The colour in linear light times the intensity, for physical effects.
uniform vec4 vt_lightPower[VT_MAX_LIGHTS];
// sRGB colours and the constant, linear and quadratic attenuation, for classic effects.
uniform vec4 vt_lightAmbient[VT_MAX_LIGHTS];
uniform vec4 vt_lightDiffuse[VT_MAX_LIGHTS];
uniform vec4 vt_lightSpecular[VT_MAX_LIGHTS];
uniform vec4 vt_lightAttenuation[VT_MAX_LIGHTS];
uniform vec3 vt_sceneAmbient;
uniform bool vt_twoSided;

// The vector from a point to a light; its length is the distance, or 1 for a directional light.
vec3 vt_towardsLight(int light, vec3 point) {
    return vt_lightPosition[light].xyz - point * vt_lightPosition[light].w;
}

// How much of a light's cone falls along the unit vector towards it: 1 for all but spot lights.
float vt_spot(int light, vec3 towards) {
    vec2 cone = vt_lightCone[light].xy;
    float inside = clamp((dot(vt_lightAxis[light].xyz, towards) - cone.y) / max(cone.x - cone.y, 0.001), 0.0, 1.0);
    return inside * inside;
}
