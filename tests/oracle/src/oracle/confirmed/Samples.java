package oracle.confirmed;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Methods that compute values with operators and the JDK, and assert that a hash of each is not 0. Trusted methods do
 * the computing, so the solver has a finding at once. One input in eight breaks it, so a value that the
 * interpreter gets wrong gives a run that does not replay, seven times in eight.
 */
final class Samples {
    private static final int ASSERTIONS = 6;
    private static final Pattern HOLE = Pattern.compile("#(\\w)");

    /** In an operation, {@code #X} stands for an expression of the sort with that key. */
    private record Sort(String parameter, String hash, List<String> leaves, List<String> operations) {
        Sort(String parameter, String hash, String leaves, String operations) {
            this(parameter, hash, List.of(leaves.split(" ; ")), List.of(operations.strip().split("\\s;\\s+")));
        }
    }

    private static final Map<String, Sort> SORTS = Map.ofEntries(
            entry("I", new Sort("int i", "%s", "i ; i ; 1 ; 7 ; (-3) ; 33 ; 0x7fffffff ; 0x80000000 ; 1000003", """
                    (#I + #I) ; (#I - #I) ; (#I * #I) ; (#I / (#I | 1)) ; (#I % (#I | 1)) ; (#I << #I) ; (#I >> #I) ;
                    (#I >>> #I) ; (#I ^ #I) ; (-#I) ; (int) (byte) #I ; (int) (char) #I ; (int) (short) #I ; (int) #J ;
                    (int) #D ; (int) (float) #D ; (#Z ? #I : #I) ; Math.abs(#I) ; Math.floorMod(#I, #I | 1) ;
                    Integer.reverse(#I) ; Long.bitCount(#J) ; Integer.numberOfLeadingZeros(#I) ; Double.compare(#D, #D) ;
                    #S.length() ; #S.indexOf(#S) ; #S.lastIndexOf('a') ; #S.compareTo(#S) ; #S.compareToIgnoreCase(#S) ;
                    #L.size() ; #L.indexOf(#I) ; (int) #M.getOrDefault(#S, #I) ; #A.length ; Arrays.binarySearch(#A, #I) ;
                    Arrays.mismatch(#A, #A) ; #B.scale() ; #B.intValue() ; #B.compareTo(#B) ; #T.getDayOfYear() ;
                    #T.getDayOfWeek().getValue() ; Character.toUpperCase(#I & 255) ; Math.round((float) #D)""")),
            entry("J", new Sort("long j", "Long.hashCode(%s)", "j ; j ; 5L ; (-1L) ; 4294967297L ; Long.MIN_VALUE", """
                    (#J + #J) ; (#J * #J) ; (#J / (#J | 1)) ; (#J % (#J | 1)) ; (#J << #I) ; (#J >> #I) ; (#J >>> #I) ;
                    (#J & #J) ; (long) #I ; (long) #D ; Math.round(#D) ; Math.floorDiv(#J, #J | 1) ; #T.toEpochDay() ;
                    Math.multiplyHigh(#J, #J) ; Duration.ofMillis(#J).toMinutes() ; new AtomicLong(#J).addAndGet(#I)""")),
            entry("D", new Sort("double d", "Double.hashCode(%s)",
                    "d ; d ; 0.1 ; (-0.0) ; (-2.5) ; 1e19 ; 4.9e-324 ; Double.NaN ; Double.NEGATIVE_INFINITY", """
                    Math.floor(#D) ; Math.ceil(#D) ; Math.rint(#D) ; Math.sqrt(#D) ; Math.abs(#D) ; Math.signum(#D) ;
                    Math.min(#D, #D) ; Math.max(#D, #D) ; Math.nextUp(#D) ; (#D + #D) ; (#D % #D) ; (-#D) ; (double) #J ;
                    (double) (float) #J ; (double) (float) #D""")),
            entry("Z", new Sort("boolean z", "(%s ? 1 : 0)", "z", """
                    (#I < #I) ; (#J >= #J) ; (#D <= #D) ; (#D != #D) ; #S.isBlank() ; #S.contains(#S) ; (#S == #S) ;
                    #S.equalsIgnoreCase(#S) ; #S.matches("[a-c]*\\\\d?") ; #L.contains(#I) ; #L.equals(#L) ;
                    #M.containsKey(#S) ; #B.equals(#B) ; #T.isLeapYear() ; Character.isLetter(#I & 255)""")),
            entry("S", new Sort("String s", "%s.hashCode()",
                    "s ; s ; \"\" ; \" a,b \" ; \"Ab1\" ; \"\\u00df\\u00e9\" ; \"x\\u20ac\\ud83d\\ude00\"", """
                    (#S + #I) ; (#S + #S + #J) ; (#S + (char) #I + #Z) ; #S.trim() ; #S.strip() ; #S.repeat(#I & 3) ;
                    #S.replace(#S, #S) ; #S.replace('a', (char) #I) ; #S.toUpperCase(Locale.ROOT) ; #S.intern() ;
                    (#S + "abc").substring(#I & 3) ; String.join("-", #S.split(",")) ; Integer.toHexString(#I) ;
                    new StringBuilder(#S).reverse().insert(0, #I).toString() ; #L.toString() ; #M.toString() ;
                    Arrays.toString(#A) ; #B.toPlainString() ; #T.toString() ; Long.toString(#J, 36)""")),
            entry("A", new Sort("int[] a", "Arrays.hashCode(%s)", "a ; a ; (new int[] {3, -1, 2})", """
                    (new int[] {#I, #I}) ; #A.clone() ; Arrays.copyOf(#A, #I & 7) ; sorted(#A) ; shifted(#A)""")),
            entry("L", new Sort("List<Integer> l", "%s.hashCode()", "l ; l ; Arrays.asList(4, 200, 4)", """
                    List.of(#I, #I) ; added(new ArrayList<>(#L), #I) ; added(new LinkedList<>(#L), #I) ;
                    new ArrayList<>(added(new HashSet<>(#L), #I)) ; new ArrayList<>(added(new TreeSet<>(#L), #I)) ;
                    new ArrayList<>(added(new PriorityQueue<>(#L), #I)) ; new ArrayList<>(#M.values()) ;
                    Collections.nCopies(#I & 3, #I) ; Collections.unmodifiableList(#L)""")),
            entry("M", new Sort("Map<String, Integer> m", "%s.hashCode()", "m ; m ; Map.of(\"k\", 1)", """
                    merged(new HashMap<>(#M), #S, #I) ; merged(new TreeMap<>(#M), #S, #I) ;
                    merged(new LinkedHashMap<>(#M), #S, #I)""")),
            entry("B", new Sort("BigDecimal b", "%s.hashCode()", "b ; BigDecimal.TEN ; new BigDecimal(\"-2.675\")", """
                    BigDecimal.valueOf(#J, #I & 3) ; #B.add(#B) ; #B.multiply(#B) ; #B.stripTrailingZeros() ;
                    #B.setScale(#I & 3, RoundingMode.HALF_EVEN) ; #B.divide(BigDecimal.valueOf(7), 3, RoundingMode.UP)""")),
            entry("T", new Sort("LocalDate t", "%s.hashCode()", "t ; LocalDate.of(2024, 2, 29)", """
                    #T.plusDays(#I % 999) ; #T.minusMonths(#I % 99) ; #T.withYear(#I % 3000) ; LocalDate.ofEpochDay(#I)""")));

