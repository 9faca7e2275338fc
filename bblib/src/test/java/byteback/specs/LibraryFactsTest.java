package byteback.specs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import byteback.annotations.Contract.Modifies;
import byteback.specs.Facts.Constants;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the verifier takes for granted when it loads the shipped contracts. */
class LibraryFactsTest {
    @Test
    void constantsAreAsDescribed() throws ReflectiveOperationException {
        int described = 0;
        for (Class<?> spec : Stub.shippedClasses()) {
            for (Constants constants : spec.getAnnotationsByType(Constants.class)) {
                for (String name : constants.value()) {
                    Object value = Stub.load(Stub.targetName(spec)).orElseThrow().getField(name).get(null);
                    assertNotNull(value, name);
                    if (!constants.sameAs().isEmpty()) {
                        assertSame(Stub.load(constants.sameAs()).orElseThrow().getField(name).get(null), value);
                    }
                    for (Method predicate : spec.getDeclaredMethods()) {
                        if (predicate.getName().equals("is" + name)) {
                            assertTrue(holdsOf(predicate, value), predicate::toString);
                            described++;
                        }
                    }
                }
            }
        }
        assertTrue(described > 0);
    }

    private static boolean holdsOf(Method predicate, Object value) {
        World world = new World(new Random(1), Set.of());
        world.add(value);
        State state = world.observe();
        return new Evaluator(state, 0).holds(predicate, state, null, List.of(value));
    }

    /** The verifier does not look for these, so they would be lost. */
    @Test
    void noStubIsForAMethodInheritedFromObject() {
        assertEquals(List.of(), Stub.SHIPPED.stream().filter(stub -> stub.targetClass().orElse(null) != Object.class
            && stub.target().filter(target -> target.getDeclaringClass() == Object.class).isPresent()).toList());
    }

    /** A frame would name the library's field, and leave the model's as it was although the contract changes it. */
    @Test
    void noFieldOfALibraryHidesOneThatAFrameNames() {
        List<String> hidden = new ArrayList<>();
        for (Stub stub : Stub.SHIPPED) {
            Set<String> named = new TreeSet<>();
            Stream.of(stub.declaration().getAnnotationsByType(Modifies.class))
                .flatMap(frame -> Stream.of(frame.value()))
                .forEach(entry -> named.add(entry.split("[.\\[]")[0]));
            for (Class<?> type = stub.targetClass().orElse(null); type != null; type = type.getSuperclass()) {
                Stream.of(type.getDeclaredFields()).filter(field -> named.contains(field.getName()))
                    .forEach(field -> hidden.add(stub + " " + field));
            }
        }
        assertEquals(List.of(), hidden);
    }
}
