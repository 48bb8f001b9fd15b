package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Pose;

/** The curves of one {@code <channel>}, and which numbers of its target they replace. */
final class Channel {
    private static final Pattern SELECTION = Pattern.compile("(?:\\.([XYZ]|ANGLE)|\\((\\d{1,6})\\)(?:\\((\\d)\\))?)$");
    private static final int MATRIX = 16;

    private final String target;
    private final int first;
    private final double[] seconds;
    private final double[] values;
    private final List<Curve> curves = new ArrayList<>();
    private final List<String> interpolations;

    Channel(Document document, Element channel) throws IOException {
        String address = channel.get("target");
        Matcher selection = SELECTION.matcher(address);
        boolean selects = selection.find();
        target = selects ? address.substring(0, selection.start()) : address;
        first = selects ? place(selection) : 0;
        Element sampler = document.find("sampler", channel.get("source"));
        seconds = document.input(sampler, "INPUT").all();
        values = document.input(sampler, "OUTPUT").all();
        interpolations = document.input(sampler, "INTERPOLATION").names();
        int width = seconds.length == 0 || values.length % seconds.length != 0 ? 0 : values.length / seconds.length;
        double[] arriving = document.input(sampler, "IN_TANGENT").all();
        double[] leaving = document.input(sampler, "OUT_TANGENT").all();
        for (int i = 0; i < width; i++) {
            int component = i;
            double[] own = new double[seconds.length];
            Arrays.setAll(own, key -> values[width * key + component]);
            Curve curve = new Curve(seconds, own);
            for (int key = 0; key + 1 < seconds.length; key++) {
                shape(curve, key, width * key + component, width, arriving, leaving);
            }
            curve.setExtrapolation(beyond(sampler.get("pre_behavior")), beyond(sampler.get("post_behavior")));
            curves.add(curve);
        }
        if (width == 0 && seconds.length > 0) {
            document.omissions().add("animations whose values do not match their times");
        }
    }

    /** Exporters address a matrix by column and then row, although they write it row by row. */
    private static int place(Matcher selection) {
        if (selection.group(1) != null) {
            return selection.group(1).equals("ANGLE") ? 3 : selection.group(1).charAt(0) - 'X';
        }
        int index = Integer.parseInt(selection.group(2));
        return selection.group(3) == null ? index : index + 4 * Integer.parseInt(selection.group(3));
    }

    private String interpolation(int key) {
        return interpolations.isEmpty() ? "LINEAR" : interpolations.get(Math.min(key, interpolations.size() - 1));
    }

    /** A handle is a time and a value or, in older files, a value alone, a third of the way to the next key. */
    private void shape(Curve curve, int key, int at, int width, double[] arriving, double[] leaving) {
        String kind = interpolation(key);
        double span = seconds[key + 1] - seconds[key];
        int size = arriving.length == leaving.length && leaving.length % values.length == 0
                ? leaving.length / values.length
                : 0;
        if (kind.equals("STEP")) {
            curve.setSpan(key, Curve.Span.HOLD);
        } else if ((kind.equals("BEZIER") || kind.equals("HERMITE")) && (size == 1 || size == 2)) {
            int next = at + width;
            double after = size == 1 ? span / 3 : leaving[2 * at] - seconds[key];
            double before = size == 1 ? span / 3 : seconds[key + 1] - arriving[2 * next];
            double rise = leaving[size * at + size - 1] - values[at];
            double nextRise = values[next] - arriving[size * next + size - 1];
            if (kind.equals("HERMITE")) {
                after = size == 1 ? span / 3 : leaving[2 * at] / 3;
                before = size == 1 ? span / 3 : arriving[2 * next] / 3;
                rise = leaving[size * at + size - 1] / 3;
                nextRise = arriving[size * next + size - 1] / 3;
            }
            curve.setSpan(key, Curve.Span.BEZIER);
            curve.setDeparture(key, rise / after, after / span);
            curve.setArrival(key + 1, nextRise / before, before / span);
        }
    }

    private static Curve.Extrapolation beyond(String behavior) {
        return new Curve.Extrapolation(
                switch (behavior) {
                    case "GRADIENT" -> Curve.Beyond.SLOPE;
                    case "CYCLE" -> Curve.Beyond.REPEAT;
                    case "OSCILLATE" -> Curve.Beyond.MIRROR;
                    case "CYCLE_RELATIVE" -> Curve.Beyond.REPEAT_OFFSET;
                    default -> Curve.Beyond.CONSTANT;
                },
                -1);
    }

    /** Returns the address of the target without the part that selects numbers: {@code id/sid} or an id. */
    String target() {
        return target;
    }

    List<Curve> curves() {
        return curves;
    }

    static List<Curve> curves(List<Channel> channels) {
        return channels.stream().flatMap(channel -> channel.curves.stream()).toList();
    }

    /** Returns the numbers of a target at a time. */
    static double[] apply(List<Channel> channels, double[] rest, double time) {
        double[] posed = rest.clone();
        for (Channel channel : channels) {
            if (!(channel.curves.size() == MATRIX && posed.length == MATRIX && channel.blendPoses(time, posed))) {
                for (int i = 0; i < channel.curves.size() && channel.first + i < posed.length; i++) {
                    posed[channel.first + i] = channel.curves.get(i).at(time);
                }
            }
        }
        return posed;
    }

    /** Between two keys of a whole matrix, turns from one to the other. Blending their numbers would shrink it. */
    private boolean blendPoses(double time, double[] dest) {
        int key = -Arrays.binarySearch(seconds, time) - 2;
        if (key < 0
                || key + 1 >= seconds.length
                || !target.contains("/")
                || interpolation(key).equals("STEP")) {
            return false;
        }
        double share = (time - seconds[key]) / (seconds[key + 1] - seconds[key]);
        Pose from = Pose.of(TransformStack.matrix(values, MATRIX * key));
        Pose to = Pose.of(TransformStack.matrix(values, MATRIX * (key + 1)));
        new Pose(
                        from.translation().lerp(to.translation(), share, new Vector3d()),
                        from.rotation().slerp(to.rotation(), share, new Quaterniond()),
                        from.scale().lerp(to.scale(), share, new Vector3d()))
                .matrix()
                .transpose()
                .get(dest);
        return true;
    }
}
