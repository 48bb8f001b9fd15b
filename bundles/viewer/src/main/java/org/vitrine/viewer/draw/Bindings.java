package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector2f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.TextureMap;
import org.vitrine.viewer.gl.Program;
import org.vitrine.viewer.gl.Variants;

/** Answers a program's questions about one draw: which switches are on, and what each uniform holds. */
final class Bindings implements Program.Values, Variants.Switches {
    private final Deformations deformations = new Deformations();
    private final Matrix4f model = new Matrix4f();
    private final Matrix4f matrix = new Matrix4f();
    private final Matrix3f matrix3 = new Matrix3f();
    private final Vector4f vector = new Vector4f();
    private final Vector2f vector2 = new Vector2f();

    /** Strongest first: stage, material, the effect's reference, effect, technique, pass, frame. */
    private final List<Map<String, Object>> scopes = new ArrayList<>();

    private @Nullable PaintState pen;
    private @Nullable Draw draw;

    /** Starts on a draw of a mesh or, without one, on a pass that fills or computes. */
    void start(PaintState current, @Nullable Draw mesh) {
        pen = current;
        draw = mesh;
        model.set(current.model);
        if (mesh != null && mesh.placement != null && mesh.batched == 0 && !mesh.isSkinned()) {
            model.mul(mesh.placement.worldMatrix());
        }
    }

    Bindings clearScopes() {
        scopes.clear();
        return this;
    }

    /** Adds parameters that are weaker than those before. */
    Bindings then(Map<String, Object> scope) {
        if (!scope.isEmpty()) {
            scopes.add(scope);
        }
        return this;
    }

    /** Lets go of the last draw, which may hold a scene or a plugin's data. */
    void clear() {
        scopes.clear();
        pen = null;
        draw = null;
    }

    Matrix4fc model() {
        return model;
    }

    @Override
    public boolean hasAttribute(String name) {
        return draw != null && draw.mesh.geometry().has(name);
    }

    @Override
    public boolean hasParameter(String name) {
        Object value = get(name);
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (value instanceof Vector4fc tint) {
            return tint.x() != 0 || tint.y() != 0 || tint.z() != 0;
        } else if (value instanceof Color color) {
            return color.red() != 0 || color.green() != 0 || color.blue() != 0;
        }
        return value instanceof Vector3fc direction ? direction.lengthSquared() != 0 : value != null;
    }

    @Override
    public @Nullable Object get(String name) {
        if (name.startsWith("vt_")) {
            return ofPen(name, Objects.requireNonNull(pen));
        }
        return ofScopes(name);
    }

    private @Nullable Object ofScopes(String name) {
        for (int i = 0; i < scopes.size(); i++) {
            Object value = scopes.get(i).get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    private @Nullable Object ofPen(String name, PaintState now) {
        return switch (name) {
            case "vt_model" -> model;
            case "vt_view" -> now.view;
            case "vt_projection" -> now.projection;
            case "vt_modelView" -> now.view.mul(model, matrix);
            case "vt_modelViewProjection" ->
                now.projection.mul(now.view, matrix).mul(model);
            case "vt_normalMatrix" -> normalMatrix(now.view.mul(model, matrix));
            case "vt_inverseView" -> now.view.invert(matrix);
            case "vt_inverseProjection" -> now.projection.invert(matrix);
            case "vt_uprightFromEye" -> matrix3.set(now.view).transpose().mulLocal(now.eye.upright);
            case "vt_viewport" -> vector2.set(now.viewport.width(), now.viewport.height());
            case "vt_pixelScale" -> now.eye.pixelScale;
            case "vt_region" ->
                now.isWholeFrame()
                        ? now.eye.region
                        : vector.set(
                                0, 0, now.pixelSize().width(), now.pixelSize().height());
            case "vt_beyond" -> ofScopes(name);
            case "vt_slice", "vt_sliceBefore", "vt_sliceAfter", "vt_sliceEnds" ->
                now.texture() == null ? now.slice.get(name) : null;
            case "vt_flippedNormalMap" -> isFlipped(MapSlot.NORMAL);
            case "vt_flippedClearcoatNormalMap" -> isFlipped(MapSlot.CLEARCOAT_NORMAL);
            case "vt_flippedAnisotropyMap" -> isFlipped(MapSlot.ANISOTROPY);
            case "vt_lit" -> !now.lights.others.isEmpty();
            default -> {
                Object value = draw == null ? null : ofDraw(name, draw);
                yield value != null ? value : now.lights.uniform(name, now.view);
            }
        };
    }

    /** A map that holds directions has its green pointing to the top of the picture, whichever way v runs. */
    private boolean isFlipped(MapSlot slot) {
        return ofScopes(slot.parameterName()) instanceof TextureMap map
                && map.texture().isFlipped();
    }

    private @Nullable Object ofDraw(String name, Draw now) {
        EyeSetup eye = now.pen.eye;
        Mesh mesh = now.mesh;
        return switch (name) {
            case "vt_instanced" -> now.batched > 0;
            case "vt_skinned" -> now.isSkinned();
            case "vt_morphed" -> now.isMorphed();
            case "vt_sectioned" -> now.sectioned;
            case "vt_points" -> mesh.topology().corners() == 1;
            case "vt_lines" -> mesh.topology().corners() == 2;
            case "vt_linearColors" -> mesh.geometry().hasLinearColors();
            case "vt_pointSize" -> eye.pixelScale * (mesh.width() > 0 ? mesh.width() : eye.pointSize);
            case "vt_pickColor" -> PickIds.color(now.pickId);
            case "vt_section" ->
                eye.section == null
                        ? null
                        : now.pen.view.invert(matrix).transpose().transform(eye.section, vector);
            case "vt_jointMatrices" -> now.placement == null ? null : deformations.joints(now.placement);
            case "vt_morphWeights" -> now.placement == null ? null : deformations.weights(now.placement);
            case "vt_morphOffsets" -> deformations.offsets(mesh.geometry());
            default -> null;
        };
    }

    /** Scales the matrix to about 1 first, or the determinant of a microscopic or huge model would leave a float's range. */
    private Matrix3fc normalMatrix(Matrix4fc modelView) {
        matrix3.set(modelView);
        float largest = 0;
        for (int i = 0; i < 9; i++) {
            largest = Math.max(largest, Math.abs(matrix3.get(i / 3, i % 3)));
        }
        return matrix3.scale(1 / largest).normal();
    }
}
