package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.Textures;

/** Collects the textures that materials ask for, then decodes their images on all cores. */
final class Pictures {
    private record Request(
            Material material,
            MapSlot slot,
            int image,
            Sampler sampler,
            int set,
            Vector2fc offset,
            float rotation,
            Vector2fc scale) {}

    /** An image's bytes are read when it is decoded, so that they need not all be held at once. */
    private interface Unread {
        SceneSource open() throws IOException;
    }

    static final int NEAREST = 9728;
    static final int LINEAR = 9729;
    private static final int NEAREST_MIPMAP_NEAREST = 9984;
    static final int NEAREST_MIPMAP_LINEAR = 9986;
    static final int LINEAR_MIPMAP_LINEAR = 9987;

    private final SceneSource source;
    private final Buffers buffers;
    private final Table<Json> textures;
    private final Table<Sampler> samplers;
    private final Table<Optional<Unread>> images;
    private final List<Request> requests = new ArrayList<>();

    Pictures(SceneSource source, Json root, Buffers buffers) {
        this.source = source;
        this.buffers = buffers;
        this.textures = new Table<>(root, "textures", (texture, index) -> texture);
        this.samplers = new Table<>(root, "samplers", (sampler, index) -> sampler(sampler));
        this.images = new Table<>(root, "images", this::open);
    }

    /** Notes that a material wants a texture, and returns the coordinate set that it uses. */
    int request(Material material, MapSlot slot, Json info) throws IOException {
        Json texture = textures.get(info.index("index"));
        Json transform = info.object("extensions").object("KHR_texture_transform");
        int set = transform.index("texCoord", info.index("texCoord", 0));
        // A plain image beside an extension's is the better one: it is quicker to decode and loses no more.
        Json holder = texture.has("source")
                ? texture
                : texture.extension("EXT_texture_webp")
                        .or(() -> texture.extension("KHR_texture_basisu"))
                        .orElse(Json.EMPTY);
        if (set > 2 || !holder.has("source")) {
            source.warn("texture left out: textures[" + info.index("index") + "] "
                    + (set > 2 ? "uses a coordinate set beyond the third" : "has no image in a supported form"));
            return 0;
        }
        images.get(holder.index("source"));
        Sampler sampler = texture.has("sampler") ? samplers.get(texture.index("sampler")) : Sampler.DEFAULT;
        requests.add(new Request(
                material,
                slot,
                holder.index("source"),
                sampler,
                set,
                pair(transform.vector("offset", 0, 0)),
                transform.number("rotation", 0),
                pair(transform.vector("scale", 1, 1))));
        return set;
    }

    private static Vector2f pair(double[] uv) {
        return new Vector2f((float) uv[0], (float) uv[1]);
    }

    /** Decodes what was asked for and puts it on the materials. */
    void deliver() throws IOException {
        int[] wanted = requests.stream().mapToInt(Request::image).distinct().toArray();
        Map<Integer, Image> decoded = new ConcurrentHashMap<>();
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(wanted.length, i -> {
            Optional<Unread> image = images.get(wanted[i]);
            try {
                if (image.isPresent()) {
                    decoded.put(wanted[i], image.get().open().image());
                }
            } catch (IOException e) {
                source.warn("texture left out: " + e.getMessage());
            }
            source.progress(0.5 + 0.5 * done.incrementAndGet() / wanted.length);
        });
        Textures made = new Textures(false);
        for (Request request : requests) {
            Image image = decoded.get(request.image());
            if (image != null) {
                TextureMap map = made.map(images.json(request.image()).name(), image, request.slot(), request.sampler())
                        .withCoordinateSet(request.set())
                        .withTransform(
                                request.offset().x(),
                                request.offset().y(),
                                request.rotation(),
                                request.scale().x(),
                                request.scale().y());
                request.material().setMap(request.slot(), map);
            }
        }
    }

    private Optional<Unread> open(Json image, int index) throws IOException {
        String name = "images[" + index + "]";
        try {
            if (image.has("bufferView")) {
                Span span = buffers.span(image.index("bufferView"));
                buffers.account(span.length());
                return Optional.of(() -> source.embedded(name, span.read()));
            }
            SceneSource file = buffers.open(image.string("uri", name), name);
            return Optional.of(() -> file);
        } catch (IOException | Fault | IllegalArgumentException e) {
            source.warn("texture left out: " + (e instanceof IOException ? "" : name + ": ") + e.getMessage());
            return Optional.empty();
        }
    }

    private static Sampler sampler(Json json) {
        int minify = json.index("minFilter", LINEAR_MIPMAP_LINEAR);
        boolean blocky = minify == NEAREST || minify == NEAREST_MIPMAP_NEAREST || minify == NEAREST_MIPMAP_LINEAR;
        return new Sampler(
                wrap(json, "wrapS"),
                wrap(json, "wrapT"),
                Sampler.Wrap.REPEAT,
                blocky ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR,
                json.index("magFilter", LINEAR) == NEAREST ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR,
                minify != NEAREST && minify != LINEAR);
    }

    private static Sampler.Wrap wrap(Json sampler, String key) {
        return Vocabulary.meaning(Vocabulary.WRAPS, sampler.index(key, 0)).orElse(Sampler.Wrap.REPEAT);
    }
}
