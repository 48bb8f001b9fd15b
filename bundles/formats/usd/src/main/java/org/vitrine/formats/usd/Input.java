package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.List;

/**
 * An input of a shader, followed through its connections to a value or to another shader's output.
 *
 * @param prim the prim that holds the value or the output
 * @param name the name of the property there
 */
record Input(Prim prim, String name) {
    private static final int MOST_CONNECTIONS = 32;

    static Input follow(Prim shader, String property) throws IOException {
        Input end = new Input(shader, property);
        for (int step = 0; step < MOST_CONNECTIONS && !end.value().targets().isEmpty(); step++) {
            String target = end.value().targets().get(0);
            end = new Input(shader.at(target), target.substring(target.indexOf('.') + 1));
        }
        return end;
    }

    static Input of(Prim shader, String input) throws IOException {
        return follow(shader, "inputs:" + input);
    }

    Property value() {
        return prim.get(name);
    }

    /** Tells whether this is the output of a shader whose identifier starts so. */
    boolean isFrom(String shader) {
        return name.startsWith("outputs:") && prim.get("info:id").text("").startsWith(shader);
    }

    /** Returns the channel of a texture that is meant, from 0 for red to 3 for alpha. */
    int channel() {
        return Math.max(
                0, List.of("outputs:r", "outputs:g", "outputs:b", "outputs:a").indexOf(name));
    }
}
