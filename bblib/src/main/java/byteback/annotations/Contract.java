package byteback.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Contracts for methods and classes, and ghost statements.
 *
 * <p>A contract names a {@link Predicate}, which is looked up in the method's class and then in its supertypes, and
 * takes the method's parameters:
 *
 * <pre>
 * &#64;Predicate static boolean notLeast(int x) { return x != Integer.MIN_VALUE; }
 * &#64;Predicate static boolean nonNegative(int x, int result) { return result &gt;= 0; }
 *
 * &#64;Require("notLeast") &#64;Return &#64;Ensure("nonNegative")
 * static int abs(int x) { return x &lt; 0 ? -x : x; }
 * </pre>
 *
 * <p>Ghost statements do nothing at run time, but their arguments are evaluated, and can throw, unless
 * {@code byteback erase} has removed them. The build plugins do that for the classes that are tested and shipped.
 */
public final class Contract {
    private Contract() {}

    /** Asks for a proof that the condition holds here. */
    public static void assertion(boolean condition) {}

    /** Takes the condition as true here, without a proof. */
    public static void assumption(boolean condition) {}

    /** An invariant of the innermost loop around it, proved on entry, after each iteration and at every exit. */
    public static void invariant(boolean condition) {}

    /** A precondition: assumed in the body, and proved at every call. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    @Repeatable(Require.List.class)
    public @interface Require {
        /** The name of the predicate. */
        String value();

