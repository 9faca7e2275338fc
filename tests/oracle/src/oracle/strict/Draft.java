package oracle.strict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A class whose long method {@code run} interleaves episodes, of which up to three have a slip. */
record Draft(String name, String source) {
    private static final String FRAME = """
            import java.util.*;

            public class %s {
                public static final class Node {
                    public Node next;
                    public String label;
                    public int size;

                    public Node() {}
                    public Node(Node next) { this.next = next; }
                }

                private boolean ready;
                private String name;
                private int touches;

                private static boolean isPresent(String text) { return text != null; }
                private static boolean isShort(String text) { return text == null || text.length() < 2; }
                private static int rank(int[] all, int i) { return all == null || i < 0 ? 0 : i < all.length ? 2 : 1; }
                private static Node orNew(Node node) { return node == null ? new Node() : node; }
                private static void unlink(Node node) { if (node != null) node.next = null; }
                private static void clear(int[] all, int at) { if (rank(all, at) == 2) all[at] = 0; }
                private static void check(boolean holds) { if (!holds) throw new IllegalStateException(); }
                private void note(String text) { if (text == null) ready = false; else ready = true; }
                private void load(String text) { name = text; note(text); }
                private void forget(int when) { if (when > 1) name = null; }
                private void touch() { touches++; }

                public int run(int n, int m, String s, String t, int[] a, int[] b, Node p, Node q, Object o,
                        double x, double y, List<String> names, Map<String, Integer> counts) {
            int sum = 0;
            String text = null;
            %sreturn sum;
                }
            }
            """;

    private static final Pattern CHOICE = Pattern.compile("\\{\\|(.*?)\\|}");

    static Draft of(long seed) {
        String name = "Strict" + seed;
        // Neighbouring seeds would start a `Random` alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return new Draft(name, FRAME.formatted(name, new Parts(random).body()));
    }

    /** The numbers of the lines that take a proof. */
    IntStream markedLines() {
        List<String> lines = source.lines().toList();
        return IntStream.rangeClosed(1, lines.size()).filter(line -> lines.get(line - 1).endsWith("//!"));
    }

    private record Parts(Random random) {
        String body() {
            int count = 6 + random.nextInt(4);
            int slips = random.nextInt(4);
            List<Deque<String>> waiting = new ArrayList<>();
            for (int number = 0; number < count; number++) {
                waiting.add(new ArrayDeque<>(List.of(episode(number, number < slips).split("---\n"))));
            }
            StringBuilder body = new StringBuilder();
            while (!waiting.isEmpty()) {
                Deque<String> stages = waiting.get(random.nextInt(waiting.size()));
                String stage = stages.remove();
                // Only the last stage declares nothing that a later one needs.
                body.append(stages.isEmpty() ? surrounded(stage) : stage);
                waiting.removeIf(Deque::isEmpty);
            }
            return body.toString();
        }

        private String one(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private String episode(int number, boolean hasSlip) {
            String template = Episodes.ALL.get(random.nextInt(Episodes.ALL.size()));
            List<Integer> starts = CHOICE.matcher(template).results().map(choice -> choice.start()).toList();
            int slip = hasSlip ? starts.get(random.nextInt(starts.size())) : -1;
            String text = CHOICE.matcher(template).replaceAll(choice -> {
                String[] alternatives = choice.group(1).split(" ~ ", -1);
                int taken = choice.start() == slip ? 1 + random.nextInt(alternatives.length - 1) : 0;
                return Matcher.quoteReplacement(alternatives[taken]);
            });
            text = text.replace("#", "" + number).replace("$divide", one("/", "%"))
                    .replace("$real", one("/", "*", "-")).replace("$o", "o");
            for (String pair : List.of("ij:nm", "st:st", "ab:ab", "pq:pq", "xy:xy")) {
                List<String> variables = new ArrayList<>(List.of(pair.substring(3).split("")));
                Collections.shuffle(variables, random);
                text = text.replace("$" + pair.charAt(0), variables.get(0))
                        .replace("$" + pair.charAt(1), variables.get(1));
            }
            return text;
        }

        private String surrounded(String stage) {
            String condition = one("n > 0", "m != 1", "n < m", "s != null", "p != q", "x > 0.5", "isPresent(t)");
            return switch (random.nextInt(10)) {
                case 0, 1, 2 -> "if (" + condition + ") {\n" + stage + "}\n";
                case 3 -> "if (" + condition + ") {\ntouch();\n} else {\n" + stage + "}\n";
                case 4 -> "try {\n" + stage + "} catch (RuntimeException caught) {\nsum = 0;\n}\n";
                case 5 -> "if (n == 3 && " + condition + ") {\nreturn sum;\n}\n" + stage;
                default -> stage;
            };
        }
    }
}
