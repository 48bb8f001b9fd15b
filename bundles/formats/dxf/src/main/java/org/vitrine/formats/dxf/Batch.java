package org.vitrine.formats.dxf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.vitrine.api.Color;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;

/** All that one layer draws of one kind of primitive, as one mesh. Several colours become vertex colours. */
final class Batch {
    private final Topology topology;
    private final FloatArray positions = new FloatArray();
    private final IntArray indices = new IntArray();
    /** The colour of each run of vertices, and where the run ends. */
    private final List<Color> colors = new ArrayList<>();

    private final IntArray runEnds = new IntArray();

    Batch(Topology topology) {
        this.topology = topology;
    }

    /** Adds shapes through a matrix, and tells whether all their coordinates were finite. */
    boolean add(Shapes shapes, Matrix4dc matrix, Color color) {
        int first = positions.size() / 3;
        BitSet broken = new BitSet(0);
        Vector3d point = new Vector3d();
        for (int i = 0; i < shapes.vertices().count(); i++) {
            matrix.transformPosition(shapes.vertices().get(i, point));
            if (!Float.isFinite((float) point.length())) {
                broken.set(i);
                point.zero();
            }
            positions.add((float) point.x, (float) point.y, (float) point.z);
        }
        int corners = topology.corners();
        boolean mirrored = matrix.determinant3x3() < 0;
        int[] own = shapes.indices().array();
        for (int at = 0; at < shapes.indices().size(); at += corners) {
            if (!broken.get(own[at]) && !broken.get(own[at + corners / 2]) && !broken.get(own[at + corners - 1])) {
                for (int corner = 0; corner < corners; corner++) {
                    indices.add(first + own[at + (mirrored ? corners - 1 - corner : corner)]);
                }
            }
        }
        if (colors.isEmpty() || !colors.get(colors.size() - 1).equals(color)) {
            colors.add(color);
            runEnds.add(0);
        }
        runEnds.set(runEnds.size() - 1, positions.size() / 3);
        return broken.isEmpty();
    }

    boolean isEmpty() {
        return indices.isEmpty();
    }

    /** Gives a node the mesh, and a material of a name. */
    void putOn(Node node, String name) {
        Geometry.Builder geometry =
                Geometry.builder().positions(positions.toArray()).indices(indices.toArray());
        Color color = colors.get(0);
        if (colors.size() > 1) {
            geometry.attribute(Geometry.COLOR, Attribute.of(4, vertexColors()));
            color = Color.WHITE;
        }
        Material material = topology == Topology.TRIANGLES
                ? new ClassicMaterial().setDiffuse(color)
                : PhysicalMaterial.of(color, 0, 1).setModel(PhysicalMaterial.Model.UNLIT);
        material.setName(name);
        material.setAlphaMode(colors.stream().anyMatch(one -> one.alpha() < 1) ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        node.setMesh(Mesh.of(geometry.build(), topology)).setMaterial(material);
    }

    private float[] vertexColors() {
        float[] values = new float[4 * (positions.size() / 3)];
        for (int run = 0, vertex = 0; run < colors.size(); run++) {
            Color color = colors.get(run);
            float[] rgba = {color.red(), color.green(), color.blue(), color.alpha()};
            for (; vertex < runEnds.get(run); vertex++) {
                System.arraycopy(rgba, 0, values, 4 * vertex, 4);
            }
        }
        return values;
    }
}
