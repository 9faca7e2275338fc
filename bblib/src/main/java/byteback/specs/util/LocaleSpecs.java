package byteback.specs.util;

import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.UnlessExtended;
import byteback.specs.lang.Results;
import java.util.Currency;
import java.util.Locale;
import java.util.Properties;

/** Locales, currencies and the settings of the system. */
final class LocaleSpecs {
    private LocaleSpecs() {}

    @Attach(Locale.class)
    abstract static class LocaleSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native Locale getDefault();
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Locale forLanguageTag(String tag);
        @Return(when = "given") @Modifies({}) LocaleSpec(String language, String country) {}
        @Return @Modifies({}) @Ensure("present") abstract String getLanguage();
        @Return @Modifies({}) @Ensure("present") abstract String getCountry();
    }

    @Attach(Currency.class)
    abstract static class CurrencySpec extends Results {
        @Modifies({}) @Ensure("present") @Ensure("unknown") static native Currency getInstance(String code);
        @Predicate static boolean unknown(String code, Throwable thrown) {
            return code == null | isVoid(thrown) | thrown instanceof IllegalArgumentException;
        }

        @Pure @Reads({}) @Return @Ensure("present") abstract String getCurrencyCode();

        @Pure @Reads({}) @Return @Ensure("few") abstract int getDefaultFractionDigits();
        @Predicate static boolean few(int result) { return -1 <= result & result <= 9; }
    }

    /** The system's properties may be replaced by an instance of a subclass. */
    @Attach(System.class)
    @UnlessExtended(Properties.class)
    abstract static class SettingsSpec extends Results {
        @Return(when = "worded") @Modifies({}) static native String getProperty(String key);
        @Return(when = "given") @Modifies({}) static native String getenv(String name);

        @Return(when = "named") @Modifies({}) @Ensure("orElse")
        static native String getProperty(String key, String otherwise);
        @Predicate static boolean named(String key, String otherwise) { return worded(key); }
        @Predicate static boolean orElse(String key, String otherwise, String result) {
            return result != null | otherwise == null;
        }
    }
}
