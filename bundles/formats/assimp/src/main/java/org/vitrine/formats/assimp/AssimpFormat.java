package org.vitrine.formats.assimp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;

/**
 * Whatever else Assimp reads, ranked below every dedicated format. One child process is kept between loads; loads that
 * overlap get one each.
 */
@Component(service = SceneFormat.class)
@PluginName("assimp")
@FileSuffixes({
    "fbx", "dae", "zae", "dxf", "x", "x3d", "amf", "lwo", "lws", "lxo", "md5mesh", "md2", "md3", "mdc", "mdl", "ac",
            "ac3d", "acc", "ase",
    "b3d", "blend", "cob", "hmp", "ifc", "iqm", "irrmesh", "ms3d", "ndo", "nff", "ogex", "pmx", "q3o", "q3s", "sib",
            "smd", "ter", "xgl", "zgl"
})
@ServiceDescription("X3D, LightWave and more through Assimp")
@ServiceRanking(-100)
public final class AssimpFormat implements SceneFormat, AutoCloseable {
    private final Set<ChildProcess> children = new HashSet<>();
    private @Nullable ChildProcess idle;
    private boolean closed;

    @Override
    public boolean recognizes(SceneSource source) {
        return Dialect.bySignature(source).isPresent();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        ChildProcess child = borrow();
        try {
            return new Import(source, child).run();
        } finally {
            giveBack(child);
        }
    }

    /** Ends the child processes, and with them any load that is under way. */
    @Deactivate
    @Override
    public synchronized void close() {
        closed = true;
        children.forEach(ChildProcess::close);
        children.clear();
    }

    private synchronized ChildProcess borrow() throws IOException {
        ChildProcess child = idle;
        idle = null;
        if (closed) {
            throw new InterruptedIOException("the format assimp has stopped");
        } else if (child != null && !child.isReady()) {
            discard(child);
        } else if (child != null) {
            return child;
        }
        child = ChildProcess.start();
        children.add(child);
        return child;
    }

    private synchronized void giveBack(ChildProcess child) {
        if (child.isReady() && idle == null && !closed) {
            idle = child;
        } else {
            discard(child);
        }
    }

    private void discard(ChildProcess child) {
        children.remove(child);
        child.close();
    }
}
