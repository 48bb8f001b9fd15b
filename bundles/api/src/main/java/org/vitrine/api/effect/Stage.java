package org.vitrine.api.effect;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Parameters;
import org.vitrine.api.material.Texture;

/**
 * An immutable description of one drawing of the scene: which surfaces, which of their passes, and the strongest
 * parameters.
 */
public final class Stage {
    /** Every surface with its own effect, and the passes that have no keys. */
    public static final Stage DEFAULT =
            new Stage(Map.of(), Parameters.NONE, RenderState.INHERIT, null, material -> true);

    private final Map<String, String> keys;
    private final Parameters parameters;
    private final RenderState state;
    private final @Nullable Effect effect;
    private final Predicate<Material> materials;

    private Stage(
            Map<String, String> keys,
            Parameters parameters,
            RenderState state,
            @Nullable Effect effect,
            Predicate<Material> materials) {
        this.keys = keys;
        this.parameters = parameters;
        this.state = state;
        this.effect = effect;
        this.materials = materials;
    }

    /** Adds a filter key; see {@link Pass#runsIn}. */
    public Stage withKey(String name, String value) {
        return new Stage(plus(keys, name, value), parameters, state, effect, materials);
    }

    public Stage with(String parameter, Object value) {
        return new Stage(keys, parameters.with(parameter, value), state, effect, materials);
    }

    /** Sets the base state, which each pass may override. */
    public Stage withState(RenderState base) {
        return new Stage(keys, parameters, base, effect, materials);
    }

    /** Draws every surface with this effect in place of its own. */
    public Stage withEffect(Effect replacement) {
        return new Stage(keys, parameters, state, replacement, materials);
    }

    /**
     * Draws only the fragments that are farther away than those in a depth texture of the surface's size. Drawing into a
     * second one so finds the next layer of the scene. It works with any shader.
     */
    public Stage beyond(Texture depths) {
        return with("vt_beyond", depths);
    }

    /** Draws only the surfaces whose material passes the test. */
    public Stage only(Predicate<Material> test) {
        return new Stage(keys, parameters, state, effect, test);
    }

    public Map<String, String> keys() {
        return keys;
    }

    public Parameters parameters() {
        return parameters;
    }

    public RenderState state() {
        return state;
    }

    public @Nullable Effect effect() {
        return effect;
    }

    public boolean includes(Material material) {
        return materials.test(material);
    }

    static Map<String, String> plus(Map<String, String> keys, String name, String value) {
        Map<String, String> more = new HashMap<>(keys);
        more.put(name, value);
        return Map.copyOf(more);
    }
}
