package org.vitrine.formats.ply;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.Color;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.material.Material;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.export.Baked;
import org.vitrine.formats.common.export.BinaryOutput;
import org.vitrine.formats.common.export.Feature;
import org.vitrine.formats.common.mesh.Colors;

/** Writes binary PLY. Material colours become vertex colours, and coordinates far from the origin are doubles. */
@Component
@PluginName("ply")
@FileSuffixes("ply")
@ServiceDescription("Binary PLY")
public final class PlyWriter implements SceneWriter {
    private record Columns(boolean doubles, boolean normals, boolean texCoords, boolean colors, List<String> fields) {}

    @Override
    public void write(Scene scene, SceneTarget target) throws IOException {
        List<Placement> placements = Placement.meshes(scene.root());
        List<Baked> meshes = placements.stream()
                .map(placement -> new Baked(scene, placement))
                .toList();
        Set<Feature> kept = EnumSet.of(
                Feature.LINES, Feature.NORMALS, Feature.VERTEX_COLORS, Feature.TEXTURE_COORDINATES, Feature.FIELDS);
        if (meshes.stream().allMatch(mesh -> mesh.width() == 1)) {
            kept.add(Feature.POINTS);
        }
        Feature.reportLosses(scene, target, kept, new Vector3f(0, 1, 0), 0);
        Columns columns = new Columns(
                scene.origin().lengthSquared() > 0,
                meshes.stream().anyMatch(Baked::hasNormals),
                meshes.stream().anyMatch(Baked::hasTexCoords),
                meshes.stream().anyMatch(Baked::hasColors)
                        || placements.stream()
                                .anyMatch(placement -> !tint(placement).equals(Color.WHITE)),
                meshes.stream()
                        .flatMap(mesh -> fieldsOf(mesh).keySet().stream())
                        .distinct()
                        .toList());
        BinaryOutput out = new BinaryOutput(target.stream());
        out.write(header(meshes, columns).getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < meshes.size(); i++) {
            writeVertices(meshes.get(i), tint(placements.get(i)), columns, out);
        }
        writePrimitives(meshes, 3, out);
        writePrimitives(meshes, 2, out);
        out.flush();
    }

    /** Returns each component of each field by the name of its property, which is one word and has no other meaning. */
    private static Map<String, IntToDoubleFunction> fieldsOf(Baked mesh) {
        Map<String, IntToDoubleFunction> properties = new LinkedHashMap<>();
        for (Field field : mesh.fields()) {
            int width = field.values().components();
            IntStream.range(0, width).forEach(i -> {
                String name = field.name().replaceAll("[^!-~]|^$", "_") + (width > 1 ? "_" + i : "");
                properties.put(
                        PlyMesh.isField(name.toLowerCase(Locale.ROOT)) ? name : name + "_",
                        vertex -> mesh.value(field, vertex, i));
            });
        }
        return properties;
    }

    private static Color tint(Placement placement) {
        Material material = placement.material();
        return material == null ? Color.WHITE : material.baseColor();
    }

    private static String header(List<Baked> meshes, Columns columns) throws IOException {
        long vertices = meshes.stream().mapToLong(Baked::vertexCount).sum();
        if (vertices == 0 || vertices > Integer.MAX_VALUE) {
            throw new IOException("PLY cannot hold a scene of " + vertices + " vertices");
        }
        long edges = count(meshes, 2);
        return "ply\nformat binary_little_endian 1.0\ncomment Made by Vitrine\nelement vertex " + vertices + "\n"
                + properties(true, columns.doubles() ? "double" : "float", "x", "y", "z")
                + properties(columns.normals(), "float", "nx", "ny", "nz")
                + properties(columns.texCoords(), "float", "s", "t")
                + properties(columns.colors(), "uchar", "red", "green", "blue", "alpha")
                + properties(true, "float", columns.fields().toArray(String[]::new))
                + "element face " + count(meshes, 3) + "\nproperty list uchar int vertex_indices\n"
                + (edges > 0 ? "element edge " + edges + "\n" : "")
                + properties(edges > 0, "int", "vertex1", "vertex2")
                + "end_header\n";
    }

    private static String properties(boolean present, String type, String... names) {
        return present
                ? Arrays.stream(names)
                        .map(name -> "property " + type + " " + name + "\n")
                        .collect(Collectors.joining())
                : "";
    }

    private static long count(List<Baked> meshes, int width) {
        return meshes.stream()
                .filter(mesh -> mesh.width() == width)
                .mapToLong(mesh -> mesh.cornerCount() / width)
                .sum();
    }

    private static void writeVertices(Baked mesh, Color tint, Columns columns, BinaryOutput out) throws IOException {
        Vector3d position = new Vector3d();
        Vector3f vector = new Vector3f();
        Map<String, IntToDoubleFunction> own = fieldsOf(mesh);
        List<IntToDoubleFunction> fields = columns.fields().stream()
                .map(name -> own.getOrDefault(name, vertex -> Double.NaN))
                .toList();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            ByteBuffer row = out.next();
            mesh.position(vertex, position);
            if (columns.doubles()) {
                row.putDouble(position.x).putDouble(position.y).putDouble(position.z);
            } else {
                row.putFloat((float) position.x).putFloat((float) position.y).putFloat((float) position.z);
            }
            if (columns.normals()) {
                row.putFloat(mesh.normal(vertex, vector).x).putFloat(vector.y).putFloat(vector.z);
            }
            if (columns.texCoords()) {
                row.putFloat(mesh.texCoord(vertex, vector).x).putFloat(vector.y);
            }
            if (columns.colors()) {
                row.putInt(Colors.pack(
                        255 * tint.red() * mesh.color(vertex, 0),
                        255 * tint.green() * mesh.color(vertex, 1),
                        255 * tint.blue() * mesh.color(vertex, 2),
                        255 * tint.alpha() * mesh.color(vertex, 3)));
            }
            for (IntToDoubleFunction field : fields) {
                out.next().putFloat((float) field.applyAsDouble(vertex));
            }
        }
    }

    private static void writePrimitives(List<Baked> meshes, int width, BinaryOutput out) throws IOException {
        int base = 0;
        for (Baked mesh : meshes) {
            for (int corner = 0; mesh.width() == width && corner < mesh.cornerCount(); corner++) {
                if (width == 3 && corner % 3 == 0) {
                    out.next().put((byte) 3);
                }
                out.next().putInt(base + mesh.corner(corner));
            }
            base += mesh.vertexCount();
        }
    }
}
