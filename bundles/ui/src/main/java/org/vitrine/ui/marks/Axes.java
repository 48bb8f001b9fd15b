package org.vitrine.ui.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3fc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** The file's three axes as the camera sees them, in the bottom left corner. */
public final class Axes {
    private static final float ARM = 27;
    private static final float TIP = 8.5f;

    private record Arm(int axis, boolean positive, Vector3f seen) {}

    private Axes() {}

    /** Returns where each end of each axis is drawn, with its direction, from far to near. */
    public static Map<Vector2fc, Vector3fc> tips(Canvas canvas, Matrix3fc eyeFromWorld) {
        Map<Vector2fc, Vector3fc> tips = new LinkedHashMap<>();
        arms(eyeFromWorld)
                .forEach(arm ->
                        tips.put(tip(canvas, arm), new Vector3f().setComponent(arm.axis, arm.positive ? 1 : -1)));
        return tips;
    }

    private static Vector2f hub(Canvas canvas) {
        float half = Marks.AXES_ROOM / 2 + 2;
        return new Vector2f(half, canvas.bounds().bottom() - half);
    }

    private static Vector2f tip(Canvas canvas, Arm arm) {
        return new Vector2f(arm.seen.x, -arm.seen.y).mul(ARM).add(hub(canvas));
    }

    private static List<Arm> arms(Matrix3fc eyeFromWorld) {
        List<Arm> arms = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Vector3f seen = eyeFromWorld.getColumn(axis, new Vector3f());
            arms.add(new Arm(axis, true, seen));
            arms.add(new Arm(axis, false, seen.negate(new Vector3f())));
        }
        arms.sort(Comparator.comparingDouble(arm -> arm.seen.z));
        return arms;
    }

    static void draw(Canvas canvas, Matrix3fc eyeFromWorld) {
        for (Arm arm : arms(eyeFromWorld)) {
            Color color = Theme.AXES.get(arm.axis);
            Vector2f tip = tip(canvas, arm);
            if (arm.positive) {
                canvas.line(hub(canvas), tip, 2, color);
                canvas.disc(tip, TIP, color);
                canvas.centered(
                        Box.around(tip.x, tip.y, 2 * TIP, 2 * TIP),
                        "XYZ".substring(arm.axis, arm.axis + 1),
                        Font.LABEL,
                        Theme.PANEL);
            } else {
                canvas.disc(tip, 4, color.withAlpha(0.45f));
            }
        }
    }
}
