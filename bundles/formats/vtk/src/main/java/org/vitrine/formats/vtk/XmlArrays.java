package org.vitrine.formats.vtk;

import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.DoubleStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.XZInputStream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.data.Packed;
import org.vitrine.formats.common.data.Tag;

/** Decodes the arrays of a VTK XML file: text, Base64 or raw, inline or appended, plain or compressed. */
final class XmlArrays {
    private static final byte[] APPENDED = "<AppendedData".getBytes(StandardCharsets.US_ASCII);
    /** One byte of LZ4 gives at most this many. */
    private static final int LZ4_RATIO = 255;

    private static final int MOST_XZ_KILOBYTES = 128 << 10;

    final Tag root;

    private final SceneSource source;
    private final ByteBuffer appended;
    private final ByteOrder order;
    private final NumberType header;

    XmlArrays(SceneSource source) throws IOException {
        this.source = source;
        Packed.check(source, source.size());
        byte[] bytes = new byte[(int) source.size()];
        ByteBuffer file = ByteBuffer.wrap(bytes);
        source.read(0, file);
        int end = 0;
        while (end < bytes.length
                && !(bytes[end] == '<'
                        && Arrays.equals(
                                bytes,
                                end,
                                Math.min(bytes.length, end + APPENDED.length),
                                APPENDED,
                                0,
                                APPENDED.length))) {
            end++;
        }
        while (end < bytes.length && bytes[end++] != '_') {
            // The data starts after an underscore, and is no XML.
        }
        root = Tag.parse(source, file.slice(0, end), "AppendedData");
        appended = file.slice(end, bytes.length - end);
        order = root.get("byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        header = root.get("header_type", "").equals("UInt64") ? NumberType.UINT64 : NumberType.UINT32;
    }

    /** Reads an array, which is empty if the tag is missing. */
    NumberList read(Tag array) throws IOException {
        NumberType type = NumberType.named(array.get("type", "Int32"))
                .orElseThrow(() -> fault("an array has the type " + array.get("type", "")));
        String format = array.get("format", "ascii");
        Cursor in = new Cursor(
                source.name(),
                format.equals("appended")
                        ? appended.duplicate()
                        : ByteBuffer.wrap((format.equals("ascii")
                                        ? array.text().toString()
                                        : array.text().toString().replaceAll("\\s+", ""))
                                .getBytes(StandardCharsets.ISO_8859_1)));
        if (format.equals("ascii")) {
            DoubleStream.Builder values = DoubleStream.builder();
            while (in.hasWord()) {
                values.add(in.number());
            }
            double[] all = values.build().toArray();
            ByteBuffer bytes = ByteBuffer.allocate(8 * all.length);
            bytes.asDoubleBuffer().put(all);
            return new NumberList(NumberType.FLOAT64, bytes);
        }
        in.take(format.equals("appended") ? in.count(array.get("offset", "0")) : 0);
        Bytes bytes = format.equals("appended")
                        && root.child("AppendedData").get("encoding", "").equals("raw")
                ? in::take
                : new Base64Bytes(in);
        return new NumberList(
                type, (root.get("compressor", "").isEmpty() ? bytes.take(next(bytes)) : blocks(bytes)).order(order));
    }

    private ByteBuffer blocks(Bytes in) throws IOException {
        long count = next(in);
        long size = next(in);
        long last = next(in);
        NumberList packed =
                new NumberList(header, in.take(count * header.bytes()).order(order));
        Packed.check(source, count * size);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            ByteBuffer block = unpack(in.take((long) packed.get(i)), i == count - 1 && last > 0 ? last : size);
            all.write(block.array(), block.arrayOffset(), block.limit());
        }
        return ByteBuffer.wrap(all.toByteArray());
    }

    private ByteBuffer unpack(ByteBuffer block, long length) throws IOException {
        return switch (root.get("compressor", "")) {
            case "vtkZLibDataCompressor" -> Packed.inflate(source, block, length);
            case "vtkLZMADataCompressor" ->
                Packed.unpack(
                        source,
                        block,
                        length,
                        in -> new XZInputStream(in, MOST_XZ_KILOBYTES, BasicArrayCache.getInstance()));
            case "vtkLZ4DataCompressor" ->
                Packed.unpack(source, block, length, in -> {
                    byte[] packed = in.readAllBytes();
                    byte[] plain = new byte[(int) Math.min(length, (long) LZ4_RATIO * packed.length)];
                    return new ByteArrayInputStream(
                            plain,
                            0,
                            new Lz4Decompressor().decompress(packed, 0, packed.length, plain, 0, plain.length));
                });
            default -> throw fault("the compressor " + root.get("compressor", "") + " is not known");
        };
    }

    private long next(Bytes in) throws IOException {
        return (long)
                Math.min(Integer.MAX_VALUE, header.read(in.take(header.bytes()).order(order), 0));
    }

    private IOException fault(String problem) {
        return new MalformedSceneException(source.name(), problem);
    }

    private interface Bytes {
        ByteBuffer take(long length) throws IOException;
    }

    /** Decodes no further than it must, so that it makes no difference whether a header was encoded apart from its data. */
    private final class Base64Bytes implements Bytes {
        private final Cursor in;
        private ByteBuffer spare = ByteBuffer.allocate(0);

        Base64Bytes(Cursor in) {
            this.in = in;
        }

        @Override
        public ByteBuffer take(long length) throws IOException {
            try {
                ByteBuffer more = Base64.getDecoder()
                        .decode(in.take(
                                Math.max(0, Math.min(length, Integer.MAX_VALUE) - spare.remaining() + 2) / 3 * 4));
                Cursor all = new Cursor(
                        source.name(),
                        ByteBuffer.allocate(spare.remaining() + more.remaining())
                                .put(spare)
                                .put(more)
                                .flip());
                ByteBuffer wanted = all.take(length);
                spare = all.take(all.remaining());
                return wanted;
            } catch (IllegalArgumentException e) {
                throw fault("an array's Base64 is damaged or truncated");
            }
        }
    }
}
