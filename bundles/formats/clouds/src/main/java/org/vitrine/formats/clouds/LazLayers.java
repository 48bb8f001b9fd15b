package org.vitrine.formats.clouds;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One chunk of the newer point formats. Each kind of value has a stream of its own, so only those that are shown are decoded. */
final class LazLayers {
    /** The kind of a return: a row for the number of all returns, and a column for its own. */
    private static final String KINDS = "0123453445555555" + "1013333333333333" + "2124444444433333"
            + "3345444444444444"
            + "4344544444444444" + "5344454444444444" + "3344445444444444" + "4344444544444444" + "4344444454444444"
            + "5344444445444444" + "5344444444544444" + "5334444444455444" + "5334444444455544" + "5334444444445554"
            + "5334444444444555" + "5334444444444455";

    private static final int ACROSS = 0;
    private static final int UP = 1;
    private static final int CLASSES = 2;
    private static final int INTENSITIES = 4;
    private static final int COLORS = 9;

    /** What is known of one of a scanner's four channels. */
    private static final class Channel {
        final LasPoint point;
        final RangeDecoder.Contexts changes = new RangeDecoder.Contexts(8, 128);
        final RangeDecoder.Symbols switches = new RangeDecoder.Symbols(3);
        final RangeDecoder.Contexts counts = new RangeDecoder.Contexts(16, 16);
        final RangeDecoder.Contexts numbers = new RangeDecoder.Contexts(16, 16);
        final RangeDecoder.Symbols jumps = new RangeDecoder.Symbols(13);
        final RangeDecoder.Contexts classes = new RangeDecoder.Contexts(64, 256);
        final Corrections intensity = new Corrections(16, 4);
        final int[] intensities = new int[8];
        final LazSteps steps;
        int newPulse;

        Channel(LasPoint last) {
            point = new LasPoint(last.extra.length);
            point.x = last.x;
            point.y = last.y;
            point.z = last.z;
            point.intensity = last.intensity;
            point.classification = last.classification;
            point.returns = last.returns;
            Arrays.fill(intensities, last.intensity);
            steps = new LazSteps(last.z);
        }
    }

    /** What one channel knows of the items after the core: the colour and the extra bytes. */
    private static final class Attachments {
        final LazColors colorCode = new LazColors();
        final RangeDecoder.Contexts extraCode;
        final int[] color;
        final int[] extra;

        Attachments(int[] color, int[] extra) {
            this.color = color.clone();
            this.extra = extra.clone();
            extraCode = new RangeDecoder.Contexts(extra.length, 256);
        }
    }

    private final List<Optional<RangeDecoder>> layers = new ArrayList<>();
    private final Map<Integer, Channel> channels = new HashMap<>();
    private final Map<Integer, Attachments> attachments = new HashMap<>();
    private final boolean colored;
    private final boolean thirdVersion;
    private int channelNumber;
    private Channel channel;
    private Attachments attached;

    /** Takes a chunk that stands after its first point, which is given. */
    LazLayers(ByteBuffer chunk, LasPoint first, int layerCount, boolean colored, int version) {
        int at = chunk.position() + 4 + 4 * layerCount;
        if (layerCount < COLORS + (colored ? 1 : 0) + first.extra.length) {
            throw new IllegalArgumentException("the points have too few layers");
        }
        this.colored = colored;
        for (int i = 0; i < layerCount; i++) {
            int size = chunk.getInt(chunk.position() + 4 + 4 * i);
            layers.add(size == 0 ? Optional.empty() : Optional.of(new RangeDecoder(chunk.slice(at, size))));
            at += size;
        }
        thirdVersion = version < 4;
        channelNumber = (chunk.get(15) >> 4) & 3;
        channel = new Channel(first);
        channels.put(channelNumber, channel);
        attached = new Attachments(first.color, first.extra);
        attachments.put(channelNumber, attached);
    }

    LasPoint next() {
        RangeDecoder in = layers.get(ACROSS).orElseThrow(BufferUnderflowException::new);
        int before = channel.point.returns;
        int changed = in.symbol(channel.changes.get(
                ((before & 15) == 1 ? 1 : 0) + ((before & 15) >= before >> 4 ? 2 : 0) + 4 * channel.newPulse));
        boolean switched = (changed & 64) != 0;
        if (switched) {
            channelNumber = (channelNumber + in.symbol(channel.switches) + 1) % 4;
            channel = channels.computeIfAbsent(channelNumber, unused -> new Channel(channel.point));
        }
        LasPoint point = channel.point;
        int pulse = (changed >> 4) & 1;
        int count = (changed & 4) == 0 ? point.returns >> 4 : in.symbol(channel.counts.get(point.returns >> 4));
        int last = point.returns & 15;
        int number = 15
                & switch (changed & 3) {
                    case 0 -> last;
                    case 1 -> last + 1;
                    case 2 -> last - 1;
                    default -> pulse == 1 ? in.symbol(channel.numbers.get(last)) : last + in.symbol(channel.jumps) + 2;
                };
        point.returns = (count << 4) | number;
        channel.newPulse = pulse;
        channel.steps.across(in, point, 2 * (KINDS.charAt(point.returns) - '0') + pulse, count);
        layers.get(UP).ifPresent(up -> channel.steps.up(up, point, number, count));
        int place = (number == 1 ? 2 : 0) + (number >= count ? 1 : 0);
        layers.get(CLASSES)
                .ifPresent(classes -> point.classification =
                        classes.symbol(channel.classes.get(2 * (point.classification & 31) + place / 3)));
        layers.get(INTENSITIES).ifPresent(intensities -> {
            point.intensity = channel.intensity.next(intensities, channel.intensities[2 * place + pulse], place);
            channel.intensities[2 * place + pulse] = point.intensity;
        });
        nextAttachments(switched, point);
        return point;
    }

    /** The third version tells these items the channel only where it switches, and then goes on from the old one's values. */
    private void nextAttachments(boolean switched, LasPoint point) {
        int number = thirdVersion && !switched ? 0 : channelNumber;
        Attachments old = attached;
        boolean known = attachments.containsKey(number);
        attached = attachments.computeIfAbsent(number, unused -> new Attachments(old.color, old.extra));
        Attachments last = thirdVersion && known ? old : attached;
        if (colored) {
            layers.get(COLORS).ifPresent(in -> attached.colorCode.next(in, last.color));
            System.arraycopy(last.color, 0, point.color, 0, last.color.length);
        }
        // Each extra byte has a layer, and those come last.
        for (int i = 0; i < last.extra.length; i++) {
            Optional<RangeDecoder> layer = layers.get(layers.size() - last.extra.length + i);
            if (layer.isPresent()) {
                last.extra[i] = (last.extra[i] + layer.get().symbol(attached.extraCode.get(i))) & 255;
            }
            point.extra[i] = last.extra[i];
        }
    }
}
