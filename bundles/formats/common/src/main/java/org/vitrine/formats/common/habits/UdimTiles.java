package org.vitrine.formats.common.habits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.Textures;

/**
 * Textures that come as a picture for each unit square of coordinates. Faces are sorted by their square, and each
 * square gets a material of its own, so tiles keep their full size and only those in use are looked for.
 */
final class UdimTiles {
    private static final Pattern TOKEN = Pattern.compile("(?i)<udim>|%\\(udim\\)d|<uvtile>");
    private static final int COLUMNS = 10;
    private static final int ROWS = 100;

    private record TileSet(SceneSource beside, String pattern) {}

    private final SceneSource source;
    private final Textures textures;
    private final Map<Texture, TileSet> sets = new HashMap<>();
    private final Map<Material, Map<Integer, Material>> tiled = new HashMap<>();

    UdimTiles(SceneSource source, Textures textures) {
        this.source = source;
        this.textures = textures;
    }

    static boolean isPattern(String reference) {
        return (reference.indexOf('<') >= 0 || reference.indexOf('%') >= 0)
                && TOKEN.matcher(reference).find();
    }

    TextureMap standIn(SceneSource beside, String pattern) {
        Texture texture = Texture.of(Image.ofArgb(1, 1, -1)).setName(pattern);
        sets.put(texture, new TileSet(beside, pattern));
        return TextureMap.of(texture);
    }

    void lay(List<Node> nodes) {
        for (Node node : sets.isEmpty() ? List.<Node>of() : nodes) {
            Material material = node.material();
            if (material != null) {
                material.maps().values().stream()
                        .filter(map -> sets.containsKey(map.texture()))
                        .findFirst()
                        .ifPresent(map -> lay(node, material, map));
            }
        }
    }

    private void lay(Node node, Material material, TextureMap map) {
        Mesh mesh = Pieces.meshOf(node);
        int[] tiles = tilesOf(mesh, map);
        int[] used = Arrays.stream(tiles).distinct().sorted().toArray();
        node.setMaterial(materialFor(material, used.length == 0 ? 0 : used[0]));
        if (used.length > 1 && !Pieces.isDivisible(node)) {
            source.warn("'" + node.name() + "' shows only the first tile of "
                    + map.texture().name());
        } else if (used.length > 1) {
            node.setMesh(Pieces.select(mesh, triangle -> tiles[triangle] == used[0]));
            for (int tile : Arrays.copyOfRange(used, 1, used.length)) {
                Mesh piece = Pieces.select(mesh, triangle -> tiles[triangle] == tile);
                Pieces.addPiece(node, piece, materialFor(material, tile));
            }
        }
    }

    /** Returns the square of each primitive's middle, counted in rows of ten from 0. */
    private static int[] tilesOf(Mesh mesh, TextureMap map) {
        Attribute coordinates = mesh.geometry().attribute("texCoord" + map.coordinateSet());
        int[] tiles = new int[mesh.primitiveCount()];
        int corners = mesh.topology().corners();
        Vector3f middle = new Vector3f();
        Vector3f uv = new Vector3f();
        for (int primitive = 0; coordinates != null && primitive < tiles.length; primitive++) {
            middle.zero();
            for (int corner = 0; corner < corners; corner++) {
                middle.fma(1f / corners, coordinates.get(mesh.vertex(primitive, corner), uv));
            }
            map.transform().transform(middle.setComponent(2, 1));
            tiles[primitive] = clamp(middle.x, COLUMNS) + COLUMNS * clamp(middle.y, ROWS);
        }
        return tiles;
    }

    private static int clamp(float coordinate, int count) {
        return Math.max(0, Math.min(count - 1, (int) coordinate));
    }

    private Material materialFor(Material material, int tile) {
        return tiled.computeIfAbsent(material, unused -> new HashMap<>()).computeIfAbsent(tile, unused -> {
            Material copy = Pieces.copy(material);
            material.maps().forEach((slot, map) -> {
                TileSet set = sets.get(map.texture());
                if (set != null) {
                    copy.setMap(slot, mapOf(set, tile, slot, map));
                }
            });
            return copy;
        });
    }

    private @Nullable TextureMap mapOf(TileSet set, int tile, MapSlot slot, TextureMap standIn) {
        int column = tile % COLUMNS;
        int row = tile / COLUMNS;
        String name = TOKEN.matcher(set.pattern)
                .replaceAll(token -> token.group().equalsIgnoreCase("<uvtile>")
                        ? "u" + (column + 1) + "_v" + (row + 1)
                        : String.valueOf(1001 + tile));
        // Moving the square to the origin lets the tile be clamped, so that its far edge does not bleed in.
        Matrix3f transform = new Matrix3f(1, 0, 0, 0, 1, 0, -column, -row, 1).mul(standIn.transform());
        return set.beside
                .texture(name)
                .map(image -> textures.map(name, image, slot, Sampler.DEFAULT.withWrap(Sampler.Wrap.CLAMP)))
                .map(map -> new TextureMap(map.texture(), standIn.coordinateSet(), transform))
                .orElse(null);
    }
}
