package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.gl.Target;

/** What stays the same while one eye of one tile is drawn. */
final class EyeSetup {
    final FramePlan plan;
    final EyeView eye;
    final Target target;

    /** The part of the eye's picture that the target shows: left, top, width and height. */
    final Vector4f region;

    /** Narrows a projection of the eye's whole picture to the region. */
    final Matrix4f crop;

    final float pixelScale;
    final boolean picking;
    final float pointSize;
    final float lineWidth;
    final Matrix3f upright;
    final Map<String, Object> parameters = new HashMap<>();
    final List<Mark> marks = new ArrayList<>();

    /** The world plane whose positive side is kept. */
    final @Nullable Vector4fc section;

    /** Sets up the {@code part} of the picture, which lies within the eye's viewport. */
    EyeSetup(FramePlan plan, EyeView eye, Rect part, Target target) {
        this.plan = plan;
        this.eye = eye;
        this.target = target;
        Rect viewport = eye.viewport();
        float left = (float) (part.x() - viewport.x()) / viewport.width();
        float top = (float) (part.y() - viewport.y()) / viewport.height();
        float width = (float) part.width() / viewport.width();
        float height = (float) part.height() / viewport.height();
        Size seen = eye.seen();
        region = new Vector4f(left, top, width, height).mul(seen.width(), seen.height(), seen.width(), seen.height());
        crop = new Matrix4f()
                .scaling(1 / width, 1 / height, 1)
                .translate(1 - 2 * left - width, 2 * top + height - 1, 0);
        pixelScale = plan.density() * target.size().width() / part.width();
        picking = plan.isPicking();
        pointSize = plan.options().get(ViewOptions.POINT_SIZE).floatValue();
        lineWidth = plan.options().get(ViewOptions.LINE_WIDTH).floatValue();
        upright = new Matrix3f().rotation(new Quaternionf().rotationTo(plan.up(), new Vector3f(0, 1, 0)));
        section = plan.section().map(SectionPlane::equation).orElse(null);
    }

    /** Converts a rectangle of the eye's picture to the target's pixels, from its bottom left. */
    Rect toTarget(Rect pixels) {
        Size size = target.size();
        float scaleX = size.width() / region.z;
        float scaleY = size.height() / region.w;
        int left = Math.round((pixels.x() - region.x) * scaleX);
        int right = Math.round((pixels.x() + pixels.width() - region.x) * scaleX);
        int top = Math.round((pixels.y() - region.y) * scaleY);
        int bottom = Math.round((pixels.y() + pixels.height() - region.y) * scaleY);
        return new Rect(left, size.height() - bottom, right - left, bottom - top);
    }
}
