package org.vitrine.formats.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** Small files of captured and simulated data. */
final class Captured {
    static final String PTX =
            "1\n3\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n0 1 0 0\n-1 0 0 0\n0 0 1 0\n10 20 30 1\n1 0 0 0.25\n0 0 0 0.5\n0 2 1 0.75\n";
    /** Two tetrahedra that share a face. */
    static final String VTU = """
            <VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece>
            <Points><DataArray type="Float32" format="ascii">0 0 0 1 0 0 0 1 0 0 0 1 0 0 -1</DataArray></Points>
            <Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3 0 2 1 4</DataArray>
            <DataArray type="Int32" Name="offsets" format="ascii">4 8</DataArray>
            <DataArray type="UInt8" Name="types" format="binary">AgAAAAoK</DataArray></Cells>
            <CellData><DataArray type="Float32" Name="heat flux" NumberOfComponents="2" format="ascii">3 4 0 1</DataArray></CellData>
            </Piece></UnstructuredGrid></VTKFile>""";

    /** A pyramid on a unit square, as a polyhedron in the layout of VTK 9.4, and a lone point before it. */
    static final String POLYHEDRON = """
        <VTKFile type="UnstructuredGrid" version="2.3"><UnstructuredGrid><Piece>
        <Points><DataArray type="Float32" format="ascii">0 0 0 1 0 0 1 1 0 0 1 0 0 0 3</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity" format="ascii">4 0 1 2 3 4</DataArray>
        <DataArray type="Int32" Name="offsets" format="ascii">1 6</DataArray>
        <DataArray type="UInt8" Name="types" format="ascii">1 42</DataArray>
        <DataArray type="Int32" Name="face_connectivity" format="ascii">0 3 2 1 0 1 4 1 2 4 2 3 4 3 0 4</DataArray>
        <DataArray type="Int32" Name="face_offsets" format="ascii">4 7 10 13 16</DataArray>
        <DataArray type="Int32" Name="polyhedron_to_faces" format="ascii">4 3 2 1 0</DataArray>
        <DataArray type="Int32" Name="polyhedron_offsets" format="ascii">0 5</DataArray></Cells>
        </Piece></UnstructuredGrid></VTKFile>""";

    /** Describes one splat, whose values are all in one picture. */
    static final String SOG_META = """
        {"version":2,"count":1,"means":{"mins":[0,0,0],"maxs":[0.6931472,1.0986123,1.3862944],"files":["w.png","w.png"]},
        "scales":{"codebook":[%s0],"files":["w.png"]},"quats":{"files":["w.png"]},
        "sh0":{"codebook":[%<s1],"files":["w.png"]}}""".formatted("0,".repeat(255));

    /** Six samples of 16 bits, each 3 more than the one that predicts it, from 32,771. The one code is a bit of zero. */
    static final byte[] LOSSLESS_JPEG = HexFormat.of()
            .parseHex("ffd8" + "ffc3000b100002000301011100" + "ffc4001400" + "01" + "00".repeat(15) + "02"
                    + "ffda0008010100010000" + "6db6ff00" + "ffd9");

    private Captured() {}

