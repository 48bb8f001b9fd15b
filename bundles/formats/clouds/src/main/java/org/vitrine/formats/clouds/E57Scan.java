package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.Cloud;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Tag;
import org.vitrine.formats.common.mesh.Colors;

/** Reads one scan of an E57 file into a cloud, in its pose. */
final class E57Scan {
    private static final int DATA_PACKET = 1;
    private static final List<String> COLORS = List.of("colorRed", "colorGreen", "colorBlue");

    private final SceneSource source;
    private final Tag scan;
    private final Cloud cloud;
    private final FloatArray intensities;
    private final List<E57Column> columns = new ArrayList<>();
    private final Matrix4d pose;
    private final Vector3d point = new Vector3d();
    private final boolean spherical;
    private final int[] place;
    private final int[] color;
    private final double[] brightest = new double[3];
    private final int invalid;
    private final int intensity;

    E57Scan(SceneSource source, Tag scan, Cloud cloud, FloatArray intensities) throws IOException {
        this.source = source;
        this.scan = scan;
        this.cloud = cloud;
        this.intensities = intensities;
        addColumns(scan.child("points").child("prototype"));
        List<String> names = columns.stream().map(column -> column.name).toList();
        spherical = !names.contains("cartesianX");
        place = (spherical
                        ? Stream.of("sphericalRange", "sphericalAzimuth", "sphericalElevation")
                        : Stream.of("cartesianX", "cartesianY", "cartesianZ"))
                .mapToInt(names::indexOf)
                .toArray();
        if ((place[0] | place[1] | place[2]) < 0) {
            throw new MalformedSceneException(source.name(), "a scan has no coordinates");
        }
        color = names.containsAll(COLORS)
                ? COLORS.stream().mapToInt(names::indexOf).toArray()
                : new int[0];
        for (int i = 0; i < color.length; i++) {
            double limit = number(scan.child("colorLimits"), COLORS.get(i) + "Maximum");
            brightest[i] = limit > 0 ? limit : columns.get(color[i]).most;
        }
        invalid = names.indexOf(spherical ? "sphericalInvalidState" : "cartesianInvalidState");
        intensity = names.indexOf("intensity");
        Tag turn = scan.child("pose").child("rotation");
        Tag move = scan.child("pose").child("translation");
        Quaterniond rotation =
                new Quaterniond(number(turn, "x"), number(turn, "y"), number(turn, "z"), number(turn, "w"));
        pose = new Matrix4d()
                .translation(number(move, "x"), number(move, "y"), number(move, "z"))
                .rotate(rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity());
    }

    private void addColumns(Tag structure) {
        for (Tag member : structure.children()) {
            if (member.get("type", "").matches("Structure|Vector")) {
                addColumns(member);
            } else {
                columns.add(new E57Column(member));
            }
        }
    }

    private static double number(Tag parent, String name) {
        String text = parent.child(name).text().toString().strip();
        return text.isEmpty()
                ? 0
                : Double.parseDouble(text)
                        * Double.parseDouble(parent.child(name).get("scale", "1"));
    }

    void read(E57Pages pages) throws IOException {
        long left = Long.parseLong(scan.child("points").get("recordCount", "0"));
        source.options().limits().checkElements(source.name(), left, "points");
        long section = E57Pages.logical(Long.parseLong(scan.child("points").get("fileOffset", "0")));
        double[] values = new double[columns.size()];
        for (long at = left <= 0 ? 0 : E57Pages.logical(pages.read(section, 32).getLong(16)); left > 0; ) {
            ByteBuffer packet = pages.read(at, pages.read(at, 4).getChar(2) + 1L);
            if (packet.get(0) == DATA_PACKET) {
                deal(new Cursor(source.name(), packet));
            }
            at += Math.max(4, packet.limit());
            for (long ready = columns.stream()
                            .mapToLong(E57Column::available)
                            .min()
                            .orElseThrow();
                    ready > 0 && left > 0;
                    ready--, left--) {
                Arrays.setAll(values, i -> columns.get(i).next());
                add(values);
            }
            source.progress((double) at / source.size());
        }
    }

    private void deal(Cursor packet) throws IOException {
        if (packet.take(6).getChar(4) != columns.size()) {
            throw new MalformedSceneException(
                    source.name(), "a packet does not have one stream for each value of a point");
        }
        ByteBuffer lengths = packet.take(2L * columns.size());
        for (E57Column column : columns) {
            column.append(packet.take(lengths.getChar()));
        }
    }

    private void add(double[] values) throws IOException {
        point.set(values[place[0]], values[place[1]], values[place[2]]);
        if (spherical) {
            point.set(
                    point.x * Math.cos(point.z) * Math.cos(point.y),
                    point.x * Math.cos(point.z) * Math.sin(point.y),
                    point.x * Math.sin(point.z));
        }
        if ((invalid >= 0 && values[invalid] != 0) || !cloud.add(pose.transformPosition(point).x, point.y, point.z)) {
            return;
        }
        if (color.length > 0) {
            cloud.colors().resize(cloud.count() - 1, Colors.WHITE);
            cloud.colors()
                    .add(Colors.pack(
                            255 * values[color[0]] / brightest[0],
                            255 * values[color[1]] / brightest[1],
                            255 * values[color[2]] / brightest[2],
                            255));
        }
        if (intensity >= 0) {
            intensities.resize(cloud.count() - 1, Float.NaN);
            intensities.add((float) values[intensity]);
        }
    }
}
