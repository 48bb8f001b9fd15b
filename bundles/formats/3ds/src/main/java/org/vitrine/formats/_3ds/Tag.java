package org.vitrine.formats._3ds;

/** The numbers of the chunks that are read. */
final class Tag {
    static final int VERSION = 0x0002;
    static final int COLOR_FLOATS = 0x0010;
    static final int COLOR_BYTES = 0x0011;
    static final int LINEAR_COLOR_BYTES = 0x0012;
    static final int LINEAR_COLOR_FLOATS = 0x0013;
    static final int PERCENT_SHORT = 0x0030;
    static final int PERCENT_FLOAT = 0x0031;
    static final int MAIN = 0x4D4D;
    static final int EDITOR = 0x3D3D;

    static final int OBJECT = 0x4000;
    static final int MESH = 0x4100;
    static final int VERTICES = 0x4110;
    static final int FACES = 0x4120;
    static final int FACE_MATERIAL = 0x4130;
    static final int TEXTURE_COORDINATES = 0x4140;
    static final int SMOOTHING_GROUPS = 0x4150;
    static final int MESH_MATRIX = 0x4160;
    static final int LIGHT = 0x4600;
    static final int SPOT = 0x4610;
    static final int LIGHT_OFF = 0x4620;
    static final int LIGHT_MULTIPLIER = 0x465B;
    static final int CAMERA = 0x4700;

    static final int MATERIAL = 0xAFFF;
    static final int MATERIAL_NAME = 0xA000;
    static final int AMBIENT = 0xA010;
    static final int DIFFUSE = 0xA020;
    static final int SPECULAR = 0xA030;
    static final int SHININESS = 0xA040;
    static final int SHINE_STRENGTH = 0xA041;
    static final int TRANSPARENCY = 0xA050;
    static final int SELF_ILLUMINATION = 0xA084;
    static final int DIFFUSE_MAP = 0xA200;
    static final int OPACITY_MAP = 0xA210;
    static final int MAP_FILE = 0xA300;
    static final int MAP_TILING = 0xA351;
    static final int MAP_U_SCALE = 0xA354;
    static final int MAP_V_SCALE = 0xA356;
    static final int MAP_U_OFFSET = 0xA358;
    static final int MAP_V_OFFSET = 0xA35A;
    static final int MAP_ROTATION = 0xA35C;

    static final int KEYFRAMER = 0xB000;
    static final int FIRST_NODE = 0xB001;
    static final int OBJECT_NODE = 0xB002;
    static final int LAST_NODE = 0xB007;
    static final int NODE_HEADER = 0xB010;
    static final int INSTANCE_NAME = 0xB011;
    static final int PIVOT = 0xB013;
    static final int POSITION_TRACK = 0xB020;
    static final int ROTATION_TRACK = 0xB021;
    static final int SCALE_TRACK = 0xB022;
    static final int NODE_ID = 0xB030;

    private Tag() {}
}
