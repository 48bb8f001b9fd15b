package org.vitrine.formats.tests;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Writes small FBX files, as text or binary, around one triangle: the origin and the unit points of x and y. */
final class Fbx {
    static final long SECOND = 46_186_158_000L;

    /** An element. Its values are strings, numbers, arrays and, last, its children. */
    record Item(String name, List<Object> values, List<Item> children) {}

    private final List<Item> objects = new ArrayList<>();
    private final List<Item> links = new ArrayList<>();

    /** Starts with the geometry, number 1. */
    Fbx() {
        add(
                "Geometry",
                1,
                "triangle",
                "Mesh",
                item("Vertices", reals(0, 0, 0, 1, 0, 0, 0, 1, 0)),
                item("PolygonVertexIndex", ints(0, 1, -3)));
    }

    static Item item(String name, Object... parts) {
        return new Item(
                name,
                Stream.of(parts).filter(part -> !(part instanceof Item)).toList(),
                Stream.of(parts)
                        .filter(Item.class::isInstance)
                        .map(Item.class::cast)
                        .toList());
    }

    static Object reals(double... values) {
        return values;
    }

    static Object ints(int... values) {
        return values;
    }

    /** Takes properties as {@code "Name=1,2,3; Other=4"}. */
    static Item properties(String list) {
        List<Item> properties = new ArrayList<>();
        for (String property : list.isBlank() ? new String[0] : list.split(";", -1)) {
            String[] sides = property.strip().split("=", -1);
            List<Object> values = new ArrayList<>(List.of(sides[0], "", "", "A"));
            Stream.of(sides[1].split(",", -1)).map(Double::valueOf).forEach(values::add);
            properties.add(new Item("P", values, List.of()));
        }
        return new Item("Properties70", List.of(), properties);
    }

    Fbx add(String kind, long id, String name, String subtype, Item... children) {
        objects.add(new Item(kind, List.of(id, kind + "::" + name, subtype), List.of(children)));
        return this;
    }

    Fbx link(long from, long to) {
        links.add(item("C", "OO", from, to));
        return this;
    }

    Fbx link(long from, long to, String property) {
        links.add(item("C", "OP", from, to, property));
        return this;
    }

    /** Adds a model named "m" and its number. */
    Fbx model(long id, long parent, String list) {
        return add("Model", id, "m" + id, "Mesh", properties(list)).link(id, parent);
    }

    /** Adds a model that shows the triangle. */
    Fbx mesh(long id, long parent, String list) {
        return model(id, parent, list).link(1, id);
    }

    /** Adds a take in which a property, or its x, goes from 0 to a value in two seconds. Cubic keys are level. */
    Fbx animate(long object, String property, int keyFlags, double end) {
        return add("AnimationStack", 90, "take", "")
                .add("AnimationLayer", 91, "", "")
                .add("AnimationCurveNode", 92, "", "")
                .add(
                        "AnimationCurve",
                        93,
                        "",
                        "",
                        item("KeyTime", reals(0, 2 * SECOND)),
                        item("KeyValueFloat", reals(0, end)),
                        item("KeyAttrFlags", ints(keyFlags)),
                        item("KeyAttrDataFloat", reals(0, 0, 0, 0)),
                        item("KeyAttrRefCount", ints(2)))
                .link(91, 90)
                .link(92, 91)
                .link(92, object, property)
                .link(93, 92, "d|X");
    }

    /** Ties the second corner to a model that lay at x = 1 when it was bound. */
    Fbx skin(long bone) {
        return add("Deformer", 80, "", "Skin")
                .add(
                        "Deformer",
                        81,
                        "",
                        "Cluster",
                        item("Indexes", ints(1)),
                        item("Weights", reals(1)),
                        item("Transform", reals(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1)))
                .link(80, 1)
                .link(81, 80)
                .link(bone, 81);
    }

