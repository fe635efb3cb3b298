package org.graunt.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Span;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The sweep on real populations, over fifty years. It takes minutes, and writes what it saw to target/sweep.txt. */
@EnabledIfSystemProperty(named = "graunt.sweep", matches = "true")
class RealSweepTest {
    private static final String CAUSES =
            ", causes: {cancer: cancer, circulatory: circulatory, dementia: [mental, nervous], other: rest}";

    static List<Source> sources() {
        return List.of(
                source("usa", "female", new Span(2000, 2019), CAUSES, true, "50-89", "50+"),
                source("usa-1979", "male", new Span(1979, 2018), CAUSES, false, "50-89", "50+"),
                source("england-wales", "male", new Span(1968, 2000), CAUSES, false, "50-84", "50+"),
                source("france-2000", "female", new Span(2000, 2015), CAUSES, false, "50-89", "50+"),
                source("germany", "male", new Span(1998, 2019), CAUSES, false, "50-84", "50+"),
                source("europe", "female", new Span(1970, 2018), ", columns: {keys: population}", true, "50-89", ""),
                source("usa-allcause", "male", new Span(1970, 2019), "", true, "50-99", "50+"));
    }

    private static Source source(
            String name, String sex, Span years, String keys, boolean single, String closedAges, String openAges) {
        Map<String, String> layouts = new HashMap<>();
        Map.of("", closedAges, "-open", openAges).forEach((end, ages) -> {
            String data = "file: '" + RealData.file(name + ".csv") + "', ages: " + ages + keys;
            if (!ages.isEmpty()) {
                layouts.put("bands" + end, single ? data + ", bands: 5" : data);
                if (single) {
                    layouts.put("single" + end, data);
                }
            }
        });
        if (layouts.containsKey("bands-open")) {
            layouts.put("ungrouped-open", layouts.get("bands-open") + ", ungroup: true");
        }
        String select = name.equals("europe") ? "population: NL, " : "";
        return new Source(name, layouts, select, sex, keys.equals(CAUSES), years, false);
    }

    @Test
    void whatMustHoldDoesOrACheckThatBearsOnItFails() throws IOException {
        Sweep sweep = new Sweep();
        new Design(sources(), Long.getLong("graunt.seed", 1)).trials().forEach(sweep::run);
        Path folder = Files.createDirectories(Path.of("target"));
        Files.writeString(folder.resolve("sweep.txt"), sweep.summary() + sweep.log());

        assertThat(sweep.violations()).as(sweep.summary()).isEmpty();
        assertThat(sweep.unwarned()).hasSameSizeAs(Invariant.ALL).doesNotContainValue(0);
    }
}
