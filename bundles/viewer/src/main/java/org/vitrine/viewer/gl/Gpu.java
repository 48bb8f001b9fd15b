package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_MAJOR_VERSION;
import static org.lwjgl.opengl.GL43C.GL_MAX_RENDERBUFFER_SIZE;
import static org.lwjgl.opengl.GL43C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL43C.GL_MINOR_VERSION;
import static org.lwjgl.opengl.GL43C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL43C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL43C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL43C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL43C.GL_RENDERER;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL43C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL43C.glEnable;
import static org.lwjgl.opengl.GL43C.glGetError;
import static org.lwjgl.opengl.GL43C.glGetInteger;
import static org.lwjgl.opengl.GL43C.glGetString;
import static org.lwjgl.opengl.GL43C.glPixelStorei;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.material.Texture;
import org.vitrine.viewer.context.Devices;

/**
 * Accounts for every OpenGL object of one context. Whatever is used is charged to the present {@linkplain #setOwner
 * owner}, and freed when its last owner is {@linkplain #release released}.
 */
public final class Gpu {
    /** The owner of what the scene's own nodes use. */
    private static final Object SCENE = "scene";

    /** The owner of what lasts as long as the view. */
    private static final Object VIEW = "view";

    private final Counters counters = new Counters();
    private final GlState state = new GlState(counters);
    private final Ledger<DataBuffer, GlBuffer> buffers = new Ledger<>();
    private final Ledger<Texture, GlTexture> textures = new Ledger<>();
    private final Ledger<Shader, Variants> meshShaders = new Ledger<>();
    private final Ledger<Shader, Variants> fillShaders = new Ledger<>();
    private final List<Ledger<?, ?>> ledgers = List.of(buffers, textures, meshShaders, fillShaders);
    private final Set<GpuFeature> features = EnumSet.noneOf(GpuFeature.class);
    private final VertexInput vertices;
    private final Framebuffers framebuffers;
    private final String renderer;
    private final boolean software;
    private final int maxSize;
    private Object owner = VIEW;
    private Set<Object> sceneParts = Set.of();
    private long frame;

    /** Takes charge of the current context. */
    public Gpu() {
        int major = glGetInteger(GL_MAJOR_VERSION);
        int minor = glGetInteger(GL_MINOR_VERSION);
        for (GpuFeature feature : GpuFeature.values()) {
            if (feature.isIn(major, minor)) {
                features.add(feature);
            }
        }
        renderer = glGetString(GL_RENDERER) + ", OpenGL " + major + "." + minor;
        maxSize = Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), glGetInteger(GL_MAX_RENDERBUFFER_SIZE));
        software = Devices.isSoftware(renderer);
        vertices = new VertexInput(this);
        framebuffers = new Framebuffers(this);
        glEnable(GL_PROGRAM_POINT_SIZE);
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
    }

    public Counters counters() {
        return counters;
    }

    public GlState state() {
        return state;
    }

    public VertexInput vertices() {
        return vertices;
    }

    public Framebuffers framebuffers() {
        return framebuffers;
    }

    public Set<GpuFeature> features() {
        return features;
    }

    public String renderer() {
        return renderer;
    }

    /** Tells whether the processor does the drawing. */
    public boolean isSoftware() {
        return software;
    }

    /** Returns the longest side of a texture or target. */
    public int maxSize() {
        return maxSize;
    }

    /** Refuses by name what the driver lacks. */
    public void require(GpuFeature feature, Object user) {
        if (!features.contains(feature)) {
            throw new ShaderException(
                    user + " needs " + feature.description() + ", which this driver lacks: " + renderer);
        }
    }

    public Object owner() {
        return owner;
    }

    /** Charges what follows to an owner, and returns the one before. */
    public Object setOwner(Object next) {
        Object before = owner;
        owner = next;
        return before;
    }

    /** Returns the uploaded form of a buffer. */
    public GlBuffer buffer(DataBuffer buffer) {
        GlBuffer found = buffers.find(buffer);
        return charge(buffer, found != null ? found : buffers.add(buffer, new GlBuffer(this)))
                .update(buffer);
    }

    /** Returns the uploaded form of a texture. */
    public GlTexture texture(Texture texture) {
        GlTexture found = textures.find(texture);
        return charge(texture, found != null ? found : textures.add(texture, new GlTexture(this)))
                .update(texture);
    }

    /** Returns the programs of a shader, for meshes or for filling a surface. */
    public Variants variants(Shader shader, boolean fill) {
        Ledger<Shader, Variants> ledger = fill ? fillShaders : meshShaders;
        Variants found = ledger.find(shader);
        return charge(shader, found != null ? found : ledger.add(shader, new Variants(this, shader, fill)));
    }

    public void release(Object gone) {
        ledgers.forEach(ledger -> ledger.disown(gone, key -> true));
    }

    /** Frees a buffer whatever its owners. */
    public void forget(DataBuffer buffer) {
        buffers.freeIf((key, resource) -> key == buffer);
    }

    /** Frees a texture whatever its owners. */
    public void forget(Texture texture) {
        textures.freeIf((key, resource) -> key == texture);
    }

    /** Charges these buffers, textures and shaders to the scene, whoever draws them, and frees those it had before. */
    public void setSceneParts(Set<Object> parts) {
        sceneParts = parts;
        ledgers.forEach(ledger -> ledger.disown(SCENE, key -> !parts.contains(key)));
    }

    public void startFrame() {
        frame++;
        owner = VIEW;
        counters.startFrame();
    }

    /** Frees what is no longer needed, and throws if the driver refused anything during the frame. */
    public void endFrame() {
        for (int i = 0; i < ledgers.size(); i++) {
            ledgers.get(i).sweep(frame, SCENE);
        }
        framebuffers.sweep();
        checkErrors();
    }

    /** Throws if the driver has refused a call since the last check. */
    public void checkErrors() {
        int error = glGetError();
        if (error != GL_NO_ERROR) {
            throw new IllegalStateException(
                    error == GL_OUT_OF_MEMORY
                            ? "the graphics driver is out of memory"
                            : "the graphics driver refused a call, with error 0x" + Integer.toHexString(error));
        }
    }

    public void close() {
        ledgers.forEach(ledger -> ledger.freeIf((key, resource) -> true));
        vertices.free();
        framebuffers.free();
    }

    private <R extends Resource> R charge(Object key, R resource) {
        Object payer = sceneParts.contains(key) ? SCENE : owner;
        resource.lastFrame = frame;
        if (!resource.owners.contains(payer)) {
            resource.owners.add(payer);
        }
        return resource;
    }
}
