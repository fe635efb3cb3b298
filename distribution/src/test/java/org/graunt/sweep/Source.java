package org.graunt.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.testkit.SimulatedPopulation;

/**
 * A population to sweep, and the size of the studies made of it.
 *
 * @param layouts the manifest's {@code data} keys for each level of {@link Factor#AGES} that it can give
 * @param keys what selects it in its file, besides the sex
 * @param sex the one that is run, unless both are pooled
 * @param byCause whether it has the causes circulatory and dementia among others, or just one for all deaths
 * @param quick whether its studies are kept small, for the tests that always run
 */
record Source(
        String name, Map<String, String> layouts, String keys, String sex, boolean byCause, Span years, boolean quick) {

    private static final Span SIMULATED_YEARS = new Span(2009, 2019);
    private static final int FIRST_AGE = 65;
    private static final int DEMENTIA = 2;

    /** Writes a simulated population with three causes into the folder, in each layout of ages. */
    static Source simulated(String name, String sex, double cohortSize, Path folder) {
        Map<String, String> layouts = new HashMap<>();
        Map.of(
                        "single", ages(1, 90, false),
                        "single-open", ages(1, 90, true),
                        "bands", ages(5, 90, false),
                        "bands-open", ages(5, 85, true))
                .forEach((layout, ages) -> {
                    Path file = folder.resolve(name + "-" + layout + ".csv");
                    write(file, ages, cohortSize);
                    layouts.put(layout, "file: '" + file + "'");
                });
        layouts.put("ungrouped-open", layouts.get("bands-open") + ", ungroup: true");
        return new Source(name, layouts, "", sex, true, SIMULATED_YEARS, true);
    }

    int horizon() {
        return quick ? 8 : 50;
    }

    int maxAge() {
        return quick ? 105 : 120;
    }

    int paths() {
        return quick ? 20 : 100;
    }

    private static Ages ages(int width, int end, boolean open) {
        List<AgeBand> bands = new ArrayList<>();
        for (int age = FIRST_AGE; age < end; age += width) {
            bands.add(AgeBand.of(age, age + width - 1));
        }
        if (open) {
            bands.add(AgeBand.from(end));
        }
        return new Ages(bands);
    }

    private static void write(Path file, Ages ages, double cohortSize) {
        StringBuilder text = new StringBuilder("year,age,sex,cause,deaths,exposure\n");
        for (String sex : List.of("female", "male")) {
            Experience data = SimulatedPopulation.of(sex)
                    .during(SIMULATED_YEARS)
                    .withCohortSize(cohortSize)
                    .experience(ages, 7);
            for (int year = 0; year < SIMULATED_YEARS.size(); year++) {
                for (int age = 0; age < ages.size(); age++) {
                    double[] deaths = new double[3];
                    for (int cause = 0; cause < data.grid().causeCount(); cause++) {
                        deaths[cause <= DEMENTIA ? cause : 0] += data.deaths().get(cause, age, year);
                    }
                    List<String> names = List.of("other", "circulatory", "dementia");
                    for (int cause = 0; cause < deaths.length; cause++) {
                        text.append("%s,%s,%s,%s,%s,%s\n"
                                .formatted(
                                        SIMULATED_YEARS.first() + year,
                                        ages.get(age),
                                        sex,
                                        names.get(cause),
                                        deaths[cause],
                                        data.exposure().get(0, age, year)));
                    }
                }
            }
        }
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
