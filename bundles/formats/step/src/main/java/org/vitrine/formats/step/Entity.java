package org.vitrine.formats.step;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.brep.BadShapeException;

/** One numbered instance. A complex one has several types, each with its own attributes. */
final class Entity {
    private final Exchange exchange;
    private final long number;
    private final String type;
    private final int start;
    private @Nullable Map<String, List<Object>> parts;

    Entity(Exchange exchange, long number, String type, int start) {
        this.exchange = exchange;
        this.number = number;
        this.type = type;
        this.start = start;
    }

    /** Returns the type, which is empty for a complex entity. */
    String type() {
        return type;
    }

    boolean is(String wanted) {
        return type.isEmpty() ? parts().containsKey(wanted) : type.equals(wanted);
    }

    private Map<String, List<Object>> parts() {
        if (parts == null) {
            parts = exchange.syntax(start).parts();
        }
        return parts;
    }

    /** Returns the attributes of a simple entity. */
    Values values() {
        return part(type, 0);
    }

    /** Returns the attributes that one type declares. In a simple entity, they follow {@code inherited} others. */
    Values part(String declaring, int inherited) {
        List<Object> values = parts().get(type.isEmpty() ? declaring : type);
        if (values == null) {
            throw unsupported();
        }
        return new Values(
                this,
                type.isEmpty() || inherited == 0
                        ? values
                        : values.subList(Math.min(inherited, values.size()), values.size()));
    }

    /** Returns the name of a representation item, or nothing where exporters have filled it with a word for none. */
    String name() {
        String name = part("REPRESENTATION_ITEM", 0).text(0).strip();
        return name.equalsIgnoreCase("NONE") ? "" : name;
    }

    BadShapeException unsupported() {
        return new BadShapeException(
                this + " is of a type that is not supported there (" + String.join(", ", parts().keySet()) + ")");
    }

    @Override
    public String toString() {
        return "#" + number;
    }
}
