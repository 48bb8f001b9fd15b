package org.vitrine.viewer.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Image;
import org.vitrine.operations.Png;
import org.vitrine.operations.WholeFile;

/** Writes rendered pictures to files. */
final class Pictures {
    enum Format {
        PNG,
        JPEG
    }

    private static final int JPEG_QUALITY = 92;
    private static final int LARGEST_JPEG_SIDE = 65_535;

    private Pictures() {}

    static Format formatOf(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".jpg") || name.endsWith(".jpeg")) {
            return Format.JPEG;
        }
        // Thumbnailers ask for a PNG under a name with no suffix.
        if (name.endsWith(".png") || name.lastIndexOf('.') <= 0) {
            return Format.PNG;
        }
        throw new IOException(Messages.printable(file.toString()) + ": pictures are written as .png or .jpg");
    }

    /** Writes a whole file or none. JPEG has no transparency, so it gets the background. */
    static void write(Image image, Format format, Color background, Path file) throws IOException {
        try {
            WholeFile.write(file, format == Format.PNG ? Png.encode(image) : jpeg(image, background));
        } catch (IOException e) {
            throw new IOException(Messages.printable("cannot write " + file + ": " + reason(e)), e);
        }
    }

    /** Writes a PNG under the first free name of the form {@code stem-1.png}. */
    static Path writeNew(Image image, Path folder, String stem) throws IOException {
        try {
            Files.createDirectories(folder.toAbsolutePath());
            for (int number = 1; ; number++) {
                Path file = folder.resolve(stem + "-" + number + ".png");
                if (reserve(file)) {
                    write(image, Format.PNG, Color.BLACK, file);
                    return file;
                }
            }
        } catch (FileSystemException e) {
            throw new IOException("cannot write to " + folder.toAbsolutePath() + ": " + reason(e), e);
        }
    }

    private static boolean reserve(Path file) throws IOException {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        } else if (failure instanceof NoSuchFileException) {
            return "its folder cannot be made";
        }
        return String.valueOf(
                failure instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : failure.getMessage());
    }

    private static byte[] jpeg(Image image, Color background) throws IOException {
        if (Math.max(image.width(), image.height()) > LARGEST_JPEG_SIDE) {
            throw new IOException("a JPEG has at most " + LARGEST_JPEG_SIDE + " pixels a side");
        }
        ByteBuffer rgba = image.pixels();
        float[] behind = {background.red(), background.green(), background.blue()};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteBuffer rgb = MemoryUtil.memAlloc(rgba.limit() / 4 * 3);
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] chunk = new byte[size];
            STBIWriteCallback.getData(data, size).get(chunk);
            out.writeBytes(chunk);
        })) {
            for (int i = 0; i < rgb.limit(); i++) {
                int alpha = rgba.get(i / 3 * 4 + 3) & 255;
                rgb.put(i, (byte)
                        Math.round((rgba.get(i / 3 * 4 + i % 3) & 255) * alpha / 255f + behind[i % 3] * (255 - alpha)));
            }
            if (STBImageWrite.stbi_write_jpg_to_func(sink, 0, image.width(), image.height(), 3, rgb, JPEG_QUALITY)
                    == 0) {
                throw new IOException("the JPEG encoder failed");
            }
        } finally {
            MemoryUtil.memFree(rgb);
        }
        return out.toByteArray();
    }
}
