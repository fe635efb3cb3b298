package org.graunt.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.DecimalMark;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.LostCells;
import org.graunt.data.cells.Numbers;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.split.InputTables;

/** Any text gives a result or a refusal. {@code -Dgraunt.fuzz=N} tries N times as many. */
class ParserFuzzTest {
    private static final int TIMES = Integer.getInteger("graunt.fuzz", 1);

    /** Only a parser that hangs comes near this. */
    private static final Duration HUNG = Duration.ofMinutes(TIMES);

    private static final List<String> SCRAPS = List.of(
            ("0~1~5~9~00~65~85~150~151~999~2019~2015-2019~99999999999~.~,~;~-~\u2013~+~e~E+~E-999~%~$~'~\"~ ~\u00a0~<~>~>=~[~]~(~)"
                            + "~to~and over~years~under ~Y~_~C~C50~I21.9~E8~A00-Y89~*~#~#N/A~NA~total~\u0663~\uff11~\u0130~\ud83d~\0~=~~/")
                    .split("~"));

    /** Headers, and for each column the cells that it mostly has. */
    private static final List<String> HEADERS = List.of(
            "year,age,sex,cause,deaths,exposure",
            "year,age,cause,icd,deaths,exposure,separate-codes",
            "year,age,region,exposure,a,b,total",
            "year,age,female,male",
            "year,age,cause,rate,exposure",
            "year,age,qx",
            "age,2018,2019,2020");

    private static final Map<String, List<String>> USUAL = Map.of(
            "sex", List.of("f", "m", "total"),
            "cause", List.of("a", "b", "c", "total", "C50", "C50.9", "x (C00-C97)", "A00-Y89", "410"),
            "icd", List.of("10", "10", "9"),
            "separate-codes", List.of("", "C50", "I00-I99"),
            "region", List.of("north", "south"),
            "exposure", List.of("1000"),
            "rate", List.of("0.01", "0", "0.2"),
            "qx", List.of("0.01", "0", "1"));

    private static String pick(Random random, List<String> from) {
        return from.get(random.nextInt(from.size()));
    }

    private static String scraps(Random random) {
        String text = IntStream.range(0, 1 + random.nextInt(5))
                .mapToObj(any -> pick(random, SCRAPS))
                .collect(Collectors.joining());
        return random.nextInt(200) == 0 ? text.repeat(1 + random.nextInt(3000)) : text;
    }

    private static void givesOrRefuses(String input, Runnable parser) {
        try {
            parser.run();
        } catch (InputException refusal) {
            assertThat(refusal.problems())
                    .as(input)
                    .isNotEmpty()
                    .allMatch(problem -> problem.length() > 10 && !problem.contains("Exception"));
        } catch (RuntimeException | StackOverflowError crash) {
            throw new AssertionError(input, crash);
        }
    }

    @Example
    void cells() {
        Random random = new Random(1);
        assertTimeoutPreemptively(HUNG, () -> {
            for (int i = 0; i < 5_000 * TIMES; i++) {
                String text = scraps(random);
                givesOrRefuses(text, () -> age(text));
                givesOrRefuses(text, () -> years(text));
                givesOrRefuses(text, () -> number(text));
                givesOrRefuses(text, () -> codes(text));
                givesOrRefuses(text, () -> LostCells.isLost(Labels.sex(Cells.fold(text))));
                assertThat(Cells.unguarded(Cells.guarded(text))).isEqualTo(text);
            }
        });
    }

    private static void age(String text) {
        AgeBand band = Labels.age(text);
        if (band != null) {
            assertThat(Labels.age(band.toString())).as(text).isEqualTo(band);
        }
    }

    private static void years(String text) {
        Span years = Labels.years(text);
        assertThat(Labels.years(years.toString())).as(text).isEqualTo(years);
    }

    private static void number(String text) {
        double full = Numbers.parse(text, DecimalMark.POINT);
        double quick = Numbers.plain(text);
        assertThat(Double.isInfinite(full + Numbers.parse(text, DecimalMark.COMMA) * 0))
                .as(text)
                .isFalse();
        if (!Double.isNaN(quick) && !Double.isNaN(full)) {
            assertThat(quick).as(text).isEqualTo(full);
        }
    }

    private static void codes(String text) {
        String codes = IcdCodes.within(text);
        assertThat(text).contains(codes, IcdCodes.without(text));
        IcdCodes set = IcdCodes.parse(codes, 10).plus(IcdCodes.parse(codes, 9));
        assertThat(set.toString().isEmpty()).as(text).isEqualTo(codes.isEmpty());
    }

