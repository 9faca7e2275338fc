import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs reproducers, each in a loader of its own, as `Runner LIBRARIES (CLASS_PATH CLASS)...`. Prints a line for each:
 * `passes`, `fails` if it is by its own assertion, or else what it threw.
 */
public final class Runner {
    private Runner() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        URLClassLoader libraries = loader(arguments[0], ClassLoader.getPlatformClassLoader());
        for (int i = 1; i < arguments.length; i += 2) {
            URLClassLoader loader = loader(arguments[i], libraries);
            loader.setDefaultAssertionStatus(true);
            out.println(outcome(loader.loadClass(arguments[i + 1])).replaceAll("\\R", " "));
        }
    }

    private static URLClassLoader loader(String classPath, ClassLoader parent) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    private static String outcome(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        Method test = type.getDeclaredMethod("keepsItsContract");
        constructor.setAccessible(true);
        test.setAccessible(true);
        if (List.of(test.getAnnotations()).stream()
                .noneMatch(each -> each.annotationType().getName().equals("org.junit.jupiter.api.Test"))) {
            return "is no test for JUnit";
        }
        try {
            test.invoke(constructor.newInstance());
            return "passes";
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            // A class that is missing makes the assertion fail too.
            boolean isOwn = thrown.getClass().getName().equals("org.opentest4j.AssertionFailedError")
                    && !(thrown.getCause() instanceof LinkageError);
            return isOwn ? "fails" : "throws " + thrown + ", caused by " + thrown.getCause();
        }
    }
}
