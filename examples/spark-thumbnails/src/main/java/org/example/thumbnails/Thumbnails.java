package org.example.thumbnails;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** A Spark job that makes a picture of each model in a list. */
public final class Thumbnails {
    private static final String USAGE = """
            usage: Thumbnails LIST MODELS PICTURES
            Each line of LIST is a path below the folder MODELS. Every executor must see both folders.""";

    /** Models differ greatly in size, and small tasks keep every core busy to the end. */
    private static final int TASKS_PER_CORE = 8;

    private Thumbnails() {}

    public static void main(String[] args) {
        if (args.length != 3) {
            System.err.println(USAGE);
            System.exit(2);
        }
        List<String> failures;
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("thumbnails"))) {
            failures = make(spark.textFile(args[0], TASKS_PER_CORE * spark.defaultParallelism()), args[1], args[2]);
        }
        failures.forEach(System.err::println);
        System.exit(failures.isEmpty() ? 0 : 1);
    }

    /**
     * Renders {@code models/NAME} to {@code pictures/NAME.png} for each name.
     *
     * @return why each bad file failed. An executor that cannot draw at all fails its task instead.
     */
    static List<String> make(JavaRDD<String> names, String models, String pictures) {
        return names.filter(name -> !name.isBlank())
                .flatMap(name -> makeOne(name, models, pictures).iterator())
                .collect();
    }

    private static List<String> makeOne(String name, String models, String pictures) {
        try {
            Studio.ofThisJvm().photograph(Path.of(models, name), Path.of(pictures, name + ".png"));
            return List.of();
        } catch (IOException badFile) {
            return List.of(badFile.getMessage());
        }
    }
}
