package byteback.annotations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Specifications that are not erased run, and pure methods are called from ordinary code. */
class RunTimeTest {
    @Test
    void comparisonsAgreeForEveryNumericType() throws ReflectiveOperationException {
        Map<String, List<Boolean>> lessEqualGreater = Map.of(
            "eq", List.of(false, true, false), "neq", List.of(true, false, true),
            "lt", List.of(true, false, false), "lte", List.of(true, true, false),
            "gt", List.of(false, false, true), "gte", List.of(false, true, true));
        Class<?>[] types = {byte.class, short.class, char.class, int.class, long.class, float.class, double.class};
        for (Class<?> type : types) {
            Object one = type == char.class ? (Object) '1' : (Object) (byte) 1;
            Object two = type == char.class ? (Object) '2' : (Object) (byte) 2;
            for (Map.Entry<String, List<Boolean>> expected : lessEqualGreater.entrySet()) {
                Method operator = Operator.class.getMethod(expected.getKey(), type, type);
                assertEquals(expected.getValue(), List.of(operator.invoke(null, one, two),
                    operator.invoke(null, one, one), operator.invoke(null, two, one)), operator.toString());
            }
        }
    }

    @Test
    void connectivesFollowTheirTruthTables() {
        for (boolean a : new boolean[] {false, true}) {
            assertEquals(!a, Operator.not(a));
            for (boolean b : new boolean[] {false, true}) {
                assertEquals(List.of(a & b, a | b, a ? b : true, a == b),
                    List.of(Operator.and(a, b), Operator.or(a, b), Operator.implies(a, b), Operator.iff(a, b)));
            }
        }
    }

    @Test
    void identicalDiffersFromEqualOnNanAndZeros() {
        assertFalse(Operator.eq(Double.NaN, Double.NaN));
        assertTrue(Operator.identical(Double.NaN, Double.NaN));
        assertTrue(Operator.eq(0f, -0f));
        assertFalse(Operator.identical(0f, -0f));
    }

    @Test
    void referencesCompareByIdentity() {
        assertTrue(Operator.eq("a", "a"));
        assertFalse(Operator.eq("a", new String("a")));
        assertTrue(Operator.isVoid(null));
        assertFalse(Operator.isVoid(new Error()));
    }

    @Test
    void ghostExpressionsHaveHarmlessValues() {
        assertEquals(0, Binding.integer());
        assertNull(Binding.reference());
        assertEquals(3, Special.old(3));
        assertEquals("yes", Special.conditional(true, "yes", "no"));
        assertEquals(2L, Special.conditional(false, 1L, 2L));
        assertFalse(Quantifier.forall(0, false));
    }
}
