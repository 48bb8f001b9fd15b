package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Packs the distribution for this system and processor, with a runtime cut from the JDK that runs this. */
public final class Packager {
    private Packager() {}

    /** Takes the version, the distribution's folder, the icons' folder, and the folder to fill. */
    public static void main(String[] args) throws IOException {
        Path output = Path.of(args[3]).toAbsolutePath().normalize();
        Folders.delete(output);
        Path work = Files.createDirectories(output.resolve("work"));
        Host host = Host.of(System.getProperty("os.name"), System.getProperty("os.arch"));
        Release release = new Release(
                args[0],
                host,
                work.resolve("distribution"),
                work.resolve("runtime"),
                Path.of(args[2]).toAbsolutePath(),
                work,
                output);
        Tools tools = new InstalledTools();
        Folders.copy(Path.of(args[1]), release.distribution());
        host.dropOtherNatives(release.distribution().resolve("lib/org.vitrine.lwjgl.jar"));
        TrimmedRuntime.link(tools, release.runtime());
        switch (host.system()) {
            case LINUX -> new LinuxPackages(release, tools).make();
            case WINDOWS -> new WindowsPackages(release, tools).make();
            case MACOS -> new MacPackages(release, tools).make();
        }
        Folders.delete(work);
        System.out.println("The packages are in " + output);
    }
}
