package byteback.specs.kotlin;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;

/** The extensions that make a string, each with its twin as in {@link StringSearchSpec}. */
@AttachLabel("kotlin.text.StringsKt")
abstract class StringMakingSpec {
    /** The result is a part of the text, or else what the caller wants for a missing delimiter. */
    @Pure static boolean isPartOr(String text, String otherwise, String result) {
        return result != null & (result.length() <= text.length() | result == otherwise);
    }

    @Return(when = "canCut") @Modifies(value = {}, when = "canCut") @Ensure("cut")
    static native String substringBefore(String text, String mark, String otherwise);
    @Return(when = "canCut") @Modifies(value = {}, when = "canCut") @Ensure("cut")
    static native String substringAfter(String text, String mark, String otherwise);
    @Return(when = "canCut") @Modifies(value = {}, when = "canCut") @Ensure("cut")
    static native String substringBeforeLast(String text, String mark, String otherwise);
    @Return(when = "canCut") @Modifies(value = {}, when = "canCut") @Ensure("cut")
    static native String substringAfterLast(String text, String mark, String otherwise);
    @Predicate static boolean canCut(String text, String mark, String otherwise) {
        return text != null & mark != null & otherwise != null;
    }
    @Predicate static boolean cut(String text, String mark, String otherwise, String result) {
        return implies(canCut(text, mark, otherwise), isPartOr(text, otherwise, result));
    }

    @Return(when = "canCutBy") @Modifies(value = {}, when = "canCutBy") @Ensure("cutBy")
    static native String substringBefore$default(String text, String mark, String otherwise, int mask, Object unused);
    @Return(when = "canCutBy") @Modifies(value = {}, when = "canCutBy") @Ensure("cutBy")
    static native String substringAfter$default(String text, String mark, String otherwise, int mask, Object unused);
    @Return(when = "canCutBy") @Modifies(value = {}, when = "canCutBy") @Ensure("cutBy")
    static native String substringBeforeLast$default(String text, String mark, String otherwise, int mask,
        Object unused);
    @Return(when = "canCutBy") @Modifies(value = {}, when = "canCutBy") @Ensure("cutBy")
    static native String substringAfterLast$default(String text, String mark, String otherwise, int mask,
        Object unused);
    @Predicate static boolean canCutBy(String text, String mark, String otherwise, int mask, Object unused) {
        return canCut(text, mark, (mask & 2) != 0 ? text : otherwise);
    }
    @Predicate static boolean cutBy(String text, String mark, String otherwise, int mask, Object unused,
        String result) {
        return cut(text, mark, (mask & 2) != 0 ? text : otherwise, result);
    }

    @Return(when = "canClip") @Modifies(value = {}, when = "canClip") @Ensure("clip")
    static native String substringBefore(String text, char mark, String otherwise);
    @Return(when = "canClip") @Modifies(value = {}, when = "canClip") @Ensure("clip")
    static native String substringAfter(String text, char mark, String otherwise);
    @Return(when = "canClip") @Modifies(value = {}, when = "canClip") @Ensure("clip")
    static native String substringBeforeLast(String text, char mark, String otherwise);
    @Return(when = "canClip") @Modifies(value = {}, when = "canClip") @Ensure("clip")
    static native String substringAfterLast(String text, char mark, String otherwise);
    @Predicate static boolean canClip(String text, char mark, String otherwise) {
        return text != null & otherwise != null;
    }
    @Predicate static boolean clip(String text, char mark, String otherwise, String result) {
        return implies(canClip(text, mark, otherwise), isPartOr(text, otherwise, result));
    }

    @Return(when = "canClipBy") @Modifies(value = {}, when = "canClipBy") @Ensure("clipBy")
    static native String substringBefore$default(String text, char mark, String otherwise, int mask, Object unused);
    @Return(when = "canClipBy") @Modifies(value = {}, when = "canClipBy") @Ensure("clipBy")
    static native String substringAfter$default(String text, char mark, String otherwise, int mask, Object unused);
    @Return(when = "canClipBy") @Modifies(value = {}, when = "canClipBy") @Ensure("clipBy")
    static native String substringBeforeLast$default(String text, char mark, String otherwise, int mask, Object unused);
    @Return(when = "canClipBy") @Modifies(value = {}, when = "canClipBy") @Ensure("clipBy")
    static native String substringAfterLast$default(String text, char mark, String otherwise, int mask, Object unused);
    @Predicate static boolean canClipBy(String text, char mark, String otherwise, int mask, Object unused) {
        return canClip(text, mark, (mask & 2) != 0 ? text : otherwise);
    }
    @Predicate static boolean clipBy(String text, char mark, String otherwise, int mask, Object unused, String result) {
        return clip(text, mark, (mask & 2) != 0 ? text : otherwise, result);
    }

