package shop;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

public final class Invoices {
    private static final BigDecimal TAX_RATE = BigDecimal.valueOf(19, 2);

    private Invoices() {}

    @Require("isOrder")
    @Return
    public static BigDecimal gross(List<Line> lines) {
        BigDecimal net = BigDecimal.valueOf(lines.stream().mapToLong(Line::cents).sum(), 2);
        return net.add(net.multiply(TAX_RATE)).setScale(2, RoundingMode.HALF_UP);
    }

    @Require("isOrder")
    @Return
    @Ensure("isShort")
    public static List<String> dearest(List<Line> lines) {
        return lines.stream()
                .sorted(Comparator.comparingInt((Line line) -> line.product().cents()).reversed())
                .limit(3)
                .map(line -> line.product().name().strip())
                .toList();
    }

    @Require("isOrder")
    @Return
    public static String text(List<Line> lines) {
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            text.append(String.format("%4d x %s%n", line.quantity(), line.product().name()));
        }
        return text.toString();
    }

    /** Two weeks on, and never on a Sunday. */
    @Require("isOurs")
    @Return
    public static LocalDate dueDate(LocalDate issued) {
        LocalDate due = issued.plusDays(14);
        return due.getDayOfWeek() == DayOfWeek.SUNDAY ? due.plusDays(1) : due;
    }

    @Predicate
    private static boolean isOrder(List<Line> lines) {
        return Line.areAllThere(lines);
    }

    @Predicate
    private static boolean isShort(List<Line> lines, List<String> result) {
        return result.size() <= 3 && result.size() <= lines.size();
    }

    @Predicate
    private static boolean isOurs(LocalDate issued) {
        return issued != null && issued.getYear() >= 2000 && issued.getYear() <= 2200;
    }
}
