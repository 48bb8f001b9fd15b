package org.vitrine.tools.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;

/** One measurement or note, in the file's coordinates. They live in options, so flags set them and saved views keep them. */
record Measurement(Kind kind, List<Vector3dc> points, String note) {
    static final Option<Optional<Vector3dc>> FROM =
            Option.vector("measure-from", "Start of a measured line, in the file's coordinates.");
    static final Option<Optional<Vector3dc>> TO =
            Option.vector("measure-to", "End of a measured line, in the file's coordinates.");
    static final Option<String> LIST = Option.text(
            "measurements", "", "Further measurements and notes, as in 'distance 0,0,0 4,0,0; note 1,2,3 Weld here'.");

    /** What is measured, with the points that it is stored as. */
    enum Kind {
        DISTANCE("Distance", 2),
        /** From a point of one face straight to the plane of another. */
        GAP("Face to face", 2),
        /** At the second point. */
        ANGLE("Angle", 3),
        /** The centre, and two points of the circle a quarter apart. */
        DIAMETER("Diameter", 3),
        POINT("Point", 1),
        NOTE("Note", 1);

        final String title;
        final int points;

        Kind(String title, int points) {
            this.title = title;
            this.points = points;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Kind named(String word) {
            return Stream.of(values())
                    .filter(kind -> kind.word().equalsIgnoreCase(word) || kind.title.equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("'" + word
                            + "' is no measurement; there are distance, gap, angle, diameter, point and note"));
        }
    }

    /** Returns the line of {@code measure-from} and {@code measure-to}, if both are set. */
    static Optional<Measurement> line(Options options) {
        return options.get(FROM)
                .flatMap(from -> options.get(TO).map(to -> new Measurement(Kind.DISTANCE, List.of(from, to), "")));
    }

    /**
     * Returns all measurements, the line last.
     *
     * @throws IllegalArgumentException if the option's text makes no sense
     */
    static List<Measurement> all(Options options) {
        Stream<Measurement> listed = Stream.of(options.get(LIST).split(";", -1))
                .filter(text -> !text.isBlank())
                .map(Measurement::parse);
        return Stream.concat(listed, line(options).stream()).toList();
    }

    private static Measurement parse(String text) {
        Kind kind = Kind.named(text.strip().split("\\s+", -1)[0]);
        String[] words = text.strip().split("\\s+", kind.points + 2);
        if (words.length <= kind.points) {
            throw new IllegalArgumentException(
                    "the measurement '" + text.strip() + "' needs " + kind.points + " points X,Y,Z");
        }
        List<Vector3dc> points = Stream.of(words)
                .skip(1)
                .limit(kind.points)
                .map(word -> FROM.parse(word).orElseThrow())
                .toList();
        return new Measurement(
                kind, points, words.length > kind.points + 1 ? words[kind.points + 1].replace("%3B", ";") : "");
    }

    /** Stores these in place of all. A last distance becomes the line. */
    static void store(List<Measurement> all, Options options) {
        boolean endsInLine = !all.isEmpty() && all.get(all.size() - 1).kind == Kind.DISTANCE;
        options.set(
                LIST,
                all.stream()
                        .limit(all.size() - (endsInLine ? 1L : 0L))
                        .map(Measurement::text)
                        .collect(Collectors.joining("; ")));
        if (endsInLine) {
            List<Vector3dc> ends = all.get(all.size() - 1).points;
            options.set(FROM, Optional.of(ends.get(0))).set(TO, Optional.of(ends.get(1)));
        } else {
            options.reset(TO.name()).reset(FROM.name());
        }
    }

    void addTo(Options options) {
        store(Stream.concat(all(options).stream(), Stream.of(this)).toList(), options);
    }

    private String text() {
        return (kind.word()
                        + points.stream()
                                .map(point -> " " + point.x() + "," + point.y() + "," + point.z())
                                .collect(Collectors.joining())
                        + " " + note.replace(";", "%3B"))
                .strip();
    }

    /** Returns the vector from the second point to another, or from the first if that is the second. */
    Vector3d leg(int to) {
        return points.get(to).sub(points.get(to == 1 ? 0 : 1), new Vector3d());
    }

    String reading(Lengths lengths) {
        return switch (kind) {
            case DISTANCE, GAP -> lengths.length(leg(1).length());
            case ANGLE -> Lengths.digits(Math.rint(100 * Math.toDegrees(leg(0).angle(leg(2)))) / 100, 5) + "°";
            case DIAMETER -> "Ø " + lengths.length(2 * leg(1).length());
            case POINT -> lengths.point(points.get(0));
            case NOTE -> note;
        };
    }

    void mark(Scene scene, Lengths lengths, Consumer<Mark> marks) {
        List<Vector3f> world = points.stream().map(scene::toWorld).toList();
        Vector3f first = world.get(0);
        if (kind == Kind.DIAMETER) {
            marks.accept(Mark.line(IntStream.rangeClosed(0, 48)
                    .mapToObj(i -> new Vector3f(first)
                            .fma(
                                    (float) Math.cos(i * Math.PI / 24),
                                    world.get(1).sub(first, new Vector3f()))
                            .fma(
                                    (float) Math.sin(i * Math.PI / 24),
                                    world.get(2).sub(first, new Vector3f())))
                    .toList()));
        } else {
            marks.accept(Mark.line(world));
            world.forEach(point -> marks.accept(Mark.dot(point)));
        }
        Vector3f anchor = kind == Kind.ANGLE
                ? world.get(1)
                : world.size() == 2 ? first.lerp(world.get(1), 0.5f, new Vector3f()) : first;
        marks.accept(Mark.label(anchor, reading(lengths)));
    }
}
