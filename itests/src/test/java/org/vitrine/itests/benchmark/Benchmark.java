package org.vitrine.itests.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Times whole processes, in alternating pairs because a machine's speed drifts. {@code itests/benchmark} runs it. */
public final class Benchmark {
    private record Run(double seconds, double megabytes) {}

    private static final int PAIRS = 5;
    private static final List<String> FILES = List.of(
            "small.obj",
            "scan.obj",
            "scan.ply",
            "scan.stl",
            "scan.glb",
            "parts.glb",
            "quads.obj",
            "text.stl",
            "colors.ply");

    private final Path root;
    private final Path scratch;
    private final Workloads workloads;
    private final boolean hasF3d = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "f3d")));

    private Benchmark(Path root) throws IOException {
        this.root = root;
        scratch = root.resolve("itests/target/benchmark");
        workloads = new Workloads(scratch.resolve("models"), root.resolve("itests/make-shapes"));
    }

    /** Takes the project's root, then parts to run, workloads to compare, or a folder of models for the batch. */
    public static void main(String[] args) throws Exception {
        Benchmark benchmark = new Benchmark(Path.of(args[0]));
        for (String part :
                args.length > 1 ? List.of(args).subList(1, args.length) : List.of("files", "frames", "edits")) {
            benchmark.run(part);
        }
    }

    private void run(String part) throws Exception {
        if (part.equals("files")) {
            for (String name : FILES) {
                file(name);
            }
        } else if (part.equals("shapes")) {
            for (String name : Workloads.SHAPES) {
                file(name);
            }
        } else if (part.equals("frames")) {
            FrameCosts.measure(List.of(workloads.get("scan.glb"), workloads.get("parts.glb")));
        } else if (part.equals("edits")) {
            EditCosts.measure(workloads.get("scan.glb"));
        } else if (part.equals("cad")) {
            CadCosts.measure(root, scratch);
        } else if (part.equals("large-frames")) {

            FrameCosts.inWindow(workloads.get("large-scan.glb"));
        } else if (part.equals("captured")) {
            for (String name : List.of("large-cloud.las", "million.splat")) {
                alone(name);
                FrameCosts.inWindow(workloads.get(name));
            }
        } else if (part.equals("resident")) {
            time(vitrine("--resident=start"));
            try {
                for (String name : List.of("small.obj", "scan.glb", "parts.glb")) {
                    file(name);
                }
            } finally {
                time(vitrine("--resident=stop"));
            }
        } else if (part.equals("growth")) {
            for (String name : List.of("scan.glb", "scan.obj", "scan.stl", "parts.glb")) {
                compare("large-" + name, ours(workloads.get("large-" + name)), name, ours(workloads.get(name)), 3);
            }
        } else if (Files.isDirectory(Path.of(part))) {
            batch(Path.of(part));
        } else {
            file(part);
        }
    }

    private void file(String name) throws Exception {
        Path model = workloads.get(name);
        if (hasF3d && !name.matches(".*\\.(3mf|xyz)")) {
            compare(name, ours(model), "F3D", f3d(model, "1000,600"), PAIRS);
        } else {
            alone(name);
        }
    }

    private void alone(String name) throws Exception {
        List<String> command = ours(workloads.get(name));
        time(command);
        System.out.printf("%-16s %s%n", name, describe(List.of(time(command), time(command), time(command))));
    }

    private void compare(String name, List<String> command, String otherName, List<String> other, int pairs)
            throws Exception {
        // The first run fills the page cache, the class-data archive and the driver's shader cache.
        time(command);
        List<Run> first = new ArrayList<>();
        List<Run> second = new ArrayList<>();
        List<Run> ratios = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            first.add(time(command));
            second.add(time(other));
            ratios.add(new Run(
                    first.get(i).seconds / second.get(i).seconds, first.get(i).megabytes / second.get(i).megabytes));
        }
        System.out.printf(
                "%-16s %s   %-9s %s   time %.2fx, memory %.2fx%n",
                name,
                describe(first),
                otherName,
                describe(second),
                median(ratios, Run::seconds),
                median(ratios, Run::megabytes));
    }

    /** Compares one Vitrine for a whole folder with one F3D for each file that Vitrine drew, whether F3D can or not. */
    private void batch(Path folder) throws Exception {
        Path thumbnails = scratch.resolve("thumbnails/{model}.png");
        time(ours(workloads.get("small.obj")));
        Run ours = attempt(
                vitrine("-r", folder.toString(), "--resolution=256,256", "--json", "-o", thumbnails.toString()), false);
        List<String> models = Files.readAllLines(scratch.resolve("output")).stream()
                .filter(line -> line.contains("\"output\":"))
                .map(line -> line.replaceFirst("\\{\"file\":\"(.*?)\",\".*", "$1"))
                .toList();
        System.out.printf("%d thumbnails   %s%n", models.size(), describe(List.of(ours)));
        if (hasF3d) {
            double seconds = 0;
            for (String model : models) {
                seconds += attempt(f3d(Path.of(model), "256,256"), false).seconds;
            }
            System.out.printf("F3D, once a file  %.1f s   %.1f times as long%n", seconds, seconds / ours.seconds);
        }
    }

    private List<String> ours(Path model) {
        return vitrine(
                model.toString(),
                "--anti-aliasing=none",
                "-o",
                scratch.resolve("vitrine.png").toString());
    }

    private List<String> vitrine(String... arguments) {
        return Stream.concat(Stream.of(root.resolve("vitrine").toString(), "--no-config"), Stream.of(arguments))
                .toList();
    }

    private List<String> f3d(Path model, String size) {
        return List.of(
                "f3d", "--dry-run", model.toString(), "--resolution=" + size, "--output=" + scratch.resolve("f3d.png"));
    }

    private Run time(List<String> command) throws Exception {
        return attempt(command, true);
    }

    private Run attempt(List<String> command, boolean mustSucceed) throws Exception {
        Path usage = scratch.resolve("usage");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-q", "-o", usage.toString(), "-f", "%e %M"));
        timed.addAll(command);
        ProcessBuilder process = new ProcessBuilder(timed)
                .redirectOutput(scratch.resolve("output").toFile())
                .redirectError(scratch.resolve("errors").toFile());
        process.environment().keySet().removeIf(name -> name.startsWith("MALLOC_"));
        if (process.start().waitFor() != 0 && mustSucceed) {
            throw new IOException(command + " failed: " + Files.readString(scratch.resolve("errors")));
        }
        String[] figures = Files.readString(usage).strip().split(" ", -1);
        return new Run(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) / 1024);
    }

    private static String describe(List<Run> runs) {
        return "%6.2f s %5.0f MB".formatted(median(runs, Run::seconds), median(runs, Run::megabytes));
    }

    static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }
}
