package org.vitrine.formats.common.habits;

import java.util.Optional;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.TextureMap;

/** Looks up the pixels that a map lays on a geometry. */
record Texels(TextureMap map, Image image, Attribute coordinates) {
    /** Returns nothing unless the geometry has the map's coordinates and the picture has 8-bit colours. */
    static Optional<Texels> of(@Nullable TextureMap map, Geometry geometry) {
        Attribute coordinates = map == null ? null : geometry.attribute("texCoord" + map.coordinateSet());
        if (map == null || coordinates == null) {
            return Optional.empty();
        }
        Image image = map.texture().images().get(0);
        boolean bytes = image.format() == PixelFormat.SRGB8_ALPHA8 || image.format() == PixelFormat.RGBA8;
        return bytes ? Optional.of(new Texels(map, image, coordinates)) : Optional.empty();
    }

    /** Returns the pixel at a vertex as {@code 0xAARRGGBB}. */
    int at(int vertex) {
        return at(coordinates.get(vertex, 0), coordinates.get(vertex, 1));
    }

    /** Returns the pixel within a triangle, where its second and third corners have the given weights. */
    int within(Mesh mesh, int triangle, float second, float third) {
        float u = 0;
        float v = 0;
        for (int corner = 0; corner < 3; corner++) {
            float weight = corner == 0 ? 1 - second - third : corner == 1 ? second : third;
            u += weight * coordinates.get(mesh.vertex(triangle, corner), 0);
            v += weight * coordinates.get(mesh.vertex(triangle, corner), 1);
        }
        return at(u, v);
    }

    private int at(float u, float v) {
        Vector3f uv = map.transform().transform(new Vector3f(u, v, 1));
        int row = index(uv.y, image.height());
        return image.argb(index(uv.x, image.width()), map.texture().isFlipped() ? image.height() - 1 - row : row);
    }

    private static int index(float coordinate, int length) {
        return coordinate == 1 ? length - 1 : Math.floorMod((int) Math.floor(coordinate * length), length);
    }
}
