package org.vitrine.formats._3mf;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.export.Baked;
import org.vitrine.formats.common.export.PngFiles;
import org.vitrine.formats.common.mesh.Colors;

/** Writes the model part of a 3MF. Each object comes after the groups of properties that it uses. */
final class ModelWriter {
    /**
     * A mesh with its group of properties, which has one for each vertex, or one for all.
     *
     * @param group 0 for none
     */
    private record Piece(Baked baked, int group, boolean byVertex) {}

    /** The pictures that the model names, by their path in the package. */
    final Map<String, byte[]> pictures = new LinkedHashMap<>();

    private final Scene scene;
    private final SceneTarget target;
    private final Writer out;
    private final Map<Material, Integer> materials = new HashMap<>();
    private final Map<Texture, Integer> textures = new HashMap<>();
    private int lastId;

    ModelWriter(Scene scene, SceneTarget target, Writer out) {
        this.scene = scene;
        this.target = target;
        this.out = out;
    }

    void write(String unit, Map<NodePath, List<Placement>> parts) throws IOException {
        out.write("<model unit=\"" + unit + "\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\""
                + " xmlns:m=\"http://schemas.microsoft.com/3dmanufacturing/material/2015/02\">\n"
                + "<metadata name=\"Application\">Vitrine</metadata>\n<resources>\n");
        StringBuilder items = new StringBuilder();
        for (Map.Entry<NodePath, List<Placement>> part : parts.entrySet()) {
            List<Piece> pieces = new ArrayList<>();
            for (Placement placement : part.getValue()) {
                pieces.add(properties(new Baked(scene, placement), placement.material()));
            }
            object(part.getKey().node().name(), pieces);
            items.append("<item objectid=\"" + lastId + "\"/>\n");
        }
        out.write("</resources>\n<build>\n" + items + "</build>\n</model>\n");
    }

    private Piece properties(Baked baked, @Nullable Material material) throws IOException {
        Color base = material == null ? Color.WHITE : material.baseColor();
        TextureMap map = material == null ? null : material.maps().get(MapSlot.BASE_COLOR);
        if (material != null
                && (material.maps().size() > (map == null ? 0 : 1) || material instanceof PhysicalMaterial)) {
            target.lost("all of a material but its colour and colour texture");
        }
        int texture = map == null || !baked.hasTexCoords() ? 0 : texture(map.texture());
        if (texture > 0) {
            if (baked.hasColors() || !base.equals(Color.WHITE)) {
                target.lost("colours that tint a texture");
            }
            out.write("<m:texture2dgroup id=\"" + ++lastId + "\" texid=\"" + texture + "\">\n");
            Vector3f uv = new Vector3f();
            for (int vertex = 0; vertex < baked.vertexCount(); vertex++) {
                baked.texCoord(vertex, uv);
                out.write("<m:tex2coord u=\"" + number(uv.x) + "\" v=\"" + number(uv.y) + "\"/>\n");
            }
            out.write("</m:texture2dgroup>\n");
            return new Piece(baked, lastId, true);
        } else if (baked.hasColors()) {
            out.write("<m:colorgroup id=\"" + ++lastId + "\">\n");
            for (int v = 0; v < baked.vertexCount(); v++) {
                Color color = new Color(
                        base.red() * baked.color(v, 0),
                        base.green() * baked.color(v, 1),
                        base.blue() * baked.color(v, 2),
                        base.alpha() * baked.color(v, 3));
                out.write("<m:color color=\"" + hex(color) + "\"/>\n");
            }
            out.write("</m:colorgroup>\n");
            return new Piece(baked, lastId, true);
        } else if (material != null && !materials.containsKey(material)) {
            materials.put(material, ++lastId);
            out.write("<basematerials id=\"" + lastId + "\"><base name=\"" + escaped(material.name())
                    + "\" displaycolor=\"" + hex(base) + "\"/></basematerials>\n");
        }
        return new Piece(baked, materials.getOrDefault(material, 0), false);
    }

