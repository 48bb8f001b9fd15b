package org.vitrine.deploy.workshop;

import java.io.IOException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** Reaches the services of the workshop bundle, which holds bnd and so is installed only when one of them is needed. */
public final class Workshop {
    /** The framework property in which the launcher gives the bundle's location. */
    private static final String LOCATION = "org.vitrine.workshop";

    private Workshop() {}

    /** Returns a service, which stays in use until the caller's bundle stops. */
    public static synchronized <S> S service(BundleContext context, Class<S> type) throws IOException {
        String location = context.getProperty(LOCATION);
        if (context.getServiceReference(type) == null && location != null) {
            try {
                context.installBundle(location).start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw new IOException("the workshop bundle cannot start: " + e.getMessage(), e);
            }
        }
        ServiceReference<S> reference = context.getServiceReference(type);
        S service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IOException("the workshop bundle is not installed");
        }
        return service;
    }
}
