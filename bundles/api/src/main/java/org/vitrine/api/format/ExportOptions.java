package org.vitrine.api.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;

/** How an export turns and scales a scene. Immutable. By default, coordinates are written as they are. */
public final class ExportOptions {
    private static final Option<Optional<Vector3dc>> UP =
            Option.vector("export-up", "Turn an export until this direction, such as +Y, is up.");
    private static final Option<Optional<String>> UNIT = Option.choice(
                    "export-unit", "m", Units.names(), "Scale an export into this unit.")
            .unset();
    private static final ExportOptions DEFAULTS = new ExportOptions(null, OptionalDouble.empty());

    private final @Nullable Vector3fc up;
    private final OptionalDouble metersPerUnit;

    private ExportOptions(@Nullable Vector3fc up, OptionalDouble metersPerUnit) {
        this.up = up;
        this.metersPerUnit = metersPerUnit;
    }

    public static ExportOptions defaults() {
        return DEFAULTS;
    }

    /** Takes the values of the {@link #definitions} from a table. */
    public static ExportOptions from(Options options) {
        ExportOptions turned = options.get(UP)
                .map(up -> DEFAULTS.withUp(new Vector3f().set(up)))
                .orElse(DEFAULTS);
        return options.get(UNIT)
                .map(unit -> turned.withMetersPerUnit(Units.meters(unit)))
                .orElse(turned);
    }

    /** Returns the options that {@link #from} reads. The loader publishes them. */
    public static List<Option<?>> definitions() {
        return List.of(UP, UNIT);
    }

    public Optional<Vector3fc> up() {
        return Optional.ofNullable(up);
    }

    /** Turns the scene, by the shortest way, until its up direction is this one. */
    public ExportOptions withUp(Vector3fc direction) {
        Vector3f unit = direction.normalize(new Vector3f());
        if (!unit.isFinite()) {
            throw new IllegalArgumentException("an export cannot have " + direction + " as its up direction");
        }
        return new ExportOptions(unit, metersPerUnit);
    }

    public OptionalDouble metersPerUnit() {
        return metersPerUnit;
    }

    /** Scales the scene into a unit of this length. A scene with no unit is taken to have it already. */
    public ExportOptions withMetersPerUnit(double meters) {
        if (!(meters > 0 && Double.isFinite(meters))) {
            throw new IllegalArgumentException("an export cannot have a unit of " + meters + " metres");
        }
        return new ExportOptions(up, OptionalDouble.of(meters));
    }
}
