package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A system and processor, named as in LWJGL's jar. */
record Host(OperatingSystem system, String processor) {
    private static final List<String> PROCESSORS = List.of("x64", "arm64");

    enum OperatingSystem {
        LINUX,
        WINDOWS,
        MACOS;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Takes Java's names for them. */
    static Host of(String osName, String osArch) {
        String processor = switch (osArch) {
            case "amd64", "x86_64" -> "x64";
            case "aarch64" -> "arm64";
            default -> "";
        };
        if (osName.equals("Linux") && !processor.isEmpty()) {
            return new Host(OperatingSystem.LINUX, processor);
        } else if (osName.startsWith("Mac") && !processor.isEmpty()) {
            return new Host(OperatingSystem.MACOS, processor);
        } else if (osName.startsWith("Windows") && processor.equals("x64")) {
            return new Host(OperatingSystem.WINDOWS, processor);
        }
        throw new IllegalArgumentException("Vitrine has no native libraries for " + osName + " on " + osArch);
    }

    void dropOtherNatives(Path lwjglJar) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(lwjglJar)) {
            for (OperatingSystem otherSystem : OperatingSystem.values()) {
                for (String otherProcessor : PROCESSORS) {
                    Path folder = jar.getPath(otherSystem.label(), otherProcessor);
                    if (!equals(new Host(otherSystem, otherProcessor)) && Files.exists(folder)) {
                        Folders.delete(folder);
                    }
                }
            }
        }
    }
}
