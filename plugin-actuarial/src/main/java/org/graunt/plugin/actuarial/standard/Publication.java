package org.graunt.plugin.actuarial.standard;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.RowCells;
import org.graunt.plugin.actuarial.standard.RateCells.Axis;

/**
 * A file of the Society of Actuaries' table service as it is read, in either of its forms. It has one table, or select
 * rates and then ultimate ones; each table has named axes and a scaling factor.
 */
final class Publication {
    private static final Span SCALING = new Span(-9, 9);
    private static final int LONGEST_NUMBER = 60;

    final RateCells cells = new RateCells();
    String title = "";

    private final Content content;
    private List<String> axes = List.of();
    private int scaling;
    private int tables;

    Publication(Content content) {
        this.content = content;
    }

    void contentType(String type) {
        content.requireType(type);
    }

    void startTable() {
        if (++tables > (cells.axis == Axis.DURATION ? 2 : 1)) {
            throw new InputException("the file has a further table; keep one, or select rates and their ultimate ones");
        }
        axes = List.of();
        scaling = 0;
    }

    /** The values are 10 to this power times the rates. */
    void scalingFactor(String text) {
        scaling = text.isEmpty() ? 0 : whole("scaling factor", text, SCALING);
    }

    void axes(List<String> names) {
        axes = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }

    int axisCount() {
        return axes.size();
    }

    /** Takes the value at these labels, which follow the order of the axes. A blank is no value. */
    void put(List<String> labels, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (labels.size() > axes.size() || labels.size() > 2) {
            throw unknownAxes();
        }
        int age = -1;
        int column = RateCells.ULTIMATE;
        for (int at = 0; at < labels.size(); at++) {
            String name = axes.get(at);
            if (name.contains("age") && age < 0) {
                age = whole("age", labels.get(at), new Span(0, Life.OLDEST));
            } else if (name.contains("duration") && content == Content.TABLE) {
                // Ultimate rates may be filed under the first duration after the select period.
                if (tables == 1) {
                    cells.axis = Axis.DURATION;
                    column = whole("duration", labels.get(at), new Span(0, Life.OLDEST));
                }
            } else if (name.contains("year") && !name.contains("birth") && tables == 1) {
                cells.axis = Axis.YEAR;
                column = whole("year", labels.get(at), RowCells.YEARS);
            } else {
                throw unknownAxes();
            }
        }
        if (age < 0) {
            throw unknownAxes();
        }
        cells.put(
                age,
                column,
                content.checked(
                        number("value", text).scaleByPowerOfTen(-scaling).doubleValue()));
    }

    private InputException unknownAxes() {
        return new InputException("the table's axes are " + axes + "; give one by age, by age and calendar year"
                + (content == Content.TABLE ? ", or by age and duration" : ""));
    }

    private static int whole(String name, String text, Span allowed) {
        double number = number(name, text).doubleValue();
        if (number != Math.rint(number) || number < allowed.first() || number > allowed.last()) {
            throw new InputException("the " + name + " is " + text + "; give a whole number from " + allowed.first()
                    + " to " + allowed.last());
        }
        return (int) number;
    }

    private static BigDecimal number(String name, String text) {
        if (text.length() > LONGEST_NUMBER || !text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InputException("the " + name + " is '"
                    + text.substring(0, Math.min(text.length(), LONGEST_NUMBER)) + "'; give a number");
        }
        return new BigDecimal(text.replace(',', '.'));
    }
}
