package org.graunt.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.Map;
import org.graunt.api.data.Experience;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ages as lower bounds, periods of several years, probabilities, and rates without exposure. */
class ConventionsTest extends Fixture {
    private static final String COUNTS = "year,age,deaths,exposure\n";

    /** Deaths that rise by half with each age, and by a factor of its own at the last. */
    private static String byAge(String ages, double lastRise) {
        StringBuilder text = new StringBuilder(COUNTS);
        String[] labels = ages.split(" ", -1);
        double deaths = 10;
        for (int i = 0; i < labels.length; i++) {
            deaths *= i == labels.length - 1 ? lastRise : 1.5;
            text.append("2019," + labels[i] + "," + deaths + ",10000\n");
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "65 70 75 80 85, 2.3, 65-69 70-74 75-79 80-84 85+",
        "65 70 75 80 85, 1.7, 65-69 70-74 75-79 80-84 85-89",
        "65 70 75 80 85+, 1.7, 65-69 70-74 75-79 80-84 85+",
        "65 70 75 80 85-89, 2.3, 65-69 70-74 75-79 80-84 85-89",
        "85 90 95 100, 1.3, 85-89 90-94 95-99 100+",
        "0 1 5 15 25 35, 2.5, 0 1-4 5-14 15-24 25-34 35-44"
    })
    void lowerBoundsAreBands(String bounds, double lastRise, String bands) {
        Dataset read = load(byAge(bounds, lastRise), "");
        assertThat(read.warnings()).singleElement().asString().contains("first ages of bands");
        Dataset written = load(byAge(bands, lastRise), "");
        assertThat(read.populations().get(0).grid())
                .isEqualTo(written.populations().get(0).grid());
        assertThat(content(read)).isEqualTo(content(written));
    }

    @Test
    void unevenGapsAreNoBands() {
        refusal(byAge("61 67 72 80", 2), "").hasMessageContaining("leave gaps");
        refusal(byAge("60 65 70 80 85", 2), "").hasMessageContaining("leave gaps");
    }

    @Test
    void lowerBoundsMeetExposureInSingleAges() {
        StringBuilder exposure = new StringBuilder("year,age,exposure\n2019,80+,700\n");
        for (int age = 65; age < 80; age++) {
            exposure.append("2019," + age + ",100\n");
        }
        write("e.csv", exposure.toString());
        Experience data = first("year,age,deaths\n2019,65,5\n2019,70,8\n2019,75,12\n2019,80,70\n", "exposure: e.csv");
        assertThat(data.exposure().toArray()).containsExactly(500, 500, 500, 700);
        assertThat(data.deaths().toArray()).containsExactly(5, 8, 12, 70);
    }

    @Test
    void aPeriodStandsAtItsMiddleYear() {
        Dataset read = load(COUNTS + "2010-2014,60,50,5000\n2015 \u2013 2017,60,24,3000\n2018,60,7,1000\n", "");
        Experience data = read.populations().get(0);
        assertThat(data.grid().years()).hasToString("2012-2018");
        assertThat(data.deaths().toArray()).containsExactly(50, 0, 0, 0, 24, 0, 7);
        assertThat(data.exposure().toArray()).containsExactly(5000, 0, 0, 0, 3000, 0, 1000);
        assertThat(read.warnings()).singleElement().asString().contains("2015-2017 does as 2016", "person-years");
    }

