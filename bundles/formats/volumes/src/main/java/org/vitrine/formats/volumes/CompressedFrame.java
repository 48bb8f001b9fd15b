package org.vitrine.formats.volumes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.material.Image;
import org.vitrine.formats.common.data.Packed;

/** The pixels of one frame that a DICOM file keeps compressed, of so many samples with so many bytes each. */
record CompressedFrame(DicomFile file, int index, int bytes, int samples) {
    /** A run of two bytes gives at most this many. */
    private static final int LONGEST_RUN = 128;

    private static final char JPEG_START = 0xFFD8;

    /** Starts a JPEG picture with Adobe's segment that says its components are red, green and blue. */
    private static final byte[] RGB_START = HexFormat.of().parseHex("ffd8ffee000e41646f626500640000000000");

    /** Returns the samples, pixel by pixel, in the buffer's byte order. */
    ByteBuffer decode() throws IOException {
        TransferSyntax syntax = file.syntax();
        try {
            if (syntax.equals(TransferSyntax.RUN_LENGTH)) {
                return runs();
            } else if (syntax.equals(TransferSyntax.BASELINE_JPEG) && bytes == 1) {
                return baseline();
            } else if (syntax.isLosslessJpeg() && bytes <= 2) {
                return lossless();
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new MalformedSceneException(file.source.name(), "the compressed pixels are damaged or truncated");
        }
        throw file.unreadableSyntax();
    }

    private int width() {
        return file.unsigned(DicomFile.COLUMNS, 0);
    }

    private int height() {
        return file.unsigned(DicomFile.ROWS, 0);
    }

    private long length() {
        return (long) width() * height() * bytes * samples;
    }

    private ByteBuffer plain() throws IOException {
        Packed.check(file.source, length());
        return ByteBuffer.allocate((int) length());
    }

    private ByteBuffer runs() throws IOException {
        ByteBuffer packed = file.pixels.get(index + 1);
        if (length() > (long) LONGEST_RUN * packed.limit()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer plain = plain();
        // Each segment has one byte of every pixel, the highest first.
        for (int segment = 0, stride = bytes * samples; segment < stride; segment++) {
            packed.position(packed.getInt(4 + 4 * segment));
            for (int at = segment; at < plain.limit(); ) {
                int control = packed.get();
                byte repeated = control < 0 && control != -LONGEST_RUN ? packed.get() : 0;
                for (int left = control == -LONGEST_RUN ? 0 : Math.abs(control) + 1;
                        left > 0 && at < plain.limit();
                        left--, at += stride) {
                    plain.put(at, control < 0 ? repeated : packed.get());
                }
            }
        }
        return plain;
    }

    private ByteBuffer lossless() throws IOException {
        char[] values = LosslessJpeg.decode(jpeg(), width(), height(), samples);
        ByteBuffer plain = plain();
        for (char value : values) {
            if (bytes == 2) {
                plain.putChar(value);
            } else {
                plain.put((byte) value);
            }
        }
        return plain.flip();
    }

    private ByteBuffer baseline() throws IOException {
        ByteBuffer jpeg = jpeg();
        if (file.text(DicomFile.COLOR_MODEL).equals("RGB")) {
            jpeg = ByteBuffer.allocate(RGB_START.length + jpeg.limit())
                    .put(RGB_START)
                    .put(jpeg.position(2))
                    .flip();
        }
        Image image = file.source.embedded(file.source.name(), jpeg).image();
        if (image.width() != width() || image.height() != height()) {
            throw new IllegalArgumentException();
        }
        ByteBuffer plain = plain();
        for (int pixel = 0; plain.hasRemaining(); pixel++) {
            int argb = image.argb(pixel % image.width(), pixel / image.width());
            for (int sample = 0; sample < samples; sample++) {
                plain.put((byte) Integer.rotateRight(argb, 16 - 8 * sample));
            }
        }
        return plain.flip();
    }

    /** Joins the fragments from the one that starts this frame's picture up to the one that starts the next. */
    private ByteBuffer jpeg() {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        int frame = -1;
        for (ByteBuffer fragment : file.pixels.subList(1, file.pixels.size())) {
            frame += fragment.limit() >= 2 && Character.reverseBytes(fragment.getChar(0)) == JPEG_START ? 1 : 0;
            if (frame == index) {
                joined.write(fragment.array(), fragment.arrayOffset(), fragment.limit());
            }
        }
        return ByteBuffer.wrap(joined.toByteArray());
    }
}
