package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import oracle.tools.Verdict;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Tells {@link Inspector} of each reference that a method passes, stores or returns. */
final class NullFlows {
    private NullFlows() {}

    /** A subject ends with the place that does not allow null, such as {@code Box.set#0}, or is a field and "unset". */
    static boolean bearsOut(Verdict.Finding finding, Object value, String way) {
        String place = finding.subject().substring(finding.subject().lastIndexOf(' ') + 1);
        if (place.equals("unset")) {
            String name = finding.subject().replaceAll(".*\\.| unset", "");
            return value != null && way.equals("made") == finding.message().endsWith("returns")
                    && Location.field(value.getClass(), name).filter(it -> Location.of(value, it).get() == null).isPresent();
        }
        if (place.matches(".*[>\\]]")) {
            return isOrHasNull(value) && way.matches("argument|element|field|result");
        }
        return value == null && way.matches(place.equals("use") ? "use"
                : place.contains("#") ? "argument" : place.endsWith("()") ? "result" : "field");
    }

    private static boolean isOrHasNull(Object value) {
        Stream<?> parts = value instanceof Object[] array ? Arrays.stream(array)
                : value instanceof Collection<?> all ? all.stream()
                : value instanceof Map<?, ?> map ? map.values().stream() : Stream.empty();
        return value == null || parts.anyMatch(Objects::isNull);
    }

    static void watch(MethodNode method) {
        int first = method.maxLocals;
        for (AbstractInsnNode each : method.instructions.toArray()) {
            int opcode = each.getOpcode();
            if (opcode == ARETURN || opcode == AASTORE) {
                method.instructions.insertBefore(each, handing(opcode == ARETURN ? "result" : "element"));
            } else if ((opcode == PUTFIELD || opcode == PUTSTATIC) && ((FieldInsnNode) each).desc.length() > 1) {
                method.instructions.insertBefore(each, handing("field"));
            } else if (each instanceof MethodInsnNode call && !call.owner.startsWith("oracle/") || opcode == INVOKEDYNAMIC) {
                String descriptor = each instanceof MethodInsnNode call ? call.desc : ((InvokeDynamicInsnNode) each).desc;
                InsnList around = new InsnList();
                int slot = first;
                for (Type argument : Type.getArgumentTypes(descriptor)) {
                    around.insert(new VarInsnNode(argument.getOpcode(ISTORE), slot));
                    around.add(new VarInsnNode(argument.getOpcode(ILOAD), slot));
                    around.add(argument.getSort() >= Type.ARRAY ? handing("argument") : list());
                    slot += argument.getSize();
                }
                method.maxLocals = Math.max(method.maxLocals, slot);
                method.instructions.insertBefore(each, around);
            }
        }
    }

    private static InsnList handing(String way) {
        return list(new InsnNode(DUP), new LdcInsnNode(way), new MethodInsnNode(
                INVOKESTATIC, Type.getInternalName(Inspector.class), "hands", "(Ljava/lang/Object;Ljava/lang/String;)V"));
    }
}
