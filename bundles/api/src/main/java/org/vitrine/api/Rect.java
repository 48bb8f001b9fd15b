package org.vitrine.api;

import org.jspecify.annotations.Nullable;

/** A rectangle of pixels, measured from the top left corner. */
public record Rect(int x, int y, int width, int height) {
    public Rect {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a rectangle's size cannot be negative: " + width + "x" + height);
        }
    }

    /** Returns the rectangle of that size at the origin. */
    public static Rect of(Size size) {
        return new Rect(0, 0, size.width(), size.height());
    }

    public Size size() {
        return new Size(width, height);
    }

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Tells whether a point is inside; the right and bottom edges are not. */
    public boolean contains(float pointX, float pointY) {
        return pointX >= x && pointY >= y && pointX < x + width && pointY < y + height;
    }

    /** Returns the common part, which may be empty. */
    public Rect intersection(Rect other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        int right = Math.min(x + width, other.x + other.width);
        int bottom = Math.min(y + height, other.y + other.height);
        return new Rect(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    // Written out, because a record's own versions take long to link and the first frame needs these.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rect that && x == that.x && y == that.y && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * x + y) + width) + height;
    }
}
