// How much light a surface returns under a white sky, by the cosine of the view angle (x) and roughness (y).
#include <vitrine/screen.glsl>
#include "directions.glsl"
#include "brdf.glsl"

const int SAMPLES = 512;

void main() {
    vec3 view = vec3(sqrt(1.0 - vt_uv.x * vt_uv.x), 0.0, vt_uv.x);
    float alpha = vt_uv.y * vt_uv.y;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        vec2 random = spread(i, SAMPLES);
        vec3 facet = ggxFacet(random, alpha);
        vec3 light = reflect(-view, facet);
        if (light.z > 0.0) {
            float along = max(dot(view, facet), 0.0);
            float weight = 4.0 * visibility(light.z, view.z, alpha) * light.z * along / facet.z;
            sum.xy += weight * vec2(1.0 - grazing(along), grazing(along));
        }
        // Sheen has no narrow peak, so it is sampled evenly over the hemisphere.
        vec3 even = vec3(sqrt(1.0 - random.y * random.y) * vec2(cos(2.0 * PI * random.x), sin(2.0 * PI * random.x)), random.y);
        sum.z += 2.0 * PI * even.z * sheenLobe(normalize(even + view).z, even.z, view.z, alpha);
    }
    vt_fragColor = vec4(sum / float(SAMPLES), 1.0);
}
