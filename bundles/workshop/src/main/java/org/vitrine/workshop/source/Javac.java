package org.vitrine.workshop.source;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import javax.xml.stream.Location;

/** Runs the JDK's compiler on one text, in memory. */
final class Javac {
    private static final int MOST_ERRORS = 5;

    private Javac() {}

    /**
     * Returns the class files by path.
     *
     * @throws IOException with the file and line of each error
     */
    static Map<String, byte[]> compile(String fileName, String text, List<File> classPath) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(findings, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocation(StandardLocation.CLASS_PATH, classPath);
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
            Output output = new Output(files);
            if (compiler.getTask(
                            Writer.nullWriter(),
                            output,
                            findings,
                            List.of("-g", "-proc:none"),
                            null,
                            List.of(new Source(fileName, text)))
                    .call()) {
                return output.classes;
            }
        }
        throw new IOException(findings.getDiagnostics().stream()
                .filter(finding -> finding.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(error -> fileName + ":" + error.getLineNumber() + ": "
                        + error.getMessage(Locale.ROOT)
                                .replaceAll("\\s*\\R\\s*", "; ")
                                .replaceAll(" +", " "))
                .collect(Collectors.joining("\n", "does not compile: ", "")));
    }

    private static URI uri(String path) {
        return new File(path).toURI();
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(String fileName, String text) {
            super(uri(fileName), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        final Map<String, byte[]> classes = new TreeMap<>();

        Output(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind type, FileObject sibling) {
            String path = className.replace('.', '/') + type.extension;
            return new SimpleJavaFileObject(uri(path), type) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(path, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
