package org.vitrine.workshop.repository;

import aQute.bnd.osgi.repository.XMLResourceParser;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** An index in the XML format of the OSGi Repository Service, and the files that it names. */
record Repository(URI index) {
    static final String INDEX = "index.xml";

    private static final int TIMEOUT_MILLIS = 30_000;
    private static final long LARGEST_BYTES = 1L << 30;

    /** Takes the path or URL of an index, or of the folder that holds it. */
    static Repository of(String typed) {
        URI place = typed.matches("(?is)(https?|file):.*")
                ? URI.create(typed)
                : Path.of(typed).toAbsolutePath().normalize().toUri();
        String text = place.toString();
        return new Repository(
                text.matches("(?i).*\\.(xml|gz)(\\?.*)?") ? place : URI.create(text.replaceFirst("/?$", "/") + INDEX));
    }

    List<Artifact> read() throws IOException {
        List<Artifact> artifacts;
        try (InputStream in = open(index);
                XMLResourceParser parser = new XMLResourceParser(in, index.toString(), index)) {
            var resources = parser.parse();
            if (!parser.isOk()) {
                throw new IOException(String.join("; ", parser.getErrors()));
            }
            artifacts = resources.stream()
                    .flatMap(resource -> Artifact.of(resource).stream())
                    .toList();
        } catch (FileNotFoundException e) {
            throw new IOException(index + " does not exist; --index-plugins writes the index of a folder", e);
        } catch (Exception e) {
            throw new IOException(index + " cannot be read as a repository index: " + e.getMessage(), e);
        }
        for (Artifact artifact : artifacts) {
            if (!isWeb(artifact.url())
                    && (isWeb(index) || !"file".equals(artifact.url().getScheme()))) {
                throw new IOException(index + " may not name " + artifact.url());
            }
        }
        return artifacts;
    }

    /** Copies a bundle to a file, and throws unless its checksum is the promised one. */
    static void fetch(Artifact artifact, Path file) throws IOException {
        if (artifact.sha256().isEmpty()) {
            throw new IOException(artifact + " has no SHA-256 checksum in its index");
        }
        MessageDigest digest = sha256();
        try (InputStream in = open(artifact.url());
                OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            byte[] block = new byte[1 << 16];
            long total = 0;
            for (int count; (count = in.read(block)) >= 0; ) {
                total += count;
                if (total > LARGEST_BYTES) {
                    throw new IOException("it is larger than 1 GiB");
                }
                out.write(block, 0, count);
            }
        } catch (IOException e) {
            throw new IOException(
                    artifact + " cannot be fetched from " + artifact.url() + ": "
                            + (e instanceof FileNotFoundException ? "it is not there" : e.getMessage()),
                    e);
        }
        if (!HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(artifact.sha256())) {
            throw new IOException(artifact.url() + " does not have the checksum that its index gives");
        }
    }

    private static InputStream open(URI url) throws IOException {
        URLConnection connection = url.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        return connection.getInputStream();
    }

    private static boolean isWeb(URI url) {
        return "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
