package org.vitrine.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Calls the deployer from the host, whose class path does not have its interface. */
record HostDeployer(BundleContext context) {
    private static final String SERVICE = "org.vitrine.deploy.Deployer";

    /** Returns the plugin's symbolic name. */
    String deploy(Path file) throws IOException {
        return String.valueOf(call(call(service(), "deploy", Path.class, file), "name"));
    }

    void undeploy(String name) {
        try {
            call(service(), "undeploy", String.class, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Object service() {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(SERVICE, null);
            if (references == null) {
                throw new IllegalStateException("the deploy bundle is not running");
            }
            return context.getService(references[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object call(Object target, String method) throws IOException {
        return invoke(target, method, new Class<?>[0]);
    }

    private static Object call(Object target, String method, Class<?> type, Object argument) throws IOException {
        return invoke(target, method, new Class<?>[] {type}, argument);
    }

    private static Object invoke(Object target, String method, Class<?>[] types, Object... arguments)
            throws IOException {
        try {
            return target.getClass().getMethod(method, types).invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException refusal) {
                throw refusal;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the deploy bundle does not fit this launcher", e);
        }
    }
}
