package assembler;

import static org.objectweb.asm.Opcodes.*;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns the text of a {@link Code} into a method's body. */
final class Instructions {
    /** ASM writes these when asked to, but has no public name for them. */
    private static final Map<String, Integer> WIDE_JUMPS = Map.of("goto_w", 200, "jsr_w", 201);

    private final ClassNode owner;
    private final MethodNode method;
    private final Map<String, Label> labels = new HashMap<>();

    private Instructions(ClassNode owner, MethodNode method) {
        this.owner = owner;
        this.method = method;
    }

    static void assemble(ClassNode owner, MethodNode method, String text) throws ReflectiveOperationException {
        method.access &= ~ACC_NATIVE;
        Instructions instructions = new Instructions(owner, method);
        for (String statement : text.split("\n|, |(?<=:) ")) {
            if (!statement.isBlank()) {
                instructions.add(statement.strip().split(" +"));
            }
        }
    }

    private void add(String[] words) throws ReflectiveOperationException {
        switch (words[0]) {
            case "try" -> method.visitTryCatchBlock(
                    label(words[1]), label(words[2]), label(words[3]), words.length > 4 ? words[4] : null);
            case "int" -> method.visitLdcInsn(Integer.valueOf(words[1]));
            case "long" -> method.visitLdcInsn(Long.valueOf(words[1]));
            case "dynamic" -> method.visitLdcInsn(new ConstantDynamic("constant", words[2], bootstrap(words[1])));
            case "invokedynamic" -> method.visitInvokeDynamicInsn("call", words[2], bootstrap(words[1]));
            case "goto_w", "jsr_w" -> method.visitJumpInsn(WIDE_JUMPS.get(words[0]), label(words[1]));
            default -> {
                if (words[0].endsWith(":")) {
                    method.visitLabel(label(words[0].replace(":", "")));
                } else {
                    add(opcode(words[0]), words);
                }
            }
        }
    }

    private void add(int opcode, String[] words) throws ReflectiveOperationException {
        if (words.length == 1) {
            method.visitInsn(opcode);
        } else if (opcode == IINC) {
            method.visitIincInsn(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
        } else if (opcode <= ASTORE || opcode == RET) {
            method.visitVarInsn(opcode, Integer.parseInt(words[1]));
        } else if (opcode <= JSR || opcode >= IFNULL) {
            method.visitJumpInsn(opcode, label(words[1]));
        } else if (opcode == NEWARRAY) {
            method.visitIntInsn(opcode, opcode("t_" + words[1]));
        } else if (opcode >= NEW) {
            method.visitTypeInsn(opcode, words[1]);
        } else {
            int dot = words[1].indexOf('.');
            String type = dot < 0 ? owner.name : words[1].substring(0, dot);
            String name = words[1].substring(dot + 1);
            if (opcode <= PUTFIELD) {
                method.visitFieldInsn(opcode, type, name, words[2]);
            } else {
                method.visitMethodInsn(opcode, type, name, words[2], opcode == INVOKEINTERFACE);
            }
        }
    }

    private static int opcode(String name) throws ReflectiveOperationException {
        return Opcodes.class.getField(name.toUpperCase(Locale.ROOT)).getInt(null);
    }

    private Label label(String name) {
        return labels.computeIfAbsent(name, unused -> new Label());
    }

    private Handle bootstrap(String name) {
        MethodNode found = owner.methods.stream().filter(each -> each.name.equals(name)).findAny().orElseThrow();
        return new Handle(H_INVOKESTATIC, owner.name, name, found.desc, false);
    }
}
