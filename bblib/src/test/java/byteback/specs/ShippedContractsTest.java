package byteback.specs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import byteback.annotations.Contract.Require;
import byteback.specs.Facts.Deviant;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Every shipped contract, against the real library. Longer runs: {@code -Dtrials=5000 -Dseed=2}. Only the stubs whose
 * target or attaching class has a match: {@code -Dspecs='java.math|Duration.of|ListSpec'}. Only one
 * stub in five: {@code -Dstride=5}.
 */
class ShippedContractsTest {
    private static final List<String> SINCE_JAVA_21 = List.of(
        "java.lang.Math.clamp", "java.lang.MatchException.", "java.util.List.getFirst", "java.util.List.getLast");

    @TestFactory
    Stream<DynamicTest> contractsHold() {
        Pattern wanted = Pattern.compile(System.getProperty("specs", ""));
        List<Stub> stubs = Stub.SHIPPED.stream()
            .filter(stub -> wanted.matcher(stub + " " + stub.declaration().getDeclaringClass().getName()).find())
            .filter(stub -> stub.target().isPresent()).toList();
        assertFalse(stubs.isEmpty(), "-Dspecs matches no stub");
        int stride = Integer.getInteger("stride", 1);
        return IntStream.range(0, stubs.size()).filter(index -> index % stride == 0).mapToObj(stubs::get)
            .map(stub -> dynamicTest(stub.toString(), () -> silently(
                () -> new Checker(stub).check(Long.getLong("seed", 1), Integer.getInteger("trials", 150)))));
    }

    /** The verifier drops a shipped stub that matches nothing, so a misspelt one would go unnoticed. */
    @Test
    void everyStubHasATarget() {
        boolean olderJdk = Runtime.version().feature() < 21;
        assertEquals(List.of(), Stub.SHIPPED.stream().filter(stub -> stub.target().isEmpty())
            .filter(stub -> !olderJdk || SINCE_JAVA_21.stream().noneMatch(stub.toString()::startsWith)).toList());
        assertTrue(Stub.SHIPPED.stream().anyMatch(stub -> stub.toString().equals("java.util.List.get[int]")));
    }

    @Test
    void resultTypesMatch() {
        assertEquals(List.of(), Stub.SHIPPED.stream().filter(stub -> stub.target().orElse(null) instanceof Method real
            && !Stub.standsFor(stub.resultType(), real.getReturnType())).toList());
    }

    @Test
    void noMethodHasTwoStubs() {
        List<String> names = Stub.SHIPPED.stream().map(Stub::toString).toList();
        assertEquals(List.of(), names.stream().filter(name -> names.indexOf(name) != names.lastIndexOf(name)).toList());
    }

    @Test
    void noContractPutsAnObligationOnCallers() {
        assertEquals(List.of(), Stub.SHIPPED.stream()
            .filter(stub -> stub.declaration().getAnnotationsByType(Require.class).length > 0).toList());
    }

    /** The verifier passes over a deviant that the JDK lacks, so a misspelt one would go unnoticed. */
    @Test
    void everyDeviantExtendsTheClassWhoseContractsItBreaks() {
        int checked = 0;
        for (Class<?> spec : Stub.shippedClasses()) {
            for (Deviant deviant : spec.getAnnotationsByType(Deviant.class)) {
                if (Runtime.version().feature() >= 21 || !List.of("reversed", "from").contains(deviant.madeBy())) {
                    Class<?> type = Stub.load(deviant.value()).orElseThrow(() -> new AssertionError(deviant));
                    assertEquals(Stub.targetName(spec), type.getSuperclass().getName());
                    checked++;
                }
            }
        }
        assertTrue(checked > 0);
    }

    private static void silently(Runnable action) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            action.run();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }
}
