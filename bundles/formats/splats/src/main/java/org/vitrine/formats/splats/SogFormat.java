package org.vitrine.formats.splats;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.Splats;

/** PlayCanvas's SOG 2: a {@code meta.json} and lossless pictures, loose or in a zip. */
@Component
@PluginName("sog")
@FileSuffixes("sog")
@ServiceDescription("SOG Gaussian splats")
@ServiceRanking(1) // glTF takes any JSON for its own.
public final class SogFormat implements SceneFormat {
    private static final int CENTROIDS_A_ROW = 64;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.suffix().equals("sog") || describesSplats(Cursor.head(source)) || isPacked(source);
    }

    private static boolean isPacked(SceneSource source) {
        try {
            return source.entries().contains("meta.json") && describesSplats(Cursor.head(source.entry("meta.json")));
        } catch (IOException damagedArchive) {
            return false;
        }
    }

    private static boolean describesSplats(String head) {
        return head.stripLeading().startsWith("{") && head.contains("\"means\"") && head.contains("\"mins\"");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        SceneSource file = source.entries().isEmpty() ? source : source.entry("meta.json");
        SogMeta meta = new SogMeta(file);
        if (!meta.has("/version") || meta.numbers("/version", 1)[0] != 2) {
            throw new MalformedSceneException(source.name(), "only version 2 of SOG can be read");
        }
        int count = Math.max(0, (int) meta.numbers("/count", 1)[0]);
        ByteBuffer low = pixels(file, meta, "/means", 0, count);
        ByteBuffer high = pixels(file, meta, "/means", 1, count);
        ByteBuffer sizes = pixels(file, meta, "/scales", 0, count);
        ByteBuffer turns = pixels(file, meta, "/quats", 0, count);
        ByteBuffer colors = pixels(file, meta, "/sh0", 0, count);
        double[] least = meta.numbers("/means/mins", 3);
        double[] most = meta.numbers("/means/maxs", 3);
        double[] scales = meta.numbers("/scales/codebook", 256);
        double[] shades = meta.numbers("/sh0/codebook", 256);
        int bands = meta.has("/shN/files") ? Math.max(0, Math.min(3, (int) meta.numbers("/shN/bands", 1)[0])) : 0;
        int coefficients = (bands + 1) * (bands + 1) - 1;
        ByteBuffer centroids = bands == 0 ? low : pixels(file, meta, "/shN", 0, CENTROIDS_A_ROW);
        ByteBuffer labels = bands == 0 ? low : pixels(file, meta, "/shN", 1, count);
        double[] harmonics = bands == 0 ? shades : meta.numbers("/shN/codebook", 256);

        Splats splats = new Splats(source, count, coefficients);
        for (int at = 0; at < 4 * count; at += 4) {
            for (int axis = 0; axis < 3; axis++) {
                double log = least[axis]
                        + (most[axis] - least[axis]) * (get(low, at + axis) + 256 * get(high, at + axis)) / 65_535;
                splats.position.setComponent(axis, (float) Math.copySign(Math.expm1(Math.abs(log)), log));
            }
            splats.setLogScale(scales[get(sizes, at)], scales[get(sizes, at + 1)], scales[get(sizes, at + 2)]);
            splats.setColor(
                    shades[get(colors, at)],
                    shades[get(colors, at + 1)],
                    shades[get(colors, at + 2)],
                    get(colors, at + 3) / 255.0);
            float[] q = Splats.smallestThree(
                    get(turns, at + 3) & 3, component(turns, at), component(turns, at + 1), component(turns, at + 2));
            splats.rotation.set(q[1], q[2], q[3], q[0]);
            int centroid = 4 * coefficients * (get(labels, at) + 256 * get(labels, at + 1));
            if (centroid + 4 * coefficients > centroids.limit()) {
                throw new MalformedSceneException(source.name(), "a splat names harmonics that the file does not have");
            }
            for (int h = 0; h < splats.harmonics.length; h++) {
                splats.harmonics[h] = (float) harmonics[get(centroids, centroid + h / 3 * 4 + h % 3)];
            }
            splats.add();
        }
        return splats.toScene();
    }

    private static ByteBuffer pixels(SceneSource file, SogMeta meta, String part, int index, int count)
            throws IOException {
        SceneSource picture;
        try {
            picture = file.sideFile(meta.texts(part + "/files", index + 1).get(index));
        } catch (FileNotFoundException | AccessDeniedException e) {
            throw new MalformedSceneException(file.name(), "a picture of its values is missing: " + e.getMessage());
        }
        Image image = picture.image();
        if (image.format().bytes() != 4 || (long) image.width() * image.height() < count) {
            throw new MalformedSceneException(
                    picture.name(), "expected a colour picture of at least " + count + " pixels");
        }
        return image.pixels();
    }

    private static double component(ByteBuffer pixels, int at) {
        return (get(pixels, at) / 255.0 - 0.5) * Math.sqrt(2);
    }

    private static int get(ByteBuffer pixels, int at) {
        return pixels.get(at) & 255;
    }
}
