package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;
import org.vitrine.formats.common.text.Numbers;

/** What is known of a file apart from Assimp: its true suffix, its axes and units, and whether it is whole. */
record Dialect(String suffix) {
    private record Signature(String suffix, String pattern) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("fbx", "\\AKaydara FBX Binary|\\A\\s*; FBX |FBXHeaderExtension:"),
            new Signature("dae", "<COLLADA[\\s>]"),
            new Signature("x3d", "<X3D[\\s>]"),
            new Signature("amf", "<amf[\\s>]"),
            new Signature("x", "\\Axof 0"),
            new Signature("dxf", "(?m)^ *0\\nSECTION\\n *2$"),
            new Signature("lwo", "(?s)\\AFORM....(LWO[B23]|LXOB)"),
            new Signature("md5mesh", "\\A\\s*MD5Version"),
            new Signature("md2", "\\AIDP2"),
            new Signature("md3", "\\AIDP3"),
            new Signature("ms3d", "\\AMS3D0"),
            new Signature("iqm", "\\AINTERQUAKEMODEL"),
            new Signature("blend", "\\ABLENDER"),
            new Signature("ac", "\\AAC3D"),
            new Signature("ase", "\\A\\*3DSMAX_ASCIIEXPORT"),
            new Signature("ifc", "FILE_SCHEMA\\s*\\(\\s*\\(\\s*'IFC"),
            new Signature("glb", "\\AglTF"),
            new Signature("gltf", "(?s)\\A\\s*\\{.*\"(asset|accessors|extensionsUsed|meshes)\""));

    /** The formats whose files are Z-up, and which Assimp turns Y-up by a rotation at the root. */
    private static final Set<String> TURNED =
            Set.of("dxf", "ifc", "md5mesh", "md3", "ase", "blend", "iqm", "mdl", "smd", "cob");

    /** The formats whose files are Z-up, and which Assimp leaves so. */
    private static final Set<String> LEFT_Z_UP = Set.of("blend", "smd", "vta", "ter", "hmp", "q3o", "q3s", "cob");

    private static final Matrix4fc Z_TO_Y = new Matrix4f(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);
    private static final int ASSET_BYTES = 1 << 16;

    static Optional<Dialect> bySignature(SceneSource source) {
        String head = Encodings.head(source.head());
        return SIGNATURES.stream()
                .filter(signature ->
                        Pattern.compile(signature.pattern()).matcher(head).find())
                .findFirst()
                .map(signature -> new Dialect(signature.suffix()));
    }

    static Dialect of(SceneSource source) {
        return bySignature(source).orElseGet(() -> new Dialect(source.suffix()));
    }

    boolean isGltf() {
        return suffix.equals("gltf") || suffix.equals("glb");
    }

    /** Tells glTF 2.0, whose materials are physical and say everything, from 1.0. */
    boolean isGltf2(SceneSource source) throws IOException {
        if (suffix.equals("glb")) {
            return source.size() > 4 && source.head().get(4) != 1;
        }
        return isGltf()
                && find(
                                Encodings.head(source.read(0, Math.min(ASSET_BYTES, source.size()))),
                                "(\"(accessors|bufferViews|nodes)\"\\s*:\\s*\\{)")
                        .isEmpty();
    }

    /** Gives the scene its file's own up axis and unit. */
    void orient(Scene scene, SceneSource source, Map<String, Double> metadata) throws IOException {
        int axis = 1;
        double meters = isGltf() ? 1 : 0;
        if (suffix.equals("fbx")) {
            axis = Math.floorMod(metadata.getOrDefault("UpAxis", 1.0).intValue(), 3);
            meters = metadata.getOrDefault("UnitScaleFactor", 1.0) / 100;
        } else if (suffix.equals("dae")) {
            String asset = Encodings.head(source.read(0, Math.min(ASSET_BYTES, source.size())));
            axis = find(asset, "<up_axis>\\s*([XYZ])_UP")
                    .map(letter -> letter.charAt(0) - 'X')
                    .orElse(1);
            meters = find(asset, "<unit\\s[^>]*meter=[\"'](\\d*[.,]?\\d+([eE][-+]?\\d+)?)[\"']")
                    .map(Numbers::parse)
                    .orElse(1.0);
        } else if (suffix.equals("amf")) {
            axis = 2;
        } else if (suffix.equals("ogex")) {
            String metrics = Encodings.head(source.head());
            axis = find(metrics, "key\\s*=\\s*\"up\"[^\"]*\"([yz])\"")
                            .orElse("z")
                            .charAt(0)
                    - 'x';
        } else if (TURNED.contains(suffix) && scene.root().localMatrix().equals(Z_TO_Y, 1e-5f)) {
            scene.root().setLocalMatrix(new Matrix4f());
            axis = 2;
        } else if (LEFT_Z_UP.contains(suffix)) {
            axis = 2;
        }
        scene.setUp(new Vector3f().setComponent(axis, metadata.getOrDefault("UpAxisSign", 1.0) < 0 ? -1 : 1));
        if (meters > 0 && Double.isFinite(meters)) {
            scene.setMetersPerUnit(meters);
        }
    }

    /** Tells whether the file lacks the ending that its format always has. */
    boolean looksTruncated(SceneSource source) throws IOException {
        long length = Math.min(source.size(), SceneSource.HEAD_BYTES);
        String tail = StandardCharsets.ISO_8859_1
                .decode(source.read(source.size() - length, length))
                .toString()
                .replace("\0", "");
        return switch (suffix) {
            case "dae" -> !tail.contains("</COLLADA");
            case "x3d" -> !tail.contains("</X3D");
            case "amf" -> !tail.contains("</amf");
            case "dxf" -> !tail.contains("EOF");
            case "ifc" -> !tail.contains("END-ISO-10303-21");
            case "fbx" -> !tail.contains("\u00F8Z\u008Cj") && !tail.strip().endsWith("}");
            default -> false;
        };
    }

    private static Optional<String> find(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
