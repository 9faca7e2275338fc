package oracle.tools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, in memory. */
public final class Javac {
    public static final class Refusal extends IllegalStateException {
        private static final long serialVersionUID = 1;

        Refusal(String messages) {
            super("a program does not compile:\n" + messages);
        }
    }

    private static final class Compiled extends SimpleJavaFileObject {
        private final String name;
        private final byte[] bytes;

        Compiled(String name, byte[] bytes) {
            super(URI.create("memory:/" + name + ".class"), Kind.CLASS);
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final JavaFileManager files = compiler.getStandardFileManager(null, null, null);
    private final List<String> options;

    public Javac(Path bblib) {
        this(bblib.toString());
    }

    public Javac(String classPath) {
        options = List.of("-g", "-parameters", "-nowarn", "-proc:none", "-cp", classPath);
    }

    /** From sources by the name of their class to class files by binary name. */
    public Map<String, byte[]> compile(Map<String, String> sources) {
        return compile(sources, Map.of());
    }

    /** The sources may use the class files of {@code library}. */
    public Map<String, byte[]> compile(Map<String, String> sources, Map<String, byte[]> library) {
        Map<String, byte[]> classes = new TreeMap<>();
        JavaFileManager collector = new ForwardingJavaFileManager<>(files) {
            @Override
            public Iterable<JavaFileObject> list(
                    Location location, String inside, Set<JavaFileObject.Kind> kinds, boolean recurse)
                    throws IOException {
                List<JavaFileObject> all = new ArrayList<>();
                super.list(location, inside, kinds, recurse).forEach(all::add);
                if (location == StandardLocation.CLASS_PATH) {
                    library.keySet().stream().filter(name -> packageOf(name).equals(inside))
                            .forEach(name -> all.add(new Compiled(name, library.get(name))));
                }
                return all;
            }

            @Override
            public String inferBinaryName(Location location, JavaFileObject file) {
                return file instanceof Compiled compiled ? compiled.name : super.inferBinaryName(location, file);
            }

            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return output(name, classes);
            }
        };
        List<JavaFileObject> inputs =
                sources.entrySet().stream().map(source -> input(source.getKey(), source.getValue())).toList();
        StringWriter messages = new StringWriter();
        if (!inputs.isEmpty() && !compiler.getTask(messages, collector, null, options, null, inputs).call()) {
            throw new Refusal(messages.toString());
        }
        return classes;
    }

    public static String packageOf(String className) {
        return className.substring(0, Math.max(className.lastIndexOf('.'), 0));
    }

    private static JavaFileObject input(String name, String text) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileObject output(String name, Map<String, byte[]> classes) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name + ".class"), JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() throws IOException {
                        classes.put(name, toByteArray());
                    }
                };
            }
        };
    }
}
