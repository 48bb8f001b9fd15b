package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.mesh.Colors;

/**
 * A picture with a square for each triangle that a brush stroke crosses. Cutting those triangles up would change the
 * counts and open a closed mesh.
 */
final class PaintAtlas {
    private static final int MOST_PIXELS = 4 << 20;
    private static final int LARGEST_LEVEL = 9;

    /** @param texCoord the first of the triangle's three texture coordinates */
    private record Patch(PaintCode code, int unpainted, int texCoord) {
        int side(int shrink) {
            return 1 << Math.max(0, Math.min(LARGEST_LEVEL, code.depth + 2) - shrink);
        }
    }

    final Material material = new ClassicMaterial().setDiffuse(Color.WHITE);

    private final List<Patch> patches = new ArrayList<>();
    private final SlicerProject project;
    private final FloatArray texCoords;

    PaintAtlas(SlicerProject project, FloatArray texCoords) {
        this.project = project;
        this.texCoords = texCoords;
        material.setName("Painted");
    }

    /** Adds a triangle, and returns the first of three texture coordinates that {@link #finish} fills in. */
    int add(PaintCode code, int unpaintedFilament) {
        int first = texCoords.size() / 2;
        texCoords.resize(texCoords.size() + 6, 0);
        patches.add(new Patch(code, unpaintedFilament, first));
        return first;
    }

    /** Lays the squares out in rows, largest first, and paints them. */
    void finish(SceneSource source) throws IOException {
        if (patches.isEmpty()) {
            return;
        }
        int shrink = 0;
        while (shrink < LARGEST_LEVEL && area(shrink) > MOST_PIXELS) {
            shrink++;
        }
        patches.sort(Comparator.comparingInt(patch -> -patch.code.depth));
        int width = Math.max(
                patches.get(0).side(shrink), 2 * Integer.highestOneBit((int) Math.sqrt((double) area(shrink))));
        IntArray argb = new IntArray();
        int left = width;
        int top = 0;
        for (Patch patch : patches) {
            if (left == width) {
                source.progress(0);
                left = 0;
                top = argb.size() / width;
                argb.resize(argb.size() + width * patch.side(shrink), -1);
            }
            paint(patch, patch.side(shrink), left, top, argb.array(), width);
            left += patch.side(shrink);
        }
        int height = argb.size() / width;
        for (Patch patch : patches) {
            for (int i = 0; i < 6; i++) {
                texCoords.array()[2 * patch.texCoord + i] /= (float) (i % 2 == 0 ? width : height);
            }
        }
        Texture texture = Texture.of(Image.ofArgb(width, height, argb.toArray()))
                .setSampler(Sampler.EXACT)
                .setFlipped(false);
        material.setMap(MapSlot.BASE_COLOR, TextureMap.of(texture));
    }

    private long area(int shrink) {
        return patches.stream()
                .mapToLong(patch -> (long) patch.side(shrink) * patch.side(shrink))
                .sum();
    }

    /** The triangle's corners lie on the centres of three of the square's corner pixels. */
    private void paint(Patch patch, int side, int left, int top, int[] argb, int width) {
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                float sum = Math.max(side, x + y + 1);
                float second = (x + 1 / 3f) / sum;
                float third = (y + 1 / 3f) / sum;
                int filament = patch.code.filamentAt(1 - second - third, second, third);
                argb[(top + y) * width + left + x] = argb(project.filament(filament > 0 ? filament : patch.unpainted));
            }
        }
        for (int corner = 0; corner < 3; corner++) {
            texCoords.array()[2 * (patch.texCoord + corner)] = left + (corner == 1 ? side - 0.5f : 0.5f);
            texCoords.array()[2 * (patch.texCoord + corner) + 1] = top + (corner == 2 ? side - 0.5f : 0.5f);
        }
    }

    private static int argb(@Nullable Material filament) {
        Color color = filament == null ? Color.of(0.8f, 0.8f, 0.8f) : filament.baseColor();
        return Colors.pack(255 * color.blue(), 255 * color.green(), 255 * color.red(), 255);
    }
}
