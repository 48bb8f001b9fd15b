package org.vitrine.viewer.draw;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.gl.Framebuffers;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.gl.Target;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;

/** Turns a plan into pixels: tiles, eyes, anti-aliasing and the stereo layout. The view's context must be current. */
public final class Renderer implements AutoCloseable {
    private static final int SAMPLES = 4;

    /** Tiles of this side keep a frame's targets within a few hundred megabytes on any driver. */
    private static final int LARGEST_TARGET = 4096;

    /** Tiles overlap by this much, so that post effects, points and wide lines leave no seam. */
    private static final int TILE_MARGIN = 128;

    private final Gpu gpu = new Gpu();
    private final PluginCache cache = new PluginCache(gpu);
    private final LevelsOfDetail levels = new LevelsOfDetail();
    private final EyeDrawer eyes = new EyeDrawer(gpu, cache, levels);

    private Set<Owner> lastUsers = Set.of();

    public Renderer() {}

    public Gpu gpu() {
        return gpu;
    }

    public LevelsOfDetail levels() {
        return levels;
    }

    /** Draws into the window's back buffer, or each eye into its own where the layout is quad-buffered. */
    public void drawToScreen(FramePlan plan) {
        startFrame(plan);
        Rect whole = Rect.of(plan.size());
        Framebuffers framebuffers = gpu.framebuffers();
        if (plan.layout().fallback() == null) {
            framebuffers.copyToScreen(compose(plan, plan.layout().eyes(), whole), Framebuffers.Screen.BOTH_EYES);
        } else {
            for (EyeView eye : plan.layout().eyes()) {
                framebuffers.copyToScreen(
                        compose(plan, List.of(eye), whole),
                        eye.offset() < 0 ? Framebuffers.Screen.LEFT_EYE : Framebuffers.Screen.RIGHT_EYE);
            }
        }
        endFrame(plan);
    }

    private void startFrame(FramePlan plan) {
        gpu.startFrame();
        eyes.users.clear();
        if (plan.isOnScreen() && plan.purpose() != FramePlan.Purpose.OVERLAY) {
            eyes.kept.clear();
        }
    }

    /** Frees what the layers and effects have kept that took no part in this frame, since they were switched off. */
    private void endFrame(FramePlan plan) {
        if (plan.purpose() != FramePlan.Purpose.OVERLAY && !plan.isPicking()) {
            eyes.users.add(plan.stereo());
            for (Owner idle : lastUsers) {
                if (!eyes.users.contains(idle)) {
                    cache.drop(idle);
                    gpu.release(idle);
                }
            }
            lastUsers = eyes.users.stream().filter(Owner::isPlugin).collect(Collectors.toSet());
        }
        eyes.users.clear();
        gpu.endFrame();
    }

    /** Tells whether the last frame was the first to use a stencil buffer, which it lacked, and so must be drawn again. */
    public boolean gainsStencil() {
        boolean gains = gpu.state().hasUsedStencil() && gpu.framebuffers().addStencil();
        if (gains) {
            eyes.forgetFrame();
            cache.dropAll();
        }
        return gains;
    }

    /** Draws a rectangle of the picture, in as many tiles as it takes. */
    public Image drawToImage(FramePlan plan, Rect wanted) {
        startFrame(plan);
        ByteBuffer pixels = ByteBuffer.allocate(Math.multiplyExact(4 * wanted.width(), wanted.height()));
        int largest = Math.min(LARGEST_TARGET, gpu.maxSize()) / supersampling(plan);
        int step = Math.max(wanted.width(), wanted.height()) <= largest ? largest : largest - 2 * TILE_MARGIN;
        for (int top = 0; top < wanted.height(); top += step) {
            for (int left = 0; left < wanted.width(); left += step) {
                Rect tile = new Rect(wanted.x() + left, wanted.y() + top, step, step).intersection(wanted);
                int margin = (largest - step) / 2;
                Rect drawn = new Rect(
                                tile.x() - margin,
                                tile.y() - margin,
                                tile.width() + 2 * margin,
                                tile.height() + 2 * margin)
                        .intersection(Rect.of(plan.size()));
                Target target = compose(plan, plan.layout().eyes(), drawn);
                gpu.framebuffers()
                        .read(
                                target,
                                within(drawn, tile),
                                pixels,
                                4 * (top * wanted.width() + left),
                                4 * wanted.width());
            }
        }
        endFrame(plan);
        if (plan.options().get(ViewOptions.NO_BACKGROUND)) {
            unpremultiply(pixels.array());
        }
        return Image.wrap(wanted.width(), wanted.height(), PixelFormat.SRGB8_ALPHA8, pixels);
    }

