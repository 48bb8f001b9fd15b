package org.vitrine.operations.reserve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Style;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Reporter;

/**
 * Reads a bundle's {@link Declaration} from its manifest and its components' descriptors. bnd has always written those,
 * so a plugin that was built for any release declares itself.
 */
public final class Descriptors {
    private static final String API = "org.vitrine.api.";
    private static final String FORMATS = API + "format.";
    private static final List<String> ACTIVE_HEADERS = List.of(
            Constants.BUNDLE_ACTIVATOR,
            Constants.REQUIRE_BUNDLE,
            Constants.FRAGMENT_HOST,
            Constants.DYNAMICIMPORT_PACKAGE);
    private static final Set<String> USUAL_REQUIREMENTS = Set.of("osgi.ee", "osgi.extender");

    private final Set<String> offers = new TreeSet<>();
    private final Set<String> needs = new TreeSet<>();
    private boolean passive = true;
    private boolean promised;

    private Descriptors() {}

    public static Declaration read(Path file) throws IOException {
        Descriptors found = new Descriptors();
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            found.headers(headers);
            for (String path : names(headers.getValue("Service-Component"))) {
                found.descriptor(jar, path);
            }
        } catch (XMLStreamException e) {
            throw new IOException(file + " has a damaged descriptor: " + e.getMessage(), e);
        }
        if (found.promised) {
            found.offers.removeAll(List.of(Needs.DRAWING, Needs.DESCRIBING));
        }
        return new Declaration(found.offers, found.needs, found.passive);
    }

    private void headers(Attributes headers) {
        names(headers.getValue(Constants.EXPORT_PACKAGE)).forEach(name -> offers.add(Needs.javaPackage(name)));
        for (String name : names(headers.getValue(Constants.IMPORT_PACKAGE))) {
            needs.add(Needs.javaPackage(name));
            passive &= !name.startsWith("org.osgi.");
            if (name.equals(Mark.class.getPackageName())) {
                // Marks are only described; this layer draws them.
                needs.add(Needs.named(Layer.class, "marks"));
            }
        }
        passive &= ACTIVE_HEADERS.stream().allMatch(header -> headers.getValue(header) == null)
                && USUAL_REQUIREMENTS.containsAll(names(headers.getValue(Constants.REQUIRE_CAPABILITY)));
    }

    /** Returns the packages, paths or namespaces of a header's clauses. */
    private static List<String> names(@Nullable String header) {
        return Stream.of(Objects.toString(header, "")
                        .replaceAll("\"[^\"]*\"", "")
                        .split("[,;]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty() && !part.contains("="))
                .toList();
    }

    private void descriptor(JarFile jar, String path) throws IOException, XMLStreamException {
        ZipEntry entry = jar.getEntry(path);
        if (entry == null) {
            // It is a pattern, as only a manifest written by hand has.
            passive = false;
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = jar.getInputStream(entry)) {
            components(factory.createXMLStreamReader(in));
        }
    }

    private void components(XMLStreamReader xml) throws XMLStreamException {
        List<String> services = new ArrayList<>();
        Map<String, List<String>> properties = new HashMap<>();
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "component" -> passive &= !"true".equals(xml.getAttributeValue(null, "immediate"));
                    case "provide" -> services.add(String.valueOf(xml.getAttributeValue(null, "interface")));
                    case "property" -> properties.put(xml.getAttributeValue(null, "name"), values(xml));
                    default -> passive &= xml.getLocalName().matches("implementation|service");
                }
            } else if (xml.isEndElement() && xml.getLocalName().equals("component")) {
                component(services, properties);
                services.clear();
                properties.clear();
            }
        }
    }

    private static List<String> values(XMLStreamReader property) throws XMLStreamException {
        String value = property.getAttributeValue(null, "value");
        return (value != null ? value : property.getElementText())
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void component(List<String> services, Map<String, List<String>> properties) {
        passive &= !services.isEmpty();
        for (String service : services) {
            boolean format = service.startsWith(FORMATS);
            List<String> names =
                    properties.getOrDefault(format ? FileSuffixes.PROPERTY : PluginName.PROPERTY, List.of());
            offers.add(Needs.every(service));
            names.forEach(name -> offers.add(Needs.named(service, format ? name.replaceFirst(".*\\.", "") : name)));
            if (service.startsWith(API) && !format) {
                offers.add(Needs.VIEWING);
            }
            if (service.equals(Layer.class.getName()) || service.equals(Style.class.getName())) {
                offers.add(Needs.DRAWING);
            } else if (service.equals(Reporter.class.getName())) {
                offers.add(Needs.DESCRIBING);
            }
            passive &= service.startsWith(API) || properties.containsKey("osgi.command.function");
        }
        for (String option : properties.getOrDefault(NeededFor.PREFIX_ + "options", List.of())) {
            offers.add(Needs.option(option));
            promised = true;
        }
        if (properties.getOrDefault(NeededFor.PREFIX_ + "fields", List.of()).contains("true")) {
            offers.add(Needs.FIELDS);
        }
    }
}
