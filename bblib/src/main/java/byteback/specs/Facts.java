package byteback.specs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the verifier must know of a library beyond the contracts of its methods. It reads these annotations only in
 * the shipped contracts. Classes are named as for {@link Class#forName(String)}.
 */
public final class Facts {
    private Facts() {}

    /**
     * On {@link Model}: which verifiers the shipped contracts are for. A verifier uses only contracts of its own
     * edition, since others may lack a fact that it counts on, or count on one that it does not read.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Edition {
        /** The same as the verifier's {@code EDITION}. */
        String value();
    }

    /** On {@link Model}: the classes whose state it stands for. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Models {
        /** Packages, each with its subpackages. */
        String[] value();
    }

    /**
     * On {@link Model}: the library code that touches, and calls back, only what it is handed and what it makes. A
     * class initialiser may use it to build its own objects, although it has no contract.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface SelfContained {
        /** Classes, each with its nested classes, and packages, each with its subpackages. */
        String[] value();

        /** Methods of other classes, each as the class's name, a dot and its own. */
        String[] methods();

        /**
         * The classes and packages, as in {@link #value}, that remember no string or locale of their callers'. Any other
         * library method that gives one may give the very object that other code has made.
         */
        String[] forgetful();
    }

    /**
     * On {@link Model}: classes whose instances change, and which a user may describe in other terms. No shipped
     * contract applies to one that has a user's frame, pure method or field attached, unless by a subclass of
     * {@link Model}.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Stateful {
        /** The classes, each with its subclasses. */
        String[] value();
    }

    /**
     * The methods of the attached type call one another, in ways that differ between versions of the library. So a
     * subclass loses all shipped contracts by overriding any method, or by using a protected field.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Interwoven {}

    /**
     * This stub, or those of this class, hold only while no verified class extends any of these, since the methods
     * call those of their arguments, or of objects that the library keeps.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD})
    public @interface UnlessExtended {
        /** The classes. */
        Class<?>[] value();
    }

    /**
     * Static final fields of the attached class that are never null. The predicate {@code isZERO} of the attaching
     * class, if there is one, holds of the field {@code ZERO}.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Constants {
        /** Their names. */
        String[] value();

        /** A class whose fields of the same names hold the same objects. */
        String sameAs() default "";
    }

    /**
     * The pure method gives an immutable value, which may be a new object each time. As with boxing, a specification
     * sees the same object for the same arguments, and code does not.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Anew {}

    /**
     * On a predicate: this postcondition is costly, and is assumed only where a plain proof has failed.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Exact {}

    /** A guess at what holds of the variables of a loop that calls the method. It is proved like any other guess. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Likely {
        /** A static pure method of the attaching class, which takes one object. */
        String value();
    }

    /** The constructors of the attached class, and of its subclasses in the library, may call these methods. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface CallsWhenMade {
        /** Their names. */
        String[] value();
    }

    /**
     * The library makes views of the attached type that pass calls on to what they show. So once verified code both
     * overrides methods of that type and asks for such a view, any instance of unknown class may be a view of an
     * override, and no shipped contract applies to it.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Wrapped {
        /** An abstract class of BBlib's that stands for those views. */
        String value();
    }

    /**
     * A library class that extends the attached one and breaks its contracts. Once verified code names or makes it,
     * no shipped contract applies to its instances.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @Repeatable(Deviant.List.class)
    public @interface Deviant {
        /** The class. */
        String value();

        /** The name of the methods, of whatever class, that may give an instance without naming the class. */
        String madeBy() default "";

        /** The classes whose methods of that name never do. */
        String[] notIn() default {};

        /** If set, only the methods of that name that are declared to give this class do. */
        String giving() default "";

        /** Where compilers store a repeated {@link Deviant}. */
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.TYPE)
        @interface List {
            /** The repeated annotations. */
            Deviant[] value();
        }
    }

    /**
     * The method gives what its receiver holds under the first parameter, or a later parameter. So the result does
     * not show which box was passed as the key.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Lookup {}

    /**
     * The collection that the method gives, or the constructor makes, may not keep its interface's contract or may
     * cease to. The same goes for any that {@code java.util} gives without a shipped contract. The verifier follows
     * these through the verified code, and {@link Views#isSuspect} is false of all others.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Suspect {}

    /** On {@link Model}: library classes that can be keys. Subclasses that are not verified behave alike. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface PlainValues {
        /** Those whose {@code equals}, {@code hashCode} and {@code toString} are harmless and keep their answers. */
        String[] value();

        /** Those whose {@code compareTo} is too, and agrees with {@code equals}. */
        String[] ordered();
    }

    /** The method looks for an argument among its receiver's keys or elements, so {@link Containers#suits} matters. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Keyed {
        /** The index of that parameter, from 0 and without the receiver. */
        int value();
    }

    /**
     * All that the method holds on to, or gives back, of the arrays and collections that it is called with or on. An
     * argument that is declared as {@code Object} counts as an element. The method writes only its receiver and what
     * its frame names. Without this annotation, a method keeps every argument for which its contract leaves a way,
     * and an instance method that is not pure keeps them all.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Keeps {
        /** What it keeps. */
        Kept value();
    }

    /**
     * The result, or its text if it is a string, depends on nothing but the texts of the strings that the method is
     * given and on which its other arguments are. A {@code CharSequence} counts only if it is a string.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface ByText {}

    /**
     * On a predicate: this postcondition is about characters, and costly. It is assumed only where a plain proof has
     * failed, and only if the proof asks what some string holds.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Detail {}

    /**
     * On a predicate: this postcondition holds because the call did not run out of memory. A specification may mention a
     * call that is never made, so it learns nothing from it.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface OfRuns {}

    /** The choices for {@link Keeps}. */
    public enum Kept {
        /** Only elements. A result that is an array or a collection is new, or can never change. */
        ELEMENTS,
        /** Its result is the receiver, or else the first argument, or a view of that. */
        VIEW,
        /** As {@link #VIEW}, but nothing can be changed through the result. */
        READ_ONLY_VIEW,
        /** As {@link #VIEW}, and the result's elements are views too. */
        ENTRY_VIEW
    }
}