        /** Where compilers store a repeated {@link Require}. */
        @Documented
        @Retention(RetentionPolicy.RUNTIME)
        @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
        @interface List {
            /** The repeated annotations. */
            Require[] value();
        }
    }

    /**
     * A postcondition, which holds at <em>every</em> exit, normal or exceptional.
     *
     * <p>After the method's parameters, the predicate may take the result and then a {@link Throwable}, of which
     * {@link Operator#isVoid} holds on a normal exit. At an exceptional exit the result is unspecified.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    @Repeatable(Ensure.List.class)
    public @interface Ensure {
        /** The name of the predicate. */
        String value();

        /** Where compilers store a repeated {@link Ensure}. */
        @Documented
        @Retention(RetentionPolicy.RUNTIME)
        @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
        @interface List {
            /** The repeated annotations. */
            Ensure[] value();
        }
    }

    /** If the condition held on entry, the method exits with an instance of the exception. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    @Repeatable(Raise.List.class)
    public @interface Raise {
        /** The class of the exception, or a superclass. */
        Class<? extends Throwable> exception();

        /** The name of a predicate on the entry state. Without one, always. */
        String when() default "";

        /** Where compilers store a repeated {@link Raise}. */
        @Documented
        @Retention(RetentionPolicy.RUNTIME)
        @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
        @interface List {
            /** The repeated annotations. */
            Raise[] value();
        }
    }

    /** If the condition held on entry, the method throws nothing. Callers assume that any other method may throw. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    @Repeatable(Return.List.class)
    public @interface Return {
        /** The name of a predicate on the entry state. Without one, always. */
        String when() default "";

        /** Where compilers store a repeated {@link Return}. */
        @Documented
        @Retention(RetentionPolicy.RUNTIME)
        @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
        @interface List {
            /** The repeated annotations. */
            Return[] value();
        }
    }

    /**
     * A frame: all that the method may write, besides the objects that it makes. It is checked, and binds overrides.
     *
     * <ul>
     *   <li>{@code "count"}: a field of {@code this}, or a static field
     *   <li>{@code "p.f"}, {@code "f.g"}: a path from a parameter or a field. A parameter goes by its name, or by
     *       {@code arg0}, {@code arg1} and so on
     *   <li>{@code "a[*]"}, {@code "a[i]"}: every element of an array, or one
     *   <li>{@code "a[from..to]"}: the elements from {@code from} up to, but not including, {@code to}. A bound is a
     *       sum or difference of {@code int} literals, paths and {@code x.length}
     *   <li>{@code "*.f"}: that field of every object
     *   <li>{@code "int[]"}, {@code "Object[]"}: the elements of every such array
     *   <li>{@code "list.contents"}: all that a collection, a map or a string builder holds
     *   <li>{@code "pkg.Class.field"}: a static field of another class
     * </ul>
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Modifies {
        /** The locations, as they are on entry. */
        String[] value();

        /** The name of a predicate. If it does not hold on entry, the method may write anything. */
        String when() default "";
    }

    /**
     * What the value of a {@link Pure} method without a visible body depends on.
     *
     * <ul>
     *   <li>{@code "f"}: that field of every object
     *   <li>{@code "this.f"}, {@code "arg0.f"}: that field of one object
     *   <li>{@code "arg0[*]"}: the elements of one array
     *   <li>{@code "int[]"}, {@code "Object[]"}: the elements of every such array
     * </ul>
     *
     * <p>With {@code @Reads({})} the value is a function of the receiver and the arguments alone. Without the
     * annotation it depends on the whole heap.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Reads {
        /** The locations. */
        String[] value();
    }

    /** Models only the listed implicit exceptions in this method, whatever the run's setting. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Implicit {
        /** The checks to model. */
        Check[] value();
    }

    /** What numbers mean in this method and its lambdas, whatever the run's setting. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Arithmetic {
        /** The meaning. */
        Mode value();

        /** The values of {@code --arithmetic}. */
        enum Mode {
            /** Exact, with wrap-around and rounding. */
            JVM,
            /** Exact, and an operation that wraps around is a finding. */
            CHECKED,
            /** Mathematical integers and reals. Reports count this among the assumptions. */
            UNBOUNDED
        }
    }

    /** The contract is assumed, and the body is not checked. Reports list those that a run relied on. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Trusted {}

    /** Another name for {@link Trusted}, so nothing is proved. {@code Spec.lemma} uses a lemma that is. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Lemma {}

    /** A {@code boolean} method that contracts can name. It has no loops or effects, and calls only pure methods. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Predicate {}

    /**
     * A method that specifications may call. It has no loops and no effects, and calls only pure methods.
     *
     * <p>It may be recursive if it is tail-recursive, or if an {@code int} or {@code long} parameter, or the
     * difference of two, moves one way at every call.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface Pure {}

    /** A class invariant: it holds of every instance, except while code is in the middle of changing that instance. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @Repeatable(Invariant.List.class)
    public @interface Invariant {
        /** The name of an instance predicate without parameters. */
        String value();

        /** Where compilers store a repeated {@link Invariant}. */
        @Documented
        @Retention(RetentionPolicy.RUNTIME)
        @Target(ElementType.TYPE)
        @interface List {
            /** The repeated annotations. */
            Invariant[] value();
        }
    }

    /**
     * Gives the contract of each method of this class to the method of another class with the same signature.
     *
     * <p>Predicates come from the attaching class, and the bodies of its other methods are ignored. A contract that
     * matches nothing is an error. An attachment replaces the one that BBlib ships for the same method.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Attach {
        /** The class that receives the contracts. */
        Class<?> value();
    }

    /** As {@link Attach}, for a class that cannot be named in source. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface AttachLabel {
        /** The binary name of the class, such as {@code "java.util.Map$Entry"}, or its descriptor. */
        String value();
    }

    /**
     * Marks a class of models: code that never runs, and that takes the place of calls in proofs. With {@link Attach},
     * each static method that is not private stands for the attached class's method of that name, and takes its
     * receiver first. A lambda that a model calls is verified with the values that it gets there. Models are assumed.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Inlined {}

    /** Several {@link Require}s, the same as repeating it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Requires {
        /** The clauses. */
        Require[] value();
    }

    /** Several {@link Ensure}s, the same as repeating it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Ensures {
        /** The clauses. */
        Ensure[] value();
    }

    /** Several {@link Raise}s, the same as repeating it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Raises {
        /** The clauses. */
        Raise[] value();
    }

    /** Several {@link Return}s, the same as repeating it. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Returns {
        /** The clauses. */
        Return[] value();
    }

    /** Leaves a method, or those of a class, out of verification. Each is {@link Trusted}, and listed as assumed. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface Ignore {}

    /** Models {@link Check#NULL} in a method, or in those of a class, whatever the run's setting. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface ModelNPE {}

    /** Models {@link Check#BOUNDS} in a method, or in those of a class, whatever the run's setting. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.CONSTRUCTOR})
    public @interface ModelIOBE {}
}
