package org.vitrine.formats.fbx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The named settings of an object. Those that it does not state come from the template for its kind. */
final class Properties {
    private final Map<String, Element> own = new LinkedHashMap<>();
    private final @Nullable Properties template;
    /** Where the values start, after the name, the type, in version 7 a label, and the flags. */
    private final int first;

    Properties(Element owner, @Nullable Properties template) {
        this.template = template;
        Element modern = owner.child("Properties70");
        first = modern.exists() ? 4 : 3;
        for (Element property : (modern.exists() ? modern : owner.child("Properties60")).children()) {
            own.put(property.text(0), property);
        }
    }

    /** Returns the names that the object states itself. */
    Set<String> names() {
        return own.keySet();
    }

    boolean states(String name) {
        return own.containsKey(name);
    }

    double number(String name, double fallback) {
        Element property = own.get(name);
        if (property == null) {
            return template == null ? fallback : template.number(name, fallback);
        }
        return property.number(first, fallback);
    }

    boolean flag(String name, boolean fallback) {
        return number(name, fallback ? 1 : 0) != 0;
    }

    /** Returns three numbers. A single one stands for all three, and so does the fallback. */
    Vector3d vector(String name, double fallback) {
        Element property = own.get(name);
        if (property == null) {
            return template == null ? new Vector3d(fallback) : template.vector(name, fallback);
        }
        double x = property.number(first, fallback);
        return new Vector3d(x, property.number(first + 1, x), property.number(first + 2, x));
    }

    String text(String name) {
        return own.getOrDefault(name, Element.ABSENT).text(first);
    }
}
