package org.vitrine.api.scene;

import java.util.List;
import java.util.stream.Stream;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.material.Parameters;

/**
 * What a node shows that is no ordinary mesh, such as Gaussian splats or a volume. It is plain, immutable data; the
 * {@code ContentDrawer} plugin that is named after its kind draws it.
 *
 * <p>If the node has a mesh too, that stands for the content in counts, picks and exports, and is drawn while no such
 * plugin is installed.
 */
public final class Content {
    private final String kind;
    private final Bounds bounds;
    private final Parameters data;
    private final List<Field> fields;

    private Content(String kind, Bounds bounds, Parameters data, List<Field> fields) {
        this.kind = kind;
        this.bounds = bounds;
        this.data = data;
        this.fields = fields;
    }

    /** Makes content that lies in a box, in its node's coordinates. */
    public static Content of(String kind, Bounds bounds) {
        return new Content(kind, bounds, Parameters.NONE, List.of());
    }

    /** Adds a number, vector, matrix, texture or buffer: whatever a shader's parameter can be. */
    public Content with(String name, Object value) {
        return new Content(kind, bounds, data.with(name, value), fields);
    }

    /** Adds a field. A drawer uses the first unless the user names another. */
    public Content with(Field field) {
        return new Content(
                kind,
                bounds,
                data,
                Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    public String kind() {
        return kind;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Returns the values by name. What they mean is a matter between the kind's formats and its drawers. */
    public Parameters data() {
        return data;
    }

    public List<Field> fields() {
        return fields;
    }

    @Override
    public String toString() {
        return kind;
    }
}
