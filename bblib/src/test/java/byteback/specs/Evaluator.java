package byteback.specs;

import static org.objectweb.asm.Opcodes.*;

import byteback.annotations.Binding;
import byteback.annotations.Contract;
import byteback.annotations.Quantifier;
import byteback.annotations.Special;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Interprets the bytecode of a predicate on real objects, as logic: casts do nothing, {@code old} reads the earlier
 * state, a quantifier tries every index or key in play, and what would throw gives an arbitrary value.
 */
final class Evaluator {
    /** A value, what the same expression gives in the earlier state, and the binding that made it, if one did. */
    private record Value(Object now, Supplier<Object> earlier, MethodInsnNode binding) {
        static Value of(Object value) {
            return new Value(value, () -> value, null);
        }
    }

    private final State before;
    private final int arbitrary;
    private final Map<Application, Object> values = new HashMap<>();

    /** A contract must hold whichever small number stands in for unspecified values. */
    Evaluator(State before, int arbitrary) {
        this.before = before;
        this.arbitrary = arbitrary;
    }

    boolean holds(Method predicate, State state, Object receiver, List<Object> arguments) {
        return (Boolean) evaluate(predicate, state, receiver, arguments);
    }

    /** The arguments and the result are as in reflection. A static method ignores the receiver. */
    Object evaluate(Method method, State state, Object receiver, List<Object> arguments) {
        int offset = Modifier.isStatic(method.getModifiers()) ? 0 : 1;
        Object[] operands = new Object[offset + arguments.size()];
        Arrays.fill(operands, receiver);
        for (int i = 0; i < arguments.size(); i++) {
            operands[offset + i] = Arithmetic.widen(arguments.get(i), method.getParameterTypes()[i]);
        }
        return Arithmetic.narrow(call(method, operands, state), method.getReturnType());
    }

