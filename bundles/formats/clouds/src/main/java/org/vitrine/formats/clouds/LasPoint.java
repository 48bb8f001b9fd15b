package org.vitrine.formats.clouds;

import java.nio.ByteBuffer;
import org.vitrine.api.build.IntArray;

/** What is shown of one point of a LAS file, as it is stored. */
final class LasPoint {
    /** The numbers that a point takes in a batch, before its extra bytes. Those follow, four to a number. */
    static final int WIDTH = 8;

    int x;
    int y;
    int z;
    int intensity;
    int classification;
    /** The number of this return and of all returns, four bits each in the newer formats and three in the older. */
    int returns;
    /** The low and high bytes of red, green and blue. */
    final int[] color = new int[6];

    final int[] extra;

    LasPoint(int extraBytes) {
        extra = new int[extraBytes];
    }

    void read(ByteBuffer records, int at, LasHeader header) {
        x = records.getInt(at);
        y = records.getInt(at + 4);
        z = records.getInt(at + 8);
        intensity = records.getChar(at + 12);
        returns = records.get(at + 14) & 255;
        classification = records.get(at + (header.isNewer() ? 16 : 15)) & 255;
        for (int i = 0; header.colorAt() > 0 && i < color.length; i++) {
            color[i] = records.get(at + header.colorAt() + i) & 255;
        }
        for (int i = 0; i < extra.length; i++) {
            extra[i] = records.get(at + header.recordBytes() - extra.length + i) & 255;
        }
    }

    void appendTo(IntArray batch) {
        batch.add(x, y, z);
        batch.add(intensity, classification);
        batch.add(color[0] + 256 * color[1], color[2] + 256 * color[3], color[4] + 256 * color[5]);
        for (int first = 0; first < extra.length; first += 4) {
            int packed = 0;
            for (int i = first; i < Math.min(extra.length, first + 4); i++) {
                packed |= extra[i] << (8 * (i - first));
            }
            batch.add(packed);
        }
    }
}
