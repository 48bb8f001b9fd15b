package org.vitrine.formats.assimp.child;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuatKey;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVectorKey;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Struct;

/** Writes a scene for {@code SceneReceiver}. A list is a count and its items; a block is a length and raw bytes. */
final class SceneSender {
    private interface Item {
        void send(long address) throws IOException;
    }

    private final DataOutputStream out;
    private final byte[] block = new byte[1 << 16];

    SceneSender(DataOutputStream out) {
        this.out = out;
    }

    void send(AIScene scene) throws IOException {
        metadata(scene.mMetaData());
        list(scene.mTextures(), address -> texture(AITexture.create(address)));
        list(scene.mMaterials(), address -> list(AIMaterial.create(address).mProperties(), this::property));
        list(scene.mMeshes(), address -> mesh(AIMesh.create(address)));
        nodes(Objects.requireNonNull(scene.mRootNode()));
        list(scene.mAnimations(), address -> animation(AIAnimation.create(address)));
        out.writeInt(scene.mNumCameras());
        out.writeInt(scene.mNumLights());
    }

    private void metadata(@Nullable AIMetaData data) throws IOException {
        int count = data == null ? 0 : data.mNumProperties();
        out.writeInt(count);
        for (int i = 0; data != null && i < count; i++) {
            AIMetaDataEntry entry = data.mValues().get(i);
            text(data.mKeys().get(i));
            out.writeDouble(
                    switch (entry.mType()) {
                        case Assimp.AI_INT32 -> entry.mData(4).getInt(0);
                        case Assimp.AI_FLOAT -> entry.mData(4).getFloat(0);
                        case Assimp.AI_DOUBLE -> entry.mData(8).getDouble(0);
                        default -> Double.NaN;
                    });
        }
    }

    private void texture(AITexture texture) throws IOException {
        text(texture.mFilename());
        out.writeInt(texture.mWidth());
        out.writeInt(texture.mHeight());
        block(
                MemoryUtil.memGetAddress(texture.address() + AITexture.PCDATA),
                texture.mHeight() == 0 ? texture.mWidth() : 4L * texture.mWidth() * texture.mHeight());
    }

    private void property(long address) throws IOException {
        AIMaterialProperty property = AIMaterialProperty.create(address);
        text(property.mKey());
        out.writeInt(property.mSemantic());
        out.writeInt(property.mIndex());
        out.writeInt(property.mType());
        block(MemoryUtil.memGetAddress(address + AIMaterialProperty.MDATA), property.mDataLength());
    }

    private void mesh(AIMesh mesh) throws IOException {
        long vectorBytes = (long) AIVector3D.SIZEOF * mesh.mNumVertices();
        out.writeInt(mesh.mMaterialIndex());
        block(pointer(mesh, AIMesh.MVERTICES), vectorBytes);
        block(pointer(mesh, AIMesh.MNORMALS), vectorBytes);
        block(mesh.mColors().get(0), (long) AIColor4D.SIZEOF * mesh.mNumVertices());
        for (int set = 0; set < 3; set++) {
            block(mesh.mTextureCoords().get(set), vectorBytes);
        }
        out.writeInt(mesh.mNumFaces());
        for (int i = 0; i < mesh.mNumFaces(); i++) {
            long face = pointer(mesh, AIMesh.MFACES) + (long) i * AIFace.SIZEOF;
            long indices = MemoryUtil.memGetAddress(face + AIFace.MINDICES);
            int corners = AIFace.nmNumIndices(face);
            out.writeInt(corners);
            for (int corner = 0; corner < corners; corner++) {
                out.writeInt(MemoryUtil.memGetInt(indices + 4L * corner));
            }
        }
        list(mesh.mBones(), address -> {
            AIBone bone = AIBone.create(address);
            text(bone.mName());
            block(bone.mOffsetMatrix().address(), AIMatrix4x4.SIZEOF);
            block(pointer(bone, AIBone.MWEIGHTS), (long) AIVertexWeight.SIZEOF * bone.mNumWeights());
        });
        list(mesh.mAnimMeshes(), address -> {
            AIAnimMesh target = AIAnimMesh.create(address);
            long bytes = target.mNumVertices() == mesh.mNumVertices() ? vectorBytes : 0;
            block(pointer(target, AIAnimMesh.MVERTICES), bytes);
            block(pointer(target, AIAnimMesh.MNORMALS), bytes);
            out.writeFloat(target.mWeight());
        });
    }

    /** Writes the nodes breadth first, each with its number of children. */
    private void nodes(AINode root) throws IOException {
        Deque<AINode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            AINode node = pending.remove();
            text(node.mName());
            block(node.mTransformation().address(), AIMatrix4x4.SIZEOF);
            block(pointer(node, AINode.MMESHES), 4L * node.mNumMeshes());
            list(node.mChildren(), address -> pending.add(AINode.create(address)));
        }
    }

    private void animation(AIAnimation animation) throws IOException {
        text(animation.mName());
        out.writeDouble(animation.mTicksPerSecond());
        list(animation.mChannels(), address -> {
            AINodeAnim channel = AINodeAnim.create(address);
            text(channel.mNodeName());
            keys(pointer(channel, AINodeAnim.MPOSITIONKEYS), channel.mNumPositionKeys(), AIVectorKey.SIZEOF, 3);
            keys(pointer(channel, AINodeAnim.MROTATIONKEYS), channel.mNumRotationKeys(), AIQuatKey.SIZEOF, 4);
            keys(pointer(channel, AINodeAnim.MSCALINGKEYS), channel.mNumScalingKeys(), AIVectorKey.SIZEOF, 3);
        });
        list(animation.mMorphMeshChannels(), address -> {
            AIMeshMorphAnim channel = AIMeshMorphAnim.create(address);
            text(channel.mName());
            out.writeInt(channel.mNumKeys());
            for (int i = 0; i < channel.mNumKeys(); i++) {
                AIMeshMorphKey key = channel.mKeys().get(i);
                out.writeDouble(key.mTime());
                block(pointer(key, AIMeshMorphKey.MVALUES), 4L * key.mNumValuesAndWeights());
                block(pointer(key, AIMeshMorphKey.MWEIGHTS), 8L * key.mNumValuesAndWeights());
            }
        });
    }

    /** Writes keys that are a double for the time and then {@code width} floats. */
    private void keys(long address, int count, int stride, int width) throws IOException {
        out.writeInt(count);
        for (long at = address; at < address + (long) count * stride; at += stride) {
            out.writeDouble(MemoryUtil.memGetDouble(at));
            for (int i = 0; i < width; i++) {
                out.writeFloat(MemoryUtil.memGetFloat(at + Double.BYTES + 4L * i));
            }
        }
    }

    private static long pointer(Struct<?> struct, int field) {
        return MemoryUtil.memGetAddress(struct.address() + field);
    }

    private void list(@Nullable PointerBuffer items, Item item) throws IOException {
        out.writeInt(items == null ? 0 : items.limit());
        for (int i = 0; items != null && i < items.limit(); i++) {
            item.send(items.get(i));
        }
    }

    private void text(AIString text) throws IOException {
        block(text.address() + AIString.DATA, text.length());
    }

    private void block(long address, long length) throws IOException {
        int size = address == 0 ? 0 : Math.toIntExact(length);
        out.writeInt(size);
        for (int done = 0; done < size; ) {
            int count = Math.min(block.length, size - done);
            MemoryUtil.memByteBuffer(address + done, count).get(block, 0, count);
            out.write(block, 0, count);
            done += count;
        }
    }
}