    /** Adds channel 71, which lifts the first corner to 4 at 50 per cent and to 6 at 100. */
    Fbx blendShape(double percent) {
        return add("Deformer", 70, "", "BlendShape")
                .add(
                        "Deformer",
                        71,
                        "lift",
                        "BlendShapeChannel",
                        item("DeformPercent", percent),
                        item("FullWeights", reals(50, 100)))
                .add("Geometry", 72, "", "Shape", item("Indexes", ints(0)), item("Vertices", reals(0, 0, 4)))
                .add("Geometry", 73, "", "Shape", item("Indexes", ints(0)), item("Vertices", reals(0, 0, 6)))
                .link(70, 1)
                .link(71, 70)
                .link(72, 71)
                .link(73, 71);
    }

    static Fbx everything() {
        return new Fbx()
                .mesh(2, 0, "Lcl Rotation=0,0,90")
                .model(3, 2, "Lcl Translation=1,0,0; InheritType=2")
                .add("Material", 4, "green", "", properties("DiffuseColor=0,1,0"))
                .link(4, 2)
                .skin(3)
                .blendShape(25)
                .animate(3, "Lcl Translation", 0x408, 8);
    }

    private List<Item> sections() {
        return List.of(
                item("GlobalSettings", properties("UpAxis=2; UnitScaleFactor=2.54")),
                new Item("Objects", List.of(), objects),
                new Item("Connections", List.of(), links));
    }

    byte[] text() {
        return Formats.utf8("; FBX 7.4.0 project file\n" + text(sections()));
    }

    private static String text(List<Item> items) {
        return items.stream()
                .map(item ->
                        item.name + ": " + item.values.stream().map(Fbx::text).collect(Collectors.joining(", "))
                                + (item.children.isEmpty() ? "\n" : " {\n" + text(item.children) + "}\n"))
                .collect(Collectors.joining());
    }

    private static String text(Object value) {
        String list = value instanceof double[] reals
                ? Arrays.toString(reals)
                : value instanceof int[] ints ? Arrays.toString(ints) : "";
        if (!list.isEmpty()) {
            return "*" + list.split(",", -1).length + " { a: " + list.replaceAll("[\\[\\] ]", "") + " }";
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    /** Arrays of reals are deflated. From version 7500 on, offsets have eight bytes. */
    byte[] binary(int version, ByteOrder order) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(order);
        out.put(Formats.utf8("Kaydara FBX Binary  \0\u001a"))
                .put((byte) (order.equals(ByteOrder.BIG_ENDIAN) ? 1 : 0))
                .putInt(version);
        write(sections(), version >= 7500 ? 8 : 4, out);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void write(List<Item> items, int width, ByteBuffer out) {
        for (Item item : items) {
            int start = out.position();
            out.put(new byte[3 * width]).put((byte) item.name.length()).put(Formats.utf8(item.name));
            int first = out.position();
            item.values.forEach(value -> write(value, out));
            int length = out.position() - first;
            if (!item.children.isEmpty()) {
                write(item.children, width, out);
            }
            int[] header = {out.position(), item.values.size(), length};
            for (int i = 0; i < header.length; i++) {
                if (width == 8) {
                    out.putLong(start + 8 * i, header[i]);
                } else {
                    out.putInt(start + 4 * i, header[i]);
                }
            }
        }
        out.put(new byte[3 * width + 1]);
    }

    private static void write(Object value, ByteBuffer out) {
        if (value instanceof String string) {
            byte[] bytes = Formats.utf8(string.replaceFirst("(.*)::(.*)", "$2\0\1$1"));
            out.put((byte) 'S').putInt(bytes.length).put(bytes);
        } else if (value instanceof int[] ints) {
            out.put((byte) 'i').putInt(ints.length).putInt(0).putInt(4 * ints.length);
            IntStream.of(ints).forEach(out::putInt);
        } else if (value instanceof double[] reals) {
            ByteBuffer plain = ByteBuffer.allocate(8 * reals.length).order(out.order());
            DoubleStream.of(reals).forEach(plain::putDouble);
            Deflater deflater = new Deflater();
            deflater.setInput(plain.array());
            deflater.finish();
            byte[] packed = new byte[plain.capacity() + 64];
            int length = deflater.deflate(packed);
            deflater.end();
            out.put((byte) 'd').putInt(reals.length).putInt(1).putInt(length).put(packed, 0, length);
        } else if (value instanceof Long number) {
            out.put((byte) 'L').putLong(number);
        } else {
            out.put((byte) 'D').putDouble(((Number) value).doubleValue());
        }
    }
}
