package org.vitrine.itests.host;

import java.awt.BorderLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.embed.swing.SwingNode;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;
import org.vitrine.swing.ViewComponent;

/** A program that shows a sphere in Swing or JavaFX, and answers each line of input with the view's state. */
public final class ToolkitHost {
    private ToolkitHost() {}

    public static void main(String[] args) throws Exception {
        try (Vitrine vitrine = Vitrine.start()) {
            Options options = new Options().set("background-color", "#ff0000");
            ViewComponent component = CompletableFuture.supplyAsync(
                            () -> new ViewComponent(vitrine.viewer(), options), SwingUtilities::invokeLater)
                    .get();
            View view = component.view();
            Node sphere = Shapes.sphere(1);
            view.show(sphere);
            AtomicInteger picks = new AtomicInteger();
            view.onInput(event -> {
                if (event instanceof InputEvent.Pointer pointer && pointer.kind() == InputEvent.Pointer.Kind.CLICK) {
                    view.pickAtPointer().ifPresent(pick -> picks.incrementAndGet());
                }
                return false;
            });
            if (args[0].equals("swing")) {
                SwingUtilities.invokeAndWait(() -> showInSwing(component));
            } else {
                Platform.startup(() -> showInJavaFx(component));
            }
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            for (String line; (line = in.readLine()) != null; ) {
                if (line.startsWith("echo ")) {
                    System.out.println(line.substring("echo ".length()));
                } else if (!line.isEmpty()) {
                    System.out.println(
                            switch (line) {
                                case "size" ->
                                    view.size().width() + " " + view.size().height() + " " + view.density();
                                case "eye" -> view.camera().eye();
                                case "picks" -> picks;
                                case "drop" -> drop(component, new File(args[1]));
                                case "model" -> view.scene().name();
                                case "tools" ->
                                    view.tools().all().stream()
                                            .filter(Tools.Entry::isOpen)
                                            .map(Tools.Entry::name)
                                            .toList();
                                case "repaint" -> repaint(component);
                                default -> throw new IllegalArgumentException(line);
                            });
                }
            }
        }
        System.exit(0);
    }

    /** Returns how many frames it costs to paint the component again. */
    private static long repaint(ViewComponent component) throws Exception {
        View view = component.view();
        long before = view.query(() -> view.stats().frames());
        SwingUtilities.invokeAndWait(
                () -> component.paintImmediately(0, 0, component.getWidth(), component.getHeight()));
        view.edit(() -> {});
        return view.query(() -> view.stats().frames()) - before;
    }

    /** Hands over a file as Swing does at the end of a drag. */
    private static boolean drop(ViewComponent component, File file) throws Exception {
        Transferable files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file);
            }
        };
        return CompletableFuture.supplyAsync(
                        () -> component
                                .getTransferHandler()
                                .importData(new TransferHandler.TransferSupport(component, files)),
                        SwingUtilities::invokeLater)
                .get();
    }

    private static void showInSwing(ViewComponent component) {
        JFrame frame = new JFrame("host");
        frame.setUndecorated(true);
        frame.add(component, BorderLayout.CENTER);
        frame.setSize(400, 300);
        frame.setVisible(true);
    }

    private static void showInJavaFx(ViewComponent component) {
        SwingNode node = new SwingNode();
        SwingUtilities.invokeLater(() -> node.setContent(component));
        Stage stage = new Stage();
        stage.setTitle("host");
        stage.setScene(new Scene(new StackPane(node), 800, 600));
        stage.show();
    }
}