    @Return(when = "canSwap") @Modifies(value = {}, when = "canSwap") @Ensure("swap")
    static native String replace(String text, String from, String to, boolean anyCase);
    @Return(when = "canSwap") @Modifies(value = {}, when = "canSwap") @Ensure("swap")
    static native String replaceFirst(String text, String from, String to, boolean anyCase);
    @Predicate static boolean canSwap(String text, String from, String to, boolean anyCase) {
        return text != null & from != null & to != null;
    }
    @Predicate static boolean swap(String text, String from, String to, boolean anyCase, String result) {
        return result != null;
    }

    @Return(when = "canSwapBy") @Modifies(value = {}, when = "canSwapBy") @Ensure("swapBy")
    static native String replace$default(String text, String from, String to, boolean anyCase, int mask, Object unused);
    @Return(when = "canSwapBy") @Modifies(value = {}, when = "canSwapBy") @Ensure("swapBy")
    static native String replaceFirst$default(String text, String from, String to, boolean anyCase, int mask,
        Object unused);
    @Predicate static boolean canSwapBy(String text, String from, String to, boolean anyCase, int mask, Object unused) {
        return canSwap(text, from, to, anyCase & (mask & 4) == 0);
    }
    @Predicate static boolean swapBy(String text, String from, String to, boolean anyCase, int mask, Object unused,
        String result) {
        return swap(text, from, to, anyCase & (mask & 4) == 0, result);
    }

    @Return(when = "canTrade") @Modifies(value = {}, when = "canTrade") @Ensure("trade")
    static native String replace(String text, char from, char to, boolean anyCase);
    @Predicate static boolean canTrade(String text, char from, char to, boolean anyCase) { return text != null; }
    @Predicate static boolean trade(String text, char from, char to, boolean anyCase, String result) {
        return result != null & implies(text != null, result.length() == text.length());
    }

    @Return(when = "canTradeBy") @Modifies(value = {}, when = "canTradeBy") @Ensure("tradeBy")
    static native String replace$default(String text, char from, char to, boolean anyCase, int mask, Object unused);
    @Predicate static boolean canTradeBy(String text, char from, char to, boolean anyCase, int mask, Object unused) {
        return canTrade(text, from, to, anyCase & (mask & 4) == 0);
    }
    @Predicate static boolean tradeBy(String text, char from, char to, boolean anyCase, int mask, Object unused,
        String result) {
        return trade(text, from, to, anyCase & (mask & 4) == 0, result);
    }

    @Return(when = "canPad") @Modifies(value = {}, when = "canPad") @Ensure("pad")
    static native String padStart(String text, int length, char c);
    @Return(when = "canPad") @Modifies(value = {}, when = "canPad") @Ensure("pad")
    static native String padEnd(String text, int length, char c);
    @Predicate static boolean canPad(String text, int length, char c) { return text != null & length >= 0; }
    @Predicate static boolean pad(String text, int length, char c, String result) {
        return implies(canPad(text, length, c),
            result != null & result.length() == (length > text.length() ? length : text.length()));
    }

    @Return(when = "canPadBy") @Modifies(value = {}, when = "canPadBy") @Ensure("padBy")
    static native String padStart$default(String text, int length, char c, int mask, Object unused);
    @Return(when = "canPadBy") @Modifies(value = {}, when = "canPadBy") @Ensure("padBy")
    static native String padEnd$default(String text, int length, char c, int mask, Object unused);
    @Predicate static boolean canPadBy(String text, int length, char c, int mask, Object unused) {
        return canPad(text, length, (mask & 2) != 0 ? ' ' : c);
    }
    @Predicate static boolean padBy(String text, int length, char c, int mask, Object unused, String result) {
        return pad(text, length, (mask & 2) != 0 ? ' ' : c, result);
    }
}
