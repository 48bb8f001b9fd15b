package org.vitrine.launcher.packager;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a program in the JDK that runs this, or else on the path. */
final class InstalledTools implements Tools {
    @Override
    public boolean has(String program) {
        return find(program).isPresent();
    }

    @Override
    public String run(Path folder, Object... words) throws IOException {
        List<String> command = new ArrayList<>();
        for (Object word : words) {
            (word instanceof List<?> several ? several : List.of(word)).forEach(each -> command.add(each.toString()));
        }
        find(command.get(0)).ifPresent(program -> command.set(0, program.getPath()));
        Path errors = Files.createTempFile("vitrine-packager", ".txt");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + output
                        + new String(Files.readAllBytes(errors), StandardCharsets.UTF_8));
            }
            return output;
        } finally {
            Files.delete(errors);
        }
    }

    private static Optional<File> find(String program) {
        return Stream.concat(
                        Stream.of(System.getProperty("java.home") + "/bin"),
                        Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1)))
                .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
                .filter(File::isFile)
                .findFirst();
    }
}
