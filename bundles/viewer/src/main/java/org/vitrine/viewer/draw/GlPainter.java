package org.vitrine.viewer.draw;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fStack;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.LightModel;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.viewer.gl.Gpu;

/** The painter that callbacks receive. Each depth of nested callbacks has one, with its own pen. */
final class GlPainter implements Painter {
    private static final RenderState FLAT = RenderState.INHERIT
            .withDepthTest(RenderState.DepthTest.ALWAYS)
            .withDepthWrite(false)
            .withCull(RenderState.Cull.NONE)
            .withBlend(RenderState.Blend.OVER);
    private static final int MOST_COLORS = 256;

    private final Gpu gpu;
    private final PassRunner runner;
    private final ListDrawer lists;
    private final PaintState pen;
    private final Deque<Surface> surfaces = new ArrayDeque<>();
    private final Map<Color, Material> flatColors = new HashMap<>();
    private volatile @Nullable Thread user;

    GlPainter(Gpu gpu, PassRunner runner, ListDrawer lists, EyeSetup eye) {
        this.gpu = gpu;
        this.runner = runner;
        this.lists = lists;
        pen = new PaintState(eye);
    }

    /** Takes over another pen's state, for the length of one callback. */
    PaintState begin(PaintState parent) {
        pen.copy(parent);
        surfaces.clear();
        user = Thread.currentThread();
        return pen;
    }

    /** Ends the callback, and lets go of what it set. */
    void end(PaintState parent) {
        user = null;
        pen.copy(parent);
        surfaces.clear();
    }

    PaintState pen() {
        if (!Thread.currentThread().equals(user)) {
            throw new IllegalStateException("a painter can be used only on the render thread, during its callback");
        }
        return pen;
    }

    @Override
    public Matrix4fStack model() {
        return pen().model;
    }

    @Override
    public Matrix4fStack view() {
        return pen().view;
    }

    @Override
    public Matrix4fStack projection() {
        return pen().projection;
    }

    @Override
    public Camera camera() {
        return pen().eye.plan.camera().copy();
    }

    @Override
    public void setCamera(Camera camera) {
        pen().look(camera);
    }

    @Override
    public Eye eye() {
        float offset = pen().eye.eye.offset();
        return offset < 0 ? Eye.LEFT : offset > 0 ? Eye.RIGHT : Eye.CENTER;
    }

    @Override
    public void usePixelCoordinates() {
        Size size = pen().pixelSize();
        pen.model.identity();
        pen.view.identity();
        pen.projection.setOrtho(0, size.width(), size.height(), 0, -1, 1);
        pen.cropProjection();
        pen.state = FLAT;
    }

    @Override
    public void setColor(Color color) {
        if (flatColors.size() > MOST_COLORS) {
            flatColors.clear();
        }
        setFaceMaterial(Face.BOTH, flatColors.computeIfAbsent(color, key -> {
            Material flat = PhysicalMaterial.of(key, 0, 1).setModel(PhysicalMaterial.Model.UNLIT);
            flat.setDoubleSided(true);
            return flat;
        }));
    }

    @Override
    public void setFaceMaterial(Face face, Material material) {
        if (face != Face.BACK) {
            pen().front = material;
        }
        if (face != Face.FRONT) {
            pen().back = face == Face.BOTH ? null : material;
        }
    }

    @Override
    public Light mainLight() {
        return pen().lights.main;
    }

    @Override
    public void setMainLight(Light light) {
        pen().lights = new Lights(light, pen.lights.others, pen.lights.model);
    }

    @Override
    public Subscription addLight(Light light, Matrix4fc transform) {
        Light placed = light.transformed(transform);
        List<Light> more = new ArrayList<>(pen().lights.others);
        more.add(placed);
        setOtherLights(more);
        return () -> {
            if (Thread.currentThread().equals(user)) {
                setOtherLights(pen.lights.others.stream()
                        .filter(other -> other != placed)
                        .toList());
            }
        };
    }

