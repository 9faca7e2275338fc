package byteback.specs;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Formats, regular expressions and the objects that join, scan and encode text. */
final class TextSamples implements Source {
    private static final Object[] REGEXES = TextMeanings.REGEXES.keySet().stream().sorted().toArray();
    private static final Object[] SPECIAL = Stream.of(TextMeanings.FORMATS.keySet().stream().sorted(),
        Stream.of(REGEXES), Stream.of("(", "$1", "\\", "UTF-8", "YQ==", "\t a\u0001", "\u2003", "I\u0307", "+5",
            "\u0663", "2147483648", "99999", "a,b,,")).flatMap(each -> each).toArray();

    private static final class Foreign extends Charset implements Spy {
        private final World world;

        Foreign(World world) {
            super("foreign", null);
            this.world = world;
        }

        @Override public boolean contains(Charset other) { return false; }

        @Override
        public CharsetDecoder newDecoder() {
            world.callback();
            return StandardCharsets.UTF_8.newDecoder();
        }

        @Override
        public CharsetEncoder newEncoder() {
            world.callback();
            return StandardCharsets.UTF_8.newEncoder();
        }
    }

    @Override
    public Object sample(Class<?> type, Samples samples) {
        return switch (type.getSimpleName()) {
            case "String" -> samples.random.nextInt(4) == 0 ? samples.pick(SPECIAL) : null;
            case "Object[]" -> samples.random.nextInt(8) > 0 ? null
                : new Object[] {samples.pick(7, 'c', 2.5, new BigDecimal("-0.005"), new BigDecimal("1E+9")), "a"};
            case "StringBuffer" -> new StringBuffer(samples.string());
            case "CharSequence" -> samples.random.nextInt(8) == 0 ? new StringBuffer(samples.string()) : null;
            case "Locale" -> samples.pick(Locale.ROOT, Locale.forLanguageTag("tr"), Locale.forLanguageTag("lt"),
                Locale.forLanguageTag("ar"));
            case "Charset" -> samples.pick(StandardCharsets.UTF_8, StandardCharsets.US_ASCII, StandardCharsets.UTF_16,
                StandardCharsets.ISO_8859_1, new Foreign(samples.world));
            case "Form" -> samples.pick((Object[]) Normalizer.Form.values());
            case "Pattern" -> pattern(samples);
            case "Matcher" -> matcher(samples);
            case "StringJoiner" -> samples.pick(new StringJoiner(","), new StringJoiner("", "<", ">").add("a"),
                new StringJoiner(",").setEmptyValue("nothing"));
            case "StringTokenizer" -> new StringTokenizer(samples.string(), (String) samples.pick(" ", "ab", null));
            case "Encoder" -> samples.pick(Base64.getEncoder(), Base64.getUrlEncoder().withoutPadding(),
                Base64.getMimeEncoder(4, new byte[] {'\n'}));
            case "Decoder" -> samples.pick(Base64.getDecoder(), Base64.getMimeDecoder());
            case "HexFormat" -> samples.pick(HexFormat.of(), HexFormat.ofDelimiter(":"));
            default -> null;
        };
    }

    private static Pattern pattern(Samples samples) {
        String regex = (String) (samples.random.nextInt(4) == 0 ? samples.pick("a", " ", "") : samples.pick(REGEXES));
        return Pattern.compile(regex, (int) samples.pick(0, 0, 0, Pattern.CASE_INSENSITIVE, Pattern.LITERAL));
    }

    private static Matcher matcher(Samples samples) {
        CharSequence input = (CharSequence) samples.pick("a12 ab", "-7", "12", samples.string(), samples.string(),
            new StringBuilder("ab"), new Spy.Item(samples.world));
        Matcher matcher = pattern(samples).matcher(input);
        if (samples.random.nextInt(8) == 0 && input.length() > 0) {
            matcher.region(1, input.length());
        }
        for (int finds = (int) samples.pick(0, 1, 1, 1, 2); finds > 0; finds--) {
            matcher.find();
        }
        return matcher;
    }
}
