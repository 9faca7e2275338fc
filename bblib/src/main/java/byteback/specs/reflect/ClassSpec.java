package byteback.specs.reflect;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.lang.Results;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Only what describes a class: nothing here starts an initialiser or runs a member. */
@Attach(Class.class)
abstract class ClassSpec extends Results {
    @Return @Modifies({}) @Ensure("worded") abstract String getName();
    @Return @Modifies({}) @Ensure("present") abstract String getSimpleName();
    @Return @Modifies({}) @Ensure("present") abstract String getTypeName();
    @Return @Modifies({}) abstract String getCanonicalName();
    @Return @Modifies({}) abstract ClassLoader getClassLoader();
    @Return @Modifies({}) abstract boolean desiredAssertionStatus();

    @Pure @Reads({}) @Return abstract boolean isPrimitive();
    @Pure @Reads({}) @Return abstract boolean isArray();
    @Pure @Reads({}) @Return abstract boolean isInterface();
    @Pure @Reads({}) @Return abstract boolean isEnum();
    @Pure @Reads({}) @Return abstract boolean isAnnotation();
    @Pure @Reads({}) @Return abstract int getModifiers();
    @Pure @Reads({}) @Return abstract Class<?> getSuperclass();
    @Pure @Reads({}) @Return abstract Class<?> getEnclosingClass();

    @Pure @Reads({}) @Return @Ensure("ofArray") abstract Class<?> getComponentType();
    @Predicate boolean ofArray(Class<?> result) { return result != null == ((Class<?>) (Object) this).isArray(); }

    @Pure @Reads({}) @Return(when = "given") @Ensure("reflexive") abstract boolean isAssignableFrom(Class<?> other);
    @Predicate boolean reflexive(Class<?> other, boolean result) { return result | other != (Object) this; }

    @Pure @Reads({}) @Return @Ensure("notOfNull") abstract boolean isInstance(Object object);
    @Predicate static boolean notOfNull(Object object, boolean result) { return !result | object != null; }

    @Return(when = "admits") @Modifies({}) @Ensure("same") abstract Object cast(Object object);
    @Predicate boolean admits(Object object) { return object == null || ((Class<?>) (Object) this).isInstance(object); }
    @Predicate static boolean same(Object object, Object result) { return result == object; }

    @Return @Modifies({}) @Ensure("filled") abstract Class<?>[] getInterfaces();
    @Return @Modifies({}) @Ensure("filled") abstract Field[] getDeclaredFields();
    @Return @Modifies({}) @Ensure("filled") abstract Method[] getDeclaredMethods();
    @Return @Modifies({}) @Ensure("filled") abstract Method[] getMethods();

    @Modifies({}) @Ensure("present") abstract Field getField(String name);
    @Modifies({}) @Ensure("present") abstract Field getDeclaredField(String name);
    @Modifies({}) @Ensure("present") abstract Method getMethod(String name, Class<?>[] parameters);
    @Modifies({}) @Ensure("present") abstract Method getDeclaredMethod(String name, Class<?>[] parameters);
    @Modifies({}) @Ensure("present") abstract Constructor<?> getConstructor(Class<?>[] parameters);
    @Modifies({}) @Ensure("present") abstract Constructor<?> getDeclaredConstructor(Class<?>[] parameters);
}
