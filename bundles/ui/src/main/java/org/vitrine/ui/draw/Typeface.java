package org.vitrine.ui.draw;

import static org.lwjgl.stb.STBTruetype.stbtt_FindGlyphIndex;
import static org.lwjgl.stb.STBTruetype.stbtt_GetFontOffsetForIndex;
import static org.lwjgl.stb.STBTruetype.stbtt_GetGlyphBitmapBoxSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_GetGlyphHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_MakeGlyphBitmapSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.stb.STBTTFontinfo;
import org.vitrine.api.Rect;

/** One font file, read by stb_truetype. Any thread may use it. */
final class Typeface {
    /** A character's outline in some typeface, and how far it moves the pen, in ems. */
    record Glyph(Typeface face, int index, float advance) {}

    /** A glyph's coverage, row by row; {@code box} is relative to the pen on the baseline. */
    record Bitmap(Rect box, ByteBuffer coverage) {}

    @SuppressWarnings({"unused", "UnusedVariable"}) // stb keeps a pointer into it.
    private final ByteBuffer data;

    private final STBTTFontinfo font;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();

    private Typeface(ByteBuffer data, STBTTFontinfo font) {
        this.data = data;
        this.font = font;
    }

    /** Reads the first font in a direct buffer, unless it has no outlines. */
    static Optional<Typeface> of(ByteBuffer data) {
        STBTTFontinfo font = STBTTFontinfo.create();
        int offset = stbtt_GetFontOffsetForIndex(data, 0);
        return offset >= 0 && stbtt_InitFont(font, data, offset)
                ? Optional.of(new Typeface(data, font))
                : Optional.empty();
    }

    static Typeface bundled(String file) {
        try (InputStream in = Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + file)) {
            byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
            return of(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip()).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int codePoint) {
        return stbtt_FindGlyphIndex(font, codePoint) != 0;
    }

    /** Returns this typeface's glyph, else one from the system's fonts, else the sign for a missing one. */
    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, wanted -> {
            Typeface face = has(wanted) ? this : SystemFonts.with(wanted).orElse(this);
            int index = stbtt_FindGlyphIndex(face.font, wanted);
            int[] advance = {0};
            stbtt_GetGlyphHMetrics(face.font, index, advance, null);
            return new Glyph(face, index, advance[0] * stbtt_ScaleForMappingEmToPixels(face.font, 1));
        });
    }

    /** Draws a glyph at so many pixels to the em, moved right by a fraction of a pixel. */
    Bitmap draw(int index, float pixels, float shift) {
        float scale = stbtt_ScaleForMappingEmToPixels(font, pixels);
        int[] left = {0};
        int[] top = {0};
        int[] right = {0};
        int[] bottom = {0};
        stbtt_GetGlyphBitmapBoxSubpixel(font, index, scale, scale, shift, 0, left, top, right, bottom);
        Rect box = new Rect(left[0], top[0], right[0] - left[0], bottom[0] - top[0]);
        ByteBuffer coverage = ByteBuffer.allocateDirect(box.width() * box.height());
        if (!box.isEmpty()) {
            stbtt_MakeGlyphBitmapSubpixel(
                    font, coverage, box.width(), box.height(), box.width(), scale, scale, shift, 0, index);
        }
        return new Bitmap(box, coverage);
    }
}
