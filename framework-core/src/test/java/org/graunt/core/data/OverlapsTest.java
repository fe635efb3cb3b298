package org.graunt.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals and parents among simulated counts, under labels that tell nothing. */
class OverlapsTest extends Fixture {
    private static final int AGES = 8;
    private static final int YEARS = 12;

    private final Random random = new Random(1);
    private final Map<String, double[]> rows = new LinkedHashMap<>();

    /** Poisson counts around a level that rises with age. */
    private double[] draw(double level) {
        return IntStream.range(0, AGES * YEARS)
                .mapToDouble(cell -> poisson(level * Math.exp(0.1 * (cell % AGES))))
                .toArray();
    }

    private double poisson(double mean) {
        if (mean > 50) {
            return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    private void leaf(String name, double level) {
        rows.put(name, draw(level));
    }

    /** The sum of some rows and of deaths at a level that no row lists. */
    private void sum(String name, double unlisted, String... parts) {
        double[] sum = draw(unlisted);
        for (String part : parts) {
            Arrays.setAll(sum, cell -> sum[cell] + rows.get(part)[cell]);
        }
        rows.put(name, sum);
    }

    private double deaths(String name) {
        return Arrays.stream(rows.get(name)).sum();
    }

    private String table(String column, DoubleUnaryOperator published) {
        StringBuilder text = new StringBuilder("year,age," + column + ",deaths,exposure\n");
        rows.forEach((name, counts) -> {
            for (int cell = 0; cell < counts.length; cell++) {
                text.append((2000 + cell / AGES) + "," + (60 + cell % AGES) + ",\"" + name + "\","
                        + published.applyAsDouble(counts[cell]) + ",100000\n");
            }
        });
        return text.toString();
    }

    private String table() {
        return table("cause", count -> count);
    }

    private static double all(Experience data) {
        return Arrays.stream(data.deaths().toArray()).sum();
    }

    private static double of(Experience data, String cause) {
        return all(data.cause(data.grid().causes().indexOf(cause)));
    }

    private void threeCauses(double scale) {
        leaf("a", 5 * scale);
        leaf("b", 3 * scale);
        leaf("c", 2 * scale);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 3, 1000})
    void knowsATotalByItsFigures(double scale) {
        threeCauses(scale);
        sum("総数", 0, "a", "b", "c");
        Dataset data = load(table(), "");
        assertThat(data.populations().get(0).grid().causes()).containsExactly("a", "b", "c");
        assertThat(data.warnings()).anyMatch(warning -> warning.contains("'総数' is the total"));
        assertThat(all(first(table(), "causes: {x: a, other: rest}"))).isEqualTo(deaths("総数"));
        assertThat(all(first(table(), "drop: c"))).isEqualTo(deaths("a") + deaths("b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zz", "total"})
    void allowsForRoundingAtRandom(String label) {
        threeCauses(10);
        sum(label, 0, "a", "b", "c");
        Experience data = first(table("cause", count -> 5 * Math.floor(count / 5 + random.nextDouble())), "");
        assertThat(data.grid().causes()).containsExactly("a", "b", "c");
    }

    @Test
    void knowsATotalOfRates() {
        threeCauses(100);
        sum("zz", 0, "a", "b", "c");
        Experience data = first(table("cause", count -> Math.rint(count / 0.37) / 10), "rate-per: 100000");
        assertThat(data.grid().causes()).containsExactly("a", "b", "c");
    }

    @Test
    void knowsATotalByItsCodes() {
        leaf("C00-D48 Neoplasms", 100);
        leaf("Heart [I00-I99]", 100);
        sum("A00-R99,U00-Y89 Everything", 200, "C00-D48 Neoplasms", "Heart [I00-I99]");
        Experience data = first(table(), "causes: {cancer: neoplasms, heart: I00-I99, other: rest}");
        assertThat(all(data)).isEqualTo(deaths("A00-R99,U00-Y89 Everything"));
        assertThat(of(data, "cancer")).isEqualTo(deaths("C00-D48 Neoplasms"));
    }

    @Test
    void findsSeveralLevels() {
        threeCauses(30);
        leaf("d", 200);
        leaf("e", 7);
        leaf("f", 400);
        sum("bc", 0, "b", "c");
        sum("abc", 0, "a", "bc");
        sum("de", 0, "d", "e");
        sum("zz", 0, "abc", "de", "f");
        assertThat(first(table(), "").grid().causes()).containsExactly("abc", "de", "f");
        Experience grouped = first(table(), "causes: {x: c, y: abc, other: rest}");
        assertThat(List.of("x", "y", "other"))
                .map(cause -> of(grouped, cause))
                .containsExactly(deaths("c"), deaths("a") + deaths("b"), deaths("de") + deaths("f"));
    }

    @Test
    void leavingOutTheSumOrItsPartsCountsTheRestAsItIs() {
        threeCauses(30);
        sum("bc", 0, "b", "c");
        double once = deaths("a") + deaths("bc");
        for (String keys : List.of("", "drop: bc", "drop: [b, c]", "causes: {x: a, y: bc}, drop: rest")) {
            assertThat(all(first(table(), keys))).as(keys).isEqualTo(once);
        }
        assertThat(load(table(), "drop: bc").omissions()).noneMatch(why -> why.contains("drop"));
        assertThat(load(table(), "drop: a").omissions()).containsExactly("'data.drop' leaves out a");
    }

    /** Chapters, some of their parts and the total, as a national list has them. */
    private void nationalList(String total) {
        leaf("lung", 250);
        leaf("skin", 10);
        leaf("stroke", 300);
        sum("cancer", 200, "lung", "skin");
        sum("heart", 400, "stroke");
        leaf("injury", 150);
        sum(total, 0.3, "cancer", "heart", "injury");
    }

    @Test
    void findsTheCausesThatMakeUpTheTotal() {
        nationalList("total");
        Experience data = first(table(), "causes: {cancer: cancer, other: rest}");
        assertThat(of(data, "cancer")).isEqualTo(deaths("cancer"));
        assertThat(all(data)).isCloseTo(deaths("total"), withinPercentage(0.1));
        assertThat(of(first(table(), "causes: {lung: lung, other: rest}"), "other"))
                .isCloseTo(deaths("total") - deaths("lung"), withinPercentage(0.1));
    }

    @Test
    void asksWhereAPartLiesOnlyIfThatMatters() {
        nationalList("total");
        String groups = "causes: {skin: skin, cancer: cancer, other: rest}";
        refusal(table(), groups).hasMessageContainingAll("data.parts: 'skin'", "'cancer'", "'heart'");
        assertThat(of(first(table(), groups + ", parts: {cancer: skin}"), "cancer"))
                .isEqualTo(deaths("cancer") - deaths("skin"));
    }

    @Test
    void asksWhetherASumBesideOtherRowsIsTheTotal() {
        nationalList("zz");
        refusal(table(), "").hasMessageContainingAll("'zz' is the sum of", "{cause: zz}");
        assertThat(all(first(table(), "totals: {cause: ZZ}"))).isCloseTo(deaths("zz"), withinPercentage(0.1));
    }

    @Test
    void doubtsARowThatSharesTheNoiseOfAllOthers() {
        threeCauses(100);
        sum("zz", 300, "a", "b", "c");
        refusal(table(), "").hasMessageContainingAll("data.totals: ", "'zz'", "ups and downs");
        assertThat(all(first(table(), "totals: {cause: zz}"))).isEqualTo(deaths("zz"));
        assertThat(all(first(table(), "drop: zz"))).isEqualTo(deaths("a") + deaths("b") + deaths("c"));
        assertThat(first(table(), "totals: {cause: none}").grid().causes()).contains("zz");
    }

    /** Shared-out deaths are no whole counts, so that their noise tells nothing. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.013})
    void refusesARowAboveAllOthersThatMayBeTheirTotal(double scale) {
        leaf("cancer", 250);
        leaf("respiratory", 100);
        sum("zz", 900, "cancer", "respiratory");
        String table = table("cause", count -> scale * count);
        refusal(table, "").hasMessageContainingAll("data.totals: ", "{cause: zz}", "{cause: none}");
        assertThat(all(first(table, "totals: {cause: zz}"))).isCloseTo(scale * deaths("zz"), withinPercentage(1e-6));
        refusal(table.replace("zz", "all but external"), "").hasMessageContaining("data.totals: ");
    }

    @Test
    void aLargeChapterBesideOtherChaptersIsNoTotal() {
        leaf("cancer", 250);
        leaf("respiratory", 100);
        leaf("Circulatory diseases", 1200);
        assertThat(first(table(), "").grid().causes()).hasSize(3);
        refusal(table().replace("cancer", "stroke").replace("respiratory", "ihd"), "")
                .hasMessageContaining("data.parts");
    }

    @Test
    void keepsTheFewDeathsThatOnlyTheTotalHas() {
        threeCauses(3);
        sum("total", 0.3, "a", "b", "c");
        assertThat(all(first(table(), ""))).isEqualTo(deaths("total"));
    }

    @Test
    void aLabelMakesADoubtGraveButDecidesNothing() {
        leaf("cancer", 10);
        sum("Toutes causes", 30, "cancer");
        refusal(table(), "").hasMessageContaining("{cause: toutes causes}");
        leaf("heart", 100);
        assertThat(first(table(), "").grid().causes()).hasSize(3);
    }

    @Test
    void doubtsAParentWithoutAnyTotal() {
        leaf("malignant", 500);
        sum("neoplasms", 30, "malignant");
        leaf("heart", 600);
        refusal(table(), "").hasMessageContainingAll("'neoplasms' shares", "{neoplasms: [malignant]}");
        assertThat(all(first(table(), "parts: {neoplasms: malignant}")))
                .isEqualTo(deaths("neoplasms") + deaths("heart"));
    }

    @Test
    void doubtsASumOfFixedShares() {
        double[] all = draw(1000);
        Map.of("a", 0.2, "b", 0.3, "c", 0.5)
                .forEach((name, share) ->
                        rows.put(name, Arrays.stream(all).map(x -> x * share).toArray()));
        refusal(table(), "").hasMessageContaining("rule out chance");
        assertThat(first(table(), "totals: {cause: none}").grid().causes()).containsExactly("a", "b", "c");
    }

    /** The levels are such that many a cause is the sum of others, or equals another, but for noise. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 5, 100, 500})
    void keepsSeparateCausesSeparate(double scale) {
        for (int[] levels : new int[][] {{1, 1}, {1, 2, 3}, {1, 1, 1, 2, 2, 3, 4, 5, 8, 27}, {2, 3, 6}}) {
            rows.clear();
            for (int cause = 0; cause < levels.length; cause++) {
                leaf("cause " + cause, scale * levels[cause]);
            }
            assertThat(all(first(table(), "")))
                    .isEqualTo(rows.keySet().stream().mapToDouble(this::deaths).sum());
        }
    }

    @Test
    void countsEqualCausesBothUnlessTheTotalSaysOtherwise() {
        threeCauses(30);
        sum("twin", 0, "b");
        Dataset data = load(table(), "");
        assertThat(data.populations().get(0).grid().causes()).containsExactly("a", "b", "c", "twin");
        assertThat(data.warnings()).anyMatch(warning -> warning.contains("very same figures"));
        sum("total", 0, "a", "b", "c", "twin");
        assertThat(all(first(table(), ""))).isEqualTo(deaths("total"));
        sum("total", 0, "a", "b", "c");
        assertThat(all(first(table(), ""))).isEqualTo(deaths("total"));
    }

    @Test
    void refusesKeysThatCannotHold() {
        threeCauses(30);
        refusal(table(), "totals: {cause: aa, regio: x}, parts: {a: bb}")
                .hasMessageContainingAll("data.totals.cause: unknown cause 'aa'", "column 'regio'", "cause 'bb'");
        refusal(table(), "parts: {a: b, b: a}").hasMessageContaining("each other's parts");
        refusal(table(), "parts: {c: a}").hasMessageContaining("more than its own row");
    }

    @Test
    void addsUpEachRegionOnce() {
        threeCauses(30);
        leaf("d", 70);
        sum("west", 0, "a", "b");
        sum("land", 0, "west", "c", "d");
        Experience data = first(table("region", count -> count), "sum-over: region");
        assertThat(all(data)).isEqualTo(deaths("land"));
        assertThat(data.exposure().toArray()).containsOnly(400_000);
        assertThat(load(table("region", count -> count), "pool: region").populations())
                .hasSize(6);
    }

    @Test
    void aLargeRegionIsAddedButNotAGroupOfCountries() {
        leaf("wales", 60);
        leaf("scotland", 100);
        leaf("england", 1000);
        String table = table("area", count -> count);
        assertThat(all(first(table, "sum-over: area")))
                .isEqualTo(deaths("wales") + deaths("scotland") + deaths("england"));
        refusal(table.replace("england", "EU27_2020"), "sum-over: area").hasMessageContaining("'data.totals'");
    }

    @Test
    void addsUpEachSexOnce() {
        leaf("f", 100);
        leaf("m", 120);
        sum("ensemble", 0, "f", "m");
        assertThat(all(first(table("sex", count -> count), "sum-over: sex"))).isEqualTo(deaths("ensemble"));
    }

    @Test
    void refusesToAddTheSameDeathsByResidenceAndByOccurrence() {
        leaf("both", 1000);
        sum("resident", 20, "both");
        sum("occurred", 22, "both");
        rows.remove("both");
        String table = table("basis", count -> count);
        refusal(table, "sum-over: basis").hasMessageContainingAll("deaths in common", "'data.select'");
        assertThat(all(first(table, "sum-over: basis, totals: {basis: occurred}")))
                .isEqualTo(deaths("resident"));
    }
}
