// The transforms of a draw. Eye coordinates have the eye at the origin, looking along -z.
uniform mat4 vt_model;
uniform mat4 vt_view;
uniform mat4 vt_projection;
uniform mat4 vt_modelView;
uniform mat4 vt_modelViewProjection;
uniform mat3 vt_normalMatrix;
uniform mat4 vt_inverseView;
uniform mat4 vt_inverseProjection;
// From eye coordinates to the world, turned so that the scene's up direction is +y.
uniform mat3 vt_uprightFromEye;

bool vt_isOrthographic() {
    return vt_projection[2][3] == 0.0;
}