    @Property(seed = "1", tries = 50)
    void agesAndYearsWithAnExponent(@ForAll @IntRange(max = 150) int age) {
        for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
            assertThat(Labels.age(String.format(locale, "%.2E", (double) age))).isEqualTo(AgeBand.of(age));
            assertThat(Labels.year(String.format(locale, "%.18e", 1900.0 + age)))
                    .isEqualTo(1900 + age);
        }
    }

    @Property(seed = "1", tries = 100)
    void numbersAsTheJdkWritesThem(@ForAll long seed) {
        double value = new Random(seed).nextInt() / 100.0;
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
            DecimalMark mark = locale.equals(Locale.US) ? DecimalMark.POINT : DecimalMark.COMMA;
            for (String form : List.of("%.2f", "%,.2f", "%.12e")) {
                assertThat(Numbers.parse(String.format(locale, form, value), mark))
                        .isEqualTo(value);
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void codesAreSetsOfCategories(@ForAll long seed) {
        Random random = new Random(seed);
        BitSet[] bits = {new BitSet(), new BitSet()};
        IcdCodes[] sets = new IcdCodes[2];
        for (int i = 0; i < 2; i++) {
            List<String> ranges = new ArrayList<>();
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                int from = random.nextInt(60);
                int to = from + random.nextInt(30);
                bits[i].set(from, to + 1);
                ranges.add(String.format(Locale.ROOT, "C%02d-C%02d", from, to));
            }
            sets[i] = IcdCodes.parse(String.join(",", ranges), 10);
        }
        assertThat(sets[0].meets(sets[1])).isEqualTo(bits[0].intersects(bits[1]));
        bits[1].andNot(bits[0]);
        assertThat(sets[1].minus(sets[0]).size()).isEqualTo(100 * bits[1].cardinality());
    }

    private static String table(Random random) {
        List<String> columns = List.of(pick(random, HEADERS).split(","));
        String separator = pick(random, List.of(",", ",", ";", "\t", " "));
        List<String> years = random.nextInt(5) > 0 ? List.of("2018", "2019") : List.of("2010-2014", "2015-2019");
        List<String> ages = List.of(
                pick(random, List.of("60 61 62", "0 1-4 5+", "80 85 90")).split(" "));
        double damage = random.nextBoolean() ? 0.002 : 0.03;
        int first = random.nextInt(9);
        int kinds = columns.contains("cause") ? 1 + random.nextInt(4) : columns.contains("region") ? 2 : 1;
        StringBuilder text = new StringBuilder(String.join(separator, columns)).append('\n');
        for (int row = 0; row < (columns.contains("year") ? 2 : 1) * ages.size() * kinds; row++) {
            List<String> cells = new ArrayList<>();
            for (String column : columns) {
                List<String> usual = USUAL.getOrDefault(column, List.of());
                String cell = switch (column) {
                    case "year" -> years.get(row / kinds / ages.size());
                    case "age" -> ages.get(row / kinds % ages.size());
                    case "cause", "region" -> usual.get((first + row % kinds) % usual.size());
                    case "sex", "icd" -> usual.get(first % usual.size());
                    default -> usual.isEmpty() ? Integer.toString(random.nextInt(30)) : pick(random, usual);
                };
                cells.add(random.nextDouble() < damage ? scraps(random) : cell);
            }
            text.append(random.nextDouble() < 5 * damage ? "" : String.join(separator, cells) + "\n");
        }
        return text.toString();
    }

    @Example
    void tables() throws IOException {
        Random random = new Random(1);
        Path file = Files.createTempFile("fuzz", ".csv");
        DataSpec spec = DataSpec.of(List.of(file), List.of());
        DataLoader loader = new DataLoader(Map.of());
        List<Integer> read = new ArrayList<>();
        try {
            assertTimeoutPreemptively(HUNG, () -> {
                for (int i = 0; i < 200 * TIMES; i++) {
                    String text = table(random);
                    Files.write(file, text.getBytes(StandardCharsets.UTF_8));
                    givesOrRefuses(
                            text, () -> read.add(loader.load(spec).populations().size()));
                    givesOrRefuses(text, () -> loader.convert(spec, new StringWriter()));
                    givesOrRefuses(text, () -> {
                        InputTable table = InputTables.file(file);
                        table.forEach(row -> row.number(table.columns().size() - 1));
                    });
                }
            });
        } finally {
            Files.delete(file);
        }
        assertThat(read).as("tables that got through every step").hasSizeGreaterThan(30 * TIMES);
    }
}
