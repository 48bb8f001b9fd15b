package org.vitrine.shell.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.joml.Vector3d;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.operations.Conversion;
import org.vitrine.operations.Description;
import org.vitrine.operations.Visibility;

/** Commands that open, describe and pick the scene. */
public final class SceneCommands {
    private final View view;
    private final SceneLoader loader;
    private final ShownFile shown;

    SceneCommands(View view, SceneLoader loader, ShownFile shown) {
        this.shown = shown;
        this.view = view;
        this.loader = loader;
    }

    @Descriptor("Load a model from a path or URL, and return when it is shown")
    public void open(@Argument("FILE") String location) throws IOException {
        view.open(location);
    }

    @Descriptor("Load the model again, keeping the camera")
    public void reload() throws InterruptedException, ExecutionException {
        view.reload().get();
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
                .text(shown.location().orElse("no file is open"));
    }

    @Descriptor("List the scene's nodes")
    public String tree() {
        return view.query(() -> view.scene().root().dump());
    }

    @Descriptor("Hide a node, such as Car::Wheel, and all below it")
    public void hide(@Argument("PATH") String path) {
        view.edit(() -> find(path).node().set(Node.Flag.HIDDEN, true));
    }

    @Descriptor("Show every node again")
    public void show() {
        view.edit(() -> Visibility.showAll(view.scene().root()));
    }

    @Descriptor("Show a hidden node, and the nodes above it")
    public void show(@Argument("PATH") String path) {
        view.edit(() -> Visibility.show(find(path)));
    }

    @Descriptor("Hide everything beside a node")
    public void isolate(@Argument("PATH") String path) {
        view.edit(() -> Visibility.isolate(List.of(find(path))));
    }

    @Descriptor("Select and highlight these nodes, or none")
    public void select(@Argument("PATH") String... paths) {
        view.select(view.query(() -> Stream.of(paths).map(this::find).toList()));
    }

    @Descriptor("Tell what lies under a pixel, counted from the top left")
    public String pick(@Argument("X") float x, @Argument("Y") float y) {
        return view.pick(x, y)
                .map(pick -> new Table()
                        .add("path", pick.path().toString())
                        .add("point", Description.exact(view.scene().toFile(pick.point())))
                        .add("normal", Description.exact(new Vector3d(pick.normal())))
                        .add("primitive", Integer.toString(pick.primitive()))
                        .toString())
                .orElse("nothing");
    }

    @Descriptor("Write the scene in the format that the file's suffix names")
    public void export(@Argument("FILE") String file) throws IOException {
        List<String> lost =
                Conversion.write(loader, view.query(() -> view.scene().copy()), view.options(), Path.of(file));
        Conversion.warning(Path.of(file), lost).map(Notice::warning).ifPresent(view::post);
    }

    private NodePath find(String path) {
        return NodePath.require(view.scene().root(), path);
    }
}
