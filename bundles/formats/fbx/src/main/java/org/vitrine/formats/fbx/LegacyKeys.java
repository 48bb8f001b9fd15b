package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;

/** Reads a curve of version 6: one list in which letters after each time and value say what else follows. */
final class LegacyKeys {
    /** The last version of keys in which automatic slopes have no letter for their weights. */
    private static final int PLAIN_AUTOMATIC = 4004;

    private static final int WITHOUT_WEIGHTS = 4003;

    private static final class Key {
        double seconds;
        double value;
        Curve.Span span = Curve.Span.LINE;
        /** NaN where the slopes are automatic. */
        double leavingSlope = Double.NaN;

        double nextArrivingSlope = Double.NaN;
        double leavingWeight = Curve.EVEN;
        double nextArrivingWeight = Curve.EVEN;
    }

    private final Document document;
    private final Element list;
    private final double[] data;
    private final int version;
    private int at;

    private LegacyKeys(Document document, Element channel) throws IOException {
        this.document = document;
        list = channel.child("Key");
        data = list.array().doubles();
        version = (int) channel.child("KeyVer").number(0, 4005);
    }

    /** Returns null for a channel without keys. */
    static @Nullable Curve read(Document document, Element channel, double ticksPerSecond) throws IOException {
        LegacyKeys reader = new LegacyKeys(document, channel);
        List<Key> keys = new ArrayList<>();
        while (reader.at < reader.data.length) {
            keys.add(reader.key(ticksPerSecond));
        }
        if (keys.isEmpty()) {
            return null;
        }
        Curve curve = new Curve(
                keys.stream().mapToDouble(key -> key.seconds).toArray(),
                keys.stream().mapToDouble(key -> key.value).toArray());
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            curve.setSpan(i, key.span);
            if (key.span == Curve.Span.BEZIER) {
                curve.setDeparture(i, slope(curve, i, key.leavingSlope), key.leavingWeight);
                if (i + 1 < keys.size()) {
                    curve.setArrival(i + 1, slope(curve, i + 1, key.nextArrivingSlope), key.nextArrivingWeight);
                }
            }
        }
        Keys.extrapolate(curve, channel);
        return curve;
    }

    private static double slope(Curve curve, int key, double stated) {
        if (!Double.isNaN(stated)) {
            return stated;
        }
        double before = curve.chord(key - 1);
        double after = curve.chord(key);
        return before * after > 0 ? (before + after) / 2 : 0;
    }

    private Key key(double ticksPerSecond) throws IOException {
        Key key = new Key();
        key.seconds = next() / ticksPerSecond;
        key.value = next();
        switch ((char) next()) {
            case 'L' -> key.span = Curve.Span.LINE;
            case 'C' -> key.span = version > WITHOUT_WEIGHTS && next() == 'n' ? Curve.Span.JUMP : Curve.Span.HOLD;
            case 'U' -> {
                key.span = Curve.Span.BEZIER;
                for (int letters = readSlopes(key); letters > 0; letters--) {
                    readWeights(key);
                }
            }
            default -> throw unknownLetter();
        }
        return key;
    }

    /** Returns how many letters for weights follow. */
    private int readSlopes(Key key) throws IOException {
        return switch ((char) next()) {
            case 's', 'b' -> {
                key.leavingSlope = next();
                key.nextArrivingSlope = next();
                yield version == WITHOUT_WEIGHTS ? 0 : 1;
            }
            case 'a' -> version <= PLAIN_AUTOMATIC ? 0 : 1;
            case 'p', 'q' -> skip(2, version <= PLAIN_AUTOMATIC ? 1 : 2);
            case 't' -> skip(3, 0);
            case 'd' -> skip(1, 1);
            default -> throw unknownLetter();
        };
    }

    private int skip(int numbers, int letters) {
        at += numbers;
        return letters;
    }

    private void readWeights(Key key) throws IOException {
        char sides = (char) next();
        if ("alrnc".indexOf(sides) < 0) {
            throw unknownLetter();
        }
        if (sides == 'a' || sides == 'r') {
            key.leavingWeight = next();
        }
        if (sides == 'a' || sides == 'l') {
            key.nextArrivingWeight = next();
        }
    }

    private double next() throws IOException {
        if (at >= data.length) {
            throw document.error(list, "the keys of a curve end in the middle of one");
        }
        return data[at++];
    }

    private IOException unknownLetter() {
        return document.error(list, "value " + at + " of a curve's keys is no known kind of key, slope or weight");
    }
}
