// The standard vertex stage, for shaders that change a vertex on its way: vt_emit(vt_vertex()).
#include <vitrine/matrices.glsl>
#include <vitrine/color-input.glsl>

in vec3 position;
out vec3 vt_position;
#ifdef IN_normal
in vec3 normal;
out vec3 vt_normal;
#endif
#ifdef IN_tangent
in vec4 tangent;
out vec4 vt_tangent;
#endif
#ifdef IN_texCoord0
in vec2 texCoord0;
out vec2 vt_texCoord0;
#endif
#ifdef IN_texCoord1
in vec2 texCoord1;
out vec2 vt_texCoord1;
#endif
#ifdef IN_texCoord2
in vec2 texCoord2;
out vec2 vt_texCoord2;
#endif
#ifdef HAS_vt_instanced
in mat3x4 vt_instance;
#endif
uniform float vt_pointSize;
uniform vec4 vt_section;

// In the mesh's own coordinates.
struct vt_Vertex {
    vec3 position;
    vec3 normal;
    vec4 tangent;
};

#include <vitrine/deform.glsl>

// Reads the attributes and applies the morph targets.
vt_Vertex vt_vertex() {
    vt_Vertex vertex = vt_Vertex(position, vec3(0.0), vec4(0.0));
#ifdef IN_normal
    vertex.normal = normal;
#endif
#ifdef IN_tangent
    vertex.tangent = tangent;
#endif
    return vt_morphed(vertex);
}

// Applies the skin, instance or node transform, and writes every output.
void vt_emit(vt_Vertex vertex) {
#if defined(HAS_vt_skinned) || defined(HAS_vt_instanced)
#ifdef HAS_vt_skinned
    mat4 modelView = vt_modelView * vt_skinMatrix();
#else
    mat4 modelView = vt_modelView * mat4(transpose(vt_instance));
#endif
    // The cofactors are the inverse transpose up to a factor, whose sign is the determinant's.
    mat3 axes = mat3(modelView) / length(modelView[0].xyz + modelView[1].xyz * 1.7 + modelView[2].xyz * 2.9);
    mat3 normalMatrix = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
    normalMatrix *= dot(axes[0], normalMatrix[0]) < 0.0 ? -1.0 : 1.0;
#else
    mat4 modelView = vt_modelView;
    mat3 normalMatrix = vt_normalMatrix;
#endif
    vec4 seen = modelView * vec4(vertex.position, 1.0);
    vt_position = seen.xyz;
    gl_Position = vt_projection * seen;
#ifdef HAS_vt_points
    gl_PointSize = vt_pointSize;
#endif
#ifdef HAS_vt_sectioned
    gl_ClipDistance[0] = dot(vt_section, seen);
#endif
#ifdef IN_normal
    vec3 turned = normalMatrix * vertex.normal;
    vt_normal = dot(turned, turned) > 0.0 ? normalize(turned) : vec3(0.0);
#endif
#ifdef IN_tangent
    vec3 along = mat3(modelView) * vertex.tangent.xyz;
    float handedness = determinant(mat3(modelView)) < 0.0 ? -vertex.tangent.w : vertex.tangent.w;
    vt_tangent = vec4(dot(along, along) > 0.0 ? normalize(along) : vec3(0.0), handedness);
#endif
#ifdef IN_texCoord0
    vt_texCoord0 = texCoord0;
#endif
#ifdef IN_texCoord1
    vt_texCoord1 = texCoord1;
#endif
#ifdef IN_texCoord2
    vt_texCoord2 = texCoord2;
#endif
    vt_emitColor();
}
