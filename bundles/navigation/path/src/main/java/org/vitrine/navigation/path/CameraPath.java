package org.vitrine.navigation.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Key views in order of time, and the smooth motion through them.
 *
 * <p>A view is taken apart into a pivot, an orientation, a distance and a lens, and each follows a Catmull-Rom spline
 * that starts and ends at rest. The pivot is whichever of eye and focal point travels less, so keys around a model give
 * an arc, and keys from one spot a turn of the head.
 */
final class CameraPath {
    static final CameraPath EMPTY = new CameraPath(List.of());
    static final double USUAL_GAP_SECONDS = 2;

    private static final int ROTATION = 3;
    private static final int LOG_DISTANCE = 7;
    private static final int LOG_SLOPE = 8;
    private static final int LOG_SIZE = 9;

    private final List<KeyView> keys;
    private final boolean pivotsOnEye;
    private final List<double[]> channels = new ArrayList<>();

    /** @throws IllegalArgumentException unless the times rise */
    CameraPath(List<KeyView> keys) {
        this.keys = List.copyOf(keys);
        double eyeTravel = 0;
        double focusTravel = 0;
        for (int i = 1; i < keys.size(); i++) {
            if (keys.get(i).seconds() <= keys.get(i - 1).seconds()) {
                throw new IllegalArgumentException("key " + (i + 1) + " must come later than key " + i);
            }
            eyeTravel += keys.get(i).position().distance(keys.get(i - 1).position());
            focusTravel += keys.get(i).focalPoint().distance(keys.get(i - 1).focalPoint());
        }
        pivotsOnEye = eyeTravel < focusTravel;
        Quaterniond rotation = new Quaterniond();
        for (KeyView key : keys) {
            channels.add(takeApart(key, rotation));
        }
    }

    List<KeyView> keys() {
        return keys;
    }

    double startSeconds() {
        return keys.isEmpty() ? 0 : keys.get(0).seconds();
    }

    double endSeconds() {
        return keys.isEmpty() ? 0 : keys.get(keys.size() - 1).seconds();
    }

    /** Returns when a key belongs that is added without a time. */
    double nextSeconds() {
        return keys.isEmpty() ? 0 : endSeconds() + USUAL_GAP_SECONDS;
    }

    /** Adds a key in its place in time, replacing one at the same moment. */
    CameraPath with(KeyView key) {
        return new CameraPath(Stream.concat(keys.stream().filter(old -> old.seconds() != key.seconds()), Stream.of(key))
                .sorted(Comparator.comparingDouble(KeyView::seconds))
                .toList());
    }

    CameraPath without(int index) {
        List<KeyView> kept = new ArrayList<>(keys);
        kept.remove(index);
        return new CameraPath(kept);
    }

    /** Returns the view at a time; beyond either end, the view there. The path must have a key. */
    KeyView at(double seconds) {
        int from = 0;
        while (from + 1 < keys.size() && keys.get(from + 1).seconds() <= seconds) {
            from++;
        }
        KeyView key = keys.get(from);
        if (from + 1 == keys.size() || seconds <= key.seconds()) {
            return key.at(seconds);
        }
        double span = keys.get(from + 1).seconds() - key.seconds();
        double t = (seconds - key.seconds()) / span;
        double[] before = channels.get(from);
        double[] after = channels.get(from + 1);
        double[] values = new double[before.length];
        for (int c = 0; c < values.length; c++) {
            values[c] = before[c]
                    + (after[c] - before[c]) * t * t * (3 - 2 * t)
                    + span * t * (1 - t) * (rate(from, c) * (1 - t) - rate(from + 1, c) * t);
        }
        return assemble(seconds, values, key.viewSize() > 0);
    }

    /** A channel that holds its value on one side of a key rests there, or a pause would wobble. */
    private double rate(int index, int channel) {
        if (index == 0 || index == keys.size() - 1) {
            return 0;
        }
        double before = channels.get(index - 1)[channel];
        double here = channels.get(index)[channel];
        double after = channels.get(index + 1)[channel];
        return before == here || here == after
                ? 0
                : (after - before)
                        / (keys.get(index + 1).seconds() - keys.get(index - 1).seconds());
    }

    /** Takes the key's orientation the short way round from {@code rotation}, and leaves it there. */
    private double[] takeApart(KeyView key, Quaterniond rotation) {
        Vector3d back = key.position().sub(key.focalPoint(), new Vector3d());
        double distance = back.length();
        Vector3d side = key.up().cross(back.div(distance), new Vector3d()).normalize();
        Quaterniond own =
                new Quaterniond().setFromNormalized(new Matrix3d(side, back.cross(side, new Vector3d()), back));
        double sign = own.dot(rotation) < 0 ? -1 : 1;
        rotation.set(sign * own.x, sign * own.y, sign * own.z, sign * own.w);
        Vector3dc pivot = pivotsOnEye ? key.position() : key.focalPoint();
        double slope = Math.tan(Math.toRadians(key.viewAngleDegrees()) / 2);
        double size = key.viewSize() > 0 ? key.viewSize() : 2 * slope * distance;
        return new double[] {
            pivot.x(),
            pivot.y(),
            pivot.z(),
            rotation.x,
            rotation.y,
            rotation.z,
            rotation.w,
            Math.log(distance),
            Math.log(slope),
            Math.log(size)
        };
    }

    private KeyView assemble(double seconds, double[] values, boolean orthographic) {
        Quaterniond rotation = new Quaterniond(
                        values[ROTATION], values[ROTATION + 1], values[ROTATION + 2], values[ROTATION + 3])
                .normalize();
        Vector3d pivot = new Vector3d(values);
        Vector3d back = new Vector3d(0, 0, Math.exp(values[LOG_DISTANCE])).rotate(rotation);
        return new KeyView(
                seconds,
                pivotsOnEye ? pivot : pivot.add(back, new Vector3d()),
                pivotsOnEye ? pivot.sub(back, new Vector3d()) : pivot,
                new Vector3d(0, 1, 0).rotate(rotation),
                Math.toDegrees(2 * Math.atan(Math.exp(values[LOG_SLOPE]))),
                orthographic ? Math.exp(values[LOG_SIZE]) : 0);
    }
}
