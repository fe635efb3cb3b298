package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.data.Span;

/** Lists and counts as a comparison writes them. */
final class Words {
    private Words() {}

    /** Those of the first, and then the others of the second. */
    static <T> List<T> union(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).distinct().toList();
    }

    static <T> List<T> without(Collection<T> all, Collection<T> others) {
        return all.stream().filter(item -> !others.contains(item)).toList();
    }

    /** As in {@code 2000-2018, 2020}. */
    static String ranges(Collection<Integer> numbers) {
        List<Span> spans = new ArrayList<>();
        for (int number : new TreeSet<>(numbers)) {
            int last = spans.size() - 1;
            if (last >= 0 && spans.get(last).last() == number - 1) {
                spans.set(last, new Span(spans.get(last).first(), number));
            } else {
                spans.add(new Span(number, number));
            }
        }
        return String.join(", ", spans.stream().map(Span::toString).toList());
    }

    static String count(long count, String one) {
        return String.format(Locale.ROOT, "%,d %s%s", count, one, count == 1 ? "" : "s");
    }

    /** What B has and A has not, and the reverse; either may be empty. */
    static String addsAndDrops(String added, String dropped) {
        return (added.isEmpty() ? "" : "adds " + added)
                + (added.isEmpty() || dropped.isEmpty() ? "" : "; ")
                + (dropped.isEmpty() ? "" : "drops " + dropped);
    }
}
