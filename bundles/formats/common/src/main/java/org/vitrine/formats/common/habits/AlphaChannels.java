package org.vitrine.formats.common.habits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.Textures;

/** Decides whether the alpha channel of a colour picture is opacity, where the material does not say that it is. */
final class AlphaChannels {
    /** Games keep gloss or a team colour in the alpha of such files. */
    private static final Pattern GAME_PICTURE = Pattern.compile("(?is).*\\.(tga|dds|tiff?|psd|bmp)");

    private static final int TRIANGLES_SAMPLED = 200;
    private static final int POINTS_A_TRIANGLE = 48;

    /** Areas of the sampled triangles: all, those that alpha would erase, and the parts that it would half hide. */
    private double whole;

    private double erased;
    private double veiled;
    private int lowest = 255;
    private int highest;

    private AlphaChannels() {}

    static void settle(List<Node> nodes) {
        Map<Material, List<Mesh>> uses = new LinkedHashMap<>();
        for (Node node : nodes) {
            Material material = node.material();
            if (material != null) {
                uses.computeIfAbsent(material, unused -> new ArrayList<>()).add(Pieces.meshOf(node));
            }
        }
        uses.forEach(AlphaChannels::settle);
    }

    private static void settle(Material material, List<Mesh> meshes) {
        boolean declared = material.maps().containsKey(MapSlot.OPACITY);
        TextureMap color = material.maps().get(MapSlot.BASE_COLOR);
        if (color == null && !declared) {
            if (material.baseColor().alpha() < 1) {
                material.setAlphaMode(AlphaMode.BLEND);
            }
            return;
        }
        Textures.inferAlphaMode(material);
        if (color == null
                || declared
                || material.alphaMode() == AlphaMode.OPAQUE
                || material.baseColor().alpha() < 1) {
            return;
        }
        AlphaChannels seen = new AlphaChannels();
        long triangles = meshes.stream().mapToLong(Mesh::primitiveCount).sum();
        for (Mesh mesh : meshes) {
            if (mesh.topology().corners() == 3) {
                Texels.of(color, mesh.geometry())
                        .ifPresent(texels -> seen.sample(mesh, texels, (int) (1 + triangles / TRIANGLES_SAMPLED)));
            }
        }
        if (seen.isNoMask(GAME_PICTURE.matcher(color.texture().name()).matches())) {
            material.setAlphaMode(AlphaMode.OPAQUE);
        }
    }

    /** Nobody models faces in order to erase them whole, and glass is evenly clear where gloss varies. */
    private boolean isNoMask(boolean fromGame) {
        return erased > whole / 2 || (fromGame && veiled > whole / 2 && highest - lowest > 32);
    }

    private void sample(Mesh mesh, Texels texels, int step) {
        Attribute positions = mesh.geometry().positions();
        for (int triangle = 0; triangle < mesh.primitiveCount(); triangle += step) {
            Vector3f a = positions.get(mesh.vertex(triangle, 0), new Vector3f());
            double area = positions
                    .get(mesh.vertex(triangle, 1), new Vector3f())
                    .sub(a)
                    .cross(positions
                            .get(mesh.vertex(triangle, 2), new Vector3f())
                            .sub(a))
                    .length();
            boolean shows = false;
            for (int i = 1; i <= POINTS_A_TRIANGLE; i++) {
                // Roberts's R2 sequence, which no regular pattern in a picture keeps step with.
                float s = i * 0.7548777f % 1;
                float t = i * 0.5698403f % 1;
                boolean outside = s + t > 1;
                int alpha = texels.within(mesh, triangle, outside ? 1 - s : s, outside ? 1 - t : t) >>> 24;
                shows |= alpha >= 16;
                veiled += alpha >= 16 && alpha < 240 ? area / POINTS_A_TRIANGLE : 0;
                lowest = Math.min(lowest, alpha);
                highest = Math.max(highest, alpha);
            }
            whole += area;
            erased += shows ? 0 : area;
        }
    }
}
