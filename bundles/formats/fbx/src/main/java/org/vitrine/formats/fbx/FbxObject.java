package org.vitrine.formats.fbx;

import java.util.ArrayList;
import java.util.List;

/** A model, geometry, material, curve or other object of the file, with the objects that are connected to it. */
final class FbxObject {
    /** An object that feeds this one: one of its properties or, if that is empty, the object as a whole. */
    record Input(FbxObject object, String property) {}

    private final Element element;
    private final String name;
    private final String subtype;
    private final Properties properties;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Input> outputs = new ArrayList<>();

    FbxObject(Element element, String name, String subtype, Properties properties) {
        this.element = element;
        this.name = name;
        this.subtype = subtype;
        this.properties = properties;
    }

    Element element() {
        return element;
    }

    /** Tells whether the object is of a class, such as "Model". */
    boolean is(String kind) {
        return element.name().equals(kind);
    }

    String name() {
        return name;
    }

    /** Returns the kind within the class, such as "Mesh" or "Camera". */
    String subtype() {
        return subtype;
    }

    Properties properties() {
        return properties;
    }

    void connectTo(FbxObject target, String property) {
        target.inputs.add(new Input(this, property));
        outputs.add(new Input(target, property));
    }

    List<Input> inputs() {
        return inputs;
    }

    /** Returns the objects that this one feeds, each with the property that it feeds. */
    List<Input> outputs() {
        return outputs;
    }

    /** Returns the objects of a class that belong to this one as a whole, in the file's order. */
    List<FbxObject> parts(String kind) {
        List<FbxObject> found = new ArrayList<>();
        for (Input input : inputs) {
            if (input.property.isEmpty() && input.object.is(kind)) {
                found.add(input.object);
            }
        }
        return found;
    }

    @Override
    public String toString() {
        return "'" + name + "'";
    }
}
