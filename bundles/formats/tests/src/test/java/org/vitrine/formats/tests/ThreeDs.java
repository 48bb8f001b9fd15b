package org.vitrine.formats.tests;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes 3DS chunks for tests. */
final class ThreeDs {
    private ThreeDs() {}

    /** Writes characters as 16 bits, integers and floats as 32, strings with a zero, and arrays as they are. */
    static byte[] chunk(int tag, Object... values) {
        ByteBuffer out = ByteBuffer.allocate(4096)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) tag)
                .putInt(0);
        for (Object value : values) {
            if (value instanceof Character c) {
                out.putChar(c);
            } else if (value instanceof Integer i) {
                out.putInt(i);
            } else if (value instanceof Float f) {
                out.putFloat(f);
            } else {
                out.put(value instanceof String text ? Formats.utf8(text + "\0") : (byte[]) value);
            }
        }
        return Arrays.copyOf(out.putInt(2, out.position()).array(), out.position());
    }

    /** Two faces at a right angle, facing +Z and +X, that meet along the Y axis without sharing vertices. */
    static byte[] hinge(int firstGroups, int secondGroups) {
        return chunk(
                0x4000,
                "Hinge",
                chunk(
                        0x4100,
                        chunk(
                                0x4110, (char) 6, 0f, 0f, 0f, 0f, 1f, 0f, -1f, 0f, 0f, 0f, 1f, 0f, 0f, 0f, 0f, 0f, 0f,
                                -1f),
                        chunk(
                                0x4120,
                                (char) 2,
                                (char) 0,
                                (char) 1,
                                (char) 2,
                                (char) 0,
                                (char) 3,
                                (char) 4,
                                (char) 5,
                                (char) 0,
                                chunk(0x4130, "paint", (char) 2, (char) 0, (char) 1),
                                chunk(0x4150, firstGroups, secondGroups))));
    }

    static byte[] file(byte[] objects, byte[]... nodes) {
        byte[] paint = chunk(
                0xAFFF, chunk(0xA000, "paint"), chunk(0xA020, chunk(0x10, 1f, 0f, 0f)), chunk(0xA050, chunk(0x30, (char)
                        25)));
        return chunk(0x4D4D, chunk(0x3D3D, paint, objects), chunk(0xB000, (Object[]) nodes));
    }

    static byte[] node(int id, String name, int parent, Object... tracks) {
        List<Object> parts = new ArrayList<>(List.of(chunk(0xB030, (char) id), chunk(0xB010, name, 0, (char) parent)));
        parts.addAll(List.of(tracks));
        return chunk(0xB002, parts.toArray());
    }

    /** The hinge under a moving parent and turned a quarter about Z, with a camera and a spot light. */
    static byte[] everything() {
        ByteArrayOutputStream objects = new ByteArrayOutputStream();
        objects.writeBytes(hinge(1, 3));
        objects.writeBytes(chunk(0x4000, "Eye", chunk(0x4700, 0f, -10f, 0f, 0f, 0f, 0f, 0f, 13.5f)));
        objects.writeBytes(chunk(
                0x4000,
                "Lamp",
                chunk(0x4600, 0f, 0f, 5f, chunk(0x10, 0f, 1f, 0f), chunk(0x4610, 0f, 0f, 0f, 30f, 60f))));
        return file(
                objects.toByteArray(),
                node(
                        0,
                        "$$$DUMMY",
                        -1,
                        chunk(0xB011, "Door"),
                        chunk(0xB020, (char) 0, 0, 0, 2, 0, (char) 0, 10f, 0f, 0f, 60, (char) 0, 20f, 0f, 0f)),
                node(1, "Hinge", 0, chunk(0xB021, (char) 0, 0, 0, 1, 0, (char) 0, (float) Math.PI / 2, 0f, 0f, 1f)));
    }
}
