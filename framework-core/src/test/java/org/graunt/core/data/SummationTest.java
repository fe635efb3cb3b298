package org.graunt.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;

class SummationTest extends Fixture {
    @Test
    void reportsAWholeAgeThatTheRuleMakesZero() {
        write("e.csv", "year,age,exposure\n2018,60,90\n2018,61,80\n2019,60,91\n2019,61,81\n");
        Dataset data = load("year,age,deaths\n2018,60,3\n2018,61,4\n2019,60,5\n", "exposure: e.csv, absent: zero");
        assertThat(data.warnings()).anyMatch(text -> text.contains("1 cell without a row imputed as 0"));
    }

    @Test
    void warnsWhereSummedDeathsAndExposureMayBeOfDifferentPeople() {
        String text = "year,age,region,deaths,exposure\n2019,60,a,1,500\n2019,60,b,2,500\n2019,60,c,4,300\n";
        assertThat(load(text, "sum-over: region").warnings()).anyMatch(each -> each.contains("the same exposure"));
        assertThat(load(text, "sum-over: region, select: {region: [a, c]}").warnings())
                .isEmpty();
        write("e.csv", "year,age,exposure\n2019,60,1300\n");
        assertThat(load(text, "exposure: e.csv, sum-over: region, select: {region: [a, c]}")
                        .warnings())
                .anyMatch(each -> each.contains("not split by it"));
    }

    @Test
    void heedsTheUnitInAHeading() {
        String row = "\n2019,60,250,20000\n";
        assertThat(first("year,age,Deaths per 100000,population" + row, "")
                        .deaths()
                        .toArray())
                .containsExactly(50);
        assertThat(first("year,age,deaths,population" + row, "rate-per: 100000")
                        .deaths()
                        .toArray())
                .containsExactly(50);
        refusal("year,age,cancer per 100000,population" + row, "").hasMessageContaining("'data.rate-per' to 100000");
        for (String unit : List.of("(thousands)", "('000)", "(x1000)", "(in 1 000s)")) {
            refusal("year,age,deaths,Population " + unit + row, "").hasMessageContaining("multiply it out");
        }
    }

    @Test
    void countsDeathsWithoutAnAgeOnce() {
        String text = """
                year,age,cause,deaths,exposure
                2019,60,C00-D48,9,900
                2019,60,C50,4,900
                2019,NS,C00-D48,3,
                2019,NS,C50,2,
                """;
        assertThat(load(text, "").warnings()).anyMatch(each -> each.contains("3 deaths without a stated age"));
    }

