package oracle.strict;

import java.util.List;
import java.util.stream.Stream;

/**
 * The pieces of a long method. Each is safe until one of its choices takes another than the first alternative.
 *
 * <p><code>{|a ~ b|}</code> is a choice, {@code ---} a place where other episodes may come in between, and {@code //!}
 * marks a line that takes a proof. {@code #} makes a name unique, and {@link Draft} fills in the names that start with
 * {@code $}.
 */
final class Episodes {
    private Episodes() {}

    private static final String FLAGS = """
            boolean has# = {|isPresent($s) ~ isShort($s) ~ isPresent($t) ~ !isPresent($s)|};
            ---
            {|sum++; ~ if ($i > 1) $s = $t; ~ has# |= $j == 2;|}
            ---
            if (has#) {
            sum += $s.length(); //!
            }
            ===
            String text# = $s;
            note(text#);
            boolean was# = {|ready ~ ready || $i == 1 ~ !ready|};
            ---
            if (was#) {
            sum += text#.length(); //!
            }
            ===
            load($s);
            {|touch(); ~ forget($i); ~ name = $t; ~ ready |= $j > 2;|}
            if (ready) {
            sum += name.length(); //!
            }
            ===
            int state# = {|rank($a, $i) ~ rank($b, $i) ~ rank($a, $j)|};
            ---
            if (state# {|== 2 ~ > 0 ~ != 1|}) {
            sum += $a[$i]; //!
            }
            ===
            int by# = 1;
            if ($i {|> ~ >= ~ <=|} 0) {
            by# = $i;
            }
            ---
            sum += $j $divide {|by# ~ (by# - 2) ~ (byte) (by# * 128)|}; //!
            ===
            boolean is# = $o instanceof {|String ~ CharSequence ~ Comparable|};
            ---
            if (is# {|&& ~ |||} $i > 0) {
            text = (String) $o; //!
            }
            ===
            int[] picked# = null;
            switch ($i) {
            case 0:
            picked# = new int[{|2 ~ 1|}];
            break;
            case 1:
            case 2:
            picked# = {|new int[] {$j, 2, 3} ~ $a|};
            break;
            default:
            picked# = {|new int[4] ~ null|};
            }
            ---
            sum += picked#[1]; //!
            """;

    private static final String OBJECTS = """
            Node made# = {|new Node() ~ $p == null ? new Node() : $p ~ orNew($p)|};
            made#.label = "x";
            ---
            if ($q != null) {
            $q.label = null; //!
            }
            ---
            sum += made#.label.length(); //!
            ===
            Node one# = new Node();
            Node other# = {|new Node() ~ $i > 1 ? one# : new Node() ~ orNew($j == 0 ? one# : null)|};
            one#.size = 3;
            ---
            other#.size = 0; //!
            ---
            sum += $i $divide one#.size; //!
            ===
            if ($p != null && $q != null {|&& $p != $q ~ && $p.next != $q ~ |}) {
            $p.size = 1; //!
            $q.size = -1; //!
            sum += new int[$p.size].length; //!
            }
            ===
            if ($p != null && $p.next != null) {
            {|touch(); ~ unlink($q); ~ if ($q != null) $q.next = $p.next.next;|}
            sum += $p.next.size; //!
            }
            ===
            Node head# = new Node(new Node({|new Node() ~ $p|}));
            ---
            {|touch(); ~ unlink($i > 0 ? head#.next : $q); ~ if ($j == 1) head#.next = $q;|}
            ---
            sum += head#.next.next.size; //!
            ===
            Object[] things# = {|new Object[2] ~ new String[2] ~ $i > 1 ? new Integer[2] : new Object[2]|};
            ---
            things#[1] = $o; //!
            ===
            Object[] mixed# = {"a", new Node(), {|"c" ~ $o|}};
            ---
            text = (String) mixed#[$i > 0 ? 0 : {|2 ~ 1 ~ 3|}]; //!
            ===
            int[] table# = {3, 1, {|4 ~ 0 ~ $j|}, 1, 5, 9, 2, 6};
            ---
            {|sum--; ~ table#[$j & 7] = 0; ~ clear(table#, $i);|}
            ---
            sum += $j $divide table#[2]; //!
            sum += table#[{|$i & 7 ~ $i & 8 ~ $i % 8 ~ Math.abs($i) % 9|}]; //!
            ===
            int size# = {|Math.max($i, 0) ~ Math.abs($i) ~ Math.min($i, 5)|} % 8;
            ---
            int[][] grid# = new int[2][size#]; //!
            if (size# {|> ~ >=|} 0) {
            sum += grid#[{|1 ~ $j & 2|}].length + grid#[0][size# - 1]; //!
            }
            """;

