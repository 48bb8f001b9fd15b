// One face of a cube, blurred by a GGX lobe. At roughness 1 that lobe is the cosine of a matte surface.
// Each sample reads the mip level of its own solid angle (Krivanek and Colbert, 2008), so few are needed.
#include <vitrine/screen.glsl>
#include "directions.glsl"
#include "brdf.glsl"

uniform samplerCube source;
uniform int face;
uniform int samples;
uniform float roughness;

void main() {
    vec3 normal = cubeDirection(face, vt_uv);
    if (samples == 1) {
        vt_fragColor = textureLod(source, normal, 0.0);
        return;
    }
    vec3 tangent = normalize(cross(abs(normal.y) < 0.99 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), normal));
    mat3 frame = mat3(tangent, cross(normal, tangent), normal);
    float alpha = roughness * roughness;
    float side = float(textureSize(source, 0).x);
    float pixelAngle = 4.0 * PI / (6.0 * side * side);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < samples; i++) {
        vec3 facet = ggxFacet(spread(i, samples), alpha);
        vec3 light = reflect(vec3(0.0, 0.0, -1.0), facet);
        float sampleAngle = 4.0 / (float(samples) * ggx(facet.z, alpha));
        vec3 radiance = textureLod(source, frame * light, max(0.5 * log2(sampleAngle / pixelAngle), 0.0)).rgb;
        sum += vec4(radiance, 1.0) * max(light.z, 0.0);
    }
    vt_fragColor = sum / sum.a;
}
