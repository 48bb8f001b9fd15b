package org.vitrine.effects.captured;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Placement;

/** Marches a ray through a volume for each pixel, as far as the opaque surface behind it. */
@Component
@PluginName("volume")
public final class VolumeDrawer implements ContentDrawer {
    private static final List<String> MODES = ColoringOptions.MODE.choices();
    private static final int BINS = 256;

    /** A field as a texture from 0 to 1 over its range, and the level that best parts its values in two. */
    private record Samples(Texture texture, float level) {}

    private record Prepared(Map<List<Object>, Samples> byField) {}

    private final Pass march = Pass.of(Shader.load(VolumeDrawer.class, "volume.frag"))
            .withState(RenderState.INHERIT.withBlend(RenderState.Blend.OVER));

    @Override
    public void draw(Frame frame, Placement placement, Content content) {
        if (content.fields().isEmpty() || frame.painter().isPicking()) {
            return;
        }
        Options options = frame.options();
        Field field = content.fields().stream()
                .filter(each -> each.name().equals(options.get(ColoringOptions.ARRAY)))
                .findFirst()
                .orElse(content.fields().get(0));
        Span whole = new Span(field.min(), field.max());
        Span span;
        try {
            span = Span.parse(options.get(ColoringOptions.RANGE)).orElse(whole);
        } catch (IllegalArgumentException mistyped) {
            frame.fail(String.valueOf(mistyped.getMessage()));
            return;
        }
        Vector3f size = content.bounds().max().add(1, 1, 1);
        Samples samples = frame.cached(
                        "samples", frame.scene().serial(), Prepared.class, () -> new Prepared(new HashMap<>()))
                .byField
                .computeIfAbsent(List.of(field), unused -> prepare(field, whole, size));
        // One slice has nothing to look through.
        String mode = size.get(size.minComponent()) == 1 ? "slices" : options.get(ColoringOptions.MODE);
        ColorMap map = options.get(ColoringOptions.MAP)
                .map(ColorMap::named)
                .orElse(mode.equals("slices") || mode.equals("maximum") ? ColorMap.GREY : ColorMap.TISSUE);
        if (options.get(ColoringOptions.LEGEND)
                && options.get(ColoringOptions.MAP).isPresent()) {
            frame.add(map.legend(field.name(), span));
        }
        Painter painter = frame.painter();
        Vector4f plane = frame.section().map(SectionPlane::equation).orElseGet(() -> new Vector4f(0, 0, 0, 1));
        painter.fill(march.with("samples", samples.texture)
                .with("colors", frame.cached("colors", map, Texture.class, map::texture))
                .with("depths", frame.copyDepth())
                .with(
                        "fromEye",
                        new Matrix4f(painter.view()).mul(painter.model()).invertAffine())
                .with("size", size)
                .with("window", new Vector2f((float) span.share(whole.min()), (float) span.share(whole.max())))
                .with("plane", plane.mulTranspose(placement.worldMatrix()))
                .with("mode", MODES.indexOf(mode) + 1)
                .with(
                        "level",
                        options.get(ColoringOptions.LEVEL)
                                .map(Double::floatValue)
                                .orElse(span.equals(whole) ? samples.level : 0.02f))
                .with("slice", options.get(ColoringOptions.SLICE).floatValue()));
    }

    private static Samples prepare(Field field, Span span, Vector3fc size) {
        int area = Math.round(size.x()) * Math.round(size.y());
        long[] histogram = new long[BINS];
        List<Image> slices = new ArrayList<>();
        for (int z = 0; z < size.z(); z++) {
            ByteBuffer slice = ByteBuffer.allocate(2 * area).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < area; i++) {
                int value = (int) (65_535 * Math.max(0, Math.min(1, span.share(field.scalar(z * area + i)))));
                histogram[value / BINS]++;
                slice.putChar((char) value);
            }
            slices.add(Image.wrap((int) size.x(), (int) size.y(), PixelFormat.R16, slice.flip()));
        }
        return new Samples(
                Texture.of(Texture.Kind.VOLUME, slices)
                        .setSampler(Sampler.SMOOTH)
                        .setFlipped(false),
                threshold(histogram));
    }

    /** Finds the level with the greatest variance between the two sides (Otsu, 1979). Of several, it takes the middle. */
    private static float threshold(long[] histogram) {
        double count = Arrays.stream(histogram).sum();
        double sum = IntStream.range(0, BINS)
                .mapToDouble(bin -> (double) bin * histogram[bin])
                .sum();
        double below = 0;
        double sumBelow = 0;
        double best = 0;
        int first = 0;
        int last = 0;
        for (int bin = 0; bin < BINS - 1; bin++) {
            below += histogram[bin];
            sumBelow += (double) bin * histogram[bin];
            double variance =
                    below * (count - below) * Math.pow(sumBelow / below - (sum - sumBelow) / (count - below), 2);
            first = variance > best ? bin : first;
            last = variance >= best ? bin : last;
            best = variance > best ? variance : best;
        }
        return (first + last + 2f) / 2 / BINS;
    }
}