    static Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                "a.las",
                las(),
                "a.pcd",
                pcd(),
                "a.ptx",
                Formats.utf8(PTX),
                "a.e57",
                e57(),
                "a.vtu",
                Formats.utf8(VTU),
                "a.vtk",
                vtk(),
                "a.nrrd",
                nrrd(),
                "a.mha",
                mha(),
                "a.nii",
                nifti(),
                "a.dcm",
                dicom(5, 100)));
        files.put("a.spz", spz());
        files.put(
                "a.splat",
                done(floats(bytes(""), 1, 2, 3, 1, 1, 1).putInt(0xFF0000FF).putInt(0x808080FF)));
        files.put("a.sog", sog(Formats.utf8(SOG_META)));
        files.put("polyhedron.vtu", Formats.utf8(POLYHEDRON));
        files.put("jpeg.dcm", dicom("4.70", 16, LOSSLESS_JPEG));
        files.put("splats.ply", splatPly());
        files.put("older.laz", Samples.resource("laz/format-3.laz"));
        files.put("newer.laz", Samples.resource("laz/format-7.laz"));
        return files;
    }

    private static ByteBuffer bytes(String start) {
        return ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN).put(Formats.utf8(start));
    }

    private static byte[] done(ByteBuffer out) {
        return Arrays.copyOfRange(out.array(), out.arrayOffset(), out.position());
    }

    private static ByteBuffer floats(ByteBuffer out, double... values) {
        Arrays.stream(values).forEach(value -> out.putFloat((float) value));
        return out;
    }

    /** Two points on a map, a millimetre apart along x, with colours of eight bits. */
    static byte[] las() {
        ByteBuffer out = bytes("LASF")
                .put(24, (byte) 1)
                .put(25, (byte) 2)
                .putShort(94, (short) 227)
                .putInt(96, 227)
                .put(104, (byte) 2)
                .putShort(105, (short) 26)
                .putInt(107, 2)
                .position(131);
        DoubleStream.of(0.001, 0.001, 0.001, 500_000, 4_100_000, 0).forEach(out::putDouble);
        for (int i = 0; i < 2; i++) {
            out.position(227 + 26 * i)
                    .putInt(i)
                    .putInt(0)
                    .putInt(7000)
                    .putShort((short) (40_000 * i))
                    .put((byte) 9)
                    .put((byte) (0x20 + 2 + i))
                    .putInt(0)
                    .putShort((short) 255)
                    .putInt(0);
        }
        return done(out);
    }

    static byte[] pcd() {
        ByteBuffer out =
                bytes("FIELDS x y z rgb range\nSIZE 4 4 4 4 4\nTYPE F F F F F\nWIDTH 3\nPOINTS 3\nDATA binary\n");
        floats(out, 1, 2, 3).putInt(0x0000FF).putFloat(8);
        floats(out, Double.NaN, 0, 0, 0, 99);
        return done(floats(out, 4, 5, 6).putInt(0x0000FF).putFloat(9));
    }

    /** Two points of four bits a coordinate, in a scan that stands 100 along x. */
    static byte[] e57() {
        String xml =
                "<e57Root><data3D><vectorChild><pose><translation><x>100</x></translation></pose><points fileOffset='48' recordCount='2'><prototype>"
                        + "XYZ"
                                .replaceAll(
                                        "[XYZ]",
                                        "<cartesian$0 type='ScaledInteger' minimum='-8' maximum='7' scale='0.5'/>")
                        + "</prototype></points></vectorChild></data3D></e57Root>";
        ByteBuffer out = bytes("ASTM-E57")
                .putLong(16, 1024)
                .putLong(24, 96)
                .putLong(32, xml.length())
                .putLong(64, 80)
                .position(80);
        IntStream.of(1, 15, 3, 1, 1, 1).forEach(value -> out.putShort((short) value));
        out.put(new byte[] {(byte) 0xF0, (byte) 0x98, (byte) 0x88, 0}).put(Formats.utf8(xml));
        return sealed(done(out.position(1024)));
    }

    /** Gives each whole page of an E57 file the checksum of its data, in place. */
    static byte[] sealed(byte[] pages) {
        for (int at = 0; at + 1024 <= pages.length; at += 1024) {
            CRC32C sum = new CRC32C();
            sum.update(pages, at, 1020);
            ByteBuffer.wrap(pages).putInt(at + 1020, (int) sum.getValue());
        }
        return pages;
    }

    /** A unit cube as one voxel cell. */
    static byte[] vtk() {
        ByteBuffer out = bytes("# vtk DataFile Version 3.0\ncube\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS 8 float\n")
                .order(ByteOrder.BIG_ENDIAN);
        IntStream.range(0, 8).forEach(i -> floats(out, i & 1, (i >> 1) & 1, i >> 2));
        out.put(Formats.utf8("\nCELLS 1 9\n")).putInt(8);
        IntStream.range(0, 8).forEach(out::putInt);
        return done(out.put(Formats.utf8("\nCELL_TYPES 1\n")).putInt(11));
    }

    /** Each volume has 8 by 4 by 2 voxels that count from 0, from the point 10,20,30, with steps of -1, 2 and 3. */
    private static byte[] voxels(ByteBuffer out) {
        return done(floats(out, IntStream.range(0, 64).asDoubleStream().toArray()));
    }

    static byte[] nrrd() {
        return voxels(
                bytes(
                        "NRRD0004\ntype: float\nsizes: 8 4 2\nspace directions: (-1,0,0) (0,2,0) (0,0,3)\nspace origin: (10,20,30)\nencoding: raw\n\n"));
    }

    static byte[] mha() {
        return voxels(
                bytes(
                        "NDims = 3\nDimSize = 8 4 2\nTransformMatrix = -1 0 0 0 1 0 0 0 1\nElementSpacing = 1 2 3\nOffset = 10 20 30\nElementType = MET_FLOAT\nElementDataFile = LOCAL\n"));
    }

    static byte[] nifti() {
        ByteBuffer out = bytes("")
                .putInt(348)
                .putShort(70, (short) 16)
                .putFloat(108, 352)
                .putShort(254, (short) 1)
                .position(40);
        IntStream.of(3, 8, 4, 2).forEach(value -> out.putShort((short) value));
        floats(out.position(280), -1, 0, 0, 10, 0, 2, 0, 20, 0, 0, 3, 30);
        return voxels(out.position(344).put(Formats.utf8("n+1\0")).putInt(0));
    }

    /** A slice of 3 columns 0.5 apart and 2 rows 2 apart, which has one stored value throughout. */
    static byte[] dicom(double height, int value) {
        return done(dicomHeader("", height, 16)
                .putInt(0x00107FE0)
                .putInt(12)
                .put(Formats.utf8(((char) value + "\0").repeat(6))));
    }

    /** The same slice with compressed pixels in two fragments. The syntax is the end of its identifier. */
    static byte[] dicom(String syntax, int bits, byte[] pixels) {
        ByteBuffer out = dicomHeader("." + syntax, 5, bits)
                .putInt(0x00107FE0)
                .putInt(-1)
                .putInt(0xE000FFFE)
                .putInt(0);
        out.putInt(0xE000FFFE).putInt(8).put(pixels, 0, 8);
        out.putInt(0xE000FFFE).putInt(pixels.length - 8).put(pixels, 8, pixels.length - 8);
        return done(out.putInt(0xE0DDFFFE).putInt(0));
    }

    private static ByteBuffer dicomHeader(String syntax, double height, int bits) {
        byte[] uid = Formats.utf8("1.2.840.10008.1.2" + syntax + "\0");
        ByteBuffer out = bytes("").position(128).put(Formats.utf8("DICM"));
        out.putInt(0x00100002)
                .put(Formats.utf8("UI"))
                .putShort((short) uid.length)
                .put(uid);
        new TreeMap<>(Map.of(
                        0x00100010, "Patient^Private ",
                        0x00200032, "0\\0\\" + height,
                        0x00280010, "\2\0",
                        0x00280011, "\3\0",
                        0x00280030, "2\\0.5 ",
                        0x00280100, (char) bits + "\0",
                        0x00281052, "-1000 "))
                .forEach((tag, text) -> out.putInt(Integer.rotateLeft(tag, 16))
                        .putInt(text.length())
                        .put(Formats.utf8(text)));
        return out;
    }

    /** Packs a description of splats with a white picture. */
    static byte[] sog(byte[] meta) throws IOException {
        return Samples.zip(Map.of("meta.json", meta, "w.png", Samples.picture("png", 1, 1, 0xFFFFFF)));
    }

    /** One red splat at 1,2,3, as is that of {@link #splatPly}. */
    static byte[] spz() {
        ByteBuffer out = bytes("NGSP").putInt(3).putInt(1).putInt(8 << 8);
        IntStream.of(0, 1, 0, 0, 2, 0, 0, 3, 0, 255, 200, 50, 50, 160, 160, 160)
                .forEach(value -> out.put((byte) value));
        return done(out.putInt(3 << 30));
    }

    static byte[] splatPly() {
        String properties = "x y z f_dc_0 f_dc_1 f_dc_2 opacity scale_0 scale_1 scale_2 rot_0 rot_1 rot_2 rot_3 "
                .replaceAll("(\\S+) ", "property float $1\n");
        return done(floats(
                bytes("ply\nformat binary_little_endian 1.0\nelement vertex 1\n" + properties + "end_header\n"),
                1,
                2,
                3,
                2,
                -2,
                -2,
                9,
                0,
                0,
                0,
                1,
                0,
                0,
                0));
    }
}
