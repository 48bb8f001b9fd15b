package org.vitrine.formats.fbx;

import java.io.IOException;
import org.vitrine.formats.common.text.NumberList;

/** An array of a file, which is unpacked to the type that its reader asks for. The caller owns the result. */
interface NumberArray {
    NumberArray EMPTY = of(new double[0]);

    double[] doubles() throws IOException;

    default float[] floats() throws IOException {
        double[] values = doubles();
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        return narrow;
    }

    default int[] ints() throws IOException {
        double[] values = doubles();
        int[] whole = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            whole[i] = (int) values[i];
        }
        return whole;
    }

    static NumberArray of(double[] values) {
        return values::clone;
    }

    static NumberArray of(NumberList text) {
        return new NumberArray() {
            @Override
            public double[] doubles() throws IOException {
                return text.doubles();
            }

            @Override
            public float[] floats() throws IOException {
                return text.floats();
            }

            @Override
            public int[] ints() throws IOException {
                return text.ints();
            }
        };
    }
}
