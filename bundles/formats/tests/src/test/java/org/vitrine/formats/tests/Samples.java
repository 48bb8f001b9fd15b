package org.vitrine.formats.tests;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Small files that the tests share. */
final class Samples {
    static final Path CASES = Path.of("src/test/cases");

    static final String OBJ = """
            v 0 0 0
            v 2.5 0 0
            v 2.5 1.25 0
            v 0 1.25 -0.5
            vt 0.5 0.75
            vn 0 0 1
            g side
            s 1
            f 1/1/1 2/1/1 3/1/1
            f 1/1 3/1 4/1
            """;
    static final String STL = """
            solid part
            facet normal 0 0 1
            outer loop
            vertex 0 0 0
            vertex 2.5 0 0
            vertex 2.5 1.25 0
            endloop
            endfacet
            facet normal 0 0 1
            outer loop
            vertex 0 0 0
            vertex 2.5 1.25 0
            vertex 0 1.25 -0.5
            endloop
            endfacet
            endsolid part
            """;
    static final String PLY = """
            ply
            format ascii 1.0
            element vertex 4
            property float x
            property float y
            property float z
            element face 1
            property list uchar int vertex_indices
            end_header
            0 0 0
            2.5 0 0
            2.5 1.25 0
            0 1.25 -0.5
            4 0 1 2 3
            """;
    static final String OFF = """
            OFF
            4 1 0
            0 0 0
            2.5 0 0
            2.5 1.25 0
            0 1.25 -0.5
            4 0 1 2 3
            """;
    static final String PTS = """
            4
            0 0 0
            2.5 0 0
            2.5 1.25 0
            0 1.25 -0.5
            """;

    /** The bounds of each of the text samples. */
    static final double[] BOUNDS = {0, 0, -0.5, 2.5, 1.25, 0};

    static final String TRIANGLE_MESH = """
            <mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/></vertices>
            <triangles><triangle v1="0" v2="1" v3="2" %s/></triangles></mesh>""";

    private Samples() {}

    static byte[] ofCase(String path) throws IOException {
        return Files.readAllBytes(CASES.resolve(path));
    }

    static byte[] resource(String path) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources", path));
    }

    /** Returns a picture whose upper half is red and whose lower half is blue. */
    static byte[] picture(String format) throws IOException {
        return picture(format, 16, 16, 0xFF0000, 0x0000FF);
    }

    /** Returns a picture of equal bands of colour, from the top down. */
    static byte[] picture(String format, int width, int height, int... bands) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height)
                .forEach(i -> image.setRGB(i % width, i / width, bands[i / width * bands.length / height]));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTime(0);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    static String model(String resources, String build) {
        return "<model unit='inch' xmlns:m='m'><resources>" + resources + "</resources><build>" + build
                + "</build></model>";
    }

    static byte[] threeMf(byte[] model) throws IOException {
        return zip(Map.of("3D/3dmodel.model", model, "3D/map.png", picture("png")));
    }

    /** A 3MF model part that uses every kind of property. */
    static String colouredModel(String triangleProperties) {
        return model("""
                <basematerials id="1"><base name="lawn" displaycolor="#00FF00"/><base displaycolor="#0000FF"/></basematerials>
                <m:colorgroup id="2"><m:color color="#0000FFFF"/><m:color color="#FF0000"/></m:colorgroup>
                <m:texture2d id="3" path="/3D/map.png"/>
                <m:texture2dgroup id="4" texid="3"><m:tex2coord u="0.5" v="0.9"/><m:tex2coord u="0.5" v="0.1"/></m:texture2dgroup>
                <m:multiproperties id="5" pids="1 4"><m:multi pindices="0 1"/></m:multiproperties>
                <m:compositematerials id="6" matid="1" matindices="0 1"><m:composite values="0.1 0.9"/></m:compositematerials>
                <object id="7" pid="1" pindex="0">%s</object>
                <object id="8"><components><component objectid="7" transform="1 0 0 0 1 0 0 0 1 5 0 0"/></components></object>
                """.formatted(TRIANGLE_MESH.formatted(triangleProperties)), "<item objectid='8'/>");
    }

    /** Returns sound files for each of our own parsers, by file name. */
    static Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> files = new TreeMap<>(Captured.all());
        Map.of("a.obj", OBJ, "a.stl", STL, "a.ply", PLY, "a.off", OFF, "a.pts", PTS, "a.gltf", Gltf.everything())
                .forEach((name, text) -> files.put(name, Formats.utf8(text)));
        files.put("a.3ds", ThreeDs.everything());
        files.put("mesh.drc", resource("draco/mesh-7.drc"));
        files.put("cloud.drc", resource("draco/cloud-7.drc"));
        files.put("text.fbx", Fbx.everything().text());
        files.put("binary.fbx", Fbx.everything().binary(7500, ByteOrder.LITTLE_ENDIAN));
        files.put("a.step", Formats.utf8(Step.part(Step.CAN)));
        files.put("a.stpz", gzip(Formats.utf8(Step.part(Step.CAN))));
        files.put("a.wrl", Formats.utf8(VrmlTest.SAMPLE));
        files.put("first.wrl", Formats.utf8(VrmlTest.VERSION_ONE));

        files.put("a.usda", Formats.utf8(UsdTest.SAMPLE));
        files.put("a.usdc", Usdc.triangle());
        files.put("relocated.usdc", resource("usd/relocated.usdc"));
        files.put("a.igs", Formats.utf8(IgesTest.SAMPLE));
        files.put("a.dae", Formats.utf8(Collada.everything()));
        files.put("text.dxf", Formats.utf8(Dxf.everything()));
        files.put("binary.dxf", Dxf.binary(Dxf.everything(), true));
        files.put("a.3mf", threeMf(Formats.utf8(colouredModel("pid='5' p1='0'"))));
        for (String path : List.of(
                "glb-interleaved-sparse-uint8/packed.glb",
                "obj-mixed-faces-lines-points/mixed.obj",
                "obj-concave-ngon/shapes.obj",
                "obj-negative-indices/parts.obj",
                "off-coff-comments/dyed.off",
                "ply-big-endian-extra-data/scan.ply",
                "ply-face-texcoords/textured.ply",
                "ply-tristrips/strips.ply",
                "stl-colour-per-facet/painted.stl")) {
            files.put(path.substring(path.indexOf('/') + 1), ofCase(path));
        }
        return files;
    }
}
