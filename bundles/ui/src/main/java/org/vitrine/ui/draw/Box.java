package org.vitrine.ui.draw;

import org.joml.Vector2fc;

/** A rectangle on a {@link Canvas}, from its top left. */
public record Box(float x, float y, float width, float height) {
    public static Box around(float centerX, float centerY, float width, float height) {
        return new Box(centerX - width / 2, centerY - height / 2, width, height);
    }

    public float right() {
        return x + width;
    }

    public float bottom() {
        return y + height;
    }

    public float centerX() {
        return x + width / 2;
    }

    public float centerY() {
        return y + height / 2;
    }

    public boolean contains(Vector2fc point) {
        return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
    }

    public Box inset(float sides, float ends) {
        return inset(sides, ends, sides, ends);
    }

    public Box inset(float left, float top, float right, float bottom) {
        return new Box(x + left, y + top, Math.max(0, width - left - right), Math.max(0, height - top - bottom));
    }

    /** Returns a strip of the full width, {@code offset} below the top. */
    public Box row(float offset, float rowHeight) {
        return new Box(x, y + offset, width, rowHeight);
    }

    /** Returns a strip of the full height, {@code offset} from the left. */
    public Box column(float offset, float columnWidth) {
        return new Box(x + offset, y, columnWidth, height);
    }

    /** Returns the strip of that width at the right. */
    public Box end(float columnWidth) {
        return column(width - columnWidth, columnWidth);
    }
}
