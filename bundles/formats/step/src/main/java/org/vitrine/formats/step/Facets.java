package org.vitrine.formats.step;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Patch;
import org.vitrine.formats.common.mesh.Normals;

/** Reads the tessellated faces of AP242, which index a list of coordinates. */
final class Facets {
    private final Entity face;
    private final Values coordinates;
    private final Values normals;
    private final Values picks;
    private final IntArray corners = new IntArray();

    private Facets(Entity face) {
        Values values = face.values();
        int lists = face.type().endsWith("_FACE") ? 6 : 5;
        this.face = face;
        coordinates = values.entity(1).values().list(2);
        normals = values.list(3);
        picks = values.list(lists - 1);
        boolean complex = face.type().startsWith("COMPLEX_");
        add(values.list(lists), false);
        if (complex) {
            add(values.list(lists + 1), true);
        }
    }

    static boolean reads(Entity item) {
        return item.type().endsWith("TRIANGULATED_FACE") || item.type().endsWith("TRIANGULATED_SURFACE_SET");
    }

    static Patch read(Entity face, @Nullable Color color) {
        return new Facets(face).toPatch(color);
    }

    /** Adds fans or strips. A plain triangle is the shortest strip. */
    private void add(Values runs, boolean fans) {
        int count = picks.size() > 0 ? picks.size() : coordinates.size();
        for (int i = 0; i < runs.size(); i++) {
            Values run = runs.list(i);
            for (int corner = 0; corner < 3 * (run.size() - 2); corner++) {
                int triangle = corner / 3;
                int place = !fans && triangle % 2 == 1 ? 2 - corner % 3 : corner % 3;
                int vertex = run.integer(fans && place == 0 ? 0 : triangle + place);
                if (vertex < 1 || vertex > count) {
                    throw new BadShapeException(face + " uses point " + vertex + ", but only " + count + " exist");
                }
                corners.add(vertex - 1);
            }
        }
    }

    /** Takes only the points that are used, since all faces of a solid may share one list. */
    private Patch toPatch(@Nullable Color color) {
        int[] used = Arrays.stream(corners.toArray()).sorted().distinct().toArray();
        double[] positions = new double[3 * used.length];
        float[] directions = new float[positions.length];
        for (int i = 0; i < used.length; i++) {
            Vector3d point = coordinates
                    .list(picks.size() > 0 ? picks.integer(used[i]) - 1 : used[i])
                    .vector();
            Vector3d normal = normals.size() == 0
                    ? new Vector3d()
                    : normals.list(normals.size() == 1 ? 0 : used[i]).vector();
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * i + axis] = point.get(axis);
                directions[3 * i + axis] = (float) normal.get(axis);
            }
        }
        Normals.normalize(directions, 0, used.length);
        return new Patch(
                positions,
                directions,
                Arrays.stream(corners.toArray())
                        .map(vertex -> Arrays.binarySearch(used, vertex))
                        .toArray(),
                color);
    }
}