    /** Draws the eyes that reach into a tile, and returns the tile's target. */
    private Target compose(FramePlan plan, List<EyeView> views, Rect tile) {
        Framebuffers framebuffers = gpu.framebuffers();
        Pass mix = plan.purpose() == FramePlan.Purpose.PICK_IDS
                ? null
                : plan.layout().mix();
        boolean covered =
                views.size() == 1 && views.get(0).viewport().intersection(tile).equals(tile);
        if (mix == null
                && covered
                && supersampling(plan) == 1
                && !smoothing(plan).equals("msaa")) {
            return drawEye(plan, views.get(0), tile);
        }
        Target composed = framebuffers.target(tile.size(), 0, false);
        if (mix == null && !covered) {
            framebuffers.bind(composed);
            gpu.state().setScissor(null);
            framebuffers.clear(
                    plan.options().get(ViewOptions.NO_BACKGROUND)
                            ? Color.TRANSPARENT
                            : plan.options().get(ViewOptions.BACKGROUND_COLOR));
        }
        for (EyeView view : views) {
            Rect part = view.viewport().intersection(tile);
            if (part.isEmpty()) {
                continue;
            }
            Target drawn = drawEye(plan, view, part);
            if (mix == null) {
                framebuffers.bind(composed);
            } else {
                String name = view.offset() < 0 ? "leftEye" : "rightEye";
                Texture texture = cache.texture(plan.stereo(), name, tile.size(), PixelFormat.RGBA8);
                mix = mix.with(name, texture);
                charged(plan.stereo(), () -> framebuffers.bind(texture, 0, 0, null));
            }
            framebuffers.copyColor(drawn, within(tile, part));
        }
        if (mix != null) {
            Pass mixing = mix;
            framebuffers.bind(composed);
            framebuffers.setViewport(0, 0, tile.width(), tile.height());
            charged(
                    plan.stereo(),
                    () -> eyes.fill(
                            new EyeSetup(plan, EyeView.whole(Eye.CENTER, plan.size()), tile, composed), mixing));
        }
        return composed;
    }

    private Target drawEye(FramePlan plan, EyeView view, Rect part) {
        int scale = supersampling(plan);
        Size size = new Size(part.width() * scale, part.height() * scale);
        Target target = gpu.framebuffers().target(size, smoothing(plan).equals("msaa") ? SAMPLES : 0, true);
        eyes.draw(new EyeSetup(plan, view, part, target));
        return target;
    }

    private void charged(Owner owner, Runnable work) {
        Object caller = gpu.setOwner(owner);
        try {
            work.run();
        } catch (ShaderException e) {
            throw Fault.of(owner, e);
        } finally {
            gpu.setOwner(caller);
        }
    }

    private static String smoothing(FramePlan plan) {
        return plan.isPicking() || plan.purpose() == FramePlan.Purpose.DRAFT
                ? "none"
                : plan.options().get(ViewOptions.ANTI_ALIASING);
    }

    private static int supersampling(FramePlan plan) {
        return smoothing(plan).equals("ssaa") ? 2 : 1;
    }

    /** Returns where a part lies in a tile, from the tile's bottom left. */
    private static Rect within(Rect tile, Rect part) {
        return new Rect(
                part.x() - tile.x(), tile.y() + tile.height() - part.y() - part.height(), part.width(), part.height());
    }

    /** Gives edge pixels their surface's own colour, so that they leave no dark fringe on any background. */
    private static void unpremultiply(byte[] rgba) {
        for (int i = 0; i < rgba.length; i += 4) {
            int alpha = rgba[i + 3] & 255;
            for (int c = 0; alpha > 0 && alpha < 255 && c < 3; c++) {
                rgba[i + c] = (byte) Math.min(255, ((rgba[i + c] & 255) * 255 + alpha / 2) / alpha);
            }
        }
    }

    /** Frees all that an owner caused. */
    public void release(Owner owner) {
        eyes.forgetFrame();
        cache.drop(owner);
        lastUsers = lastUsers.stream().filter(user -> user != owner).collect(Collectors.toSet());
        eyes.users.remove(owner);
        gpu.release(owner);
    }

    /** Frees what belonged to the scene but is not among these parts any more. */
    public void setSceneParts(Set<Object> parts) {
        eyes.forgetFrame();
        gpu.setSceneParts(parts);
    }

    @Override
    public void close() {
        levels.close();
        eyes.close();
        gpu.close();
    }
}
