package byteback.specs.reflect;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.lang.Results;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

final class MemberSpecs {
    private MemberSpecs() {}

    @Attach(Field.class)
    abstract static class FieldSpec extends Results {
        @Return @Modifies({}) @Ensure("worded") abstract String getName();
        @Pure @Reads({}) @Return abstract int getModifiers();
        @Pure @Reads({}) @Return @Ensure("present") abstract Class<?> getType();
        @Pure @Reads({}) @Return @Ensure("present") abstract Class<?> getDeclaringClass();
    }

    @Attach(Method.class)
    abstract static class MethodSpec extends Results {
        @Return @Modifies({}) @Ensure("worded") abstract String getName();
        @Pure @Reads({}) @Return abstract int getModifiers();
        @Pure @Reads({}) @Return @Ensure("natural") abstract int getParameterCount();
        @Pure @Reads({}) @Return @Ensure("present") abstract Class<?> getReturnType();
        @Pure @Reads({}) @Return @Ensure("present") abstract Class<?> getDeclaringClass();
        @Return @Modifies({}) @Ensure("filled") abstract Class<?>[] getParameterTypes();
    }

    @Attach(Constructor.class)
    abstract static class ConstructorSpec extends Results {
        @Pure @Reads({}) @Return abstract int getModifiers();
        @Pure @Reads({}) @Return @Ensure("natural") abstract int getParameterCount();
        @Pure @Reads({}) @Return @Ensure("present") abstract Class<?> getDeclaringClass();
        @Return @Modifies({}) @Ensure("filled") abstract Class<?>[] getParameterTypes();
    }

    @Attach(Modifier.class)
    abstract static class ModifierSpec {
        @Pure @Reads({}) @Return static native boolean isPublic(int modifiers);
        @Pure @Reads({}) @Return static native boolean isProtected(int modifiers);
        @Pure @Reads({}) @Return static native boolean isPrivate(int modifiers);
        @Pure @Reads({}) @Return static native boolean isStatic(int modifiers);
        @Pure @Reads({}) @Return static native boolean isFinal(int modifiers);
        @Pure @Reads({}) @Return static native boolean isAbstract(int modifiers);
        @Pure @Reads({}) @Return static native boolean isTransient(int modifiers);
    }

    @Attach(Array.class)
    abstract static class ArraySpec extends Results {
        @Modifies({}) @Ensure("present") static native Object newInstance(Class<?> element, int length);
        @Modifies({}) @Ensure("counted") static native int getLength(Object array);
        @Predicate static boolean counted(Object array, int result) { return result >= 0; }
    }
}
