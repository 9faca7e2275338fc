package byteback.specs.text;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Regexes.areParts;
import static byteback.specs.Regexes.arePartsBy;
import static byteback.specs.Regexes.areWords;
import static byteback.specs.Regexes.groupsIn;
import static byteback.specs.Regexes.isRegex;
import static byteback.specs.Regexes.regexOf;
import static byteback.specs.Texts.isText;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;
import byteback.specs.Model;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

@Attach(Pattern.class)
abstract class PatternSpec {
    /** The flags that leave the syntax and the groups as they are. */
    private static final int MILD = Pattern.UNIX_LINES | Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL
        | Pattern.UNICODE_CASE;

    /** Whether it was compiled from its source alone. */
    @Pure @Reads({}) static native boolean hasNoFlags(Object pattern);

    @Return(when = "wellFormed") @Modifies({}) @Ensure("compiled") @Ensure("rejects")
    static native Pattern compile(String regex);
    @Predicate static boolean wellFormed(String regex) { return isRegex(regex); }
    @Predicate static boolean compiled(String regex, Pattern result) {
        return result != null & regexOf(result) == regex & hasNoFlags(result);
    }
    @Predicate static boolean rejects(String regex, Throwable thrown) {
        return isVoid(thrown) ? isRegex(regex) : regex == null | thrown instanceof IllegalArgumentException;
    }

    @Return(when = "mild") @Modifies({}) @Ensure("compiledWith") static native Pattern compile(String regex, int flags);
    @Predicate static boolean mild(String regex, int flags) { return isRegex(regex) & (flags & ~MILD) == 0; }
    @Predicate static boolean compiledWith(String regex, int flags, Pattern result) {
        return result != null & implies((flags & ~MILD) == 0, regexOf(result) == regex);
    }

    @Return(when = "present") @Modifies({}) @Ensure("quoted") static native String quote(String text);
    @Predicate static boolean present(String text) { return text != null; }
    @Predicate static boolean quoted(String text, String result) { return result != null & groupsIn(result) == 0; }

    @Return(when = "testable") @Modifies(value = {}, when = "testable") @Ensure("tested")
    static native boolean matches(String regex, CharSequence input);
    @Predicate static boolean testable(String regex, CharSequence input) { return isRegex(regex) & isText(input); }
    @Predicate static boolean tested(String regex, CharSequence input, boolean result) {
        return implies(isRegex(regex) & input instanceof String, result == ((String) input).matches(regex));
    }

    @Return @Modifies({}) @Ensure("some") abstract String pattern();
    @Override @Return @Modifies({}) @Ensure("some") public abstract String toString();
    @Predicate boolean some(String result) { return result != null; }

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("matching")
    abstract Matcher matcher(CharSequence input);
    @Predicate boolean readable(CharSequence input) { return isText(input); }
    @Predicate boolean matching(CharSequence input, Matcher result) {
        Model state = (Model) (Object) result;
        return isFresh(result) & !MatcherSpec.isMatch(state.match) & regexOf(state.subject) == regexOf(this)
            & implies(input instanceof String, MatcherSpec.inputOf(state.subject) == input);
    }

    @Keeps(ELEMENTS) @Return(when = "readable") @Modifies(value = {}, when = "readable")
    @Ensure("pieces") @Ensure("piecesBy")
    abstract String[] split(CharSequence input);
    @Predicate boolean pieces(CharSequence input, String[] result) { return piecesUpTo(input, 0, result); }
    @Detail @Predicate boolean piecesBy(CharSequence input, String[] result) { return piecesUpToBy(input, 0, result); }

    @Keeps(ELEMENTS) @Return(when = "readableUpTo") @Modifies(value = {}, when = "readableUpTo")
    @Ensure("piecesUpTo") @Ensure("piecesUpToBy")
    abstract String[] split(CharSequence input, int limit);
    @Predicate boolean readableUpTo(CharSequence input, int limit) { return isText(input); }
    @Predicate boolean piecesUpTo(CharSequence input, int limit, String[] result) {
        return isFresh(result) & implies(input instanceof String,
            areParts((String) input, limit, result) & areWords(regexOf(this), (String) input, result));
    }
    @Detail @Predicate boolean piecesUpToBy(CharSequence input, int limit, String[] result) {
        return implies(input instanceof String & hasNoFlags(this),
            arePartsBy(regexOf(this), (String) input, limit, result));
    }
}
