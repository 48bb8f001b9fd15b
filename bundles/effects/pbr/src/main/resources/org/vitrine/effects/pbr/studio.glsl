// A photographer's studio that turns with the camera: a dim floor, a bright ceiling and three soft boxes.
// The boxes are spherical Gaussians, whose blur has a closed form, so there is nothing to load or filter.
const vec3 KEY = vec3(-0.480, 0.620, 0.621);
const vec3 FILL = vec3(0.810, 0.080, 0.581);
const vec3 RIM = vec3(0.350, 0.600, -0.719);
// What each box sheds on a white surface that faces it.
const vec3 KEY_LIGHT = vec3(0.80, 0.78, 0.74);
const vec3 FILL_LIGHT = vec3(0.20, 0.21, 0.24);
const vec3 RIM_LIGHT = vec3(0.35);
const vec3 FLOOR = vec3(0.10, 0.098, 0.095);
const vec3 CEILING = vec3(0.43, 0.44, 0.46);

vec3 radiance(vec3 direction, float roughness) {
    float alpha = roughness * roughness;
    vec3 sharpness = 1.0 / (vec3(1.0 / 22.0, 1.0 / 10.0, 1.0 / 30.0) + 1.2 * alpha * alpha);
    vec3 boxes = 0.5 * sharpness * exp(sharpness * (direction * mat3(KEY, FILL, RIM) - 1.0));
    float horizon = 0.04 + 1.6 * alpha;
    vec3 room = mix(FLOOR, CEILING, smoothstep(-horizon, horizon, direction.y + 0.15));
    return room + mat3(keyShare * KEY_LIGHT, FILL_LIGHT, RIM_LIGHT) * boxes;
}

vec3 irradiance(vec3 normal) {
    vec3 facing = normal * mat3(KEY, FILL, RIM);
    // A rounded max(facing, 0), as a wide light gives.
    vec3 boxes = 0.5 * (facing + sqrt(facing * facing + 0.03));
    return mix(FLOOR, CEILING, 0.55 + 0.45 * normal.y) + mat3(keyShare * KEY_LIGHT, FILL_LIGHT, RIM_LIGHT) * boxes;
}

// The fit of Karis, "Physically based shading on mobile", 2014, and a rough one for sheen.
vec3 response(float viewCosine, float roughness) {
    vec4 fit = roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    float edge = min(fit.x * fit.x, exp2(-9.28 * viewCosine)) * fit.x + fit.y;
    return vec3(fit.zw + vec2(-1.04, 1.04) * edge, mix(0.25 * roughness, 0.7, pow(1.0 - viewCosine, 3.0)));
}