    /** Returns a texture's number, or 0 if it cannot be written. */
    private int texture(Texture texture) throws IOException {
        Integer known = textures.get(texture);
        Optional<byte[]> png = known == null ? PngFiles.of(texture) : Optional.empty();
        if (known != null) {
            return known;
        } else if (png.isEmpty()) {
            target.lost("textures that are no 8-bit pictures");
            return 0;
        }
        String path = "3D/Textures/" + ++lastId + ".png";
        pictures.put(path, png.get());
        textures.put(texture, lastId);
        Sampler sampler = texture.sampler();
        out.write("<m:texture2d id=\"" + lastId + "\" path=\"/" + path + "\" contenttype=\"image/png\" tilestyleu=\""
                + tileStyle(sampler.wrapU()) + "\" tilestylev=\"" + tileStyle(sampler.wrapV()) + "\" filter=\""
                + sampler.magnify().name().toLowerCase(Locale.ROOT) + "\"/>\n");
        return lastId;
    }

    /** Vertices at one point become one, because 3MF takes faces for joined only where they share indices. */
    private void object(String name, List<Piece> pieces) throws IOException {
        int group = pieces.stream()
                .mapToInt(Piece::group)
                .filter(id -> id > 0)
                .findFirst()
                .orElse(0);
        out.write("<object id=\"" + ++lastId + "\" type=\"model\""
                + (name.isEmpty() ? "" : " name=\"" + escaped(name) + "\"")
                + (group == 0 ? "" : " pid=\"" + group + "\" pindex=\"0\"") + ">\n<mesh>\n<vertices>\n");
        PointTable points = new PointTable(
                pieces.stream().mapToInt(piece -> piece.baked.vertexCount()).sum());
        List<int[]> numbers = new ArrayList<>();
        Vector3d point = new Vector3d();
        for (Piece piece : pieces) {
            int[] own = new int[piece.baked.vertexCount()];
            for (int vertex = 0; vertex < own.length; vertex++) {
                int before = points.count();
                own[vertex] = points.numberOf(piece.baked.position(vertex, point));
                if (own[vertex] == before) {
                    out.write("<vertex x=\"" + number(point.x) + "\" y=\"" + number(point.y) + "\" z=\""
                            + number(point.z) + "\"/>\n");
                }
            }
            numbers.add(own);
        }
        out.write("</vertices>\n<triangles>\n");
        for (int i = 0; i < pieces.size(); i++) {
            triangles(pieces.get(i), numbers.get(i), group);
        }
        out.write("</triangles>\n</mesh>\n</object>\n");
    }

    private void triangles(Piece piece, int[] numbers, int objectGroup) throws IOException {
        for (int corner = 0; corner < piece.baked.cornerCount(); corner += 3) {
            int a = piece.baked.corner(corner);
            int b = piece.baked.corner(corner + 1);
            int c = piece.baked.corner(corner + 2);
            if (numbers[a] == numbers[b] || numbers[b] == numbers[c] || numbers[c] == numbers[a]) {
                target.lost("triangles with two corners at one point");
                continue;
            }
            out.write("<triangle v1=\"" + numbers[a] + "\" v2=\"" + numbers[b] + "\" v3=\"" + numbers[c]);
            if (piece.byVertex) {
                out.write("\" pid=\"" + piece.group + "\" p1=\"" + a + "\" p2=\"" + b + "\" p3=\"" + c);
            } else if (piece.group != 0 && piece.group != objectGroup) {
                out.write("\" pid=\"" + piece.group + "\" p1=\"0");
            }
            out.write("\"/>\n");
        }
    }

    private static String tileStyle(Sampler.Wrap wrap) {
        return wrap == Sampler.Wrap.REPEAT ? "wrap" : wrap.name().toLowerCase(Locale.ROOT);
    }

    private static String number(double value) {
        float single = (float) value;
        return !Float.isFinite(single) ? "0" : single == value ? Float.toString(single) : Double.toString(value);
    }

    private static String hex(Color color) {
        int packed = Colors.pack(255 * color.red(), 255 * color.green(), 255 * color.blue(), 255 * color.alpha());
        return "#" + HexFormat.of().withUpperCase().toHexDigits(Integer.reverseBytes(packed));
    }

    private static String escaped(String text) {
        return Messages.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
    }
}
