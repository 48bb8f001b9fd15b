package org.vitrine.formats.tests;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Writes small DXF files from groups on one line: {@code "0 LINE 10 1 20 2"}. */
final class Dxf {
    private Dxf() {}

    static String of(String entities) {
        return of("", "", entities);
    }

    static String of(String tables, String blocks, String entities) {
        return lines("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 TABLES " + tables
                + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities
                + " 0 ENDSEC 0 EOF");
    }

    private static String lines(String groups) {
        return groups.strip().replaceAll("\\s+", "\n") + "\n";
    }

    /** Converts text to binary, with the one-byte codes of release 12 or the two-byte ones of later releases. */
    static byte[] binary(String text, boolean wideCodes) {
        ByteBuffer out = ByteBuffer.allocate(64 + 4 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
        out.put(Formats.utf8("AutoCAD Binary DXF\r\n\u001a\0"));
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i));
            String value = lines.get(i + 1);
            if (wideCodes) {
                out.putShort((short) code);
            } else {
                out.put((byte) code);
            }
            if (code < 10) {
                out.put(Formats.utf8(value + "\0"));
            } else if (code < 60 || code >= 210) {
                out.putDouble(Double.parseDouble(value));
            } else if (code < 90) {
                out.putShort(Short.parseShort(value));
            } else {
                out.putInt(Integer.parseInt(value));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static String everything() {
        return of("0 LAYER 2 Walls 62 3", "0 BLOCK 2 B 10 1 0 ARC 40 1 50 0 51 90 62 0 0 ENDBLK", """
                0 3DFACE 8 Walls 11 1 12 1 22 1 23 1 13 0
                0 INSERT 2 B 10 5 50 90 41 2 70 2 44 3 62 1
                0 LWPOLYLINE 70 1 39 1 10 0 20 0 42 1 10 2 20 0
                0 ELLIPSE 11 2 40 0.5 230 -1
                0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 2 20 0
                0 SPLINE 11 0 21 0 11 1 21 1 11 2 21 0
                0 POLYLINE 70 64 0 VERTEX 70 192 0 VERTEX 70 192 10 1 0 VERTEX 70 192 20 1
                0 VERTEX 70 128 71 1 72 -2 73 3 0 SEQEND
                0 MESH 92 3 10 0 20 0 10 1 20 0 10 0 20 1 93 4 90 3 90 0 90 1 90 2 94 0
                0 HATCH 91 1 92 1 93 1 72 2 10 0 20 0 40 1 50 0 51 360 73 1 75 0
                """);
    }
}