    @Test
    void yearlyExposureIsSummedOverAPeriodThatItCovers() {
        write("e.csv", "year,age,exposure\n2010,60,100\n2011,60,110\n2012,60,130\n2013,60,140\n2014,60,150\n");
        Dataset read = load("year,age,deaths\n2010-2012,60,3\n2013-2015,60,4\n", "exposure: e.csv");
        assertThat(read.populations().get(0).exposure().toArray()).containsExactly(340);
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("missing for all of 2014;"));
        assertThat(content(loadFiles("file: d.csv, exposure: e.csv, years: 2011-2011")))
                .isEqualTo(content(read));
    }

    @Test
    void noYearCountsTwiceOrInPart() {
        refusal(COUNTS + "2010-2015,60,5,100\n2015-2020,60,5,100\n", "")
                .hasMessageContainingAll("d.csv line 3", "2015-2020 overlaps 2010-2015");
        refusal(COUNTS + "2010-2014,60,5,100\n2011,60,1,20\n", "").hasMessageContaining("2011 overlaps 2010-2014");
        refusal(COUNTS + "2010-2014,60,5,100\n2011-2013,61,1,20\n", "").hasMessageContaining("periods hold 2012");
        refusal(COUNTS + "2020-2024,60,5,100\n", "exclude-years: [2020]").hasMessageContaining("middle year, 2022");
        write("e.csv", "year,age,exposure\n2010-2014,60,500\n");
        refusal("year,age,deaths\n2012,60,3\n", "exposure: e.csv")
                .hasMessageContaining("exposure is for 2010-2014 but the deaths are for 2012");
    }

    @ParameterizedTest
    @CsvSource({
        "qx, 0.5, '', 1",
        "qx, 0.5, rate-per: 1, 1",
        "Probability of death, 500, rate-per: 1000, 1",
        "qx per 1000, 500, '', 1",
        "odd, 0.5, 'columns: {rate: odd}', 0",
        "nqx, 0.5, '', 5"
    })
    void aProbabilityIsNoCentralRate(String heading, String half, String keys, int years) {
        Experience data = first("year,age," + heading + ",exposure\n2019,90-94," + half + ",1000\n", keys);
        assertThat(data.rate(0, 0, 0)).isCloseTo(years == 0 ? 0.5 : Math.log(2) / years, within(1e-15));
    }

    @Test
    void anAbridgedLifeTableKeepsItsSurvivors() {
        Dataset read = load("year,age,qx\n2019,70,0.1\n2019,75,0.2\n2019,80,0.3\n2019,85,1\n", "");
        Experience data = read.populations().get(0);
        assertThat(data.grid().ages().bands()).hasToString("[70-74, 75-79, 80-84]");
        assertThat(Math.exp(-5 * (data.rate(0, 0, 0) + data.rate(0, 1, 0) + data.rate(0, 2, 0))))
                .isCloseTo(0.9 * 0.8 * 0.7, within(1e-15));
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("a closure must end the table"));
    }

    @Test
    void probabilitiesThatCannotBeConverted() {
        refusal("year,age,qx\n2019,60,8.1\n", "").hasMessageContainingAll("d.csv line 2", "at most 1", "rate-per");
        refusal("year,age,cause,qx\n2019,60,a,0.1\n2019,60,b,0.1\n", "").hasMessageContaining("several causes");
    }

    @Test
    void ratesAloneAreSummedOverCausesButNotOverAges() {
        String rates = "year,age,cause,mx\n2019,60,a,0.01\n2019,60,b,0.02\n2019,61,a,0.03\n2019,61,b,0.04\n";
        Experience data = first(rates, "causes: {both: [a, b]}");
        assertThat(data.hasCounts()).isFalse();
        assertThat(data.rate(0, 0, 0)).isCloseTo(0.03, within(1e-15));
        assertThat(data.rate(0, 1, 0)).isCloseTo(0.07, within(1e-15));
        refusal(rates, "bands: 2").hasMessageContainingAll("data.bands", "no exposure");
        refusal("year,age,mx\n2019,60,8.1\n", "").hasMessageContaining("data.rate-per");
    }

    @Test
    void ungroupedDataIsWrittenAsItIsRead() {
        String bands = """
                year,age,cause,deaths,exposure
                2019,60-64,a,10,900
                2019,65-69,a,15,800
                2019,70+,a,90,999
                2019,60-64,b,0,900
                2019,65-69,b,,800
                2019,70+,b,9,999
                """;
        Dataset single = load(bands, "ungroup: true");
        StringWriter tidy = new StringWriter();
        new DataLoader(Map.of()).convert(spec("file: d.csv, ungroup: true"), tidy);
        assertThat(single.populations().get(0).grid().ageCount()).isEqualTo(11);
        assertThat(content(load(tidy.toString(), ""))).isEqualTo(content(single));
    }
}
