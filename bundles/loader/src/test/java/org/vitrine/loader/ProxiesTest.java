package org.vitrine.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only chooses; nothing is looked up or connected to. */
class ProxiesTest {
    private final Proxies proxies = new Proxies(Map.of(
            "http_proxy", "plain.test:3128",
            "HTTP_PROXY", "http://forged.test",
            "HTTPS_PROXY", "http://me:pw@secure.test:8080",
            "no_proxy", "localhost, .inside.test,port.test:81,::1"));

    @ParameterizedTest
    @CsvSource({
        "http://a.test/m.stl,http://plain.test:3128",
        "HTTPS://a.test/m.stl,http://me:pw@secure.test:8080",
        "http://notinside.test/,http://plain.test:3128",
        "http://port.test:82/,http://plain.test:3128",
        "http://port.test:81/,",
        "http://inside.test/,",
        "https://deep.INSIDE.test/,",
        "http://[::1]:8000/,"
    })
    void theEnvironmentIsReadAsCurlReadsIt(URI target, URI proxy) throws IOException {
        assertThat(proxies.of(target).orElse(null)).isEqualTo(proxy);
    }
}
