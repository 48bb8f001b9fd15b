package org.vitrine.viewer.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.Rect;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.tool.Mark;
import org.vitrine.viewer.gl.Gpu;

/** Each eye's finished picture as it is below the overlay, so that a panel can change without the scene being drawn. */
final class KeptPictures {
    private record Kept(Texture picture, Map<String, Object> parameters, List<Mark> marks) {}

    private final Gpu gpu;
    private final Map<List<Object>, Kept> byEye = new HashMap<>();
    private final Pass copy = Pass.of(Shader.fragment("copy", "#include <vitrine/copy.frag>"));

    KeptPictures(Gpu gpu) {
        this.gpu = gpu;
    }

    private static List<Object> key(EyeSetup eye) {
        return List.of(eye.eye.offset(), eye.eye.viewport().toString(), eye.region, eye.target.size(), eye.pixelScale);
    }

    void keep(PaintState pen) {
        EyeSetup eye = pen.eye;
        Texture picture = Texture.blank(eye.target.size(), PixelFormat.RGBA8);
        gpu.framebuffers().bind(picture, 0, 0, null);
        gpu.framebuffers().copyColor(eye.target, Rect.of(picture.size()));
        pen.activate(gpu);
        Kept old = byEye.put(key(eye), new Kept(picture, Map.copyOf(eye.parameters), List.copyOf(eye.marks)));
        if (old != null) {
            gpu.forget(old.picture);
        }
    }

    /** Fills the frame with the eye's picture, and tells whether there was one. */
    boolean restore(PaintState pen, PassRunner runner) {
        Kept kept = byEye.get(key(pen.eye));
        if (kept != null) {
            runner.fill(pen, copy.with("picture", kept.picture));
            pen.eye.parameters.putAll(kept.parameters);
            pen.eye.marks.addAll(kept.marks);
        }
        return kept != null;
    }

    void clear() {
        byEye.values().forEach(kept -> gpu.forget(kept.picture));
        byEye.clear();
    }
}
