package org.vitrine.deploy.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.osgi.framework.Constants;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.deploy.shader.ShaderEffect;

/** Wraps {@code NAME.frag} as a bundle that offers the effect NAME. It holds no class, so it needs no compiler. */
final class ShaderBundle {
    static final String SUFFIX = ".frag";

    private static final String COMPONENT = "OSGI-INF/effect.xml";
    private static final String DESCRIPTION = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%1$s" init="1">
              <implementation class="%2$s"/>
              <service><provide interface="%3$s"/></service>
              <property name="%4$s" value="%1$s"/>
            </scr:component>
            """;

    private ShaderBundle() {}

    static byte[] of(String fileName, byte[] source) throws IOException {
        String name = fileName.substring(0, fileName.length() - SUFFIX.length());
        if (!name.matches("[\\w-]+")) {
            throw new IOException("cannot name an effect: use letters, digits and hyphens before " + SUFFIX);
        }
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, fileName);
        headers.putValue(
                Constants.IMPORT_PACKAGE,
                ShaderEffect.class.getPackageName() + "," + EffectProvider.class.getPackageName());
        headers.putValue("Service-Component", COMPONENT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new ZipEntry(COMPONENT));
            jar.write(DESCRIPTION
                    .formatted(name, ShaderEffect.class.getName(), EffectProvider.class.getName(), PluginName.PROPERTY)
                    .getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new ZipEntry(name + SUFFIX));
            jar.write(source);
        }
        return bytes.toByteArray();
    }
}