    private void setOtherLights(List<Light> others) {
        pen.lights = new Lights(pen.lights.main, others, pen.lights.model);
    }

    @Override
    public LightModel lightModel() {
        return pen().lights.model;
    }

    @Override
    public void setLightModel(LightModel model) {
        pen().lights = new Lights(pen.lights.main, pen.lights.others, model);
    }

    @Override
    public void setEffect(@Nullable Effect effect) {
        pen().effect = effect;
    }

    @Override
    public void setState(RenderState state) {
        pen().state = state;
    }

    @Override
    public void setScissor(@Nullable Rect rectangle) {
        pen().scissor = rectangle;
        pen.activate(gpu);
    }

    @Override
    public void setPickId(int id) {
        if (id < 0 || id >= PickIds.FIRST_OF_SCENE) {
            throw new IllegalArgumentException(
                    "a pick id is from 0 to " + (PickIds.FIRST_OF_SCENE - 1) + ", not " + id);
        }
        pen().pickId = id;
    }

    @Override
    public boolean isPicking() {
        return pen().eye.picking;
    }

    @Override
    public boolean isVisible(Bounds box) {
        Matrix4f clip = combinedMatrix(new Matrix4f());
        if (pen().isWholeFrame()) {
            // The answer holds for the whole picture, so a label is not lost in the tile beside its anchor.
            clip.mulLocal(pen().eye.crop.invert(new Matrix4f()));
        }
        return !box.isEmpty() && new FrustumIntersection(clip).testAab(box.min(), box.max());
    }

    @Override
    public void draw(Mesh mesh) {
        Draw draw = new Draw(pen(), Stage.DEFAULT, mesh, false);
        runner.forget();
        runner.draw(draw);
    }

    @Override
    public void draw(Node node) {
        draw(new DrawList(node, Placement.BY_STATE, pen().front, DrawList.Styling.NONE), Stage.DEFAULT, false);
    }

    void draw(DrawList list, Stage stage, boolean ofScene) {
        lists.drawOpaque(list, pen(), stage, ofScene);
        lists.drawBlended(list, pen, stage, ofScene, true);
    }

    @Override
    public void fill(Pass pass) {
        if (!isPicking() || pen.texture() != null) {
            runner.fill(pen, pass);
        }
    }

    @Override
    public void compute(Pass pass, int groupsX, int groupsY, int groupsZ) {
        if (groupsX < 0 || groupsY < 0 || groupsZ < 0) {
            throw new IllegalArgumentException(
                    "%s cannot run in %d x %d x %d groups".formatted(pass.shader(), groupsX, groupsY, groupsZ));
        }
        runner.compute(pen(), pass, groupsX, groupsY, groupsZ);
    }

    @Override
    public void clear(Color color) {
        gpu.framebuffers().clear(isPicking() && pen.texture() == null ? null : color);
    }

    @Override
    public void clearStencil() {
        pen();
        gpu.framebuffers().clearStencil();
    }

    @Override
    public void pushSurface(Surface surface) {
        surfaces.push(pen().surface);
        pen.surface = surface;
        pen.activate(gpu);
    }

    @Override
    public void popSurface() {
        if (surfaces.isEmpty()) {
            throw new IllegalStateException("popSurface was called without a pushSurface");
        }
        pen().surface = surfaces.pop();
        pen.activate(gpu);
    }

    @Override
    public void generateMipmaps(Texture texture) {
        pen();
        gpu.texture(texture).generateMipmaps();
    }

    @Override
    public Image read(Texture texture, int level, int layer) {
        pen();
        return gpu.texture(texture).read(texture, level, layer);
    }

    @Override
    public ByteBuffer read(DataBuffer buffer) {
        pen();
        return gpu.buffer(buffer).read();
    }

    @Override
    public boolean supports(GpuFeature feature) {
        return gpu.features().contains(feature);
    }
}
