package org.vitrine.cli;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.lwjgl.host.UserFolders;
import org.vitrine.operations.Caller;
import org.vitrine.operations.reserve.Needs;
import org.vitrine.operations.reserve.Reserve;
import org.vitrine.shell.Shell;

/** What a run works with. The deployer and the shell are brought in when they are asked for. */
record Services(BundleContext context, Viewer viewer, SceneLoader loader, Reserve reserve) {
    /** Returns the current caller's folders. */
    static UserFolders folders() {
        return UserFolders.of(Caller.current().environment());
    }

    Catalog catalog() {
        return new Catalog(viewer, loader, reserve);
    }

    Deployer deployer() {
        reserve.demand(Needs.every(Deployer.class));
        return service(Deployer.class);
    }

    Shell shell() {
        reserve.demand(Needs.EVERYTHING);
        return service(Shell.class);
    }

    private <S> S service(Class<S> type) {
        ServiceReference<S> reference = context.getServiceReference(type);
        if (reference == null) {
            throw new IllegalStateException("no bundle provides a working " + type.getSimpleName());
        }
        return context.getService(reference);
    }

    /** Tells whether the process has been told to end. */
    boolean isEnding() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() != Bundle.ACTIVE;
    }

    String version() {
        return context.getBundle().getVersion().toString().replaceFirst("\\.(?=[A-Za-z])", "-");
    }
}
