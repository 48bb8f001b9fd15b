package org.vitrine.formats.brep;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.jspecify.annotations.Nullable;

/**
 * A torus or a sphere. The angle about the axis is u, and that about the tube is v.
 *
 * <p>A tube that is wider than its ring makes two sheets with poles: an apple and, inside it, a lemon. The lemon has a
 * negative major radius here.
 */
final class Torus extends Surface {
    private final Matrix4dc frame;
    private final double major;
    private final double minor;
    private final Range latitudes;

    Torus(Matrix4dc frame, double major, double minor) {
        this(frame, major, minor, major > minor * (1 + 1e-9));
    }

    private Torus(Matrix4dc frame, double major, double minor, boolean isRing) {
        this.frame = frame;
        this.major = major;
        this.minor = minor;
        double pole = Math.acos(Math.max(-1, -major / minor));
        this.latitudes = isRing ? new Range(-Math.PI, Math.PI, true) : new Range(-pole, pole, false);
    }

    @Override
    public Range range(int axis) {
        return axis == 0 ? Range.TURN : latitudes;
    }

    @Override
    Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
        double cos = Math.cos(u);
        double sin = Math.sin(u);
        double out = minor * Math.cos(v);
        double up = minor * Math.sin(v);
        double reach = major + out;
        frame.transformDirection(byU.set(-reach * sin, reach * cos, 0));
        frame.transformDirection(byV.set(-up * cos, -up * sin, out));
        return frame.transformPosition(new Vector3d(reach * cos, reach * sin, up));
    }

    @Override
    Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
        Vector3d local = Curves.local(frame, point);
        double reach = Math.sqrt(local.x * local.x + local.y * local.y);
        return new Vector2d(
                hint != null && reach < 1e-6 * minor ? hint.x : Math.atan2(local.y, local.x),
                Math.atan2(local.z, reach - major));
    }

    @Override
    Surface fittedTo(List<Vector3dc> boundary, boolean hasSeam) {
        if (major == 0) {
            return hasSeam || boundary.isEmpty() ? this : withPolesFarFrom(boundary);
        }
        if (!latitudes.closed() && major > minor * (1 - 1e-9) && hasSeam && crossesCentre(boundary)) {
            return new Torus(frame, major, minor, true);
        }
        Torus lemon = new Torus(frame, -major, minor);
        return major < minor && lemon.misfit(boundary) < misfit(boundary) / 2 ? lemon : this;
    }

    @Override
    boolean hasCertainNormal() {
        return major >= 0;
    }

    /** Where the tube is just as wide as the ring, both poles are the centre, and a seam may run on through it. */
    private boolean crossesCentre(List<Vector3dc> boundary) {
        double before = 0;
        for (Vector3dc point : boundary) {
            Vector3d local = Curves.local(frame, point);
            if (Math.abs(local.z) > 1e-6 * minor && local.length() < minor) {
                if (before * local.z < 0) {
                    return true;
                }
                before = local.z;
            } else if (local.length() >= minor) {
                before = 0;
            }
        }
        return false;
    }

    private double misfit(List<Vector3dc> points) {
        double sum = 0;
        for (Vector3dc point : points) {
            Vector2d uv = project(point, null, 0);
            sum += at(uv.x, uv.y).distance(point);
        }
        return sum;
    }

    /** A sphere may have any axis, and an edge that passes close by a pole is far from straight in the parameters. */
    private Surface withPolesFarFrom(List<Vector3dc> boundary) {
        Vector3d centre = frame.getTranslation(new Vector3d());
        Vector3d best = new Vector3d(0, 0, 1);
        double least = Double.POSITIVE_INFINITY;
        // The 13 axes of a cube's symmetry.
        for (int code = 14; code < 27; code++) {
            Vector3d axis = frame.transformDirection(
                            new Vector3d(new Vector3i(code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1)))
                    .normalize();
            double nearest = 0;
            for (Vector3dc point : boundary) {
                nearest = Math.max(nearest, Math.abs(axis.dot(point) - axis.dot(centre)));
            }
            if (nearest < least) {
                least = nearest;
                best = axis;
            }
        }
        return new Torus(Surfaces.frame(centre, best, new Vector3d(1, 0, 0)), 0, minor);
    }
}