    private static final List<String> KEYS = List.of("I", "I", "I", "J", "D", "Z", "S", "S", "A", "L", "M", "B", "T");

    static final String HELPERS = """
            import java.util.*;
            class Helpers {
            static int hash(int value, int salt) { return ((value * 0x9e3779b9 >>> 9) + value + salt) * 0x85ebca6b >>> 29; }
            static int[] sorted(int[] a) { int[] b = a.clone(); Arrays.sort(b); return b; }
            static int[] shifted(int[] a) {
            int[] b = Arrays.copyOf(a, a.length + 1); System.arraycopy(b, 0, b, 1, a.length); return b; }
            static <C extends Collection<Integer>> C added(C all, int one) { all.add(one); return all; }
            static Map<String, Integer> merged(Map<String, Integer> all, String key, int one) {
            all.merge(key, one, Integer::sum); return all; }
            }
            """;

    private final SplittableRandom random;

    private Samples(long seed) {
        random = new SplittableRandom(seed);
    }

    static String source(String name, long seed) {
        return new Samples(seed).source(name);
    }

    private String source(String name) {
        StringBuilder cases = new StringBuilder();
        StringBuilder values = new StringBuilder();
        Set<String> parameters = new LinkedHashSet<>(List.of("int which", "int salt"));
        for (int i = 0; i < ASSERTIONS; i++) {
            String key = among(KEYS);
            String value = SORTS.get(key).hash.formatted(expression(key, 1 + random.nextInt(2)));
            List<String> own = KEYS.stream().distinct().map(each -> SORTS.get(each).parameter)
                    .filter(each -> Pattern.compile("[^\\w\"',]" + nameOf(each) + "\\b").matcher(" " + value).find())
                    .toList();
            parameters.addAll(own);
            values.append("@Trusted @Return @Modifies({}) static int value%d(int salt%s) { return hash(%s, salt); }\n"
                    .formatted(i, own.stream().map(each -> ", " + each).collect(joining()), value));
            cases.append("case %1$d: hash = value%1$d(salt%2$s); assertion(hash != 0); break;\n"
                    .formatted(i, own.stream().map(each -> ", " + nameOf(each)).collect(joining())));
        }
        return """
                import static byteback.annotations.Contract.*;
                import java.math.*; import java.time.*; import java.util.*; import java.util.concurrent.atomic.*;
                class %s extends Helpers {
                %sstatic void claim(%s) {
                int hash;
                switch (which) {
                %s}
                }
                }
                """.formatted(name, values, String.join(", ", parameters), cases);
    }

    private static String nameOf(String parameter) {
        return parameter.substring(parameter.lastIndexOf(' ') + 1);
    }

    private String expression(String key, int depth) {
        Sort sort = SORTS.get(key);
        return depth == 0 ? among(sort.leaves) : HOLE.matcher(among(sort.operations))
                .replaceAll(hole -> Matcher.quoteReplacement(expression(hole.group(1), depth - 1)));
    }

    private String among(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
