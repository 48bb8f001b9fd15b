package org.vitrine.workshop.repository;

import aQute.bnd.osgi.resource.ResourceUtils;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Asks the framework's resolver which bundles a plugin needs beyond Vitrine's own. */
final class Resolution {
    /** bnd's link from a multi-release jar to its parts, which the framework knows nothing of. */
    private static final String MULTI_RELEASE = "bnd.multirelease";

    private final Resolver resolver;
    private final List<BundleRevision> builtIn;

    Resolution(BundleContext context, Resolver resolver) {
        this.resolver = resolver;
        builtIn = Stream.of(context.getBundles())
                .filter(bundle ->
                        bundle.getBundleId() == 0 || bundle.getLocation().startsWith("reference:"))
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .toList();
    }

    /**
     * Returns the wanted bundles with those that must come too. What is installed is preferred, and then the newest.
     *
     * @throws IOException if something is missing, or an installed plugin would lose what it needs
     */
    List<Artifact> of(List<Artifact> wanted, List<Artifact> installed, List<Artifact> offered) throws IOException {
        List<Artifact> candidates = new ArrayList<>(wanted);
        candidates.addAll(without(installed, wanted));
        candidates.addAll(without(offered, wanted));
        Set<Resource> chosen;
        try {
            chosen = resolver.resolve(new Context(wanted, candidates)).keySet();
        } catch (ResolutionException e) {
            throw new IOException(names(wanted) + " cannot be installed: " + explain(e, candidates), e);
        }
        List<Artifact> added = candidates.stream()
                .filter(each ->
                        wanted.contains(each) || (chosen.contains(each.resource()) && !installed.contains(each)))
                .distinct()
                .toList();
        if (added.stream().map(Artifact::name).distinct().count() < added.size()) {
            throw new IOException(names(wanted) + " would need two versions of one bundle: " + names(added));
        }
        List<Artifact> after = new ArrayList<>(added);
        after.addAll(without(installed, added));
        refuseLoss(installed, after, "installing " + names(added));
        return added;
    }

    /** Throws if one of the bundles after a change lacks something that was there before it. */
    void refuseLoss(List<Artifact> before, List<Artifact> after, String change) throws IOException {
        for (Artifact dependant : after) {
            for (Requirement need : dependant.resource().getRequirements(null)) {
                if (isNeeded(need)
                        && before.stream().anyMatch(each -> each.satisfies(need))
                        && after.stream().noneMatch(each -> each.satisfies(need))) {
                    throw new IOException(change + " would break " + dependant + ", which needs " + describe(need));
                }
            }
        }
    }

    private boolean isNeeded(Requirement requirement) {
        return !requirement.getNamespace().equals(MULTI_RELEASE)
                && !Namespace.RESOLUTION_OPTIONAL.equals(
                        requirement.getDirectives().get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE))
                && requirement
                        .getDirectives()
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE)
                && builtIn.stream()
                        .flatMap(bundle -> bundle.getCapabilities(requirement.getNamespace()).stream())
                        .noneMatch(ResourceUtils.matcher(requirement));
    }

    private String explain(ResolutionException failure, List<Artifact> candidates) {
        // The resolver names the first link of a chain; the user needs the last.
        Deque<Requirement> pending = new ArrayDeque<>(failure.getUnresolvedRequirements());
        Set<Requirement> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            Requirement need = pending.pop();
            List<Artifact> providers =
                    candidates.stream().filter(each -> each.satisfies(need)).toList();
            if (providers.isEmpty()) {
                return "neither Vitrine nor a repository has " + describe(need);
            }
            providers.get(0).resource().getRequirements(null).stream()
                    .filter(this::isNeeded)
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return String.valueOf(failure.getMessage());
    }

    private static String describe(Requirement need) {
        return need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, need.getNamespace());
    }

    private static List<Artifact> without(List<Artifact> all, List<Artifact> replacements) {
        return all.stream()
                .filter(each ->
                        replacements.stream().noneMatch(other -> other.name().equals(each.name())))
                .toList();
    }

    private static String names(List<Artifact> artifacts) {
        return artifacts.stream().map(Artifact::toString).collect(Collectors.joining(", "));
    }

    private final class Context extends ResolveContext {
        private final List<Artifact> wanted;
        private final List<Artifact> candidates;

        Context(List<Artifact> wanted, List<Artifact> candidates) {
            this.wanted = wanted;
            this.candidates = candidates;
        }

        @Override
        public Collection<Resource> getMandatoryResources() {
            return wanted.stream().map(Artifact::resource).toList();
        }

        @Override
        public List<Capability> findProviders(Requirement requirement) {
            return candidates.stream()
                    .flatMap(each -> each.matches(requirement).stream())
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        @Override
        public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
            capabilities.add(hosted);
            return capabilities.size() - 1;
        }

        @Override
        public boolean isEffective(Requirement requirement) {
            return isNeeded(requirement);
        }

        @Override
        public Map<Resource, Wiring> getWirings() {
            return Map.of();
        }
    }
}
