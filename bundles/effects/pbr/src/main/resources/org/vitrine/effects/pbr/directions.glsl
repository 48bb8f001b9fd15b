// Directions on cubes, panoramas and hemispheres.
const float PI = 3.14159265359;

vec3 cubeDirection(int face, vec2 uv) {
    vec2 p = uv * 2.0 - 1.0;
    float side = (face & 1) == 0 ? 1.0 : -1.0;
    return normalize(face < 2 ? vec3(side, -p.y, -side * p.x) : face < 4 ? vec3(p.x, side, side * p.y) : vec3(side * p.x, -p.y, side));
}

// +x is in the middle of a panorama, and +y along its top.
vec2 panoramaPlace(vec3 direction) {
    return vec2(0.5 + atan(direction.z, direction.x) / (2.0 * PI), acos(clamp(direction.y, -1.0, 1.0)) / PI);
}

// An evenly spread point of the unit square, from a Fibonacci lattice.
vec2 spread(int index, int count) {
    return vec2(fract(float(index) * 0.61803398875), (float(index) + 0.5) / float(count));
}

// A facet normal about +z, drawn from the GGX distribution.
vec3 ggxFacet(vec2 random, float alpha) {
    float cosine2 = min((1.0 - random.y) / (1.0 + (alpha * alpha - 1.0) * random.y), 1.0);
    return vec3(sqrt(1.0 - cosine2) * vec2(cos(2.0 * PI * random.x), sin(2.0 * PI * random.x)), sqrt(cosine2));
}
