package org.vitrine.api.paint;

import java.nio.ByteBuffer;
import java.util.Map;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fStack;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.LightModel;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Texture;
import org.vitrine.api.scene.Node;

/**
 * Draws into the current surface. It sends the GPU only the state that changed.
 *
 * <p>A painter is valid on the render thread during the callback that receives it; any other use throws {@link
 * IllegalStateException}. Drawing throws {@link ShaderException} if a shader cannot run.
 */
@ProviderType
public interface Painter {
    /** A side of a triangle. */
    enum Face {
        FRONT,
        BACK,
        BOTH
    }

    /** Returns the stack of matrices from what is drawn to the world: its top is the world matrix. */
    Matrix4fStack model();

    /** Returns the stack of matrices from the world to the eye. */
    Matrix4fStack view();

    Matrix4fStack projection();

    /** Stores projection times view times model in {@code dest}. */
    default Matrix4f combinedMatrix(Matrix4f dest) {
        return projection().mul(view(), dest).mul(model());
    }

    /** Stores the matrix that turns normals into eye coordinates in {@code dest}. */
    default Matrix3f normalMatrix(Matrix3f dest) {
        return view().mul(model(), new Matrix4f()).normal(dest);
    }

    /** Returns a copy of the camera that this frame is drawn with. */
    Camera camera();

    /** Sets view and projection from a camera, for the current eye and surface. */
    void setCamera(Camera camera);

    Eye eye();

    /**
     * Sets the matrices so that x and y are pixels from the top left of the current surface, and turns the depth test off
     * and blending on. On the frame these are the pixels of pointer events, in every stereo layout.
     */
    void usePixelCoordinates();

    /** Draws in one flat colour, without lighting, in place of both face materials. */
    void setColor(Color color);

    void setFaceMaterial(Face face, Material material);

    /** Sets a classic material of 20% ambient and 80% diffuse. */
    default void setFaceColor(Face face, Color color) {
        setFaceMaterial(face, ClassicMaterial.of(color));
    }

    /** Returns the light that classic effects always have, in eye coordinates. */
    Light mainLight();

    /** Replaces the main light. It is given in eye coordinates, and so follows the camera. */
    void setMainLight(Light light);

    /**
     * Adds a light, placed in the world by a transform, until the result is closed or the callback ends.
     *
     * @throws IllegalStateException beyond 16 lights
     */
    Subscription addLight(Light light, Matrix4fc transform);

    LightModel lightModel();

    void setLightModel(LightModel model);

    /** Sets the effect, or with null returns to the view's. */
    void setEffect(@Nullable Effect effect);

    /** Sets overrides of the base state, which an effect's passes may override in turn. */
    void setState(RenderState state);

    /** Confines drawing to a rectangle in pixel coordinates, or with null lifts the limit. */
    void setScissor(@Nullable Rect rectangle);

    /** Sets the number, 1 to 8,388,607, that {@code View.pickId} reports for what is drawn next; 0 for none. */
    void setPickId(int id);

    /** Tells whether pick ids are being drawn in place of colours. */
    boolean isPicking();

    /** Tells whether a box, under the model matrix, may be in sight. */
    boolean isVisible(Bounds box);

    /** Tells whether a point, under the model matrix, is in sight. */
    default boolean isVisible(Vector3fc point) {
        return isVisible(Bounds.of(point, point));
    }

    /** Draws a mesh. Keep it between frames, so that it is uploaded once. */
    void draw(Mesh mesh);

    /** Draws loose attributes by name. */
    default void draw(Topology topology, Map<String, Attribute> attributes) {
        Geometry.Builder geometry = Geometry.builder();
        attributes.forEach(geometry::attribute);
        draw(Mesh.of(geometry.build(), topology));
    }

    /** Draws a tree under the model matrix. Its nodes inherit the painter's materials and effect. */
    void draw(Node node);

    /** Runs a pass once for each pixel of the surface, with no depth test and no blending unless the pass asks. */
    void fill(Pass pass);

    /** Runs a compute pass in so many work groups. What it wrote is visible to all that follows. */
    void compute(Pass pass, int groupsX, int groupsY, int groupsZ);

    /** Clears the surface's colours to {@code color}, and its depths. */
    void clear(Color color);

    /** Sets the surface's stencil buffer to 0, as {@link #clear} does too. */
    void clearStencil();

    /** Draws into another surface until the matching pop. The matrices stay as they are. */
    void pushSurface(Surface surface);

    void popSurface();

    /** Makes the smaller levels of a texture from level 0, after drawing into it. */
    void generateMipmaps(Texture texture);

    /** Reads one level and layer of a texture back from the GPU. */
    Image read(Texture texture, int level, int layer);

    /** Reads a buffer back from the GPU, as after a compute pass. */
    ByteBuffer read(DataBuffer buffer);

    boolean supports(GpuFeature feature);
}
