package byteback.specs;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Reaches the constructors of Enum and Record, which Java source cannot call with arguments of its choosing. */
final class Subclasses {
    private Subclasses() {}

    static Executable callable(Executable target) {
        if (!(target instanceof Constructor<?> inherited)
            || !Modifier.isAbstract(target.getDeclaringClass().getModifiers())) {
            return target;
        }
        String parent = Type.getInternalName(target.getDeclaringClass());
        String descriptor = Type.getConstructorDescriptor(inherited);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_PUBLIC, "byteback/specs/Subclass", null, parent, null);
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", descriptor, null, null);
        code.visitVarInsn(ALOAD, 0);
        int slot = 1;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
            slot += parameter.getSize();
        }
        code.visitMethodInsn(INVOKESPECIAL, parent, "<init>", descriptor, false);
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
        try {
            return MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true)
                .lookupClass().getConstructors()[0];
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
