package byteback.specs;

import java.lang.reflect.Method;
import java.util.stream.IntStream;

/** A call of a definition in a state. Its operands are compared by identity, so that none of their code runs. */
record Application(Method method, State state, Object[] operands) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Application that && method.equals(that.method) && state == that.state
            && IntStream.range(0, operands.length).allMatch(i -> operands[i] == that.operands[i]);
    }

    @Override
    public int hashCode() {
        int hash = method.hashCode();
        for (Object operand : operands) {
            hash = 31 * hash + System.identityHashCode(operand);
        }
        return hash;
    }
}
