package org.graunt.plugin.formats.office;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Eurostat's tables of deaths and population, as TSV or as SDMX-CSV with or without labels. Causes keep their codes as names. */
final class Eurostat implements Vocabulary {
    private static final String BY_RESIDENCE = "TOT_RESID";
    private static final String BY_OCCURRENCE = "TOT_IN";
    private static final String POPULATION = "population on 1 January";

    /** This one shares codes with two of its neighbours in the list. */
    private static final String OVERLAPPING = "K72-K75";

    private static final Set<String> ASIDES =
            Set.of("structure", "structure-id", "structure-name", "dataflow", "last-update", "action", "freq");
    private static final Pattern DATASET = Pattern.compile("(?i)(hlth|demo|proj)_[a-z0-9_]+");
    private static final Pattern DEATHS = Pattern.compile("hlth_cd_.*|demo_(r_)?magec.*");

    /** These have causes and plain numbers too: of patients, as in hospital discharges, or of years of life lost. */
    private static final Pattern NO_DEATHS = Pattern.compile("hlth_(?!cd_).*|.*pyll.*");

    /** The items of the European shortlist whose names do not spell out their ICD-10 codes. */
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("A_B", "A00-B99"),
            Map.entry("A_B_OTH", "A00-A14,A20-B14,B25-B89,B91-B94.1,B94.3-B99"),
            Map.entry("C", "C00-C97"),
            Map.entry(
                    "C_OTH", "C17,C23-C24,C26-C31,C37-C41,C44-C49,C51-C52,C57-C60,C62-C63,C65-C66,C68-C69,C74-C80,C97"),
            Map.entry("E", "E00-E90"),
            Map.entry("E_OTH", "E00-E09,E15-E90"),
            Map.entry("TOXICO", "F11-F16,F18-F19"),
            Map.entry("F_OTH", "F04-F09,F17,F20-F99"),
            Map.entry("G_H", "G00-H95"),
            Map.entry("G_H_OTH", "G00-G19,G21-G29,G31-H95"),
            Map.entry("I_OTH", "I00-I19,I26-I29,I52-I59,I70-I99"),
            Map.entry("J_OTH", "J00-J08,J19-J39,J48-J99"),
            Map.entry("K", "K00-K93"),
            Map.entry("K_OTH", "K00-K24,K29-K69,K71-K72,K75-K93"),
            Map.entry("RHEUM_ARTHRO", "M05-M06,M15-M19"),
            Map.entry("M_OTH", "M00-M04,M07-M14,M20-M99"),
            Map.entry("N_OTH", "N30-N99"),
            Map.entry("P", "P00-P96"),
            Map.entry("R_OTH", "R00-R94"),
            Map.entry("U_COV19_OTH", "U08-U10"),
            Map.entry("ACC", "V01-X59,Y85-Y86"),
            Map.entry("V", "V01-V99"),
            Map.entry("V_Y85", "V01-V99,Y85"),
            Map.entry("ACC_OTH", "W20-W64,W75-X39,X50-X59,Y86"),
            Map.entry("V01-Y89_OTH", "Y35-Y84,Y88-Y89"));

    private static final Map<String, String> FLAGS = Map.of(
            "b", "break in series",
            "c", "suppressed",
            "d", "definition differs",
            "e", "estimated",
            "f", "forecast",
            "p", "provisional",
            "u", "low reliability");

    private final Source source;
    private final Sink sink;
    private final Set<String> labelColumns = new HashSet<>();
    private final Set<String> causes = new HashSet<>();
    private String dataset;
    private String residence = BY_RESIDENCE;
    private boolean hasLastSingleAges;

    Eurostat(Source source, Sink sink) {
        this.source = source;
        this.sink = sink;
        List<String> columns = source.table().columns();
        // With labels, a column of them follows each column of codes.
        for (int column = columns.indexOf("structure-name") + 2; column > 1 && column < columns.size(); column += 2) {
            if (!columns.get(column).equals(columns.get(column - 1))) {
                labelColumns.add(columns.get(column));
            }
        }
        dataset =
                dataset(source.name().substring(source.name().replace('\\', '/').lastIndexOf('/') + 1));
    }

    static boolean recognises(Source source) {
        List<String> columns = source.table().columns();
        return columns.containsAll(List.of("geo", "time-period", "obs-value"))
                || columns.stream().anyMatch(Eurostat::isCorner)
                || Office.title(source).stream().anyMatch(Eurostat::isCorner);
    }

    private static boolean isCorner(String heading) {
        return heading.contains("geo\\time");
    }

    private static String dataset(String text) {
        Matcher name = DATASET.matcher(text);
        return name.find() ? name.group().toLowerCase(Locale.ROOT) : "";
    }

    /** A cell may have the label after its code, as in {@code F:Females}. */
    private static String code(String label) {
        int colon = label.indexOf(':');
        return (colon > 0 ? label.substring(0, colon) : label).strip().toUpperCase(Locale.ROOT);
    }

    @Override
    public String dimension(String name, Set<String> labels) {
        Set<String> codes = labels.stream().map(Eurostat::code).collect(Collectors.toSet());
        if (name.equals("dataflow") || name.equals("structure-id")) {
            labels.stream().findFirst().ifPresent(label -> dataset = label.isEmpty() ? dataset : datasetIn(label));
        }
        if (ASIDES.contains(name) || labelColumns.contains(name)) {
            return UNUSED;
        }
        switch (name) {
            case "icd10" -> causes.addAll(codes);
            case "resid" -> residence = codes.isEmpty() || codes.contains(BY_RESIDENCE) ? residence : BY_OCCURRENCE;
            case "age" -> hasLastSingleAges |= codes.contains("Y99");
            default -> {}
        }
        return switch (name) {
            case "geo" -> "country";
            case "resid" -> MEASURE;
            case "conf-status" -> FLAG;
            default -> name;
        };
    }

    private static String datasetIn(String dataflow) {
        return dataset(dataflow).isEmpty() ? dataflow : dataset(dataflow);
    }

    @Override
    public @Nullable String label(String dimension, String label) {
        String code = code(label);
        return switch (dimension) {
            case MEASURE -> code.equals("NR") || code.equals(residence) ? "number" : "other: " + code;
            case AGE -> code.equals("Y_OPEN") ? (hasLastSingleAges ? "open" : null) : code;
            case CAUSE -> code.equals(OVERLAPPING) && causes.size() > 1 ? null : code;
            case FLAG -> flags(code.toLowerCase(Locale.ROOT).replace("@", ""));
            default -> code;
        };
    }

    private static String flags(String letters) {
        return letters.contains("c") && letters.length() <= 4
                ? "suppressed"
                : Arrays.stream(letters.split(""))
                        .map(letter -> FLAGS.getOrDefault(letter, letter))
                        .collect(Collectors.joining(" and "));
    }

    @Override
    public Cause cause(String label) {
        if (label.equals("A-R_V-Y") || label.equals("TOTAL")) {
            return Cause.ALL;
        }
        String codes = CODES.getOrDefault(
                label, label.matches("[A-Z]") ? label + "00-" + label + "99" : label.replace('_', ','));
        if (!codes.matches("[A-Z]\\d\\d[A-Z\\d.,-]*\\d|[A-Z]\\d\\d")) {
            throw new InputException(
                    "the cause " + Office.quoted(label) + " is no code of Eurostat's shortlist, so what it is part of"
                            + " is not known; download the table with codes, or without this cause");
        }
        return new Cause(label, 10, codes, "");
    }

    /** Tables of deaths and of population have the same columns, so the name of the table must tell. */
    @Override
    public String measure() {
        if (dataset.contains("asdr") || dataset.contains("ysdr")) {
            return "standardised death rates";
        }
        if (dataset.contains("pjan")) {
            return POPULATION;
        }
        if (dataset.startsWith("demo_mager")) {
            throw new InputException(source.name() + ": demo_mager has deaths by the age reached in the year, which is"
                    + " half a year above the age of any exposure; download demo_magec, which has the age at death");
        }
        if ((!causes.isEmpty() || DEATHS.matcher(dataset).matches())
                && !NO_DEATHS.matcher(dataset).matches()) {
            return "deaths";
        }
        if (dataset.isEmpty()) {
            sink.warn("its name does not say which of Eurostat's tables it is; it is read as "
                    + (source.isExposure() ? POPULATION : "deaths"));
            return source.isExposure() ? POPULATION : "deaths";
        }
        return "the figures of " + dataset;
    }
}
