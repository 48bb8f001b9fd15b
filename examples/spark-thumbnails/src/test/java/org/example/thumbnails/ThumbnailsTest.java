package org.example.thumbnails;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThumbnailsTest {
    private static final int MODELS = 12;
    private static final List<String> COLOURS = List.of("1 0 0", "0 1 0", "0 0 1");

    @TempDir
    Path folder;

    @Test
    void tasksThatRunAtOnceEachDrawTheirOwnModelAndABadFileCostsOnlyItself() throws IOException {
        Path models = Files.createDirectories(folder.resolve("models/parts")).getParent();
        Path pictures = folder.resolve("pictures");
        List<String> names = new ArrayList<>(List.of("empty.stl", ""));
        Files.createFile(models.resolve("empty.stl"));
        for (int i = 0; i < MODELS; i++) {
            names.add("parts/" + i + ".obj");
            Files.writeString(models.resolve("parts/" + i + ".obj"), square(COLOURS.get(i % 3)));
        }

        List<String> failures;
        try (JavaSparkContext spark = new JavaSparkContext(onLoopback())) {
            failures = Thumbnails.make(spark.parallelize(names, 4), models.toString(), pictures.toString());
        }

        assertEquals(1, failures.size(), failures::toString);
        assertTrue(failures.get(0).contains("empty.stl is empty"), failures::toString);
        assertFalse(Files.exists(pictures.resolve("empty.stl.png")));
        for (int i = 0; i < MODELS; i++) {
            BufferedImage picture =
                    ImageIO.read(pictures.resolve("parts/" + i + ".obj.png").toFile());
            assertEquals(Studio.SIZE_PIXELS, picture.getWidth());
            assertEquals(0, picture.getRGB(0, 0) >>> 24, "the background's alpha");
            int[] centre = picture.getRaster().getPixel(Studio.SIZE_PIXELS / 2, Studio.SIZE_PIXELS / 2, (int[]) null);
            assertTrue(centre[i % 3] > centre[(i + 1) % 3] + centre[(i + 2) % 3], "the colour of model " + i);
        }
    }

    private static String square(String colour) {
        return "v 0 0 0 %1$s\nv 1 0 0 %1$s\nv 1 1 0 %1$s\nv 0 1 0 %1$s\nf 1 2 3 4\n".formatted(colour);
    }

    private SparkConf onLoopback() {
        return new SparkConf()
                .setAppName("test")
                .setMaster("local[2]")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.local.dir", folder.resolve("spark").toString());
    }
}
