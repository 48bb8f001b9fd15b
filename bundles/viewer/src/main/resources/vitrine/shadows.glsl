// How much of each light reaches a point, for effects that show shadows. A plugin supplies the maps; without one, all does.
#include <vitrine/matrices.glsl>

#ifdef HAS_shadowMaps
uniform sampler2DArrayShadow shadowMaps;
// From the world to each map, whose coordinates run from -1 to 1.
uniform mat4 shadowMatrices[24];
// For each light: its first map or -1, how many it has, and the size of a texel at a distance of 1 and at none.
uniform vec4 shadowLights[16];

// Takes a point and its normal in eye coordinates. Light 0 is the key light; the others are those of lights.glsl.
float vt_unshadowed(int light, vec3 point, vec3 normal) {
    vec4 maps = shadowLights[light];
    vec4 world = vt_inverseView * vec4(point, 1.0);
    vec4 outwards = vt_inverseView * vec4(normal, 0.0);
    for (int map = int(maps.x); map >= 0 && map < int(maps.x + maps.y); map++) {
        // Stepping off the surface by the filter's reach keeps it from shadowing itself.
        float texel = maps.z * (shadowMatrices[map] * world).w + maps.w;
        vec4 seen = shadowMatrices[map] * (world + 4.5 * texel * outwards);
        if (seen.w > 0.0 && max(abs(seen.x), abs(seen.y)) < 0.985 * seen.w) {
            vec3 place = 0.5 + 0.5 * seen.xyz / seen.w;
            float reach = 4.0 / float(textureSize(shadowMaps, 0).x);
            float lit = 0.0;
            for (int i = 0; i < 20; i++) {
                // Vogel's spiral spreads the samples evenly over a disc.
                vec2 step = sqrt((float(i) + 0.5) / 20.0) * vec2(cos(2.39996 * float(i)), sin(2.39996 * float(i)));
                lit += texture(shadowMaps, vec4(place.xy + reach * step, float(map), min(place.z, 1.0)));
            }
            return lit / 20.0;
        }
    }
    return 1.0;
}
#else
float vt_unshadowed(int light, vec3 point, vec3 normal) {
    return 1.0;
}
#endif
