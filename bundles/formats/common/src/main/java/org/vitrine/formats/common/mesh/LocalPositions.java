package org.vitrine.formats.common.mesh;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The positions of one mesh of a scene, as floats measured from a point that keeps them precise. */
public final class LocalPositions {
    private final Vector3dc origin;
    private final float[] offsets;

    /** Converts x, y and z of each position. The origin is zero unless the first lies far out. */
    public LocalPositions(double[] xyz) {
        origin = xyz.length < 3 ? new Vector3d() : Positions.originFor(new Vector3d(xyz));
        offsets = new float[xyz.length - xyz.length % 3];
        double x = origin.x();
        double y = origin.y();
        double z = origin.z();
        for (int i = 0; i < offsets.length; i += 3) {
            offsets[i] = (float) (xyz[i] - x);
            offsets[i + 1] = (float) (xyz[i + 1] - y);
            offsets[i + 2] = (float) (xyz[i + 2] - z);
        }
    }

    public Vector3dc origin() {
        return origin;
    }

    public float[] offsets() {
        return offsets;
    }

    public int count() {
        return offsets.length / 3;
    }
}