    private Object call(Method method, Object[] operands, State state) {
        boolean shipped = method.getDeclaringClass().getName().startsWith("byteback.specs.");
        if (shipped && !Modifier.isNative(method.getModifiers())) {
            return remembered(method, operands, state);
        }
        Class<?>[] types = method.getParameterTypes();
        int offset = operands.length - types.length;
        Object[] arguments = new Object[types.length];
        Arrays.setAll(arguments, i -> Arithmetic.narrow(operands[offset + i], types[i]));
        if (method.getName().equals("isFresh")) {
            return before.isNew(arguments[0]) ? 1 : 0;
        }
        if (method.getName().equals("isPermutationOfOld")) {
            return Objects.equals(before.bagOf(arguments[0]), state.bagOf(arguments[0])) ? 1 : 0;
        }
        if (offset == 1 && !method.getDeclaringClass().isInstance(operands[0])) {
            return unspecified(method.getReturnType());
        }
        try {
            Object result = shipped ? Meanings.apply(method.getName(), state, arguments)
                : method.invoke(offset == 1 ? operands[0] : null, arguments);
            checkAxioms(method, arguments, result, state);
            return Arithmetic.widen(result, method.getReturnType());
        } catch (InvocationTargetException | IllegalArgumentException e) {
            return unspecified(method.getReturnType());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** The definitions call one another many times over with the same arguments. */
    private Object remembered(Method method, Object[] operands, State state) {
        Application application = new Application(method, state, operands);
        if (!values.containsKey(application)) {
            values.put(application, new Run(method, operands, state, Map.of()).until(null));
        }
        return values.get(application);
    }

    /** The postconditions of a model function are axioms, so its real meaning has to satisfy them. */
    private void checkAxioms(Method function, Object[] arguments, Object result, State state) {
        Contract.Ensure axiom = function.getAnnotation(Contract.Ensure.class);
        if (axiom != null) {
            Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
            all[arguments.length] = result;
            if (!holds(new Stub(function).predicate(axiom.value(), true), state, null, Arrays.asList(all))) {
                throw new AssertionError("axiom " + axiom.value() + " of " + function.getName() + " is false");
            }
        }
    }

    private Object unspecified(Class<?> type) {
        return type == long.class ? (Object) (long) arbitrary
            : type == float.class ? (Object) (float) arbitrary
            : type == double.class ? (Object) (double) arbitrary
            : type == boolean.class ? (Object) (arbitrary % 2)
            : type.isPrimitive() ? (Object) arbitrary
            : arbitrary == 0 ? null : "arbitrary";
    }

    /** One pass through a method, with its quantified variables fixed. */
    private final class Run {
        private final Method method;
        private final Object[] operands;
        private final State state;
        private final Map<MethodInsnNode, Object> bound;
        private final Deque<Value> stack = new ArrayDeque<>();
        private final Value[] locals;

        Run(Method method, Object[] operands, State state, Map<MethodInsnNode, Object> bound) {
            this.method = method;
            this.operands = operands;
            this.state = state;
            this.bound = bound;
            locals = new Value[Code.body(method).maxLocals];
            Class<?>[] types = method.getParameterTypes();
            int offset = operands.length - types.length;
            for (int i = 0, slot = 0; i < operands.length; i++) {
                locals[slot] = Value.of(operands[i]);
                slot += i >= offset && (types[i - offset] == long.class || types[i - offset] == double.class) ? 2 : 1;
            }
        }

        /** The top of the stack on reaching the instruction, or the method's result. */
        Object until(AbstractInsnNode end) {
            AbstractInsnNode next = Code.body(method).instructions.getFirst();
            while (next != end && (next.getOpcode() < IRETURN || next.getOpcode() > ARETURN)) {
                if (next instanceof JumpInsnNode jump) {
                    next = jumps(jump.getOpcode()) ? jump.label : jump.getNext();
                } else {
                    execute(next);
                    next = next.getNext();
                }
            }
            if (end != null && next != end) {
                throw new AssertionError(method + " branches around a quantifier on its variable");
            }
            return stack.pop().now;
        }

        private boolean jumps(int opcode) {
            Object top = opcode == GOTO ? null : stack.pop().now;
            return switch (opcode) {
                case GOTO, IFNULL -> top == null;
                case IFNONNULL -> top != null;
                case IF_ACMPEQ -> stack.pop().now == top;
                case IF_ACMPNE -> stack.pop().now != top;
                default -> opcode >= IF_ICMPEQ ? Arithmetic.jumps(opcode, (int) stack.pop().now, (int) top)
                    : Arithmetic.jumps(opcode, (int) top, 0);
            };
        }

        private void execute(AbstractInsnNode instruction) {
            int opcode = instruction.getOpcode();
            if (opcode < 0 || opcode == CHECKCAST) {
                return;
            }
            if (opcode <= LDC) {
                stack.push(Value.of(constant(instruction)));
            } else if (instruction instanceof VarInsnNode local && opcode <= ALOAD) {
                stack.push(locals[local.var]);
            } else if (instruction instanceof VarInsnNode local) {
                Value value = stack.pop();
                locals[local.var] = new Value(value.now, () -> value.now, value.binding);
            } else if (instruction instanceof MethodInsnNode invocation) {
                invoke(invocation);
            } else if (instruction instanceof FieldInsnNode field && opcode == GETSTATIC) {
                stack.push(Value.of(staticField(field)));
            } else if (instruction instanceof FieldInsnNode field && opcode == GETFIELD) {
                apply(1, (v, at) -> at.field(v[0], field.name));
            } else if (instruction instanceof TypeInsnNode test && opcode == INSTANCEOF) {
                apply(1, (v, at) -> Code.type(test.desc).isInstance(v[0]) ? 1 : 0);
            } else if (opcode == ARRAYLENGTH) {
                apply(1, (v, at) -> v[0] != null && v[0].getClass().isArray() ? Array.getLength(v[0]) : arbitrary);
            } else if (IALOAD <= opcode && opcode <= SALOAD) {
                apply(2, (v, at) -> element(at.elements(v[0]), (int) v[1], opcode));
            } else if (Arithmetic.isUnary(opcode)) {
                apply(1, (v, at) -> Arithmetic.unary(opcode, (Number) v[0]));
            } else {
                apply(2, (v, at) -> Arithmetic.binary(opcode, (Number) v[0], (Number) v[1], arbitrary));
            }
        }

        private void invoke(MethodInsnNode invocation) {
            Method callee = Code.callee(invocation);
            if (callee.getDeclaringClass() == Binding.class) {
                Object value = bound.getOrDefault(invocation, unspecified(callee.getReturnType()));
                stack.push(new Value(value, () -> value, invocation));
            } else if (callee.getDeclaringClass() == Quantifier.class) {
                stack.pop();
                stack.push(Value.of(quantify(invocation, stack.pop().binding) ? 1 : 0));
            } else if (callee.getDeclaringClass() == Special.class && invocation.name.equals("old")) {
                stack.push(Value.of(stack.pop().earlier.get()));
            } else {
                int count = callee.getParameterCount() + (invocation.getOpcode() == INVOKESTATIC ? 0 : 1);
                apply(count, (v, at) -> call(callee, v, at));
            }
        }

        private boolean quantify(MethodInsnNode quantifier, MethodInsnNode binding) {
            boolean universal = quantifier.name.equals("forall");
            for (Object value : state.range(Code.callee(binding).getReturnType())) {
                Map<MethodInsnNode, Object> inner = new HashMap<>(bound);
                inner.put(binding, value);
                if (new Run(method, operands, state, inner).until(quantifier).equals(1) != universal) {
                    return !universal;
                }
            }
            return universal;
        }

        private void apply(int count, BiFunction<Object[], State, Object> operation) {
            Value[] inputs = new Value[count];
            Object[] now = new Object[count];
            for (int i = count - 1; i >= 0; i--) {
                inputs[i] = stack.pop();
                now[i] = inputs[i].now;
            }
            Supplier<Object> earlier =
                () -> operation.apply(Arrays.stream(inputs).map(input -> input.earlier.get()).toArray(), before);
            stack.push(new Value(operation.apply(now, state), earlier, null));
        }
    }

    private Object element(Object array, int index, int opcode) {
        if (array != null && 0 <= index && index < Array.getLength(array)) {
            return Arithmetic.widen(Array.get(array, index), array.getClass().getComponentType());
        }
        return unspecified(switch (opcode) {
            case LALOAD -> long.class;
            case FALOAD -> float.class;
            case DALOAD -> double.class;
            case AALOAD -> Object.class;
            default -> int.class;
        });
    }

    private static Object constant(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LdcInsnNode load) {
            return load.cst instanceof Type type ? Code.type(type.getInternalName())
                : load.cst instanceof String text ? text.intern() : load.cst;
        }
        return instruction instanceof IntInsnNode push ? (Object) push.operand
            : opcode == ACONST_NULL ? null
            : opcode <= ICONST_5 ? (Object) (opcode - ICONST_0)
            : opcode <= LCONST_1 ? (Object) (long) (opcode - LCONST_0)
            : opcode <= FCONST_2 ? (Object) (float) (opcode - FCONST_0)
            : (Object) (double) (opcode - DCONST_0);
    }

    private static Object staticField(FieldInsnNode field) {
        try {
            return Code.type(field.owner).getField(field.name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
