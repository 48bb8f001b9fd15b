package org.vitrine.itests.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes the benchmark's models, each the first time that it is asked for. */
final class Workloads {
    /** What {@code itests/make-shapes} writes. */
    static final List<String> SHAPES = List.of(
            "textured.glb",
            "machine.glb",
            "city.obj",
            "cloud.ply",
            "export.fbx",
            "export.dae",
            "print.3mf",
            "cloud.xyz");

    private static final int SCAN = 4_000_000;

    private final Path shapeMaker;

    private final Path folder;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
    private FileChannel file;

    Workloads(Path folder, Path shapeMaker) throws IOException {
        this.shapeMaker = shapeMaker;
        this.folder = Files.createDirectories(folder);
    }

    Path get(String name) throws IOException {
        Path made = folder.resolve(name);
        if (!Files.exists(made) && SHAPES.contains(name)) {
            Process script = new ProcessBuilder(shapeMaker.toString(), folder.toString())
                    .inheritIO()
                    .start();
            if (script.onExit().join().exitValue() != 0) {
                throw new IOException(shapeMaker + " failed; it needs Python with NumPy and Pillow");
            }
        } else if (!Files.exists(made)) {
            Path part = folder.resolve("unfinished");
            Files.deleteIfExists(part);
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                file = channel;
                write(name);
                room(buffer.capacity());
                // Or the first timing would share the machine with the writing back.
                channel.force(false);
            }
            Files.move(part, made, StandardCopyOption.ATOMIC_MOVE);
        }
        return made;
    }

    private void write(String name) {
        switch (name) {
            case "small.obj" -> obj(Torus.of(2000, 0));
            case "scan.obj" -> obj(Torus.of(SCAN, 0));
            case "scan.ply" -> ply(Torus.of(SCAN, 0));
            case "scan.stl" -> stl(Torus.of(SCAN, 0));
            case "scan.glb" -> glb(List.of(Torus.of(SCAN, 0)), 1);
            case "parts.glb" -> parts(20_000);
            case "quads.obj" -> fullObj(Torus.of(SCAN / 2, 0));
            case "text.stl" -> textStl(Torus.of(SCAN / 4, 0));
            case "colors.ply" -> textPly(Torus.of(SCAN / 2, 0));
            case "large-scan.obj" -> obj(Torus.of(10 * SCAN, 0));
            case "large-scan.glb" -> glb(List.of(Torus.of(10 * SCAN, 0)), 1);
            case "large-scan.stl" -> stl(Torus.of(11 * SCAN, 0));
            case "large-parts.glb" -> parts(200_000);
            case "large-cloud.las" -> las(100_000_000);
            case "million.splat" -> splats(Torus.of(2_000_000, 0));
            default -> throw new IllegalArgumentException("there is no workload " + name);
        }
    }

    private void obj(Torus mesh) {
        lines(mesh.vertices(), v -> "v " + position(mesh, v));
        lines(mesh.triangles(), t -> "f " + joined(3, " ", k -> mesh.corner(t, k) + 1));
    }

    private void fullObj(Torus mesh) {
        lines(mesh.vertices(), v -> "v " + position(mesh, v));
        lines(mesh.vertices(), v -> "vt " + fixed(v % mesh.sides() / 1e3) + " " + fixed(v / 1e6));
        lines(mesh.vertices(), v -> "vn " + position(mesh, v));
        lines(mesh.vertices(), q -> "f " + joined(4, " ", k -> joined(3, "/", same -> mesh.quadCorner(q, k) + 1)));
    }

    private void ply(Torus mesh) {
        plyHeader(mesh, "binary_little_endian", "");
        floats(mesh);
        for (int t = 0; t < mesh.triangles(); t++) {
            room(13).put((byte) 3)
                    .putInt(mesh.corner(t, 0))
                    .putInt(mesh.corner(t, 1))
                    .putInt(mesh.corner(t, 2));
        }
    }

    private void textPly(Torus mesh) {
        plyHeader(mesh, "ascii", "property uchar red\nproperty uchar green\nproperty uchar blue\n");
        lines(mesh.vertices(), v -> position(mesh, v) + " " + v / mesh.sides() % 256 + " " + v % 256 + " 128");
        lines(mesh.triangles(), t -> "3 " + joined(3, " ", k -> mesh.corner(t, k)));
    }

    private void plyHeader(Torus mesh, String encoding, String more) {
        text("""
                ply
                format %s 1.0
                element vertex %d
                property float x
                property float y
                property float z
                %selement face %d
                property list uchar int vertex_indices
                end_header
                """.formatted(encoding, mesh.vertices(), more, mesh.triangles()));
    }

    private void stl(Torus mesh) {
        room(84).put(new byte[80]).putInt(mesh.triangles());
        for (int t = 0; t < mesh.triangles(); t++) {
            room(50).putLong(0).putInt(0);
            for (int k = 0; k < 9; k++) {
                buffer.putFloat(mesh.xyz()[3 * mesh.corner(t, k / 3) + k % 3]);
            }
            buffer.putShort((short) 0);
        }
    }

    private void textStl(Torus mesh) {
        text("solid scan\n");
        lines(
                mesh.triangles(),
                t -> "facet normal 0 0 0\n outer loop\n"
                        + joined(3, "", k -> "  vertex " + position(mesh, mesh.corner(t, k)) + "\n")
                        + " endloop\nendfacet");
        text("endsolid scan\n");
    }

    /** Writes LAS 1.2 with colours: a square of hills in map coordinates, in the rows of a flight. */
    private void las(int count) {
        text("LASF");
        room(223)
                .put(new byte[20])
                .put((byte) 1)
                .put((byte) 2)
                .put(new byte[68])
                .putShort((short) 227)
                .putInt(227)
                .putInt(0);
        buffer.put((byte) 2).putShort((short) 26).putInt(count).put(new byte[20]);
        DoubleStream.of(0.001, 0.001, 0.001, 500_000, 5_400_000, 0, 501_000, 500_000, 5_401_000, 5_400_000, 100, 0)
                .forEach(buffer::putDouble);
        int side = (int) Math.sqrt(count);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < count; i++) {
            double x = (i % side + random.nextDouble()) / side;
            double y = (Math.floorDiv(i, side) + random.nextDouble()) / side;
            double height = 0.5 + 0.4 * Math.sin(9 * x) * Math.cos(7 * y) + 0.03 * Math.sin(170 * x + 90 * y);
            room(26).putInt((int) (1e6 * x)).putInt((int) (1e6 * y)).putInt((int) (1e5 * height));
            buffer.putShort((short) random.nextInt(4096))
                    .put((byte) 9)
                    .put((byte) 2)
                    .putInt(0);
            buffer.putChar((char) (60_000 * height)).putChar((char) 40_000).putChar((char) (50_000 * x));
        }
    }

    /** Writes a small, round, half-clear splat at each vertex. */
    private void splats(Torus mesh) {
        float[] xyz = mesh.xyz();
        for (int at = 0; at < xyz.length; at += 3) {
            room(32).putFloat(xyz[at])
                    .putFloat(xyz[at + 1])
                    .putFloat(xyz[at + 2])
                    .putFloat(0.004f)
                    .putFloat(0.004f)
                    .putFloat(0.004f);
            buffer.put((byte) (128 + 80 * xyz[at]))
                    .put((byte) (128 + 80 * xyz[at + 1]))
                    .put((byte) (128 + 250 * xyz[at + 2]))
                    .put((byte) 128);
            buffer.putInt(0x808080FF);
        }
    }

    private void parts(int nodes) {
        glb(IntStream.range(0, 50).mapToObj(phase -> Torus.of(64, phase)).toList(), nodes);
    }

    private void glb(List<Torus> meshes, int nodes) {
        List<String> views = new ArrayList<>();
        List<String> accessors = new ArrayList<>();
        int size = 0;
        for (Torus mesh : meshes) {
            accessors.add("{'bufferView':%d,'componentType':5126,'type':'VEC3','count':%d,'min':%s,'max':%s}"
                    .formatted(views.size(), mesh.vertices(), extreme(mesh, -1), extreme(mesh, 1)));
            accessors.add("{'bufferView':%d,'componentType':5125,'type':'SCALAR','count':%d}"
                    .formatted(views.size() + 1, 3 * mesh.triangles()));
            for (int bytes : List.of(12 * mesh.vertices(), 12 * mesh.triangles())) {
                views.add("{'buffer':0,'byteOffset':%d,'byteLength':%d}".formatted(size, bytes));
                size += bytes;
            }
        }
        int side = (int) Math.ceil(Math.cbrt(nodes));
        String json = """
                {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[%s]}],'nodes':[%s],'meshes':[%s],'materials':[%s],
                'accessors':%s,'bufferViews':%s,'buffers':[{'byteLength':%d}]}""".formatted(
                        joined(nodes, ",", n -> n),
                        joined(nodes, ",", n -> node(n, n * 7 % meshes.size(), side)),
                        joined(meshes.size(), ",", Workloads::mesh),
                        joined(meshes.size(), ",", Workloads::material),
                        accessors,
                        views,
                        size);
        json = json.replace('\'', '"') + " ".repeat(-json.length() & 3);
        text("glTF");
        room(12).putInt(2).putInt(28 + json.length() + size).putInt(json.length());
        text("JSON" + json);
        room(4).putInt(size);
        text("BIN\0");
        for (Torus mesh : meshes) {
            floats(mesh);
            for (int i = 0; i < 3 * mesh.triangles(); i++) {
                room(4).putInt(mesh.corner(i / 3, i % 3));
            }
        }
    }

    private static String node(int n, int mesh, int side) {
        return "{'name':'part%d','mesh':%d,'translation':[%d,%d,%d]}"
                .formatted(n, mesh, n % side * 3, n / side % side * 3, n / side / side * 3);
    }

    private static String mesh(int m) {
        return "{'primitives':[{'attributes':{'POSITION':%d},'indices':%d,'material':%d}]}"
                .formatted(2 * m, 2 * m + 1, m);
    }

    private static String material(int m) {
        return "{'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0.5,'baseColorFactor':[%s,%s,%s,1]}}"
                .formatted(0.8 - m % 5 * 0.15, 0.8 - m % 3 * 0.25, 0.8 - m % 7 * 0.1);
    }

    private static String extreme(Torus mesh, int sign) {
        float[] found = Arrays.copyOf(mesh.xyz(), 3);
        for (int i = 0; i < mesh.xyz().length; i++) {
            found[i % 3] = sign * Math.max(sign * found[i % 3], sign * mesh.xyz()[i]);
        }
        return Arrays.toString(found);
    }

    private static String position(Torus mesh, int vertex) {
        return joined(3, " ", k -> fixed(mesh.xyz()[3 * vertex + k]));
    }

    /** Writes six decimals, as exporters do. */
    private static String fixed(double value) {
        long micro = Math.round(Math.abs(value) * 1e6);
        return (value < 0 ? "-" : "") + micro / 1_000_000 + "."
                + Long.toString(1_000_000 + micro % 1_000_000).substring(1);
    }

    private static String joined(int count, String separator, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).map(Object::toString).collect(Collectors.joining(separator));
    }

    private void floats(Torus mesh) {
        for (float value : mesh.xyz()) {
            room(4).putFloat(value);
        }
    }

    private void lines(int count, IntFunction<String> line) {
        IntStream.range(0, count).forEach(i -> text(line.apply(i) + "\n"));
    }

    private void text(String text) {
        for (byte letter : text.getBytes(US_ASCII)) {
            room(1).put(letter);
        }
    }

    private ByteBuffer room(int bytes) {
        try {
            if (buffer.remaining() < bytes) {
                for (buffer.flip(); buffer.hasRemaining(); ) {
                    file.write(buffer);
                }
                buffer.clear();
            }
            return buffer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
