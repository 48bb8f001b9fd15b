package org.vitrine.shell.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.joml.Vector3d;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Reporter;
import org.vitrine.api.view.View;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Conversion;
import org.vitrine.operations.Description;
import org.vitrine.operations.Models;
import org.vitrine.operations.Visibility;

/** Commands that open, describe and pick the scene. */
public final class SceneCommands {
    private final View view;
    private final SceneLoader loader;
    private final Supplier<List<Reporter>> reporters;

    SceneCommands(View view, SceneLoader loader, Supplier<List<Reporter>> reporters) {
        this.reporters = reporters;
        this.view = view;
        this.loader = loader;
    }

    @Descriptor("Load a model from a path or URL, and return when it is shown")
    public void open(@Argument("FILE") String location) throws IOException {
        view.open(Caller.current().resolve(location));
    }

    @Descriptor("Load the model again, keeping the camera")
    public void reload() throws InterruptedException, ExecutionException {
        view.reload().get();
    }

    @Descriptor("Load a model beside those that are shown")
    public void add(@Argument("FILE") String location) throws IOException {
        Models.await(view.addAsync(Caller.current().resolve(location)), location);
    }

    @Descriptor("List the models of the scene")
    public String models() {
        Table table = new Table();
        List<String> locations = view.locations();
        IntStream.range(0, locations.size()).forEach(i -> table.add(Integer.toString(i), locations.get(i)));
        return table.toString();
    }

    @Descriptor("Take one model away, by its number or its file")
    public void remove(@Argument("MODEL") String model) throws IOException {
        Models.await(view.remove(Models.indexOf(view, model)), model);
    }

    @Descriptor("Load one model again, by its number or its file")
    public void reload(@Argument("MODEL") String model) throws IOException {
        Models.await(view.reload(Models.indexOf(view, model)), model);
    }

    @Descriptor("List the parts whose names match, as in *bolt* or Car::*::Hub")
    public String find(@Argument("PATH") String pattern) {
        return view.query(() -> parts(pattern).stream().map(NodePath::toString).collect(Collectors.joining("\n")));
    }

    @Descriptor("Cancel a load that runs in the background")
    public void cancel() {
        view.cancelLoad();
    }

    @Descriptor("Show an empty scene")
    public void close() {
        view.setScene(new Scene());
    }

    @Descriptor("Describe the scene")
    public String info() {
        return new Description(view.query(() -> view.scene().copy()))
                .with(reporters.get(), view.options())
                .text(view.locations().stream()
                        .filter(location -> !location.isEmpty())
                        .reduce((a, b) -> a + ", " + b)
                        .orElse("no file is open"));
    }

    @Descriptor("List the scene's nodes")
    public String tree() {
        return view.query(() -> view.scene().root().dump());
    }

    @Descriptor("Hide a node, such as Car::Wheel, and all below it")
    public void hide(@Argument("PATH") String path) {
        view.edit(() -> parts(path).forEach(NodePath::hide));
    }

    @Descriptor("Show every node again")
    public void show() {
        view.edit(() -> NodePath.showAll(view.scene().root()));
    }

    @Descriptor("Show a hidden node, and the nodes above it")
    public void show(@Argument("PATH") String path) {
        view.edit(() -> parts(path).forEach(Visibility::show));
    }

    @Descriptor("Hide everything beside a node")
    public void isolate(@Argument("PATH") String path) {
        view.edit(() -> Visibility.isolate(parts(path)));
    }

    @Descriptor("Select and highlight these nodes, or none")
    public void select(@Argument("PATH") String... paths) {
        view.select(view.query(
                () -> Stream.of(paths).flatMap(path -> parts(path).stream()).toList()));
    }

    @Descriptor("Tell what lies under a pixel, counted from the top left")
    public String pick(@Argument("X") float x, @Argument("Y") float y) {
        return view.pick(x, y).map(pick -> view.query(() -> describe(pick))).orElse("nothing");
    }

    private String describe(Pick pick) {
        Table table = new Table()
                .add("path", pick.path().toString())
                .add("point", Description.exact(view.scene().toFile(pick.point())))
                .add("normal", Description.exact(new Vector3d(pick.normal())))
                .add("primitive", Integer.toString(pick.primitive()));
        pick.fields()
                .forEach((name, value) -> table.add("field " + Messages.printable(name), Description.rounded(value)));
        return table.toString();
    }

    @Descriptor("Write the scene in the format that the file's suffix names")
    public void export(@Argument("FILE") String file) throws IOException {
        Conversion.export(loader, view, Caller.file(file));
    }

    private List<NodePath> parts(String path) {
        return Visibility.find(view.scene().root(), path);
    }
}
