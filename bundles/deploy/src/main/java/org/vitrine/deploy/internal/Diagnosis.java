package org.vitrine.deploy.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.vitrine.operations.Failures;

/** Says in plain words why a bundle does not work. */
final class Diagnosis {
    private static final Pattern NAME = Pattern.compile("\\(osgi\\.[\\w.]+=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("\\(version>?=([^)]+)\\)");
    private static final Pattern OWN_CALL = Pattern.compile(
            "(?m)^\\s+at (?!(?:java|jdk|sun|org\\.(?:joml|osgi|apache\\.felix|vitrine\\.(?:api|deploy|viewer)))\\.).*\\((.+:\\d+)\\)");
    private static final String CAUSE = "Caused by: ";

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    Diagnosis(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    /** Returns what the bundle requires and nothing provides. */
    List<String> unmetRequirements(Bundle bundle) {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        List<String> unmet = new ArrayList<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> directives = requirement.getDirectives();
            boolean needed = directives
                            .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                            .equals(Namespace.RESOLUTION_MANDATORY)
                    && directives
                            .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                            .equals(Namespace.EFFECTIVE_RESOLVE);
            if (needed && wiring.findProviders(requirement).isEmpty()) {
                unmet.add(explain(requirement));
            }
        }
        return unmet;
    }

    /**
     * Makes each of the bundle's services once. Components are otherwise made on first use, too late to refuse an
     * upgrade.
     */
    void exercise(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
            if (context.getService(service) != null) {
                context.ungetService(service);
            }
        }
    }

    /** Returns why components of the bundle failed when they were last made. */
    List<String> failedComponents(Bundle bundle) {
        List<String> failures = new ArrayList<>();
        Collection<ComponentDescriptionDTO> descriptions = components.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO description : descriptions) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(description)) {
                if (configuration.failure != null) {
                    failures.add("failed to start " + description.name + ": " + rootCause(configuration.failure));
                }
            }
        }
        if (descriptions.isEmpty()
                && bundle.getState() == Bundle.ACTIVE
                && bundle.getHeaders("").get("Service-Component") != null) {
            failures.add("has a Service-Component header, but no component description that can be read");
        }
        return failures;
    }

    /** Returns the services that the bundle's components still lack. They may yet arrive, so this is no failure. */
    List<String> awaitedServices(Bundle bundle) {
        List<String> awaited = new ArrayList<>();
        for (ComponentDescriptionDTO description : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(description)) {
                for (UnsatisfiedReferenceDTO reference : configuration.unsatisfiedReferences) {
                    awaited.add("has " + description.name + " waiting for a service, " + reference.name);
                }
            }
        }
        return awaited;
    }

    static String rootCause(BundleException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof BundleException ? String.valueOf(cause.getMessage()) : cause + Failures.place(cause);
    }

    /** Declarative Services keeps a failure only as the text of its stack trace. */
    private static String rootCause(String stackTrace) {
        int cause = stackTrace.lastIndexOf(CAUSE);
        String trace = stackTrace.substring(cause < 0 ? 0 : cause + CAUSE.length());
        Matcher call = OWN_CALL.matcher(trace);
        return trace.lines().findFirst().orElse("") + (call.find() ? " at " + call.group(1) : "");
    }

    private String explain(BundleRequirement requirement) {
        String filter = requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        Matcher name = NAME.matcher(filter);
        Matcher version = LEAST_VERSION.matcher(filter);
        String wanted = version.find() ? version.group(1) : "";
        if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return "needs Java " + wanted + ", but this is Java "
                    + Runtime.version().feature();
        }
        if (!requirement.getNamespace().equals(PackageNamespace.PACKAGE_NAMESPACE) || !name.find()) {
            return "needs " + requirement.getNamespace() + " " + filter + ", which nothing provides";
        }
        List<BundleCapability> present = exports(name.group(1));
        if (present.isEmpty() || wanted.isEmpty()) {
            return "needs the package " + name.group(1) + ", which no bundle provides";
        }
        BundleCapability export = present.get(0);
        Version offered = (Version)
                Objects.requireNonNull(export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE));
        Bundle exporter = export.getRevision().getBundle();
        if (!Inventory.isBuiltIn(exporter)) {
            return "needs %s version %s, but %s has %s"
                    .formatted(name.group(1), wanted, exporter.getSymbolicName(), offered);
        }
        String age = Version.parseVersion(wanted).compareTo(offered) > 0 ? "a newer" : "an older";
        return "was built for %s API: it needs %s version %s, but this Vitrine has %s"
                .formatted(age, name.group(1), wanted, offered);
    }

    private List<BundleCapability> exports(String packageName) {
        List<BundleCapability> exports = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision == null) {
                continue;
            }
            for (BundleCapability export : revision.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                if (packageName.equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))) {
                    exports.add(export);
                }
            }
        }
        return exports;
    }
}
