package oracle.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arguments of a {@link Routine}, and its host's field {@code count}. A null {@code b} stands for {@code a}. */
record Input(int[] a, int[] b, int n, List<String> list, int count) {
    private static final int[] SMALL = {0, 0, 1, 1, 2, 3, 4, 5, 7, 7, 9, -1, -3};
    private static final int[] LARGE = {12, 21, 40, 70, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE};

    /** The same for every program. */
    static final List<Input> ALL = IntStream.range(0, 2000).mapToObj(SplittableRandom::new).map(Input::of).toList();

    private static Input of(SplittableRandom random) {
        int[] a = array(random, size(random));
        int[] b = random.nextInt(8) == 0 ? null : array(random, random.nextBoolean() ? a.length : size(random));
        List<String> list = IntStream.range(0, size(random)).mapToObj(each -> random.nextInt(3) == 0 ? null : "s")
                .toList();
        return new Input(a, b, number(random, 5), list, random.nextBoolean() ? 0 : number(random, 5));
    }

    private static int size(SplittableRandom random) {
        return random.nextInt(25) == 0 ? 22 : random.nextInt(6);
    }

    private static int[] array(SplittableRandom random, int size) {
        return IntStream.range(0, size).map(each -> number(random, 12)).toArray();
    }

    private static int number(SplittableRandom random, int rarity) {
        int[] pool = random.nextInt(rarity) == 0 ? LARGE : SMALL;
        return pool[random.nextInt(pool.length)];
    }

    /** The state on entry, of a run that watches the place. */
    Moment start(int place) {
        Moment.Run run = new Moment.Run();
        run.place = place;
        run.list = new ArrayList<>(list);
        run.fields.put("count", count);
        int[] first = a.clone();
        return new Moment(run, first, b == null ? first : b.clone(), n);
    }

    /** One line that makes the arguments and calls the routine. */
    String call(Host host, String routine, boolean hasList) {
        String adds = list.stream().map(each -> each == null ? " list.add(null);" : " list.add(\"s\");")
                .collect(Collectors.joining());
        String receiver = host.isStatic() ? host.type.name : "host";
        return "int[] a = " + text(a) + "; "
                + (hasList ? "ArrayList<String> list = new ArrayList<>();" + adds + " " : "")
                + (host.isStatic() ? "" : host.type.name + " host = new " + host.type.name + "(); ")
                + receiver + ".count = " + count + "; "
                + receiver + "." + routine + "(a, " + (b == null ? "a" : text(b)) + ", " + n
                        + (hasList ? ", list)" : ")");
    }

    private static String text(int[] array) {
        return "new int[] " + Arrays.toString(array).replace('[', '{').replace(']', '}');
    }
}
