package org.vitrine.api;

import org.jspecify.annotations.Nullable;

/** A width and a height, usually in pixels. Neither is negative. */
public record Size(int width, int height) {
    /** How {@link #fitted} treats the aspect ratio. */
    public enum Fit {
        /** Takes the target's size. */
        IGNORE_ASPECT,
        /** The largest size of the same aspect inside the target. */
        INSIDE,
        /** The smallest size of the same aspect that covers the target. */
        OUTSIDE
    }

    public Size {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a size cannot be negative: " + width + "x" + height);
        }
    }

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Returns width over height, or 1 for an empty size. */
    public float aspect() {
        return isEmpty() ? 1 : (float) width / height;
    }

    /** Scales this size to a target, rounding down. An empty size has no aspect and takes the target's size. */
    public Size fitted(Size target, Fit fit) {
        if (fit == Fit.IGNORE_ASPECT || isEmpty()) {
            return target;
        }
        long widthAtTargetHeight = (long) target.height * width / height;
        boolean byHeight =
                fit == Fit.INSIDE ? widthAtTargetHeight <= target.width : widthAtTargetHeight >= target.width;
        return byHeight
                ? new Size(Math.toIntExact(widthAtTargetHeight), target.height)
                : new Size(target.width, Math.toIntExact((long) target.width * height / width));
    }

    /** Takes the smaller of each side. */
    public Size boundedTo(Size other) {
        return new Size(Math.min(width, other.width), Math.min(height, other.height));
    }

    /** Takes the larger of each side. */
    public Size expandedTo(Size other) {
        return new Size(Math.max(width, other.width), Math.max(height, other.height));
    }

    /** Swaps the sides. */
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    public Size transposed() {
        return new Size(height, width);
    }

    /** Adds margins; a side stops at 0. */
    public Size grownBy(int left, int top, int right, int bottom) {
        return new Size(Math.max(0, width + left + right), Math.max(0, height + top + bottom));
    }

    /** Takes margins away; a side stops at 0. */
    public Size shrunkBy(int left, int top, int right, int bottom) {
        return grownBy(-left, -top, -right, -bottom);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }

    // Written out, because a record's own versions take long to link and the first frame needs these.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size that && width == that.width && height == that.height;
    }

    @Override
    public int hashCode() {
        return 31 * width + height;
    }
}
