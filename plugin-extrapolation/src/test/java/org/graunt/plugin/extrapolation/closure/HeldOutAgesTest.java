package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.plugin.extrapolation.closure.Cases.close;
import static org.graunt.plugin.extrapolation.closure.Cases.cut;
import static org.graunt.plugin.extrapolation.closure.Cases.expectancy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.testkit.RealData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real single ages are cut or summed, closed, and compared with what was observed. The figures of docs/closure.md. */
class HeldOutAgesTest {
    private static final String CAUSES =
            "causes: {cancer: cancer, circulatory: circulatory, dementia: [mental, nervous],"
                    + " respiratory: respiratory, external: external, other: rest}";

    private static Experience unitedStates(String sex) {
        return RealData.experience(
                "usa.csv", "{select: {sex: " + sex + "}, ages: 55+, years: 2000-2019, " + CAUSES + "}");
    }

    private static Surface unitedKingdom(String measure, String sex) throws IOException {
        List<String[]> rows = Files.readAllLines(RealData.file("native/hmd/GBR." + measure + "_1x1.txt")).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(row -> row[0].matches("20[01]\\d"))
                .toList();
        return Surface.of(
                new Grid(List.of("all"), Ages.single(55, 110), new Span(2000, 2019)),
                (c, a, y) -> Double.parseDouble(rows.get(111 * y + 55 + a)[sex.equals("female") ? 2 : 3]));
    }

    private static double meanErrorAt85(Experience single) {
        Surface closed = close(cut(single, 5, 85, true)).central();
        Surface truth = ObservedRates.filled(cut(single, 1, 100, true));
        return IntStream.range(0, truth.grid().yearCount())
                .mapToDouble(year -> Math.abs(expectancy(closed, 85, year) / expectancy(truth, 85, year) - 1))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"female", "male"})
    void fiveYearBandsTo85AndOverGiveLifeExpectancyAt85(String sex) throws IOException {
        Experience allCauses =
                RealData.experience("usa-allcause.csv", "{select: {sex: " + sex + "}, ages: 55+, years: 1970-2021}");
        Experience kingdom =
                Experience.of(Population.ALL, unitedKingdom("Deaths", sex), unitedKingdom("Exposures", sex));
        assertThat(List.of(unitedStates(sex), allCauses, kingdom))
                .allSatisfy(single -> assertThat(meanErrorAt85(single)).isLessThan(0.006));
    }

    @ParameterizedTest
    @CsvSource({"1, 80, false, 0.36", "1, 90, false, 0.08", "5, 85, true, 0.08"})
    void closedCausesComeNearToThoseObserved(int width, int join, boolean open, double mostLogError) {
        Experience single = unitedStates("female");
        Surface closed = close(cut(single, width, join, open)).central();
        Surface truth = ObservedRates.filled(single);
        Surface squares = Surface.byLabel(
                new Grid(
                        truth.grid().causes(),
                        Ages.single(Math.max(85, join), 99),
                        truth.grid().years()),
                (cause, age, year) -> Math.pow(Math.log(closed.at(cause, age, year) / truth.at(cause, age, year)), 2));
        assertThat(Math.sqrt(Arrays.stream(squares.toArray()).average().orElseThrow()))
                .isLessThan(mostLogError);
    }
}
