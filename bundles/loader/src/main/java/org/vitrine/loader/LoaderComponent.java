package org.vitrine.loader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.FormatAdvisor;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.operations.Offer;
import org.vitrine.operations.reserve.Reserve;

/** Publishes the loader and its options, and tracks the plugins without starting them. */
@Component(service = {SceneLoader.class, OptionProvider.class})
public final class LoaderComponent extends Loader implements OptionProvider {
    private final BundleContext context;

    private final Reserve reserve;

    /** Called by Declarative Services. */
    @Activate
    public LoaderComponent(BundleContext context, @Reference Reserve reserve) {
        this.reserve = reserve;
        this.context = context;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(LoadOptions.definitions().stream(), ExportOptions.definitions().stream())
                .toList();
    }

    @Override
    Optional<String> advice(String suffix) {

        ServiceReference<FormatAdvisor> reference = context.getServiceReference(FormatAdvisor.class);
        if (reference == null) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(context.getService(reference)).flatMap(advisor -> advisor.advice(suffix));
        } finally {
            context.ungetService(reference);
        }
    }

    @Override
    void demand(String need) {
        reserve.demand(need);
    }

    @Deactivate
    void deactivate() {
        stop();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, updated = "addFormat")
    void addFormat(ServiceReference<SceneFormat> reference) {
        sceneFormats().put(reference, plugin(reference));
    }

    void removeFormat(ServiceReference<SceneFormat> reference) {
        sceneFormats().remove(reference);
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "addImageFormat")
    void addImageFormat(ServiceReference<ImageFormat> reference) {
        imageFormats().put(reference, plugin(reference));
    }

    void removeImageFormat(ServiceReference<ImageFormat> reference) {
        imageFormats().remove(reference);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, updated = "addWriter")
    void addWriter(ServiceReference<SceneWriter> reference) {
        sceneWriters().put(reference, plugin(reference));
    }

    void removeWriter(ServiceReference<SceneWriter> reference) {
        sceneWriters().remove(reference);
    }

    /** The framework releases our use of a service when it is unregistered or this bundle stops. */
    private <T> Plugin<T> plugin(ServiceReference<T> reference) {
        Bundle provider = reference.getBundle();
        String bundle = provider == null ? "" : String.valueOf(provider.getSymbolicName());
        List<String> suffixes = Offer.strings(reference.getProperty(FileSuffixes.PROPERTY)).stream()
                .map(suffix -> Source.suffixOf("." + suffix))
                .toList();
        Offer offer = Offer.of(
                reference::getProperty,
                suffixes.isEmpty() ? bundle : suffixes.get(0),
                bundle,
                provider == null ? "" : provider.getVersion().toString());
        String name = offer.names().get(0);
        String description = reference.getProperty(Constants.SERVICE_DESCRIPTION) instanceof String text ? text : name;
        return new Plugin<>(
                new FormatInfo(name, description, suffixes, bundle), offer, () -> context.getService(reference));
    }
}
