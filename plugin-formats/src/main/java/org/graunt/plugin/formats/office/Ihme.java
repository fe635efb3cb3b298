package org.graunt.plugin.formats.office;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;
import org.jspecify.annotations.Nullable;

/** IHME's Global Burden of Disease results, downloaded with names. Its causes form a tree that the file does not show. */
final class Ihme implements Vocabulary {
    /** Levels 1 and 2 in full, and the largest causes below them. Each space in front is a level. */
    private static final String TREE = """
            Communicable, maternal, neonatal, and nutritional diseases
             HIV/AIDS and sexually transmitted infections
             Respiratory infections and tuberculosis
              Tuberculosis
              Lower respiratory infections
              COVID-19
             Enteric infections
             Neglected tropical diseases and malaria
             Other infectious diseases
             Maternal and neonatal disorders
             Nutritional deficiencies
            Non-communicable diseases
             Neoplasms
              Stomach cancer
              Colon and rectum cancer
              Liver cancer
              Pancreatic cancer
              Tracheal, bronchus, and lung cancer
              Breast cancer
              Prostate cancer
             Cardiovascular diseases
              Ischemic heart disease
              Hypertensive heart disease
              Stroke
               Ischemic stroke
               Intracerebral hemorrhage
               Subarachnoid hemorrhage
             Chronic respiratory diseases
              Chronic obstructive pulmonary disease
             Digestive diseases
              Cirrhosis and other chronic liver diseases
             Neurological disorders
              Alzheimer's disease and other dementias
              Parkinson's disease
             Mental disorders
             Substance use disorders
             Diabetes and kidney diseases
              Diabetes mellitus
              Chronic kidney disease
             Skin and subcutaneous diseases
             Sense organ diseases
             Musculoskeletal disorders
             Other non-communicable diseases
            Injuries
             Transport injuries
              Road injuries
             Unintentional injuries
              Falls
             Self-harm and interpersonal violence
              Self-harm
              Interpersonal violence
            Other COVID-19 pandemic-related outcomes
            """;

    private static final String ALL = "allcauses";

    /** Those that have deaths in every edition. */
    private static final int CAUSES_OF_LEVEL_1 = 3;

    private static final int CAUSES_OF_LEVEL_2 = 21;

    /** The parts of the first year and of the second to fifth, which the results also give whole. */
    private static final String PART_OF_A_YEAR = "(?i).*(days|months|neonatal)";

    private final Sink sink;
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> present = new HashSet<>();
    private boolean hasBroadCauses;

    Ihme(Source source, Sink sink) {
        this.sink = sink;
        InputTable table = source.table();
        if (table.find("age", "age-name") < 0 || table.find("measure", "measure-name") < 0) {
            throw new InputException(source.name() + ": has IHME's numbers for ages and causes but not their names;"
                    + " download it again with names");
        }
        if (table.find("rei", "rei-name", "rei-id") >= 0) {
            throw new InputException(source.name() + ": has deaths attributed to risks, which overlap;"
                    + " download the estimate 'Cause of death or injury'");
        }
        String[] path = {ALL, "", "", "", ""};
        TREE.lines().forEach(line -> {
            int level = 1 + line.length() - line.stripLeading().length();
            path[level] = Office.key(line);
            parents.put(path[level], path[level - 1]);
            names.put(path[level], line.strip().toLowerCase(Locale.ROOT));
        });
    }

    static boolean recognises(Source source) {
        InputTable table = source.table();
        return table.columns().containsAll(List.of("val", "upper", "lower"))
                && table.find("metric", "metric-name", "metric-id") >= 0;
    }

    @Override
    public String dimension(String name, Set<String> labels) {
        if (name.equals("cause") || name.equals("cause-name")) {
            labels.forEach(label -> present.add(Office.key(label)));
            hasBroadCauses = present.stream().anyMatch(this::isBroad);
        }
        return name.equals("upper") || name.equals("lower") || name.equals("population-group") ? UNUSED : name;
    }

    private boolean isBroad(String cause) {
        String parent = parents.getOrDefault(cause, "");
        return parent.equals(ALL) || parents.getOrDefault(parent, "").equals(ALL);
    }

    @Override
    public @Nullable String label(String dimension, String label) {
        String key = Office.key(label);
        return switch (dimension) {
            case MEASURE -> key.equals("rate") ? "rate per 100000" : label;
            case AGE ->
                key.equals("1223months")
                        ? "1"
                        : key.equals("agestandardized") || label.matches(PART_OF_A_YEAR) ? null : label;
            // A cause that is not in the tree lies within one of level 2, but which is not known.
            case CAUSE -> hasBroadCauses && !key.equals(ALL) && !parents.containsKey(key) ? null : label;
            default -> label;
        };
    }

    @Override
    public Cause cause(String label) {
        String key = Office.key(label);
        if (key.equals(ALL)) {
            return Cause.ALL;
        }
        if (!parents.containsKey(key) && present.size() > (present.contains(ALL) ? 2 : 1)) {
            sink.warn("its causes below level 2 are taken not to overlap; see that none is a part of another");
        }
        // Without an ancestor in this file, the one of level 2 is the likeliest to be in another.
        String parent = parents.getOrDefault(key, ALL);
        for (String above = parent;
                !above.equals(ALL) && !present.contains(parent);
                above = parents.getOrDefault(above, ALL)) {
            parent = present.contains(above) || !isBroad(parent) ? above : parent;
        }
        return new Cause(
                names.getOrDefault(key, label.toLowerCase(Locale.ROOT)), 0, "", names.getOrDefault(parent, ""));
    }

    @Override
    public String measure() {
        boolean isWhole = present.isEmpty()
                || present.contains(ALL)
                || present.size() >= CAUSES_OF_LEVEL_2
                || present.stream()
                                .filter(cause -> ALL.equals(parents.get(cause)))
                                .count()
                        >= CAUSES_OF_LEVEL_1;
        if (!isWhole) {
            sink.hasOnlyDeaths("of some causes, without 'All causes'");
        }
        return "";
    }

    @Override
    public boolean hasExactRates() {
        return true;
    }
}
