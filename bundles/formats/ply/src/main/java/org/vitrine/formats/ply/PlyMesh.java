package org.vitrine.formats.ply;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.ply.Element;
import org.vitrine.formats.common.ply.PlyHeader;

/** Gives meaning to the elements and properties that PLY writers have agreed on. */
final class PlyMesh {
    private static final String[] INDICES = {"vertex_indices", "vertex_index", "vertex_ids", "vertices"};

    private final SceneSource source;
    private final MeshData mesh;
    private final @Nullable Element vertices;
    private final int vertexCount;
    private final int textureCount;
    private final IntArray outline = new IntArray();
    private int texture;

    PlyMesh(SceneSource source, PlyHeader header, MeshData mesh) {
        this.source = source;
        this.mesh = mesh;
        this.vertices = header.elements.stream()
                .filter(element -> element.name().equals("vertex"))
                .findFirst()
                .orElse(null);
        this.vertexCount = vertices == null ? 0 : (int) vertices.count();
        this.textureCount = header.textureFiles.size();
        mesh.startPart("", textureCount > 0 ? 0 : MeshData.NO_MATERIAL);
    }

    int vertexCount() {
        return vertexCount;
    }

    IntArray triangles() {
        return mesh.triangles();
    }

    /** Tells whether the rows are faces and nothing more, so that triangles may be added to the mesh directly. */
    boolean isBareFaces(Element element) {
        return element.name().equals("face") && element.properties().size() == 1 && element.list(INDICES) == 0;
    }

    @SuppressWarnings("ReferenceEquality") // A second element named "vertex" is not the mesh's.
    Row.Handler handlerFor(Element element) throws IOException {
        if (element.count() == 0) {
            return row -> {};
        }
        return switch (element.name()) {
            case "vertex" -> element == vertices ? vertexHandler(element) : row -> {};
            case "face" -> faceHandler(element);
            case "tristrips" -> stripHandler(required(element, element.list(INDICES), "vertex_indices"));
            case "edge" -> edgeHandler(element);
            default -> row -> {};
        };
    }

    private int required(Element element, int column, String name) throws IOException {
        if (column < 0) {
            throw new MalformedSceneException(
                    source.name(), "the element '" + element.name() + "' has no property " + name);
        }
        return column;
    }

    /** Tells whether a vertex property has no meaning here, and so becomes a field. */
    static boolean isField(String name) {
        return !name.matches(
                "[xyzrgbastuv]|(n|normal_)[xyz]|(diffuse_)?(red|green|blue|alpha)|texture_[stuv]|f_(dc|rest)_\\d+");
    }

    private Row.Handler vertexHandler(Element element) throws IOException {
        int x = required(element, element.scalar("x"), "x");
        int y = required(element, element.scalar("y"), "y");
        int z = element.scalar("z");
        int nx = element.scalar("nx", "normal_x");
        int ny = element.scalar("ny", "normal_y");
        int nz = element.scalar("nz", "normal_z");
        int u = element.scalar("s", "u", "texture_u", "texture_s");
        int v = element.scalar("t", "v", "texture_v", "texture_t");
        boolean normals = (nx | ny | nz) >= 0;
        boolean texCoords = (u | v) >= 0;
        ColorColumns color = ColorColumns.of(element).orElse(null);
        List<Element.Property> properties = element.properties();
        int[] extras = IntStream.range(0, properties.size())
                .filter(i -> !properties.get(i).isList()
                        && isField(properties.get(i).name())
                        && element.scalar(properties.get(i).name()) == i)
                .toArray();
        FloatArray[] fields = IntStream.of(extras)
                .mapToObj(i -> mesh.field(properties.get(i).name()))
                .toArray(FloatArray[]::new);
        mesh.positions().reserve(vertexCount);
        mesh.normals().reserve(normals ? 3 * vertexCount : 0);
        mesh.texCoords().reserve(texCoords ? 2 * vertexCount : 0);
        mesh.colors().packed().reserve(color == null ? 0 : vertexCount);
        return row -> {
            double[] values = row.values;
            mesh.positions().add(values[x], values[y], z < 0 ? 0 : values[z]);
            for (int i = 0; i < extras.length; i++) {
                fields[i].add((float) values[extras[i]]);
            }
            if (normals) {
                mesh.normals().add((float) values[nx], (float) values[ny], (float) values[nz]);
            }
            if (texCoords) {
                mesh.texCoords().add((float) values[u], (float) values[v]);
            }
            if (color != null) {
                color.addTo(mesh.colors(), row);
            }
        };
    }

    private Row.Handler faceHandler(Element element) throws IOException {
        int indices = required(element, element.list(INDICES), "vertex_indices");
        int texCoords = element.list("texcoord");
        int textureNumber = element.scalar("texnumber");
        // A vertex colour is the finer of the two, so it wins over a face's.
        ColorColumns color = vertices != null && ColorColumns.of(vertices).isPresent()
                ? null
                : ColorColumns.of(element).orElse(null);
        if (texCoords >= 0 && mesh.texCoords().isEmpty()) {
            mesh.texCoordCorners().detachFromPositions();
        }
        mesh.reserve(0, Math.min(element.count(), source.size() / 4));
        return row -> {
            if (textureNumber >= 0) {
                useTexture((int) row.values[textureNumber]);
            }
            int count = row.length(indices);
            outline.clear();
            for (int i = 0; i < count; i++) {
                outline.add(vertex(row.item(indices, i), row));
            }
            mesh.addPolygon(outline.array(), count);
            if (color != null) {
                mesh.colorCorners().setLastPolygon(mesh.colors().count(), count);
                color.addTo(mesh.colors(), row);
            }
            if (texCoords >= 0 && row.length(texCoords) == 2 * count) {
                for (int i = 0; i < count; i++) {
                    outline.set(i, mesh.texCoords().size() / 2);
                    mesh.texCoords().add((float) row.item(texCoords, 2 * i), (float) row.item(texCoords, 2 * i + 1));
                }
                mesh.texCoordCorners().setLastPolygon(outline.array(), count);
            }
        };
    }

    private void useTexture(int number) {
        if (number != texture) {
            texture = number;
            mesh.startPart("", number >= 0 && number < textureCount ? number : MeshData.NO_MATERIAL);
        }
    }

    private Row.Handler stripHandler(int indices) {
        return row -> {
            int length = 0;
            int a = 0;
            int b = 0;
            for (int i = 0; i < row.length(indices); i++) {
                double index = row.item(indices, i);
                if (index == -1 || index == 0xFFFFFFFFL) {
                    length = 0;
                    continue;
                }
                int c = vertex(index, row);
                // A repeated vertex only stitches two strips together.
                if (++length >= 3 && a != b && b != c && a != c) {
                    mesh.triangles().add(length % 2 == 1 ? a : b, length % 2 == 1 ? b : a, c);
                }
                a = b;
                b = c;
            }
        };
    }

    private Row.Handler edgeHandler(Element element) {
        int from = element.scalar("vertex1", "v1");
        int to = element.scalar("vertex2", "v2");
        int indices = element.list(INDICES);
        return row -> {
            if ((from | to) >= 0) {
                mesh.lines().add(vertex(row.values[from], row), vertex(row.values[to], row));
            }
            for (int i = 1; indices >= 0 && i < row.length(indices); i++) {
                mesh.lines().add(vertex(row.item(indices, i - 1), row), vertex(row.item(indices, i), row));
            }
        };
    }

    private int vertex(double index, Row row) throws IOException {
        if (!MeshData.isIndex(index, vertexCount)) {
            throw row.error(MeshData.noSuchVertex(index, vertexCount));
        }
        return (int) index;
    }
}
