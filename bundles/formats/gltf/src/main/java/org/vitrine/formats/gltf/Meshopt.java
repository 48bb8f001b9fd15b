package org.vitrine.formats.gltf;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Unpacks buffer views with meshoptimizer. Its decoders check the data, but trust their arguments, so we check those. */
final class Meshopt {
    /** More than the codecs reach even on zeros. */
    private static final int BEST_RATIO = 2048;

    private Meshopt() {}

    static ByteBuffer decode(Json extension, ByteBuffer packed) {
        int count = extension.index("count");
        int stride = extension.index("byteStride");
        String mode = extension.string("mode", "");
        String filter = extension.string("filter", "NONE");
        long size = (long) count * stride;
        check(mode, filter, count, stride);
        if (size == 0 || size > Math.min(Integer.MAX_VALUE - 8, (long) BEST_RATIO * packed.limit())) {
            throw new Fault(packed.limit() + " compressed bytes cannot hold the " + size + " that are claimed");
        }
        ByteBuffer in = MemoryUtil.memAlloc(packed.limit());
        ByteBuffer out = MemoryUtil.memAlloc((int) size);
        try {
            in.put(0, packed, 0, packed.limit());
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
                case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
                default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
            };
            if (status != 0) {
                throw new Fault("its meshopt data is damaged");
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(out, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(out, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(out, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(out, count, stride);
                default -> {}
            }
            return ByteBuffer.allocate((int) size).put(0, out, 0, (int) size);
        } finally {
            MemoryUtil.memFree(in);
            MemoryUtil.memFree(out);
        }
    }

    private static void check(String mode, String filter, int count, int stride) {
        boolean modeFits = switch (mode) {
            case "ATTRIBUTES" -> stride % 4 == 0 && stride <= 256;
            case "TRIANGLES" -> (stride == 2 || stride == 4) && count % 3 == 0;
            case "INDICES" -> stride == 2 || stride == 4;
            default -> false;
        };
        boolean filterFits = switch (filter) {
            case "NONE" -> true;
            case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            case "EXPONENTIAL" -> stride % 4 == 0;
            default -> false;
        };
        if (!modeFits || !filterFits) {
            throw new Fault("meshopt mode '" + mode + "' with filter '" + filter + "' cannot have " + count
                    + " elements of " + stride + " bytes");
        }
    }
}
