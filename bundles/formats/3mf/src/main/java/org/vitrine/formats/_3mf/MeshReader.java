package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.Corners;
import org.vitrine.formats.common.mesh.MeshData;

/** Reads one {@code <mesh>}. */
final class MeshReader {
    private static final String[] VERTICES = {"v1", "v2", "v3"};
    private static final String[] PROPERTIES = {"p1", "p2", "p3"};

    private final SceneSource part;
    private final Xml xml;
    private final PropertyGroups properties;
    private final MeshData mesh;
    private final int objectGroup;
    private final int objectIndex;
    private final Map<Integer, Integer> colorNumbers = new HashMap<>();
    private final Map<PropertyGroups.Look, Integer> texCoordNumbers = new HashMap<>();
    private final int[] colors = new int[3];
    private final int[] texCoords = new int[3];
    private int material = MeshData.NO_MATERIAL;

    /** Takes the property of the whole object, whose group is -1 if it has none. */
    MeshReader(SceneSource part, Xml xml, PropertyGroups properties, int objectGroup, int objectIndex) {
        this.part = part;
        this.xml = xml;
        this.properties = properties;
        this.objectGroup = objectGroup;
        this.objectIndex = objectIndex;
        this.mesh = new MeshData(part);
        mesh.colorCorners().detachFromPositions();
        mesh.texCoordCorners().detachFromPositions();
    }

    Assembly.Placed read() throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            children();
        }
        boolean empty = mesh.triangles().isEmpty() && mesh.lines().isEmpty();
        return new Assembly.Placed(
                empty ? new Node() : mesh.toNode(properties.materials),
                mesh.positions().origin());
    }

    private void children() throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            switch (xml.name()) {
                case "vertex" -> mesh.positions().add(xml.number("x"), xml.number("y"), xml.number("z"));
                case "triangle" -> triangle();
                case "beams" -> beams();
                default -> {}
            }
            mesh.checkLimits();
        }
    }

    private void beams() throws IOException {
        part.warn("the beams of a lattice are drawn as lines");
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            mesh.lines().add(vertex(0), vertex(1));
        }
    }

    private int vertex(int corner) throws IOException {
        int index = xml.index(VERTICES[corner]);
        if (index >= mesh.positions().count()) {
            throw xml.error(MeshData.noSuchVertex(index, mesh.positions().count()));
        }
        return index;
    }

    private void triangle() throws IOException {
        int first = xml.index("p1", -1);
        int group = first < 0 ? objectGroup : xml.index("pid", objectGroup);
        for (int corner = 0; corner < 3; corner++) {
            PropertyGroups.Look look = group < 0
                    ? PropertyGroups.Look.PLAIN
                    : properties.look(group, first < 0 ? objectIndex : xml.index(PROPERTIES[corner], first));
            if (corner == 0 && look.material() != material) {
                material = look.material();
                mesh.startPart("", material);
            }
            colors[corner] = look.color() == Colors.WHITE
                    ? Corners.NONE
                    : colorNumbers.computeIfAbsent(look.color(), this::addColor);
            texCoords[corner] =
                    look.textured() ? texCoordNumbers.computeIfAbsent(look, this::addTexCoord) : Corners.NONE;
        }
        mesh.triangles().add(vertex(0), vertex(1), vertex(2));
        mesh.colorCorners().setLast(mesh.colors().count() == 0 ? null : colors, 3);
        mesh.texCoordCorners().setLast(mesh.texCoords().isEmpty() ? null : texCoords, 3);
    }

    private int addColor(int color) {
        mesh.colors().add(color);
        return mesh.colors().count() - 1;
    }

    private int addTexCoord(PropertyGroups.Look look) {
        mesh.texCoords().add(look.u(), look.v());
        return mesh.texCoords().size() / 2 - 1;
    }
}
