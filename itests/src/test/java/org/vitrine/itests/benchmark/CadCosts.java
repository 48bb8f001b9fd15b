package org.vitrine.itests.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times STEP from the file to its triangles, as whole processes: beside OpenCASCADE with the same tolerances, and on an
 * assembly of ten times the size. OpenCASCADE's {@code occt-draw} also makes the models.
 */
final class CadCosts {
    private record Run(double seconds, double cpuSeconds, long triangles) {}

    private static final String DRAW = "occt-draw";
    private static final int PAIRS = 5;
    private static final int PARTS = 20;
    private static final double CHORD_MILLIMETERS = 0.05;
    private static final int ANGLE_DEGREES = 12;
    private static final Pattern TRIANGLES = Pattern.compile("\"triangles\":(\\d+)|(\\d+) triangles");

    /** No two parts are alike: each is a rounded plate with holes, a knob, a ring and a lofted horn of its own size. */
    private static final String ASSEMBLY = """
            pload MODELING XDE OCAF
            set parts {}
            for {set i 0} {$i < %d} {incr i} {
                set grown [expr {$i * 0.01}]
                box plate [expr {80 + $grown}] 50 10
                set rounded {}
                foreach edge [explode plate e] { lappend rounded 2 $edge }
                blend part plate {*}$rounded
                set tools {}
                for {set hole 0} {$hole < 12} {incr hole} {
                    pcylinder hole$hole [expr {2 + 0.1 * $hole}] 12
                    ttranslate hole$hole [expr {10 + 12 * ($hole / 2)}] [expr {8 + 34 * ($hole %% 2)}] -1
                    lappend tools hole$hole
                }
                compound {*}$tools holes
                bcut part part holes
                psphere knob 7
                trotate knob 0 0 0 1 1 0 30
                ttranslate knob 14 25 12
                ptorus ring 8 2
                ttranslate ring 36 25 10.5
                for {set level 0} {$level < 4} {incr level} {
                    ellipse section [expr {62 + $level * $level * 0.5}] 25 [expr {5 + 8 * $level}] [expr {9 - $level + $grown}] [expr {4 + $level %% 2}]
                    mkedge rim section
                    wire section$level rim
                }
                thrusections horn 1 0 section0 section1 section2 section3
                foreach added {knob ring horn} { bfuse part part $added }
                copy part part$i
                ttranslate part$i [expr {100 * ($i %% 10)}] [expr {70 * ($i / 10)}] 0
                lappend parts part$i
            }
            compound {*}$parts assembly
            NewDocument document
            XAddShape document assembly 1
            WriteStep document {%s}
            """;

    private static final String MESHING = """
            pload MODELING DATAEXCHANGEKERNEL
            testreadstep {%s} shape
            incmesh shape %s -a %d -parallel
            puts [trinfo shape]
            """;

    private final Path root;
    private final Path scratch;

    private CadCosts(Path root, Path scratch) {
        this.root = root;
        this.scratch = scratch;
    }

    static void measure(Path root, Path scratch) throws IOException, InterruptedException {
        if (Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, DRAW)))) {
            System.out.println(
                    "cad: " + DRAW + " is not installed; it makes the models, and is what Vitrine is compared with");
            return;
        }
        CadCosts costs = new CadCosts(root, Files.createDirectories(scratch.resolve("cad")));
        Path small = costs.assembly(PARTS);
        Path large = costs.assembly(10 * PARTS);
        costs.compare(describe(small), costs.ours(small), "OpenCASCADE", costs.theirs(small), PAIRS);
        costs.compare(describe(large), costs.ours(large), describe(small), costs.ours(small), 3);
    }

    private Path assembly(int parts) throws IOException, InterruptedException {
        Path model = scratch.resolve("assembly-" + parts + ".step");
        if (!Files.exists(model)) {
            Path draft = scratch.resolve("draft.step");
            run(draw(ASSEMBLY.formatted(parts, draft)));
            Files.move(draft, model);
        }
        return model;
    }

    private List<String> ours(Path model) {
        return List.of(
                root.resolve("vitrine").toString(),
                "--no-config",
                "--info",
                "--json",
                "--format-options=chord=" + CHORD_MILLIMETERS + " angle=" + ANGLE_DEGREES,
                model.toString());
    }

    private List<String> theirs(Path model) throws IOException {
        return draw(MESHING.formatted(model, CHORD_MILLIMETERS, ANGLE_DEGREES));
    }

    private List<String> draw(String script) throws IOException {
        return List.of(
                DRAW,
                "-b",
                "-f",
                Files.writeString(scratch.resolve("script.tcl"), script).toString());
    }

    private void compare(String name, List<String> command, String otherName, List<String> other, int pairs)
            throws IOException, InterruptedException {
        // The first run fills the page cache and the class-data archive.
        time(command);
        List<Run> first = new ArrayList<>();
        List<Run> second = new ArrayList<>();
        List<Run> ratios = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            first.add(time(command));
            second.add(time(other));
            ratios.add(new Run(
                    first.get(i).seconds / second.get(i).seconds,
                    first.get(i).cpuSeconds / second.get(i).cpuSeconds,
                    0));
        }
        System.out.printf(
                "%-14s %s   %-14s %s   time %.2fx, CPU %.2fx%n",
                name,
                describe(first),
                otherName,
                describe(second),
                Benchmark.median(ratios, Run::seconds),
                Benchmark.median(ratios, Run::cpuSeconds));
    }

    private Run time(List<String> command) throws IOException, InterruptedException {
        Path usage = scratch.resolve("usage");
        String output = run(Stream.concat(
                        Stream.of("/usr/bin/time", "-q", "-o", usage.toString(), "-f", "%e %U %S"), command.stream())
                .toList());
        Matcher triangles = TRIANGLES.matcher(output);
        if (!triangles.find()) {
            throw new IOException(command + " made no triangles: " + output);
        }
        double[] figures = Stream.of(Files.readString(usage).strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Run(
                figures[0],
                figures[1] + figures[2],
                Long.parseLong(triangles.group(triangles.group(1) != null ? 1 : 2)));
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        ProcessBuilder process =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectErrorStream(true);
        process.environment().keySet().removeIf(name -> name.startsWith("MALLOC_"));
        if (process.start().waitFor() != 0) {
            throw new IOException(command + " failed: " + Files.readString(output));
        }
        return Files.readString(output);
    }

    private static String describe(Path model) throws IOException {
        return "%.1f MB of STEP".formatted(Files.size(model) / 1e6);
    }

    private static String describe(List<Run> runs) {
        return "%6.2f s, %6.2f CPU s, %7d triangles"
                .formatted(
                        Benchmark.median(runs, Run::seconds),
                        Benchmark.median(runs, Run::cpuSeconds),
                        runs.get(0).triangles);
    }
}
