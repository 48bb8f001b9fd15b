package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** Finds the animations of a file: stacks of layers in version 7, and the "Takes" section in version 6. */
final class Takes {
    private static final Map<String, String> TRANSFORM_CHANNELS =
            Map.of("T", "Lcl Translation", "R", "Lcl Rotation", "S", "Lcl Scaling");
    private static final List<String> COMPONENTS = List.of("d|X", "d|Y", "d|Z");

    private final Document document;
    private final double ticksPerSecond;

    private Takes(Document document) {
        this.document = document;
        this.ticksPerSecond = document.ticksPerSecond();
    }

    static List<Take> read(Document document) throws IOException {
        Takes reader = new Takes(document);
        List<Take> takes = new ArrayList<>();
        for (FbxObject stack : document.objects("AnimationStack")) {
            takes.add(reader.stack(stack));
        }
        if (document.isLegacy()) {
            for (Element take : document.section("Takes").children("Take")) {
                takes.add(reader.legacyTake(take));
            }
        }
        return takes;
    }

    private Take stack(FbxObject stack) throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (FbxObject object : stack.parts("AnimationLayer")) {
            if (!object.properties().flag("Mute", false)) {
                layers.add(layer(object));
            }
        }
        Properties properties = stack.properties();
        String span = properties.states("LocalStart") || properties.states("LocalStop") ? "Local" : "Reference";
        return new Take(
                stack.name(),
                layers,
                properties.number(span + "Start", 0) / ticksPerSecond,
                properties.number(span + "Stop", 0) / ticksPerSecond);
    }

    private Layer layer(FbxObject object) throws IOException {
        Layer layer = new Layer(object.properties());
        for (FbxObject node : object.parts("AnimationCurveNode")) {
            for (FbxObject.Input target : node.outputs()) {
                if (!target.property().isEmpty() && !target.object().is("AnimationLayer")) {
                    layer.put(target.object(), target.property(), channel(node, target.object(), target.property()));
                }
            }
        }
        for (FbxObject.Input input : object.inputs()) {
            if (input.property().equals("Weight")) {
                layer.weight = channel(input.object(), object, "Weight");
            }
        }
        return layer;
    }

    private Layer.Channel channel(FbxObject node, FbxObject target, String property) throws IOException {
        Layer.Channel channel = new Layer.Channel(restOf(target, property));
        for (String name : node.properties().names()) {
            if (name.startsWith("d|")) {
                int component = Math.max(0, COMPONENTS.indexOf(name));
                channel.defaults.setComponent(
                        component, node.properties().number(name, channel.defaults.get(component)));
            }
        }
        for (FbxObject.Input input : node.inputs()) {
            int component = Math.max(0, COMPONENTS.indexOf(input.property()));
            if (input.object().is("AnimationCurve") && channel.curves[component] == null) {
                channel.curves[component] = Keys.read(document, input.object().element(), ticksPerSecond);
            }
        }
        return channel;
    }

    private static Vector3d restOf(FbxObject target, String property) {
        return target.properties().vector(property, property.equals("Lcl Scaling") ? 1 : 0);
    }

    private Take legacyTake(Element take) throws IOException {
        Layer layer = new Layer(new Properties(Element.ABSENT, null));
        for (Element animated : take.children()) {
            FbxObject object = document.named(animated);
            if (object != null) {
                for (Element channel : animated.children("Channel")) {
                    boolean transform = channel.text(0).equals("Transform");
                    for (Element part : transform ? channel.children("Channel") : List.of(channel)) {
                        addLegacyChannel(layer, object, part, transform);
                    }
                }
            }
        }
        Element span = take.child(take.child("LocalTime").exists() ? "LocalTime" : "ReferenceTime");
        return new Take(
                take.text(0), List.of(layer), span.number(0, 0) / ticksPerSecond, span.number(1, 0) / ticksPerSecond);
    }

    private void addLegacyChannel(Layer layer, FbxObject object, Element element, boolean transform)
            throws IOException {
        String name = element.text(0);
        String property = transform ? TRANSFORM_CHANNELS.getOrDefault(name, name) : name.replace(" (Shape)", "");
        Layer.Channel channel = new Layer.Channel(restOf(object, property));
        List<Element> parts = element.child("Channel").exists() ? element.children("Channel") : List.of(element);
        for (int i = 0; i < Math.min(3, parts.size()); i++) {
            Element part = parts.get(i);
            int named = COMPONENTS.indexOf("d|" + part.text(0));
            int component = named < 0 || part.equals(element) ? i : named;
            channel.defaults.setComponent(component, part.child("Default").number(0, channel.defaults.get(component)));
            channel.curves[component] = LegacyKeys.read(document, part, ticksPerSecond);
        }
        layer.put(object, property, channel);
    }
}
