// Skins and morph targets. Both read float textures, so that neither has a small limit on its size.
#ifdef HAS_vt_skinned
in vec4 joints;
in vec4 weights;
#if defined(IN_joints1) && defined(IN_weights1)
#define VT_EIGHT_JOINTS 1
in vec4 joints1;
in vec4 weights1;
#endif
// A row of four columns for each joint.
uniform sampler2D vt_jointMatrices;

mat4 vt_jointMatrix(float joint) {
    int row = clamp(int(joint), 0, textureSize(vt_jointMatrices, 0).y - 1);
    return mat4(
        texelFetch(vt_jointMatrices, ivec2(0, row), 0),
        texelFetch(vt_jointMatrices, ivec2(1, row), 0),
        texelFetch(vt_jointMatrices, ivec2(2, row), 0),
        texelFetch(vt_jointMatrices, ivec2(3, row), 0));
}

mat4 vt_weightedJoints(vec4 places, vec4 shares) {
    return shares.x * vt_jointMatrix(places.x) + shares.y * vt_jointMatrix(places.y)
        + shares.z * vt_jointMatrix(places.z) + shares.w * vt_jointMatrix(places.w);
}

mat4 vt_skinMatrix() {
    float total = dot(weights, vec4(1.0));
    mat4 sum = vt_weightedJoints(joints, weights);
#ifdef VT_EIGHT_JOINTS
    total += dot(weights1, vec4(1.0));
    sum += vt_weightedJoints(joints1, weights1);
#endif
    return total > 0.0 ? sum / total : vt_jointMatrix(0.0);
}
#endif

#ifdef HAS_vt_morphed
// For each vertex, then each target: the offsets of position, normal and tangent.
uniform sampler2D vt_morphOffsets;
// One pixel for each target.
uniform sampler2D vt_morphWeights;

vec3 vt_morphOffset(int index) {
    int width = textureSize(vt_morphOffsets, 0).x;
    return texelFetch(vt_morphOffsets, ivec2(index % width, index / width), 0).xyz;
}
#endif

vt_Vertex vt_morphed(vt_Vertex vertex) {
#ifdef HAS_vt_morphed
    int targets = textureSize(vt_morphWeights, 0).x;
    for (int target = 0; target < targets; target++) {
        float weight = texelFetch(vt_morphWeights, ivec2(target, 0), 0).x;
        if (weight != 0.0) {
            int first = 3 * (gl_VertexID * targets + target);
            vertex.position += weight * vt_morphOffset(first);
            vertex.normal += weight * vt_morphOffset(first + 1);
            vertex.tangent.xyz += weight * vt_morphOffset(first + 2);
        }
    }
#endif
    return vertex;
}
