// The shading frame: the normal, and the tangents that normal maps and anisotropy refer to.

// Returns tangent, bitangent and normal. Without tangents in the mesh, they follow the coordinates across the triangle.
// The bitangent points to the top of the picture, which is where v grows if the texture is flipped.
mat3 tangentFrame(vec3 normal, vec2 uv, bool flipped) {
#if defined(IN_tangent) && defined(IN_normal)
    float side = dot(normal, vt_normal) < 0.0 ? -1.0 : 1.0;
    vec3 tangent = side * vt_tangent.xyz;
    float handedness = side * vt_tangent.w;
#else
    vec2 across = dFdx(uv);
    vec2 up = dFdy(uv);
    float area = across.x * up.y - across.y * up.x;
    float side = gl_FrontFacing ? 1.0 : -1.0;
    vec3 tangent = side * sign(area) * (dFdx(vt_position) * up.y - dFdy(vt_position) * across.y);
    tangent /= max(max(abs(tangent.x), abs(tangent.y)), max(abs(tangent.z), 1e-36));
    float handedness = flipped ? sign(area) : -sign(area);
#endif
    tangent -= normal * dot(normal, tangent);
    if (!(dot(tangent, tangent) > 1e-10)) {
        return mat3(vec3(0.0), vec3(0.0), normal);
    }
    tangent = normalize(tangent);
    return mat3(tangent, cross(normal, tangent) * (handedness < 0.0 ? -1.0 : 1.0), normal);
}

vec3 bumped(vec3 normal, vec2 uv, bool flipped, vec3 texel, float scale) {
    return normalize(tangentFrame(normal, uv, flipped) * ((texel * 2.0 - 1.0) * vec3(scale, scale, 1.0)) + normal * 1e-6);
}
