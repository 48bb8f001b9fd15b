// Blinn-Phong lighting for each fragment, by the equation of OpenGL 2.1, section 2.14.1.
#include <vitrine/surface.glsl>
#include <vitrine/lights.glsl>

uniform vec4 classicAmbient;
uniform vec4 classicDiffuse;
uniform vec4 classicSpecular;
uniform vec4 classicEmission;
uniform float shininess;

void main() {
    vec3 normal = vt_surfaceNormal() * (vt_twoSided || gl_FrontFacing ? 1.0 : -1.0);
    vec3 matte = vt_sceneAmbient * classicAmbient.rgb;
    vec3 highlight = vec3(0.0);
    for (int light = 0; light < vt_lightCount; light++) {
        vec3 towards = vt_towardsLight(light, vt_position);
        float away = length(towards);
        towards /= away;
        float fade = vt_lightPosition[light].w == 0.0 ? 1.0 : dot(vt_lightAttenuation[light].xyz, vec3(1.0, away, away * away));
        float reach = vt_spot(light, towards) / fade;
        float facing = max(dot(normal, towards), 0.0);
        matte += reach * (vt_lightAmbient[light].rgb * classicAmbient.rgb + facing * vt_lightDiffuse[light].rgb * classicDiffuse.rgb);
        if (facing > 0.0) {
            float aligned = max(dot(normal, normalize(towards + vt_towardsEye())), 1e-6);
            highlight += reach * pow(aligned, shininess) * vt_lightSpecular[light].rgb * classicSpecular.rgb;
        }
    }
    vec4 color = vec4(min(classicEmission.rgb + matte * vt_toSrgb(vt_color.rgb), 1.0), classicDiffuse.a * vt_color.a);
#ifdef HAS_baseColorMap
    vec4 image = vt_baseTexture();
#if defined(HAS_decal)
    color.rgb = mix(color.rgb, vt_toSrgb(image.rgb), image.a);
#elif defined(HAS_modulate)
    color *= vec4(vt_toSrgb(image.rgb), image.a);
#endif
#endif
    vt_output(color.rgb + highlight, vt_opacity(color.a));
}
