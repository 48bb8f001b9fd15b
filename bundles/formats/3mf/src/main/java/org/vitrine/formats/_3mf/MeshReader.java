package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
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
    private final SlicerProject project;
    private final List<SlicerProject.Entry> volumes;
    private final PaintAtlas atlas;
    private int material = MeshData.NO_MATERIAL;
    private int volume = -1;

    /** Takes the object's number and its property, whose group is -1 if it has none. */
    MeshReader(
            SceneSource part,
            Xml xml,
            PropertyGroups properties,
            SlicerProject project,
            int object,
            int objectGroup,
            int objectIndex) {
        this.project = project;
        this.volumes = project.runs(object);
        this.part = part;
        this.xml = xml;
        this.properties = properties;
        this.objectGroup = objectGroup;
        this.objectIndex = objectIndex;
        this.mesh = new MeshData(part);
        this.atlas = new PaintAtlas(project, mesh.texCoords());
        mesh.colorCorners().detachFromPositions();
        mesh.texCoordCorners().detachFromPositions();
    }

    Assembly.Placed read() throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            children();
        }
        boolean empty = mesh.triangles().isEmpty() && mesh.lines().isEmpty();
        atlas.finish(part);
        Node node = empty ? new Node() : mesh.toNode(properties.materials);
        if (volumes.size() == 1 && volumes.get(0).role() != SlicerProject.Role.PRINTED) {
            project.dress(node, volumes.get(0));
        }
        for (Node child : node.children()) {
            if (!child.name().isEmpty()) {
                SlicerProject.Entry entry = volumes.get(Integer.parseInt(child.name()));
                project.dress(child.setName(entry.name()), entry);
            }
        }
        return new Assembly.Placed(node, mesh.positions().origin());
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
        int shown = MeshData.NO_MATERIAL;
        for (int corner = 0; corner < 3; corner++) {
            PropertyGroups.Look look = group < 0
                    ? PropertyGroups.Look.PLAIN
                    : properties.look(group, first < 0 ? objectIndex : xml.index(PROPERTIES[corner], first));
            shown = corner == 0 ? look.material() : shown;
            colors[corner] = look.color() == Colors.WHITE
                    ? Corners.NONE
                    : colorNumbers.computeIfAbsent(look.color(), this::addColor);
            texCoords[corner] =
                    look.textured() ? texCoordNumbers.computeIfAbsent(look, this::addTexCoord) : Corners.NONE;
        }
        int before = volume;
        while (volume < 0
                || (volume + 1 < volumes.size()
                        && volumes.get(volume + 1).key() <= mesh.triangles().size() / 3)) {
            volume++;
        }
        shown = xml.attributeCount() > 3 ? painted(shown) : shown;
        if (shown != material || volume != before) {
            material = shown;
            // Volumes may share a name, so their nodes go by number until they are made.
            mesh.startPart(volumes.size() > 1 ? String.valueOf(volume) : "", material);
        }
        mesh.triangles().add(vertex(0), vertex(1), vertex(2));
        mesh.colorCorners().setLast(mesh.colors().count() == 0 ? null : colors, 3);
        mesh.texCoordCorners().setLast(mesh.texCoords().isEmpty() ? null : texCoords, 3);
    }

    /** Returns the material that a slicer's brush gave the triangle, or else {@code unpainted}. */
    private int painted(int unpainted) {
        String prusa = xml.text("mmu_segmentation");
        String text = prusa.isEmpty() ? xml.text("paint_color") : prusa;
        if (text.isEmpty()) {
            return unpainted;
        }
        PaintCode code;
        try {
            code = PaintCode.parse(text, !prusa.isEmpty());
        } catch (IllegalArgumentException e) {
            part.warn("the painting of some triangles is damaged, and is left out");
            return unpainted;
        }
        Material filament = project.filament(code.depth == 0 ? Math.max(1, code.filament) : 1);
        if (filament == null) {
            part.warn("painting is left out, because the file does not give the filaments' colours");
            return unpainted;
        } else if (code.depth == 0) {
            return code.filament == 0 ? unpainted : properties.numberOf(filament);
        }
        int first = atlas.add(code, volumes.get(volume).filament());
        Arrays.setAll(texCoords, corner -> first + corner);
        return properties.numberOf(atlas.material);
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
