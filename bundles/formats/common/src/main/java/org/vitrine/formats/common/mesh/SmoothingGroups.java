package org.vitrine.formats.common.mesh;

import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;

/** Runs of triangles that ask to be shaded smoothly with the others of their group. Group 0 is flat. */
final class SmoothingGroups {
    /** Pairs of first triangle corner and group. */
    private final IntArray runs = new IntArray();

    private boolean anySmooth;

    void start(int firstCorner, int group) {
        runs.add(firstCorner, group);
        anySmooth |= group != 0;
    }

    /** Gives each corner in a group that has no normal the area-weighted mean of its group's faces around it. */
    void addNormals(MeshData mesh) {
        FloatArray normals = mesh.normals();
        if (!anySmooth
                || (!mesh.normalCorners().isListed() && !mesh.normalCorners().isAbsent())) {
            return;
        }
        int[] triangles = mesh.triangles().array();
        int[] corners = mesh.normalCorners().list().array();
        float[] positions = mesh.positions().offsets().array();
        int given = normals.size() / 3;
        VertexTable table = new VertexTable(mesh.positions().count());
        float[] face = new float[3];
        for (int run = 0; run < runs.size(); run += 2) {
            int group = runs.get(run + 1);
            int end =
                    run + 2 < runs.size() ? runs.get(run + 2) : mesh.triangles().size();
            for (int corner = runs.get(run); corner < end && group != 0; corner++) {
                if (corner % 3 == 0) {
                    Normals.ofTriangle(positions, triangles, corner, face);
                }
                if (corners[corner] < 0 || corners[corner] >= given) {
                    corners[corner] = given + table.numberOf(triangles[corner], group, 0, 0);
                    normals.resize(3 * (given + table.count()), 0);
                    for (int axis = 0; axis < 3; axis++) {
                        normals.array()[3 * corners[corner] + axis] += face[axis];
                    }
                }
            }
        }
        Normals.normalize(normals.array(), given, normals.size() / 3);
    }
}
