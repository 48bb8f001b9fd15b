package org.vitrine.api.effect;

import java.util.Collections;
import java.util.Map;
import org.vitrine.api.material.Parameters;

/** One immutable run of a shader, with its render state, filter keys and weakest parameters. */
public final class Pass {
    private final Shader shader;
    private final RenderState state;
    private final Map<String, String> keys;
    private final Parameters parameters;

    private Pass(Shader shader, RenderState state, Map<String, String> keys, Parameters parameters) {
        this.shader = shader;
        this.state = state;
        this.keys = keys;
        this.parameters = parameters;
    }

    public static Pass of(Shader shader) {
        return new Pass(shader, RenderState.INHERIT, Map.of(), Parameters.NONE);
    }

    public Pass withState(RenderState overrides) {
        return new Pass(shader, overrides, keys, parameters);
    }

    /** Adds a filter key. A pass with keys runs only in a {@link Stage} that has one of them. */
    public Pass withKey(String name, String value) {
        return new Pass(shader, state, Stage.plus(keys, name, value), parameters);
    }

    /** Adds a parameter; {@link Parameters} lists the kinds of value. */
    public Pass with(String parameter, Object value) {
        return new Pass(shader, state, keys, parameters.with(parameter, value));
    }

    public Shader shader() {
        return shader;
    }

    public RenderState state() {
        return state;
    }

    public Map<String, String> keys() {
        return keys;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Tells whether the pass runs in a stage: they share a key and its value, or neither has keys. */
    public boolean runsIn(Stage stage) {
        return keys.isEmpty()
                ? stage.keys().isEmpty()
                : !Collections.disjoint(keys.entrySet(), stage.keys().entrySet());
    }
}
