package org.vitrine.formats.usd;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The list of transform operations of a prim. */
final class Operations {
    private static final String INVERT = "!invert!";

    private record Operation(String kind, Property value, boolean inverted) {}

    private final List<Operation> operations = new ArrayList<>();
    private boolean resets;

    Operations(Prim prim) {
        for (String name : prim.get("xformOpOrder").texts()) {
            String[] words = name.split(":", -1);
            resets |= name.equals("!resetXformStack!");
            if (words.length > 1) {
                operations.add(new Operation(words[1], prim.get(name.replace(INVERT, "")), name.startsWith(INVERT)));
            }
        }
    }

    /** Tells whether the prim ignores the transforms of its ancestors. */
    boolean resets() {
        return resets;
    }

    List<Property> values() {
        return operations.stream().map(Operation::value).toList();
    }

    Matrix4d at(double time) {
        Matrix4d whole = new Matrix4d();
        for (Operation operation : operations) {
            Matrix4d step = matrix(
                    operation.kind,
                    operation.kind.equals("orient")
                            ? operation.value.quaternions(time)
                            : operation.value.numbers(time));
            whole.mul(operation.inverted ? step.invert() : step);
        }
        return whole;
    }

    private static Matrix4d matrix(String kind, double[] values) {
        Matrix4d matrix = new Matrix4d();
        String axes = kind.replaceFirst("^[a-z]+", "");
        boolean scale = kind.startsWith("scale");
        Vector3d vector = Property.vector(values, 0, scale ? 1 : 0);
        if (axes.matches("[XYZ]") && values.length > 0) {
            vector.setComponent(axes.charAt(0) - 'X', values[0]);
        }
        if (kind.matches("rotate[XYZ]+")) {
            for (int i = axes.length() - 1; i >= 0; i--) {
                int axis = axes.charAt(i) - 'X';
                matrix.rotate(Math.toRadians(vector.get(axis)), new Vector3d().setComponent(axis, 1));
            }
            return matrix;
        }
        return switch (kind) {
            case "transform" -> Property.matrix(values, 0);
            case "orient" -> matrix.rotation(Property.quaternion(values, 0));
            default -> scale ? matrix.scaling(vector) : matrix.translation(vector);
        };
    }
}
