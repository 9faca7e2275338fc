package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Regexes.areParts;
import static byteback.specs.Regexes.arePartsBy;
import static byteback.specs.Regexes.areWords;
import static byteback.specs.Regexes.canReplace;
import static byteback.specs.Regexes.isCapture;
import static byteback.specs.Regexes.isRegex;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.ByText;
import byteback.specs.Facts.Detail;
import byteback.specs.Facts.Keeps;

/** The methods that take a regular expression. */
@Attach(String.class)
abstract class StringRegexSpec extends StringModel {
    @Predicate boolean wellFormed(String regex) { return isRegex(regex); }

    @Pure @Reads({}) @ByText @Return(when = "wellFormed") @Ensure("matched") abstract boolean matches(String regex);
    @Predicate boolean matched(String regex, boolean result) {
        return implies(result, isCapture(regex, 0, text(this)));
    }

    @Pure @ByText @Return(when = "replaceable") @Modifies({}) @Ensure("rewritten")
    abstract String replaceAll(String regex, String replacement);
    @Pure @ByText @Return(when = "replaceable") @Modifies({}) @Ensure("rewritten")
    abstract String replaceFirst(String regex, String replacement);
    @Predicate boolean replaceable(String regex, String replacement) {
        return isRegex(regex) & canReplace(regex, replacement);
    }
    @Predicate boolean rewritten(String regex, String replacement, String result) {
        return result != null & implies(replacement != null & replacement.length() == 0,
            result.length() <= lengthOf(this));
    }

    @Keeps(ELEMENTS) @Return(when = "wellFormed") @Modifies({}) @Ensure("pieces") @Ensure("piecesBy")
    abstract String[] split(String regex);
    @Predicate boolean pieces(String regex, String[] result) {
        return isFresh(result) & areParts(text(this), 0, result) & areWords(regex, text(this), result);
    }
    @Detail @Predicate boolean piecesBy(String regex, String[] result, Throwable thrown) {
        return implies(isVoid(thrown), arePartsBy(regex, text(this), 0, result));
    }

    @Keeps(ELEMENTS) @Return(when = "wellFormedUpTo") @Modifies({}) @Ensure("piecesUpTo") @Ensure("piecesUpToBy")
    abstract String[] split(String regex, int limit);
    @Predicate boolean wellFormedUpTo(String regex, int limit) { return isRegex(regex); }
    @Predicate boolean piecesUpTo(String regex, int limit, String[] result) {
        return isFresh(result) & areParts(text(this), limit, result) & areWords(regex, text(this), result);
    }
    @Detail @Predicate boolean piecesUpToBy(String regex, int limit, String[] result, Throwable thrown) {
        return implies(isVoid(thrown), arePartsBy(regex, text(this), limit, result));
    }
}
