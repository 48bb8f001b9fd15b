package org.vitrine.viewer.draw;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix3fc;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Parameters;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Owner;

/** The frame that one callback receives. */
final class EyeFrame implements Frame {
    private final Gpu gpu;
    private final PluginCache cache;
    private final GlPainter painter;
    private final EyeSetup eye;
    private final Owner owner;

    EyeFrame(Gpu gpu, PluginCache cache, GlPainter painter, EyeSetup eye, Owner owner) {
        this.gpu = gpu;
        this.cache = cache;
        this.painter = painter;
        this.eye = eye;
        this.owner = owner;
    }

    @Override
    public Painter painter() {
        return painter;
    }

    @Override
    public Scene scene() {
        return eye.plan.scene();
    }

    @Override
    public Options options() {
        return eye.plan.options();
    }

    @Override
    public Size size() {
        return eye.target.size();
    }

    @Override
    public Size pictureSize() {
        return eye.eye.seen();
    }

    @Override
    public float pixelScale() {
        return eye.pixelScale;
    }

    @Override
    public float density() {
        return eye.plan.density();
    }

    @Override
    public Bounds bounds() {
        return eye.plan.list().bounds();
    }

    @Override
    public Matrix3fc upright() {
        return eye.upright;
    }

    @Override
    public List<Placement> placements() {
        return eye.plan.list().meshes();
    }

    @Override
    public Map<Material, Integer> materials() {
        return eye.plan.list().materials();
    }

    @Override
    public float detail() {
        return eye.plan.detail();
    }

    @Override
    public List<NodePath> selection() {
        return eye.plan.selection();
    }

    @Override
    public boolean isOnScreen() {
        return eye.plan.isOnScreen();
    }

    @Override
    public void setParameter(String name, Object value) {
        eye.parameters.putAll(Parameters.of(name, value).asMap());
    }

    @Override
    public void drawScene(Stage stage) {
        painter.draw(eye.plan.list(), stage, true);
    }

    @Override
    public void draw(List<Placement> placements, Stage stage) {
        painter.draw(new DrawList(placements), stage, true);
    }

    @Override
    public Texture copyColor() {
        PaintState pen = painter.pen();
        Texture copy = cache.texture(owner, "vitrine.color", size(), PixelFormat.RGBA8);
        gpu.framebuffers().bind(copy, 0, 0, null);
        gpu.framebuffers().copyColor(eye.target, Rect.of(size()));
        pen.activate(gpu);
        return copy;
    }

    @Override
    public Texture copyDepth() {
        PaintState pen = painter.pen();
        Texture copy = cache.texture(owner, "vitrine.depth", size(), PixelFormat.DEPTH32F);
        gpu.framebuffers().bind(null, 0, 0, copy);
        gpu.framebuffers().copyDepth(eye.target);
        pen.activate(gpu);
        return copy;
    }

    @Override
    public <T> T cached(String name, Object version, Class<T> type, Supplier<T> make) {
        painter.pen();
        return cache.get(owner, name, version, type, make);
    }

    @Override
    public Runnable redraw() {
        return eye.plan.host().redraw();
    }

    @Override
    public void fail(String message) {
        eye.plan.host().fail(message);
    }

    @Override
    public Optional<SectionPlane> section() {
        return eye.plan.section();
    }

    @Override
    public void add(Mark mark) {
        eye.marks.add(mark);
    }

    @Override
    public List<Mark> marks() {
        return List.copyOf(eye.marks);
    }
}
