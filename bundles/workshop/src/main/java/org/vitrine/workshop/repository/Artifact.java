package org.vitrine.workshop.repository;

import aQute.bnd.osgi.resource.ResourceBuilder;
import aQute.bnd.osgi.resource.ResourceUtils;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;

/**
 * One version of a bundle, in a file or a repository.
 *
 * @param sha256 in hexadecimal, or empty if the index gives none
 */
record Artifact(String name, Version version, URI url, String sha256, Resource resource) {
    static final Comparator<Artifact> NEWEST_FIRST =
            Comparator.comparing(Artifact::version).reversed().thenComparing(Artifact::name);

    private static final String CONTENT = "osgi.content";

    /** Describes a resource, if it is a bundle with content. */
    static Optional<Artifact> of(Resource resource) {
        Map<String, Object> identity = attributes(resource, IdentityNamespace.IDENTITY_NAMESPACE);
        Map<String, Object> content = attributes(resource, CONTENT);
        // The name becomes that of a file.
        if (identity.get(IdentityNamespace.IDENTITY_NAMESPACE) instanceof String name
                && name.matches("[\\w-]+(\\.[\\w-]+)*")
                && IdentityNamespace.TYPE_BUNDLE.equals(identity.get(IdentityNamespace.CAPABILITY_TYPE_ATTRIBUTE))
                && content.containsKey("url")) {
            return Optional.of(new Artifact(
                    name,
                    Version.parseVersion(
                            Objects.toString(identity.get(IdentityNamespace.CAPABILITY_VERSION_ATTRIBUTE), "0")),
                    URI.create(String.valueOf(content.get("url"))),
                    Objects.toString(content.get(CONTENT), ""),
                    resource));
        }
        return Optional.empty();
    }

    /** Describes a file, if it is a bundle. */
    static Optional<Artifact> of(Path jar) {
        try {
            ResourceBuilder builder = new ResourceBuilder();
            return builder.addFile(jar.toFile(), jar.toUri()) ? of(builder.build()) : Optional.empty();
        } catch (Exception noJar) {
            return Optional.empty();
        }
    }

    boolean satisfies(Requirement requirement) {
        return !matches(requirement).isEmpty();
    }

    List<Capability> matches(Requirement requirement) {
        return resource.getCapabilities(requirement.getNamespace()).stream()
                .filter(ResourceUtils.matcher(requirement))
                .toList();
    }

    /** Tells whether it is a format that lists a suffix. Writers list suffixes too. */
    boolean reads(String suffix) {
        return values("osgi.service", "objectClass").anyMatch(SceneFormat.class.getName()::equals)
                && values(FileSuffixes.NAMESPACE, FileSuffixes.PROPERTY).anyMatch(suffix::equalsIgnoreCase);
    }

    @Override
    public String toString() {
        return name + " " + version;
    }

    private Stream<String> values(String namespace, String attribute) {
        return resource.getCapabilities(namespace).stream()
                .<Object>map(capability -> capability.getAttributes().getOrDefault(attribute, List.of()))
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .map(String::valueOf);
    }

    private static Map<String, Object> attributes(Resource resource, String namespace) {
        return resource.getCapabilities(namespace).stream()
                .findFirst()
                .map(Capability::getAttributes)
                .orElse(Map.of());
    }
}
