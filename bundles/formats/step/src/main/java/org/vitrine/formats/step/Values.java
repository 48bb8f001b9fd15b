package org.vitrine.formats.step;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.vitrine.formats.brep.BadShapeException;

/** The attributes of an entity, or a list among them. Asking for the wrong kind throws {@link BadShapeException}. */
final class Values {
    private final Entity owner;
    private final List<?> values;

    Values(Entity owner, List<?> values) {
        this.owner = owner;
        this.values = values;
    }

    int size() {
        return values.size();
    }

    boolean isEntity(int index) {
        return index >= 0 && index < size() && values.get(index) instanceof Entity;
    }

    boolean isList(int index) {
        return index >= 0 && index < size() && values.get(index) instanceof List;
    }

    boolean isNumber(int index) {
        return index >= 0 && index < size() && values.get(index) instanceof Double;
    }

    Entity entity(int index) {
        return get(index, Entity.class, "a reference");
    }

    double number(int index) {
        return get(index, Double.class, "a number");
    }

    int integer(int index) {
        return (int) number(index);
    }

    String text(int index) {
        return get(index, String.class, "text");
    }

    boolean flag(int index) {
        return !text(index).equals("F");
    }

    Values list(int index) {
        return new Values(owner, get(index, List.class, "a list"));
    }

    /** Returns the references among these values and in their lists. */
    List<Entity> entities() {
        List<Entity> entities = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            if (isEntity(i)) {
                entities.add(entity(i));
            } else if (isList(i)) {
                entities.addAll(list(i).entities());
            }
        }
        return entities;
    }

    /** Returns two or three numbers as a vector. */
    Vector3d vector() {
        return new Vector3d(number(0), number(1), size() > 2 ? number(2) : 0);
    }

    private <T> T get(int index, Class<T> kind, String what) {
        if (index < 0 || index >= size() || !kind.isInstance(values.get(index))) {
            throw new BadShapeException(owner + " lacks " + what);
        }
        return kind.cast(values.get(index));
    }
}
