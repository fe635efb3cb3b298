package org.graunt.data.grouping;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;

/** Groupings of causes from the literature, named after their authors. Each ends with {@code other} for the rest. */
final class Presets {
    private Presets() {}

    static List<NamedGroup> named(String name) {
        Map<String, List<NamedGroup>> presets = all();
        List<NamedGroup> groups = presets.get(name.toLowerCase(Locale.ROOT));
        if (groups == null) {
            throw new InputException("data.causes: " + Names.unknown("preset", name, presets.keySet())
                    + ". For groups of your own write, for example, {cancer: [cancer], other: rest}");
        }
        return Stream.concat(groups.stream(), Stream.of(NamedGroup.of("other", "data.causes", List.of("rest"))))
                .toList();
    }

    /** Chapters are given by their outer bounds, so that each publisher's way of writing them lies inside. */
    private static Map<String, List<NamedGroup>> all() {
        NamedGroup infectious = group("infectious", "A00-B99", "000-139");
        NamedGroup cancer = group("cancer", "C00-D49", "140-239");
        NamedGroup circulatory = group("circulatory", "I00-I99", "390-459");
        NamedGroup respiratory = group("respiratory", "J00-J99", "460-519");
        NamedGroup external = group("external", "V00-Y99", "E800-E999");
        Map<String, List<NamedGroup>> presets = new TreeMap<>();
        presets.put("kwon-nguyen", List.of(infectious, cancer, circulatory, respiratory, external));
        presets.put(
                "liu-zhou",
                List.of(
                        infectious,
                        cancer,
                        group("circulatory", "I00-I99", "390-437", "390-459"),
                        respiratory,
                        group("external", "V00-Y99", "E800-E999", "E810-E999")));
        presets.put(
                "piveteau",
                List.of(
                        cancer,
                        group("metabolic", "E00-E99", "240-279"),
                        group("mental-nervous", "F00-G99", "290-389"),
                        circulatory,
                        respiratory,
                        external));
        presets.put(
                "valter",
                List.of(
                        cancer,
                        group("nervous", "G00-G99"),
                        circulatory,
                        respiratory,
                        group("digestive", "K00-K99"),
                        external));
        presets.put(
                "ulcinaite",
                List.of(
                        group("dementia", "F01,F03,G20-G21,G30"),
                        group("cancer", "C00-C97"),
                        circulatory,
                        group("respiratory", "J00-J98,U04"),
                        group("external", "U01,V01-Y84")));
        return presets;
    }

    private static NamedGroup group(String name, String icd10) {
        return new NamedGroup(name, "data.causes", List.of(new NamedGroup.Member(icd10, 10, true)));
    }

    /** The chapters of ICD-8 and ICD-9 lie within the same bounds. */
    private static NamedGroup group(String name, String icd10, String earlier) {
        return group(name, icd10, earlier, earlier);
    }

    private static NamedGroup group(String name, String icd10, String icd9, String icd8) {
        return new NamedGroup(
                name,
                "data.causes",
                List.of(
                        new NamedGroup.Member(icd10, 10, true),
                        new NamedGroup.Member(icd9, 9, true),
                        new NamedGroup.Member(icd8, 8, true)));
    }
}
