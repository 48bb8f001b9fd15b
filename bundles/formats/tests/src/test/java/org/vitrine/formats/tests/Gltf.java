package org.vitrine.formats.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.StringJoiner;

/** Writes glTF documents for tests, with single quotes for double ones. */
final class Gltf {
    private final ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    private final StringJoiner views = new StringJoiner(",");
    private final StringJoiner accessors = new StringJoiner(",");
    private int count;

    /** Starts with a triangle: accessor 0 has its positions, 1 its normals and 2 its texture coordinates. */
    Gltf() {
        floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);
        floats("VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1);
        floats("VEC2", 0, 0.3f, 1, 0.3f, 0, 0);
    }

    /** Adds the next accessor. */
    Gltf floats(String type, float... values) {
        int width = type.equals("SCALAR") ? 1 : type.equals("MAT4") ? 16 : type.charAt(3) - '0';
        views.add("{'buffer':0,'byteOffset':" + data.position() + ",'byteLength':" + 4 * values.length + "}");
        accessors.add("{'bufferView':" + count++ + ",'componentType':5126,'type':'" + type + "','count':"
                + values.length / width + "}");
        for (float value : values) {
            data.putFloat(value);
        }
        return this;
    }

    String with(String members) {
        return ("{'asset':{'version':'2.0'}," + members + ",'accessors':[" + accessors + "],'bufferViews':[" + views
                        + "],'buffers':[{'byteLength':" + data.position() + ",'uri':'"
                        + uri(Arrays.copyOf(data.array(), data.position())) + "'}]}")
                .replace('\'', '"');
    }

    static String uri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    /** Returns the member for one mesh of the triangle, with more members in its primitive. */
    static String mesh(String more) {
        return "'meshes':[{'primitives':[{'attributes':{'POSITION':0,'NORMAL':1,'TEXCOORD_0':2}" + more + "}]}]";
    }

    /** A skinned, morphed and animated triangle with a rich material, a variant, a camera, a light and two scenes. */
    static String everything() throws IOException {
        return new Gltf()
                .floats("VEC4", new float[12])
                .floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .floats("SCALAR", 0, 2)
                .floats("VEC3", 0, 0, 0, 10, 0, 0)
                .floats("VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1)
                .floats("MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -3, 0, 1)
                .with("""
                        'scenes':[{'nodes':[0,1,2]},{'nodes':[2]}],
                        'nodes':[{'name':'body','mesh':0,'skin':0},{'name':'bone'},
                          {'camera':0,'translation':[0,0,9],'extensions':{'KHR_lights_punctual':{'light':0}}}],
                        'meshes':[{'weights':[0.5],'primitives':[{'material':0,'targets':[{'POSITION':7}],
                          'attributes':{'POSITION':0,'NORMAL':1,'TEXCOORD_0':2,'JOINTS_0':3,'WEIGHTS_0':4},
                          'extensions':{'KHR_materials_variants':{'mappings':[{'material':1,'variants':[0]}]}}}]}],
                        'skins':[{'joints':[1],'inverseBindMatrices':8}],
                        'animations':[{'name':'slide','samplers':[{'input':5,'output':6},{'input':5,'output':5,'interpolation':'STEP'}],
                          'channels':[{'sampler':0,'target':{'node':1,'path':'translation'}},{'sampler':1,'target':{'node':0,'path':'weights'}}]}],
                        'cameras':[{'name':'eye','type':'perspective','perspective':{'yfov':0.5,'znear':0.1}}],
                        'materials':[{'name':'coat','alphaMode':'MASK','alphaCutoff':0.25,'doubleSided':true,'emissiveFactor':[0.5,0,0],
                          'pbrMetallicRoughness':{'roughnessFactor':0.25,'baseColorTexture':{'index':0,
                            'extensions':{'KHR_texture_transform':{'offset':[0,0.5],'scale':[2,1],'rotation':0.01}}}},
                          'normalTexture':{'index':0,'scale':2},
                          'extensions':{'KHR_materials_clearcoat':{'clearcoatFactor':0.75},'KHR_materials_ior':{'ior':1.25},
                            'KHR_materials_sheen':{'sheenColorFactor':[0,1,0]},'KHR_materials_volume':{'attenuationDistance':3}}},
                          {'pbrMetallicRoughness':{'baseColorFactor':[0,1,0,1]},'extensions':{'KHR_materials_unlit':{}}}],
                        'textures':[{'source':0,'sampler':0}],'samplers':[{'wrapS':33071,'magFilter':9728}],'images':[{'uri':'%s'}],
                        'extensions':{'KHR_materials_variants':{'variants':[{'name':'moss'}]},
                          'KHR_lights_punctual':{'lights':[{'name':'lamp','type':'spot','intensity':7,'spot':{'outerConeAngle':0.5}}]}}
                        """.formatted(uri(Samples.picture("png"))));
    }
}