    @Test
    void selectsCutsAndBands() {
        Dataset data = load(clean(), "select: {gender: M}, years: 2018-2019, ages: 61-63, bands: 2");
        Experience male = data.populations().get(0);
        assertThat(data.populations()).hasSize(1);
        assertThat(male.population().name()).isEqualTo("male");
        assertThat(male.grid().ages().bands()).containsExactly(AgeBand.of(61, 62), AgeBand.of(63));
        assertThat(male.deaths().at("b", 61, 2018)).isEqualTo(21 + 22);
        assertThat(male.exposure().at("b", 61, 2018)).isEqualTo(20241.5 + 20242.5);
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void aSumWithAMissingPartHasNoWeight() {
        String text = without(clean(), "2018,61,female,b");
        for (String keys : List.of(
                "causes: {x: [a, b], c: c}",
                "bands: 2, causes: {x: b, c: rest}",
                "sum-over: sex, causes: {x: b, c: rest}")) {
            Dataset data = load(text, keys);
            Experience first = data.populations().get(0);
            assertThat(first.exposure().at("x", 61, 2018)).as(keys).isZero();
            assertThat(first.deaths().at("x", 61, 2018)).as(keys).isZero();
            assertThat(first.exposure().at("c", 61, 2018)).as(keys).isPositive();
            assertThat(data.warnings()).singleElement().asString().contains("no weight for 1 cell", "2018");
        }
    }

    @Test
    void aBandThatLacksAWholeAgeHasNoWeight() {
        Experience female = first(without(clean(), "2018,61,female"), "bands: 2");
        assertThat(female.exposure().at("a", 60, 2018)).isZero();
        assertThat(female.deaths().at("a", 62, 2018)).isEqualTo(25);
    }

    @Test
    void aMissingYearKeepsItsPlace() {
        Dataset data = load(without(clean(), "2018"), "absent: zero");
        assertThat(data.populations().get(0).grid().years()).isEqualTo(new Span(2017, 2019));
        assertThat(data.populations().get(0).isObserved(0, 1)).isFalse();
        assertThat(data.warnings()).singleElement().asString().contains("female, male: ", "all of 2018");
    }

    @Test
    void imputesOnlyByTheRuleThatIsNamed() {
        String text = without(clean(), "2018,61,female,b")
                .replace("2017,60,female,a,10", "2017,60,female,a,Suppressed")
                .replace("2019,60,female,a,10", "2019,60,female,a,NA");
        Dataset plain = load(text, "");
        assertThat(plain.populations().get(0).exposure().at("a", 60, 2017)).isZero();
        assertThat(plain.warnings())
                .anyMatch(warning -> warning.contains("1 suppressed count") && warning.contains("missing"));
        Dataset imputed = load(text, "suppressed: midpoint, absent: zero");
        Experience female = imputed.populations().get(0);
        assertThat(female.deaths().at("a", 60, 2017)).isEqualTo(5);
        assertThat(female.exposure().at("b", 61, 2018)).isPositive();
        assertThat(female.exposure().at("a", 60, 2019)).isZero();
        assertThat(imputed.warnings())
                .anyMatch(warning -> warning.contains("imputed as 5"))
                .anyMatch(warning -> warning.contains("imputed as 0"));
    }

    @Test
    void addsUpAKeyWithoutItsTotals() {
        Experience all =
                first(HEADER + "2019,60,f,a,1,100\n2019,60,m,a,2,200\n2019,60,both,a,3,300\n", "sum-over: sex");
        assertThat(all.population()).isEqualTo(Population.ALL);
        assertThat(all.deaths().toArray()).containsExactly(3);
        assertThat(all.exposure().toArray()).containsExactly(300);
    }

    @Test
    void sumsFinerExposureAndUsesItOnceForAKeyThatItLacks() {
        write("e.csv", "year,age,population\n2019,59,7\n2019,60,100\n2019,61,200\n2019,62,300\n2019,63+,400\n");
        String text = "year,age,place,deaths\n2019,60-61,home,1\n2019,62+,home,2\n2019,60-61,ward,3\n2019,62+,ward,4\n";
        Experience all = first(text, "exposure: e.csv, sum-over: place");
        assertThat(all.deaths().toArray()).containsExactly(4, 6);
        assertThat(all.exposure().toArray()).containsExactly(300, 700);
        refusal(text, "exposure: e.csv").hasMessageContaining("sum-over: [place]");
    }

    @Test
    void matchesExposureToTheSamePeople() {
        write("e.csv", "country,year,age,sex,exposure\nFrance,2019,60,f,100\nFrance,2019,60,m,200\n");
        Dataset data = load(
                "country,year,age,sex,deaths\n4080,2019,60,m,2\n4085,2019,60,m,3\n",
                "exposure: e.csv, select: {country: 4080}");
        assertThat(data.populations().get(0).rate(0, 0, 0)).isEqualTo(0.01);
        assertThat(data.warnings()).singleElement().asString().contains("4080", "France");
        refusal("year,age,deaths\n2019,60,5\n", "exposure: e.csv, select: {sex: male}")
                .hasMessageContaining("only for the sex male");
    }

    @Test
    void takesTheBandsThatAllYearsShare() {
        Dataset data = load(
                "year,age,deaths,exposure\n2018,80-84,1,50\n2018,85+,5,40\n2019,80-84,2,50\n2019,85-89,3,30\n2019,90+,4,15\n",
                "");
        assertThat(data.populations().get(0).deaths().toArray()).containsExactly(1, 5, 2, 7);
        assertThat(data.warnings()).singleElement().asString().contains("summed to 85+");
    }

    @Test
    void saysWhenLessIsThereThanWasAskedFor() {
        assertThat(load(clean(), "years: 2010-2019, ages: 60-70").warnings())
                .anyMatch(text -> text.contains("only 2017-2019"))
                .anyMatch(text -> text.contains("60-63"));
        refusal("year,age,deaths,exposure\n2019,60-69,1,99\n", "bands: 5").hasMessageStartingWith("data.bands: ");
    }

    @Test
    void saysWhenAPopulationLacksAMemberOfAGroup() {
        String text = clean().lines().filter(line -> !line.contains(",male,b")).collect(Collectors.joining("\n"));
        assertThat(load(text, "causes: {x: [a, b], c: c}").warnings())
                .singleElement()
                .asString()
                .startsWith("male: no row in any year for b");
    }
}
