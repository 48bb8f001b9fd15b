package org.vitrine.viewer.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.vitrine.api.Size;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Owner;

/** What each owner keeps between frames in one view. */
final class PluginCache {
    private record Kept(Object version, Object value) {}

    private final Gpu gpu;
    private final Map<Owner, Map<String, Kept>> byOwner = new HashMap<>();

    PluginCache(Gpu gpu) {
        this.gpu = gpu;
    }

    <T> T get(Owner owner, String name, Object version, Class<T> type, Supplier<T> make) {
        Map<String, Kept> own = byOwner.computeIfAbsent(owner, key -> new HashMap<>());
        Kept kept = own.get(name);
        if (kept == null || !Objects.equals(kept.version, version)) {
            if (kept != null && kept.value instanceof Texture outdated) {
                gpu.forget(outdated);
            }
            kept = new Kept(version, Objects.requireNonNull(make.get()));
            own.put(name, kept);
        }
        return type.cast(kept.value);
    }

    Texture texture(Owner owner, String name, Size size, PixelFormat format) {
        return get(owner, name, size, Texture.class, () -> Texture.blank(size, format));
    }

    void dropAll() {
        byOwner.clear();
    }

    void drop(Owner owner) {
        byOwner.remove(owner);
    }
}
