// For the fragment stage of an effect: the surface as the standard vertex stage and the material describe it.
#include <vitrine/matrices.glsl>
#include <vitrine/color.glsl>

// In eye coordinates.
in vec3 vt_position;
#ifdef IN_normal
in vec3 vt_normal;
#endif
#ifdef IN_tangent
in vec4 vt_tangent;
#endif
// In linear light.
#ifdef IN_color
in vec4 vt_color;
#else
const vec4 vt_color = vec4(1.0);
#endif
#ifdef IN_texCoord0
in vec2 vt_texCoord0;
#else
const vec2 vt_texCoord0 = vec2(0.0);
#endif
#ifdef IN_texCoord1
in vec2 vt_texCoord1;
#else
#define vt_texCoord1 vt_texCoord0
#endif
#ifdef IN_texCoord2
in vec2 vt_texCoord2;
#else
#define vt_texCoord2 vt_texCoord0
#endif

// Points and lines without normals have no side to be lit.
#if (defined(HAS_vt_points) || defined(HAS_vt_lines)) && !defined(IN_normal)
#define VT_SHAPELESS 1
#endif

// Declares a material's map, gives its coordinates, and reads it.
#define VT_MAP(map) uniform sampler2D map; uniform mat3 map##Transform = mat3(1.0); uniform int map##Set;
#define VT_UV(map) (map##Transform * vec3(map##Set == 0 ? vt_texCoord0 : map##Set == 1 ? vt_texCoord1 : vt_texCoord2, 1.0)).xy
#define VT_READ(map) texture(map, VT_UV(map))

uniform vec4 baseColor;
uniform float alphaCutoff;
#ifdef HAS_baseColorMap
VT_MAP(baseColorMap)
#endif
#ifdef HAS_opacityMap
VT_MAP(opacityMap)
#endif

// The unit vector from the surface to the eye.
vec3 vt_towardsEye() {
    return vt_isOrthographic() ? vec3(0.0, 0.0, 1.0) : normalize(-vt_position);
}

// The triangle's own unit normal, on the side that is seen.
vec3 vt_faceNormal() {
#if defined(HAS_vt_points) || defined(HAS_vt_lines)
    return vt_towardsEye();
#else
    // Normalising first keeps the products of a microscopic model from underflowing.
    vec3 normal = cross(normalize(dFdx(vt_position)), normalize(dFdy(vt_position)));
    return dot(normal, normal) > 0.0 ? normalize(normal) * sign(dot(normal, vt_towardsEye())) : vt_towardsEye();
#endif
}

// The unit normal to shade with, on the side that is seen. Where the file's is missing or broken, it is the face's.
vec3 vt_surfaceNormal() {
    vec3 face = vt_faceNormal();
#ifdef IN_normal
    if (dot(vt_normal, vt_normal) > 1e-6) {
        vec3 normal = normalize(vt_normal);
        return dot(normal, face) < 0.0 ? -normal : normal;
    }
#endif
    return face;
}

// The material's colour map in linear light, or white.
vec4 vt_baseTexture() {
#ifdef HAS_baseColorMap
    return VT_READ(baseColorMap);
#else
    return vec4(1.0);
#endif
}

// After a discard, the derivatives and mip levels of the fragment's neighbours are undefined. So a cut-out is only
// noted, and this main discards it once the shader's own has returned. A shader that writes to images or buffers must
// not do so for a cut-out, and loses it at once.
#if (defined(HAS_alphaMask) || defined(HAS_vt_points)) && !defined(VT_WRITES_MEMORY)
bool vt_cutOut = false;
void vt_main();

void main() {
    vt_main();
    if (vt_cutOut) {
        discard;
    }
}

#undef main
#define main vt_main
#define VT_CUT_OUT vt_cutOut = true
#else
#define VT_CUT_OUT discard
#endif

// Applies the material's alpha mode: drops masked fragments, and returns the opacity to write.
float vt_opacity(float alpha) {
#ifdef HAS_vt_points
    vec2 fromCenter = gl_PointCoord - 0.5;
    if (dot(fromCenter, fromCenter) > 0.3) {
        VT_CUT_OUT;
    }
#endif
#ifdef HAS_opacityMap
    alpha *= VT_READ(opacityMap).r;
#endif
#if defined(HAS_alphaMask)
    if (alpha < alphaCutoff) {
        VT_CUT_OUT;
    }
    return 1.0;
#elif defined(HAS_alphaBlend)
    return clamp(alpha, 0.0, 1.0);
#else
    return 1.0;
#endif
}

// The material's colour times its map times the vertex colour, in linear light, with vt_opacity applied.
vec4 vt_baseColor() {
    vec4 color = baseColor * vt_baseTexture() * vt_color;
    return vec4(color.rgb, vt_opacity(color.a));
}
