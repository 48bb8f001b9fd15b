package org.vitrine.formats.usd;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Encodings;

/** Opens the layers of one load, each once, and gathers each one's sublayers. */
final class Layers {
    private static final int ZIP_MAGIC = 0x04034B50;
    private static final int ZIP_NAME = 30;
    private static final int MOST_SUBLAYERS = 10_000;
    private static final int DEEPEST = 100;

    /** A layer in use. A time code in it, times the scale plus the offset, is one of the stage. */
    record Layer(SceneSource file, Spec root, double offset, double scale) {
        Layer within(double outerOffset, double outerScale) {
            return new Layer(file, root, outerOffset + outerScale * offset, outerScale * scale);
        }

        double rate() {
            return root.number("timeCodesPerSecond", root.number("framesPerSecond", 24));
        }
    }

    private final Map<String, List<Layer>> stacks = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    static boolean isText(SceneSource source) {
        return Encodings.head(source.head()).startsWith("#usda");
    }

    static boolean isCrate(SceneSource source) {
        return source.size() >= 8 && source.head().slice(0, 8).equals(StandardCharsets.US_ASCII.encode("PXR-USDC"));
    }

    /** A package is a zip archive whose first file is a layer, stored without compression. */
    static Optional<String> rootOfPackage(SceneSource source) {
        ByteBuffer head = source.head();
        if (head.limit() < ZIP_NAME
                || head.getInt(0) != ZIP_MAGIC
                || (head.getShort(8) != 0 && !source.suffix().equals("usdz"))) {
            return Optional.empty();
        }
        String name = StandardCharsets.UTF_8
                .decode(head.slice(ZIP_NAME, Math.min(head.getShort(26) & 0xFFFF, head.limit() - ZIP_NAME)))
                .toString();
        return Optional.of(name).filter(first -> first.matches("(?i).*\\.usd[ac]?"));
    }

    /** Returns the layers of a file that another names, or none after a warning if it is missing. */
    List<Layer> stack(SceneSource from, String asset) throws IOException {
        SceneSource file;
        try {
            file = from.sideFile(asset);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            from.warn("a layer is left out: " + e.getMessage());
            return List.of();
        }
        return stack(file);
    }

    /** Returns a file's layer and its sublayers, the strongest first. */
    List<Layer> stack(SceneSource file) throws IOException {
        List<Layer> stack = stacks.get(file.name());
        if (stack == null) {
            if (!open.add(file.name()) || open.size() > DEEPEST) {
                throw new MalformedSceneException(file.name(), "it is a sublayer of itself");
            }
            Optional<String> packaged = rootOfPackage(file);
            stack = packaged.isPresent()
                    ? stack(file.entry(packaged.get()))
                    : withSublayers(new Layer(file, parse(file), 0, 1));
            open.remove(file.name());
            stacks.put(file.name(), stack);
        }
        return stack;
    }

    private static Spec parse(SceneSource file) throws IOException {
        if (!isCrate(file) && !isText(file)) {
            throw new MalformedSceneException(file.name(), "expected a USD layer, which starts with #usda or PXR-USDC");
        }
        return isCrate(file) ? Crate.read(file) : TextLayer.read(file);
    }

    private List<Layer> withSublayers(Layer top) throws IOException {
        List<Layer> stack = new ArrayList<>(List.of(top));
        List<?> names = top.root.fields.get("subLayers") instanceof List<?> list ? list : List.of();
        double[] timings = top.root.fields.get("subLayerOffsets") instanceof double[] pairs ? pairs : new double[0];
        for (int i = 0; i < names.size(); i++) {
            boolean timed = 2 * i + 1 < timings.length;
            Spec.Target target = names.get(i) instanceof Spec.Target stated
                    ? stated
                    : new Spec.Target(
                            String.valueOf(names.get(i)),
                            "",
                            timed ? timings[2 * i] : 0,
                            timed ? timings[2 * i + 1] : 1);
            List<Layer> below = stack(top.file, target.asset());
            below.forEach(layer -> stack.add(layer.within(
                    target.offset(), target.scale() * top.rate() / below.get(0).rate())));
            if (stack.size() > MOST_SUBLAYERS) {
                throw new MalformedSceneException(top.file.name(), "it has more than " + MOST_SUBLAYERS + " sublayers");
            }
        }
        return stack;
    }
}
