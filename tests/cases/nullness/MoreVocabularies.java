// flags: --nullness
// needs: org.jetbrains:annotations:26.0.2
// needs: com.google.code.findbugs:jsr305:3.0.2
// needs: jakarta.annotation:jakarta.annotation-api:2.1.1
// needs: jakarta.validation:jakarta.validation-api:3.0.2
// needs: org.checkerframework:checker-qual:4.3.1
// needs: org.springframework:spring-core:6.1.14
package nullness;

import static byteback.annotations.Contract.*;

import java.lang.annotation.ElementType;
import java.util.List;
import javax.annotation.Nonnull;
import javax.annotation.ParametersAreNonnullByDefault;
import javax.annotation.meta.TypeQualifierDefault;
import javax.annotation.meta.TypeQualifierNickname;
import javax.annotation.meta.When;
import org.checkerframework.checker.nullness.qual.NonNull;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.checkerframework.framework.qual.DefaultQualifier;
import org.jetbrains.annotations.NotNull;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Other annotations than JSpecify's, in the code and in its dependencies. */
public class MoreVocabularies {

    @Return
    static int okJakarta(@jakarta.annotation.Nonnull String text) { return text.length(); }

    static int badJakarta(@jakarta.annotation.Nullable String text) { return text.length(); } // finding: nullness

    // It only tells a validator what to check.
    @Return
    static int badValidation(@jakarta.validation.constraints.NotNull String text) { return text.length(); } // finding: return

    @Return
    static int okSpring(@org.springframework.lang.NonNull String text) { return text.length(); }

    static int badSpring(@org.springframework.lang.Nullable String text) { return text.length(); } // finding: nullness

    static int badMaybe(@Nonnull(when = When.MAYBE) String text) { return text.length(); } // finding: nullness

    static @NonNull String okChecker(@NonNull List<@NonNull String> names) { return names.get(0); }

    static int badChecker(List<@Nullable String> names) { return names.get(0).length(); } // finding: nullness

    // This annotation is recorded for the array and for its elements, and is meant for the array.
    static int okArray(@org.jetbrains.annotations.Nullable String[] names) { return names == null ? 0 : names[0].length(); }

    static int badArray(@org.jetbrains.annotations.Nullable String[] names) { return names.length; } // finding: nullness

    static @NotNull String okDependency(@NotNull String path) { return StringUtils.cleanPath(path); }

    static int badDependencyResult(@NotNull String path) { return StringUtils.getFilename(null).length(); } // finding: nullness

    // Spring's packages say that no parameter is null.
    static String badDependencyParameter() { return ClassUtils.getShortName((String) null); } // finding: nullness

    static int okDependencyTests(@Nullable String text) { return StringUtils.hasText(text) ? text.length() : 0; }

    @Nonnull
    @TypeQualifierNickname
    @interface Present {}

    @Nonnull
    @TypeQualifierDefault(ElementType.METHOD)
    @interface ResultsPresent {}

    @Return
    static int okNickname(@Present String text) { return text.length(); }

    @ParametersAreNonnullByDefault
    static final class Parameters {
        @Return
        static int okParameter(String text) { return text.length(); }

        static String anyResult() { return null; }
    }

    @ResultsPresent
    static final class Results {
        static String badResult() { return null; } // finding: nullness
    }

    @DefaultQualifier(NonNull.class)
    static final class Everything {
        static String okElement(List<String> names) { return names.get(0); }

        static void badElement(List<String> names) { names.add(null); } // finding: nullness
    }

    enum Unit {
        METRE("m");

        Unit(@NotNull String symbol) {}
    }

    final class Inner {
        Inner(@Nullable String first, @Nonnull String second) {}
    }

    Inner okInner() { return new Inner(null, "x"); }

    Inner badInner() { return new Inner("x", null); } // finding: nullness
}
