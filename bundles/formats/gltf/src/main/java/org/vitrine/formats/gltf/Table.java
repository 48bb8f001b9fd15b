package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the document's lists, whose items are converted when first used, so that unused ones cost nothing. */
final class Table<T> {
    interface Converter<T> {
        T convert(Json item, int index) throws IOException;
    }

    interface Visitor {
        void visit(Json item, int index) throws IOException;
    }

    private final String name;
    private final List<Json> items;
    private final List<@Nullable T> converted;
    private final Converter<T> converter;

    Table(Json parent, String name, Converter<T> converter) {
        this.name = name;
        this.items = parent.objects(name);
        this.converted = new ArrayList<>(Collections.nCopies(items.size(), null));
        this.converter = converter;
    }

    int size() {
        return items.size();
    }

    Json json(int index) {
        if (index >= items.size()) {
            throw new Fault("it uses " + name + "[" + index + "], but there are only " + items.size());
        }
        return items.get(index);
    }

    T get(int index) throws IOException {
        Json item = json(index);
        T value = converted.get(index);
        if (value == null) {
            try {
                value = converter.convert(item, index);
            } catch (Fault | IllegalArgumentException | ArithmeticException fault) {
                throw Fault.in(name, index, fault);
            }
            converted.set(index, value);
        }
        return value;
    }

    void forEach(Visitor visitor) throws IOException {
        for (int index = 0; index < items.size(); index++) {
            visit(index, visitor);
        }
    }

    /** Runs the visitor so that any fault, or any refusal by the scene model, names the item. */
    void visit(int index, Visitor visitor) throws IOException {
        try {
            visitor.visit(items.get(index), index);
        } catch (Fault | IllegalArgumentException fault) {
            throw Fault.in(name, index, fault);
        }
    }
}
