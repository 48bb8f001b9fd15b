package org.vitrine.ui.draw;

import java.util.Optional;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.paint.Painter;
import org.vitrine.ui.UiOptions;

/**
 * Draws flat shapes and text over one eye's picture. Lengths are in points, the pixels of an ordinary screen; edges and
 * glyphs are fitted to the real pixels. Render thread only.
 */
public final class Canvas {
    private static final Vector2fc LEVEL = new Vector2f(1, 0);
    private static final float CAPITAL_HEIGHT_EMS = 0.727f;

    private final Pass pass = Pass.of(Shader.load(Canvas.class, "canvas.vert", "canvas.frag"));
    private final Quads quads = new Quads();
    private final Matrix4f clipFromWorld = new Matrix4f();
    private final Matrix4f pixelFromClip = new Matrix4f();
    private final Vector2f middle = new Vector2f();
    private final Vector2f along = new Vector2f();
    private final Vector4f form = new Vector4f();
    private Atlas atlas = new Atlas();
    private Box bounds = new Box(0, 0, 0, 0);
    private float scale = 1;

    /** Runs a drawing, and puts all of it on the frame in one call. */
    public void paint(Frame frame, Runnable drawing) {
        Painter painter = frame.painter();
        if (painter.isPicking()) {
            return;
        }
        painter.combinedMatrix(clipFromWorld);
        painter.usePixelCoordinates();
        painter.projection().invert(pixelFromClip);
        Size size = frame.pictureSize();
        scale = frame.density() * frame.options().get(UiOptions.SCALE).floatValue();
        // Small windows, and the tiles of a quilt, get smaller panels.
        float room = Math.min(size.width() / 420f, size.height() / 280f) / scale;
        scale *= room >= 1 ? 1 : room >= 0.5f ? 0.85f : 0.6f;
        bounds = new Box(0, 0, size.width() / scale, size.height() / scale);
        atlas = atlas.isFull() ? new Atlas() : atlas;
        drawing.run();
        quads.take().ifPresent(mesh -> {
            painter.setEffect(Effect.of("canvas", pass.with("glyphs", atlas.texture())));
            painter.draw(mesh);
        });
    }

    public Box bounds() {
        return bounds;
    }

    /** Returns the pixels of pointer events that make a point. */
    public float scale() {
        return scale;
    }

    /** Returns where this eye sees a point of the world, unless it is behind the camera. */
    public Optional<Vector2f> project(Vector3fc world) {
        Vector4f clip = clipFromWorld.transform(new Vector4f(world, 1));
        return clip.w > 0 ? Optional.of(toCanvas(clip)) : Optional.empty();
    }

    /** Draws as much of a line of the world as lies before the camera. */
    public void line(Vector3fc from, Vector3fc to, float width, Color color) {
        Vector4f one = clipFromWorld.transform(new Vector4f(from, 1));
        Vector4f other = clipFromWorld.transform(new Vector4f(to, 1));
        float nearest = 1e-3f * Math.max(one.w, other.w);
        if (nearest > 0) {
            Vector4f near = one.w < other.w ? one : other;
            Vector4f far = one.w < other.w ? other : one;
            if (near.w < nearest) {
                near.lerp(far, (nearest - near.w) / (far.w - near.w));
            }
            line(toCanvas(near), toCanvas(far), width, color);
        }
    }

    private Vector2f toCanvas(Vector4f clip) {
        Vector3f pixel = pixelFromClip.transformPosition(new Vector3f(clip.x / clip.w, clip.y / clip.w, 0));
        return new Vector2f(pixel.x, pixel.y).div(scale);
    }

    /** Draws a line with round ends. */
    public void line(Vector2fc from, Vector2fc to, float width, Color color) {
        float length = from.distance(to);
        float radius = width * scale / 2;
        quads.shape(
                from.lerp(to, 0.5f, middle).mul(scale),
                length > 0 ? to.sub(from, along).div(length) : LEVEL,
                form.set(length * scale / 2 + radius, radius, radius, 1),
                color);
    }

    public void disc(Vector2fc center, float radius, Color color) {
        line(center, center, 2 * radius, color);
    }

    public void ring(Vector2fc center, float radius, float width, Color color) {
        float outer = (radius + width / 2) * scale;
        quads.shape(center.mul(scale, new Vector2f()), LEVEL, new Vector4f(outer, outer, outer, -width * scale), color);
    }

    public void fill(Box box, float radius, Color color) {
        rounded(box, radius, 1, color);
    }

    /** Draws a hairline just inside a box. */
    public void outline(Box box, float radius, Color color) {
        rounded(box, radius, -Math.max(1, Math.round(scale)), color);
    }

    /** Draws the background of a panel. */
    public void panel(Box box) {
        rounded(box.inset(-2, 0, -2, -5), 14, 18 * scale, Color.BLACK.withAlpha(0.4f));
        fill(box, 10, Theme.PANEL);
        outline(box, 10, Theme.EDGE);
    }

    private void rounded(Box box, float radius, float edge, Color color) {
        float left = Math.round(box.x() * scale);
        float top = Math.round(box.y() * scale);
        float halfWidth = Math.max(1, Math.round(box.right() * scale) - left) / 2;
        float halfHeight = Math.max(1, Math.round(box.bottom() * scale) - top) / 2;
        quads.shape(
                new Vector2f(left + halfWidth, top + halfHeight),
                LEVEL,
                new Vector4f(halfWidth, halfHeight, Math.min(radius * scale, Math.min(halfWidth, halfHeight)), edge),
                color);
    }

    /** Writes at the left of a box, shortening the text to fit. */
    public void text(Box box, String text, Font font, Color color) {
        write(box, 0, text, font, color);
    }

    public void centered(Box box, String text, Font font, Color color) {
        write(box, 0.5f, text, font, color);
    }

    public void flushRight(Box box, String text, Font font, Color color) {
        write(box, 1, text, font, color);
    }

    private void write(Box box, float alignment, String text, Font font, Color color) {
        String shown = font.fit(text, box.width());
        float pixels = font.size() * scale;
        float pen = Math.round((box.x() + alignment * (box.width() - font.width(shown))) * scale);
        int baseline = Math.round(box.centerY() * scale + CAPITAL_HEIGHT_EMS * pixels / 2);
        for (Typeface.Glyph glyph : font.glyphs(shown)) {
            int fine = Math.round(pen * Atlas.PHASES);
            quads.glyph(
                    Math.floorDiv(fine, Atlas.PHASES),
                    baseline,
                    atlas.slot(glyph, pixels, Math.floorMod(fine, Atlas.PHASES)),
                    color);
            pen += glyph.advance() * pixels;
        }
    }

    /** Draws a small panel with one line of text. */
    public void tag(float centerX, float centerY, String text, Font font, Color color) {
        Box box = inSight(Box.around(centerX, centerY, font.width(text) + 2 * Theme.PADDING, 28));
        panel(box);
        centered(box.inset(Theme.PADDING, 0), text, font, color);
    }

    /** Moves a box sideways, and narrows it if need be, until it is within the margins. */
    public Box inSight(Box box) {
        float width = Math.min(box.width(), bounds.width() - 2 * Theme.MARGIN);
        float x = Math.max(Theme.MARGIN, Math.min(box.x(), bounds.right() - Theme.MARGIN - width));
        return new Box(x, box.y(), width, box.height());
    }
}
