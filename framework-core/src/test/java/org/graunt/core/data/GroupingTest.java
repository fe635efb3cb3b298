package org.graunt.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest extends Fixture {
    /** One age in one year, from pairs such as {@code C50=3}. */
    private static String rows(int year, String pairs) {
        return Arrays.stream(pairs.split(" "))
                .map(pair -> year + ",60,f,\"" + pair.replace("=", "\",") + ",1000000\n")
                .collect(Collectors.joining());
    }

    private double[] deaths(String pairs, String keys) {
        return first(HEADER + rows(2019, pairs), keys).deaths().toArray();
    }

    @Test
    void groupsInTheManifestsOrder() {
        Experience female = first(clean(), "causes: {z: [C, a], other: rest}");
        assertThat(female.grid().causes()).containsExactly("z", "other");
        assertThat(female.deaths().at("z", 61, 2017)).isEqualTo(42);
        assertThat(first(clean(), "causes: {z: {any-of: [dementia, b]}}, drop: rest")
                        .deaths()
                        .at("z", 61, 2017))
                .isEqualTo(21);
        assertThat(first(clean(), "drop: b").grid().causes()).containsExactly("a", "c");
    }

    @Test
    void refusesWrongGroups() {
        refusal(clean(), "causes: {x: [aa], y: {any-of: [p, q]}, total: rest}")
                .hasMessageContainingAll(
                        "data.causes.x: unknown cause 'aa'; did you mean 'a'",
                        "data.causes.y: the data has none of p, q",
                        "data.causes.total: ");
        refusal(clean(), "causes: {x: a}").hasMessageContaining("data.causes: no group takes b, c");
        refusal(clean(), "causes: {x: [a, b], y: [b, c]}")
                .hasMessageContaining("data.causes.y: overlaps the group 'x'");
        refusal(clean(), "causes: {x: rest, y: rest}").hasMessageContaining("only one group");
        refusal(clean(), "causes: {x: C00-C97, y: rest}").hasMessageContaining("is an ICD code");
        refusal(clean(), "causes: valter").hasMessageContaining("by name");
        refusal(HEADER + rows(2019, "C50=1 I21=1"), "causes: {x: C00-C97, y: [C50.9, I21]}")
                .hasMessageContainingAll("overlaps", "C50.9");
        refusal(HEADER + rows(2019, "C00-D48=1 I21=1"), "causes: {x: C00-C97, y: rest}")
                .hasMessageContainingAll("data.causes.x: ", "only together");
        refusal(HEADER + rows(2019, "C00-C50=1 C40-C97=1"), "").hasMessageContaining("count twice");
    }

    @Test
    void neverCountsATotalBesideItsParts() {
        assertThat(deaths("a=1 b=2 Total=3", "")).containsExactly(1, 2);
        assertThat(deaths("a=1 b=2 Total=10", "")).containsExactly(1, 2, 7);
        assertThat(deaths("a=1 b=2 Total=10", "causes: {a: a, other: rest}")).containsExactly(1, 9);
        assertThat(deaths("a=1 b=2 Total=10", "causes: {everything: total}")).containsExactly(10);
        assertThat(first(HEADER + rows(2019, "total=10"), "").grid().causes()).containsExactly("all");
        refusal(HEADER + rows(2019, "a=6 b=6 Total=10"), "").hasMessageContaining("overlap");
    }

    @Test
    void takesAPartOutOfItsParent() {
        String list = "I00-I99=100 I20-I25=40 I21=25 I60-I69=30 C00-C97=70";
        assertThat(deaths(list, "")).containsExactly(70, 100);
        assertThat(deaths(list, "causes: {heart: I20-I25, other: rest}")).containsExactly(40, 130);
        assertThat(deaths(list, "causes: {infarct: I21, circulatory: [I00-I20, I22-I99], other: rest}"))
                .containsExactly(25, 75, 70);
    }

    @Test
    void groupsByTheCodesOfEachRevision() {
        String text = HEADER
                + rows(1978, "174=1 410.9=2 E812=3 010=4")
                + rows(1998, "1749=5 410=6 E953=7 011=8")
                + rows(1999, "C50.9=9 I219=10 X70=11 E85.0=12");
        double[] expected = {1, 5, 9, 3, 7, 11, 6, 14, 22};
        assertThat(first(text, "causes: {cancer: [140-239, C00-D48], external: [E800-E999, V01-Y98], other: rest}")
                        .deaths()
                        .toArray())
                .containsSubsequence(expected);
        Experience scoped = first(text, "causes: {x: {icd-8: 010, icd-9: 011, icd-10: E85}, other: rest}");
        assertThat(List.of(1978, 1998, 1999))
                .map(year -> scoped.deaths().at("x", 60, year))
                .containsExactly(4.0, 8.0, 12.0);
        assertThat(first(text, "causes: liu-zhou").deaths().at("circulatory", 60, 1978))
                .isEqualTo(2);
        refusal(text, "causes: {cancer: C00-D48, other: rest}")
                .hasMessageContaining("no members for the years of ICD-9");
    }

    @Test
    void readsARevisionThatAProgramWroteAsADecimal() {
        String text = "year,age,icd,cause,deaths,exposure\n1980,60,8.0,440,7,900\n";
        assertThat(first(text, "causes: liu-zhou").grid().causes()).containsExactly("circulatory");
    }

    @Test
    void followsThePapersGroups() {
        String list = "F03=1 G30.9=2 G35=4 C50=8 D46=16 I21=32 J44=64 X70=128 Y86=256 K70=512 E11=1024";
        assertThat(deaths(list, "causes: ulcinaite")).containsExactly(3, 8, 32, 64, 128, 4 + 16 + 256 + 512 + 1024);
        assertThat(deaths(list, "causes: piveteau")).containsExactly(24, 1024, 7, 32, 64, 384, 512);
        assertThat(deaths(list, "causes: valter")).containsExactly(24, 6, 32, 64, 512, 384, 1025);
    }

    @Test
    void keepsThePapersBoundsWhereTheyAreNotChapters() {
        String text = HEADER + rows(1978, "410=1 440=2 E805=4 E812=8") + rows(1979, "410=1 440=2 E805=4 E812=8");
        assertThat(first(text, "causes: liu-zhou").deaths().toArray()).containsExactly(3, 1, 8, 12, 4, 2);
        assertThat(first(text, "causes: kwon-nguyen").deaths().toArray()).containsExactly(3, 3, 12, 12);
        refusal(HEADER + rows(1979, "390-459=1"), "causes: liu-zhou").hasMessageContaining("but not 438-459");
        assertThat(deaths("G30=1 H66=2", "causes: piveteau")).containsExactly(1, 2);
    }

    @Test
    void aParentWithoutARowIsNotZeroWhereItsPartHasDeaths() {
        String text = HEADER + rows(2000, "C00-D48=9 C50=4 I21=2") + rows(2001, "C50=5 I21=3");
        Dataset data = load(text, "absent: zero, causes: {cancer: C00-D48, other: rest}");
        assertThat(data.populations().get(0).exposure().at("cancer", 60, 2001)).isZero();
        assertThat(data.populations().get(0).deaths().toArray()).containsExactly(9, 0, 2, 3);
        assertThat(data.warnings()).anyMatch(warning -> warning.contains("no row for the whole"));
    }

    @Test
    void aCodeThatIsSplitIsTheSumOfItsSubcodes() {
        String text = HEADER + rows(2009, "C80=40 C509=30 I219=60") + rows(2010, "C800=25 C809=15 C509=30 I219=60");
        assertThat(first(text, "causes: {cancer: C00-D48, other: rest}")
                        .deaths()
                        .toArray())
                .containsExactly(70, 70, 60, 60);
        assertThat(first(text, "").deaths().at("C80", 60, 2010)).isEqualTo(40);
        assertThat(first(text + rows(2009, "C800=20"), "").exposure().at("C80", 60, 2010))
                .isZero();
    }

    /** Cause a falls by 2% a year, and in 1999 a new coding moves half as many again into it from b. */
    private static String recoded() {
        StringBuilder text = new StringBuilder(HEADER);
        for (int year = 1993; year <= 2004; year++) {
            double a = 10_000 * Math.pow(0.98, year - 1999) * (year >= 1999 ? 1.5 : 1);
            text.append(rows(year, "a=" + a + " b=" + (50_000 * Math.pow(0.98, year - 1999) - a)));
        }
        return text.toString();
    }

    @Test
    void warnsOfAStepAtAChangeOfRevision() {
        assertThat(load(recoded(), "revisions: {9: 1979, 10: 1999}").warnings())
                .singleElement()
                .asString()
                .contains("ICD-9 to ICD-10 in 1999", "a +50%");
        assertThat(load(recoded(), "revisions: {9: 1979, 10: 1996}").warnings()).isEmpty();
        assertThat(new DataLoader(Map.of())
                        .survey(spec("file: d.csv"))
                        .populations()
                        .get(0)
                        .steps())
                .singleElement()
                .asString()
                .startsWith("1999: a +50%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "{a: 1.5}", "{a: estimate}"})
    void bridgesTheStepAndKeepsTheTotal(String ratios) {
        Dataset data = load(recoded(), "revisions: {9: 1979, 10: 1999}, bridge: {1999: " + ratios + "}");
        Surface deaths = data.populations().get(0).deaths();
        assertThat(deaths.at("a", 60, 1998)).isCloseTo(15_000 / 0.98, within(1e-6));
        assertThat(deaths.at("b", 60, 1998)).isCloseTo(35_000 / 0.98, within(1e-6));
        assertThat(deaths.at("a", 60, 1999)).isEqualTo(15_000);
        assertThat(data.warnings()).singleElement().asString().contains("bridged", "a 1.5000");
    }

    @Test
    void refusesABridgeThatCannotBeBuilt() {
        refusal(recoded(), "bridge: {1980: estimate}").hasMessageStartingWith("data.bridge.1980: ");
        refusal(recoded(), "bridge: {1999: {a: 0}}").hasMessageContaining("above 0");
        refusal(recoded(), "bridge: {1999: {aa: 2}}").hasMessageContaining("did you mean 'a'");
    }
}
