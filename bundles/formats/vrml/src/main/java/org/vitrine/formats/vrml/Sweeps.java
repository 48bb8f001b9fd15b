package org.vitrine.formats.vrml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Rewrites elevation grids and extrusions as indexed face sets. */
final class Sweeps {
    private static final double[] SQUARE = {1, 1, 1, -1, -1, -1, -1, 1, 1, 1};
    private static final double[] UPRIGHT = {0, 0, 0, 0, 1, 0};
    private static final long MOST_POINTS = 1 << 22;

    private Sweeps() {}

    static Element grid(Element grid, SceneSource source) throws IOException {
        int columns = (int) grid.number("xDimension", 0);
        int rows = (int) grid.number("zDimension", 0);
        double[] heights = grid.numbers("height");
        if (columns < 0 || rows < 0 || (long) columns * rows > heights.length) {
            throw new MalformedSceneException(
                    source.name(),
                    "an ElevationGrid of " + columns + " by " + rows + " has " + heights.length + " heights");
        }
        double[] points = new double[3 * columns * rows];
        for (int i = 0; i < columns * rows; i++) {
            int row = i / columns;
            points[3 * i] = i % columns * grid.number("xSpacing", 1);
            points[3 * i + 1] = heights[i];
            points[3 * i + 2] = row * grid.number("zSpacing", 1);
        }
        DoubleStream.Builder faces = DoubleStream.builder();
        for (int i = 0; i < columns * (rows - 1); i++) {
            if (i % columns < columns - 1) {
                faces.add(i).add(i + columns).add(i + columns + 1).add(i + 1).add(-1);
            }
        }
        return faceSet(grid, points, faces, columns);
    }

    static Element extrusion(Element extrusion, SceneSource source) throws IOException {
        double[] section = extrusion.numbers("crossSection").length < 4 ? SQUARE : extrusion.numbers("crossSection");
        double[] path = extrusion.numbers("spine").length < 6 ? UPRIGHT : extrusion.numbers("spine");
        double[] scales = extrusion.numbers("scale").length < 2 ? new double[] {1, 1} : extrusion.numbers("scale");
        int columns = section.length / 2;
        List<Vector3d> spine = IntStream.range(0, path.length / 3)
                .mapToObj(i -> new Vector3d(path[3 * i], path[3 * i + 1], path[3 * i + 2]))
                .toList();
        if ((long) columns * spine.size() > MOST_POINTS) {
            throw new MalformedSceneException(source.name(), "an Extrusion has more than " + MOST_POINTS + " points");
        }
        double[] points = new double[3 * columns * spine.size()];
        DoubleStream.Builder faces = DoubleStream.builder();
        List<Matrix3d> frames = frames(spine);
        for (int i = 0; i < columns * spine.size(); i++) {
            int row = i / columns;
            int column = i % columns;
            int scale = 2 * Math.min(row, scales.length / 2 - 1);
            Vector3d point = new Vector3d(
                            section[2 * column] * scales[scale], 0, section[2 * column + 1] * scales[scale + 1])
                    .rotate(extrusion.rotation("orientation", row))
                    .mul(frames.get(row))
                    .add(spine.get(row));
            for (int axis = 0; axis < 3; axis++) {
                points[3 * i + axis] = point.get(axis);
            }
            if (row > 0 && column > 0) {
                faces.add(i - columns - 1).add(i - columns).add(i).add(i - 1).add(-1);
            }
        }
        int rim = section[0] == section[2 * columns - 2] && section[1] == section[2 * columns - 1]
                ? columns - 1
                : columns;
        if (extrusion.flag("beginCap", true)) {
            IntStream.range(0, rim).forEach(i -> faces.add(rim - 1 - i));
        }
        faces.add(-1);
        if (extrusion.flag("endCap", true)) {
            IntStream.range(0, rim).forEach(i -> faces.add(columns * (spine.size() - 1) + i));
        }
        return faceSet(extrusion, points, faces, columns);
    }

    /** Returns the frame of each cross-section: Y runs along the spine, and Z is normal to the plane in which it bends. */
    private static List<Matrix3d> frames(List<Vector3d> spine) {
        int last = spine.size() - 1;
        boolean closed = spine.get(0).equals(spine.get(last), 0);
        List<Vector3d> tangents = new ArrayList<>();
        List<Vector3d> bends = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Vector3d back = new Vector3d(spine.get(i > 0 ? i - 1 : closed ? last - 1 : 0)).sub(spine.get(i));
            Vector3d ahead = new Vector3d(spine.get(i < last ? i + 1 : closed ? 1 : last)).sub(spine.get(i));
            Vector3d tangent = new Vector3d(ahead).sub(back).normalize();
            Vector3d bend = new Vector3d(ahead).cross(back);
            tangents.add(tangent.isFinite() ? tangent : i > 0 ? tangents.get(i - 1) : new Vector3d(0, 1, 0));
            bends.add(bend.length() > 1e-9 * ahead.length() * back.length() ? bend.normalize() : bend.zero());
        }
        Vector3d z = bends.stream()
                .filter(bend -> bend.lengthSquared() > 0)
                .findFirst()
                .orElse(new Vector3d(0, 0, 1)
                        .rotate(new Quaterniond().rotationTo(new Vector3d(0, 1, 0), tangents.get(0))));
        List<Matrix3d> frames = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Vector3d bend = bends.get(i);
            z = bend.lengthSquared() == 0 ? z : new Vector3d(bend).mul(bend.dot(z) < 0 ? -1 : 1);
            frames.add(new Matrix3d(new Vector3d(tangents.get(i)).cross(z), tangents.get(i), z));
        }
        return frames;
    }

    private static Element faceSet(Element sweep, double[] points, DoubleStream.Builder faces, int columns) {
        Element set = sweep.as("IndexedFaceSet");
        set.fields.keySet().removeAll(List.of("coord", "coordIndex"));
        if (!set.fields.containsKey("texCoord")) {
            int count = points.length / 3;
            double[] uv = new double[2 * count];
            for (int i = 0; i < count; i++) {
                int row = i / columns;
                uv[2 * i] = (double) (i % columns) / Math.max(1, columns - 1);
                uv[2 * i + 1] = (double) row / Math.max(1, count / columns - 1);
            }
            set.with("texCoord", new Element("TextureCoordinate").with("point", uv));
        }
        return set.with("coord", new Element("Coordinate").with("point", points))
                .with("coordIndex", faces.build().toArray());
    }
}