    private static final String LOOPS = """
            if ($a != null) {
            for (int i = {|0 ~ -1 ~ $j|}; i {|< ~ <=|} $a.length; i++) {
            sum += {|$a[i] ~ $a[i + 1] ~ $a[i - 1]|}; //!
            }
            }
            ===
            int[] out# = new int[{|5 ~ 4|}];
            int at# = 0;
            ---
            while (at# < 4 && at# < $i) {
            at# += {|1 ~ 3|};
            }
            ---
            out#[at#] = 1; //!
            ===
            if ($a != null) {
            for (int i = $a.length {|- 1 ~ - ($i & 1)|}; i >= {|0 ~ -1|}; i--) {
            $a[i] = $j; //!
            }
            }
            ===
            String last# = "x";
            ---
            for (int i = 0; i < $i && i < 4; i++) {
            sum += last#.length(); //!
            last# = i == 1 ? {|"y" ~ $s ~ null|} : "z";
            }
            ===
            Node kept# = new Node();
            kept#.size = 1;
            ---
            for (int i = 0; i < $i && i < 4; i++) {
            sum += 12 / kept#.size; //!
            Node each = {|new Node() ~ i == 1 ? kept# : new Node()|};
            each.size = 0;
            }
            ===
            if ({|names != null ~ names != null || $i == 2|}) {
            for (String each : names) { //!
            if ({|each != null ~ each != null || $j == 1 ~ $s != null|}) {
            sum += each.length(); //!
            }
            }
            }
            ===
            if (counts != null) {
            for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            Integer count = entry.getValue();
            if ({|count != null ~ entry.getKey() != null|}) {
            sum += count; //!
            }
            }
            }
            ===
            List<Object> items# = new ArrayList<>();
            items#.add("a");
            items#.add({|"b" ~ $o|});
            ---
            for (Object item : items#) {
            if (item instanceof {|String ~ Comparable|} || {|item == null ~ $i == 1|}) {
            text = (String) item; //!
            }
            }
            """;

    private static final String OTHERS = """
            StringBuilder built# = {|new StringBuilder() ~ $i == 2 ? null : new StringBuilder()|};
            ---
            built#.append($j).append(':'); //!
            ---
            String whole# = {|built#.toString() ~ $j > 1 ? $s : built#.toString()|};
            sum += whole#.length(); //!
            ===
            String joined# = {|$s + "/" + $i ~ $i > 0 ? $s : "/"|};
            ---
            sum += joined#.length(); //!
            ===
            int slot# = (int) ($x $real $y);
            ---
            if ($a != null && {|slot# >= 0 ~ $x >= 0 ~ slot# >= -1|} && slot# {|< ~ <=|} $a.length) {
            sum += $a[slot#]; //!
            }
            ===
            double ratio# = $x $real $y;
            String chosen# = ratio# > 1 ? "x" : null;
            ---
            if ({|ratio# > 1 ~ ratio# >= 1 ~ !(ratio# <= 1) ~ $y $real $x > 1|}) {
            sum += chosen#.length(); //!
            }
            ===
            float part# = (float) $x;
            int[] bins# = new int[{|4 ~ 3|}];
            ---
            if ({|part# >= 0 && part# <= 3 ~ part# <= 3 ~ part# >= 0|}) {
            sum += bins#[(int) part#]; //!
            }
            ===
            String same# = {|$i + 0.5 == $i + 0.5 ~ $x == $x ~ $x + 1 > $x ~ $x * 0 == 0|} ? "x" : $s;
            ---
            if ($j == 1) {
            sum += same#.length(); //!
            }
            ===
            String got# = {|"x" ~ null|};
            try {
            check($i > 0);
            got# = {|"y" ~ $s|};
            check($j > 0);
            got# = "z";
            } catch (IllegalStateException e) {
            sum--;
            }
            ---
            sum += got#.length(); //!
            ===
            int left# = 2;
            try {
            check($i != 1);
            left#--;
            } catch (IllegalStateException e) {
            left# = {|3 ~ 1|};
            } finally {
            left# {|+= 1 ~ -= 1 ~ -= 3|};
            }
            ---
            sum += $j $divide left#; //!
            """;

    static final List<String> ALL =
            Stream.of(FLAGS, OBJECTS, LOOPS, OTHERS).flatMap(group -> Stream.of(group.split("===\n"))).toList();
}
