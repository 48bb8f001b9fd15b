package org.vitrine.formats.common.habits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.Textures;

/**
 * Makes the materials of one load look as they did in the tool that wrote them, for formats that leave much unsaid.
 * glTF states everything, and needs none of this.
 *
 * <p>A reader takes its maps from {@link #map}, passes diffuse colours through {@link #underPicture}, and calls {@link
 * #settle} once on the finished nodes. Only {@link #picture} may be called from several threads.
 */
public final class Habits {
    /** The darkest grey that an exporter leaves under a picture: Maya's 0.5 times its factor of 0.8. */
    private static final float DARKEST_DEFAULT = 0.39f;

    private static final Color PLAIN = new ClassicMaterial().diffuse();

    private final SceneSource source;
    private final Textures textures = new Textures(true);
    private final UdimTiles tiles;

    /** Starts on a file whose v coordinate is 0 at the bottom of a picture. */
    public Habits(SceneSource source) {
        this.source = source;
        this.tiles = new UdimTiles(source, textures);
    }

    /** Decodes a picture ahead of {@link #map}. One that is missing is warned of; a set of tiles gives nothing. */
    public Optional<Image> picture(SceneSource beside, String reference) {
        return UdimTiles.isPattern(reference) ? Optional.empty() : beside.texture(reference);
    }

    /**
     * Returns the map of a picture that {@code beside} names, or nothing after a warning. A name with {@code <UDIM>} or
     * {@code <UVTILE>} in it gives a stand-in, which {@link #settle} replaces with the tiles that faces use.
     */
    public Optional<TextureMap> map(SceneSource beside, String reference, MapSlot slot, Sampler sampler) {
        return UdimTiles.isPattern(reference)
                ? Optional.of(tiles.standIn(beside, reference))
                : beside.texture(reference).map(image -> map(reference, image, slot, sampler));
    }

    /** Returns the map of a picture that is at hand, such as an embedded one. */
    public TextureMap map(String name, Image image, MapSlot slot, Sampler sampler) {
        return textures.map(name, image, slot, sampler);
    }

    /**
     * Returns the colour to multiply a colour picture with. Exporters leave black or their default grey there, and
     * their tools show the picture alone; any other colour is a tint. Where the picture is missing, black becomes a
     * grey that shows the shape. Alpha is kept.
     *
     * @param found whether the picture that the material names could be read
     */
    public static Color underPicture(Color stated, boolean found) {
        if (found && isDefault(stated)) {
            return Color.WHITE.withAlpha(stated.alpha());
        }
        return !found && isBlack(stated) ? PLAIN.withAlpha(stated.alpha()) : stated;
    }

    static boolean isDefault(Color color) {
        boolean grey = Math.abs(color.red() - color.green()) < 0.005f && Math.abs(color.red() - color.blue()) < 0.005f;
        return isBlack(color) || (grey && color.red() >= DARKEST_DEFAULT);
    }

    private static boolean isBlack(Color color) {
        return color.red() + color.green() + color.blue() < 0.01f;
    }

    /**
     * Lays out tiles, chooses each material's alpha mode from its opacity and pictures, drops vertex colours that were
     * never meant to show, and gives faces that were written back to back one side each. Meshes and materials may be
     * replaced, and a mesh that must be divided gains unnamed children. Meshes with morph targets are never divided.
     */
    public void settle(Node root) {
        tiles.lay(meshNodes(root));
        List<Node> nodes = meshNodes(root);
        AlphaChannels.settle(nodes);
        VertexColors.settle(nodes, source);
        BackToBack.settle(nodes);
    }

    private static List<Node> meshNodes(Node root) {
        List<Node> nodes = new ArrayList<>();
        if (root.mesh() != null) {
            nodes.add(root);
        }
        for (Node node : root.descendants()) {
            if (node.mesh() != null) {
                nodes.add(node);
            }
        }
        return nodes;
    }
}
