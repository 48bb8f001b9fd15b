// A lit ball of polished clay, looked up by the normal as the eye sees it.
vec3 clay(vec3 color, vec3 normal) {
    float key = max(dot(normal, normalize(vec3(-0.4, 0.6, 0.7))), 0.0);
    float gleam = pow(max(dot(normal, normalize(vec3(-0.22, 0.33, 0.92))), 0.0), 60.0);
    float rim = pow(max(1.0 - abs(normal.z), 0.0), 3.0);
    return color * (0.12 + 0.2 * abs(normal.z) + 0.7 * key) + 0.3 * gleam + vec3(0.10, 0.13, 0.18) * rim;
}
