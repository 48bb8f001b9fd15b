package org.vitrine.deploy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.StereoMode;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.ViewExtension;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.PluginStatus;

/** Reads the state of every plugin from the framework itself, so that it agrees with Felix's own commands. */
final class Inventory {
    private static final Map<String, String> KINDS = Map.of(
            SceneFormat.class.getName(),
            "format",
            SceneWriter.class.getName(),
            "writer",
            ImageFormat.class.getName(),
            "image",
            EffectProvider.class.getName(),
            "effect",
            StereoMode.class.getName(),
            "stereo",
            Navigation.class.getName(),
            "navigation",
            Layer.class.getName(),
            "layer",
            ViewExtension.class.getName(),
            "extension",
            Tool.class.getName(),
            "tool");

    private final BundleContext context;
    private final Viewer viewer;
    private final Diagnosis diagnosis;
    private final Deployments deployments;

    Inventory(BundleContext context, Viewer viewer, Diagnosis diagnosis, Deployments deployments) {
        this.context = context;
        this.viewer = viewer;
        this.diagnosis = diagnosis;
        this.deployments = deployments;
    }

    List<PluginStatus> list() {
        List<PluginStatus> plugins = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if ((!isBuiltIn(bundle) || isBuiltInPlugin(bundle)) && !deployments.isStuck(bundle)) {
                plugins.add(status(bundle));
            }
        }
        for (Deployment deployment : deployments.all()) {
            if (deployment.installed == null) {
                plugins.add(new PluginStatus(
                        deployment.fileName(), "", -1, "Refused", false, List.of(), List.of(deployment.explanation())));
            }
        }
        return plugins;
    }

    PluginStatus status(Bundle bundle) {
        List<String> problems = new ArrayList<>();
        Deployment deployment = deployments.of(bundle).orElse(null);
        if (deployment != null && !deployment.problems.isEmpty()) {
            problems.add(deployment.explanation());
        } else if (bundle.getState() == Bundle.INSTALLED) {
            diagnosis.unmetRequirements(bundle).forEach(problem -> problems.add("it " + problem));
        } else {
            diagnosis.failedComponents(bundle).forEach(problem -> problems.add("it " + problem));
            if (!isBuiltIn(bundle)) {
                diagnosis.awaitedServices(bundle).forEach(problem -> problems.add("it " + problem));
            }
        }
        if (problems.isEmpty()) {
            problems.addAll(faults(viewer, bundle));
        }
        if (deployment != null && deployment.oversights != null) {
            deployment.oversights.forEach(each -> problems.add("it " + each));
        }
        List<String> provides = new ArrayList<>();
        offers(bundle).forEach((kind, names) -> provides.add(kind + " " + String.join(" ", names)));
        return new PluginStatus(
                Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
                bundle.getVersion().toString(),
                bundle.getBundleId(),
                state(bundle),
                isBuiltIn(bundle),
                provides,
                problems);
    }

    /** Returns the bundles of that name that came through Felix's {@code install}. */
    List<Bundle> installedByHand(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> !isBuiltIn(bundle)
                        && !deployments.isStuck(bundle)
                        && deployments.of(bundle).isEmpty()
                        && answersTo(bundle, name))
                .toList();
    }

    static boolean answersTo(Bundle bundle, String name) {
        return name.equals(bundle.getSymbolicName())
                || offers(bundle).values().stream().anyMatch(names -> names.contains(name));
    }

    /** Returns how the bundle's plugins have failed while drawing. */
    static List<String> faults(Viewer viewer, Bundle bundle) {
        return viewer.plugins().stream()
                .filter(plugin ->
                        plugin.bundleId() == bundle.getBundleId() && plugin.state() == PluginInfo.State.FAULTY)
                .map(plugin -> plugin.name() + " failed: " + plugin.problem())
                .toList();
    }

    /** Returns the names of what the bundle has registered, by kind. */
    private static Map<String, Set<String>> offers(Bundle bundle) {
        Map<String, Set<String>> offers = new TreeMap<>();
        for (ServiceReference<?> service : services(bundle)) {
            for (String kind : kinds(service)) {
                Object names = service.getProperty(PluginName.PROPERTY);
                offers.computeIfAbsent(kind, key -> new TreeSet<>())
                        .addAll(strings(names != null ? names : service.getProperty(FileSuffixes.PROPERTY)));
            }
            for (String command : strings(service.getProperty("osgi.command.function"))) {
                offers.computeIfAbsent("command", key -> new TreeSet<>()).add(command);
            }
        }
        return offers;
    }

    static List<ServiceReference<?>> services(Bundle bundle) {
        ServiceReference<?>[] services =
                bundle.getState() == Bundle.UNINSTALLED ? null : bundle.getRegisteredServices();
        return services == null ? List.of() : List.of(services);
    }

    /** Returns the kinds of named plugin that a service is. */
    static List<String> kinds(ServiceReference<?> service) {
        return strings(service.getProperty(Constants.OBJECTCLASS)).stream()
                .map(KINDS::get)
                .filter(Objects::nonNull)
                .toList();
    }

    static List<String> strings(@Nullable Object property) {
        if (property instanceof String[] several) {
            return List.of(several);
        }
        return property == null ? List.of() : List.of(property.toString());
    }

    /** The launcher installs the run set in place. */
    static boolean isBuiltIn(Bundle bundle) {
        return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
                || bundle.getLocation().startsWith("reference:");
    }

    /** A stopped bundle offers nothing, but its manifest says what it would. */
    private static boolean isBuiltInPlugin(Bundle bundle) {
        String capabilities = bundle.getHeaders("").get(Constants.PROVIDE_CAPABILITY);
        return capabilities != null && KINDS.keySet().stream().anyMatch(capabilities::contains);
    }

    private static String state(Bundle bundle) {
        return switch (bundle.getState()) {
            case Bundle.ACTIVE -> "Active";
            case Bundle.RESOLVED -> "Resolved";
            case Bundle.INSTALLED -> "Installed";
            case Bundle.STARTING -> "Starting";
            case Bundle.STOPPING -> "Stopping";
            default -> "Uninstalled";
        };
    }
}
