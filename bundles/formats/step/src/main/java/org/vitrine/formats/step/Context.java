package org.vitrine.formats.step;

import java.util.Map;
import org.vitrine.formats.brep.BadShapeException;

/**
 * The units of a representation.
 *
 * @param meters the length of its unit of length
 * @param radians the size of its unit of angle
 */
record Context(double meters, double radians) {
    static final double MILLIMETER = 0.001;
    private static final int DEEPEST = 8;
    private static final Map<String, Double> PREFIXES =
            Map.of("KILO", 1e3, "DECI", 0.1, "CENTI", 0.01, "MILLI", 1e-3, "MICRO", 1e-6, "NANO", 1e-9);

    static Context of(Entity representation) {
        Entity context = representation.part("REPRESENTATION", 0).entity(2);
        double meters = MILLIMETER;
        double radians = 1;
        if (context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            for (Entity unit : context.part("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).entities()) {
                if (unit.is("LENGTH_UNIT")) {
                    meters = size(unit, 0);
                } else if (unit.is("PLANE_ANGLE_UNIT")) {
                    radians = size(unit, 0);
                }
            }
        }
        return new Context(meters, radians);
    }

    private static double size(Entity unit, int depth) {
        if (unit.is("SI_UNIT")) {
            return PREFIXES.getOrDefault(unit.part("SI_UNIT", 1).text(0), 1.0);
        }
        Values measure = unit.part("CONVERSION_BASED_UNIT", 1).entity(1).part("MEASURE_WITH_UNIT", 0);
        double size = depth < DEEPEST ? measure.number(0) * size(measure.entity(1), depth + 1) : 0;
        if (!(size > 1e-15 && size < 1e15)) {
            throw new BadShapeException("the unit " + unit + " has no sensible size");
        }
        return size;
    }
}
