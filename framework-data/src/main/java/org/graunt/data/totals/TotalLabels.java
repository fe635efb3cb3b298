package org.graunt.data.totals;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.data.cells.Labels;

/** The labels that say by themselves that a row is a total. Any other total is known by its codes or its figures. */
public final class TotalLabels {
    /** The plain names of the large chapters of the ICD. */
    private static final List<Pattern> CHAPTERS = Stream.of(
                    "infectious|infections?",
                    "cancers?|(malignant)?neoplasms?",
                    "metabolic|endocrine|diabetes",
                    "mental|nervous|dementia",
                    "circulatory|cardiovascular|cvd|heart|ihd|stroke",
                    "respiratory",
                    "digestive",
                    "external|accidents?|injur(y|ies)")
            .map(names -> Pattern.compile("(diseasesofthe)?(" + names + ")(diseases?|system|causes)?"))
            .toList();

    private TotalLabels() {}

    /** Whether a label stands for the sum over its column. */
    public static boolean isTotal(String label) {
        return switch (Labels.bare(label)) {
            case "total",
                    "totals",
                    "all",
                    "grandtotal",
                    "allages",
                    "allyears",
                    "allcause",
                    "allcauses",
                    "allcausesofdeath",
                    "alldeaths",
                    "totaldeaths",
                    "allraces" -> true;
            default -> false;
        };
    }

    /** Whether a label has a word for a total in it. That proves nothing, but makes a doubt of the figures a grave one. */
    static boolean soundsLikeTotal(String label) {
        return Labels.bare(label)
                .matches(
                        "(total|totaal|totalt|totale|insgesamt|gesamt|ensemble)(todes.*|de[cls].*)?"
                                + "|(total)?(all|alle|toutes|toutesles|todas|todaslas|todasas|tuttele)(caus|todes|ursach|doods).*");
    }

    /** Whether two labels name causes in different chapters, so that neither is the total of the other. */
    static boolean areDifferentChapters(String one, String other) {
        return chapter(one) >= 0 && chapter(other) >= 0 && chapter(one) != chapter(other);
    }

    private static int chapter(String label) {
        return CHAPTERS.stream()
                .map(names -> names.matcher(Labels.bare(label)).matches())
                .toList()
                .indexOf(true);
    }

    /** Whether a label stands for what the other rows leave, which may well be more than all of them. */
    static boolean isRest(String label) {
        return Labels.bare(label)
                .matches(
                        "(all)?(other|reste?$|resto$|remain|residual|sonstige|andere|.?brige|overige|autre|otr[ao]s|altre).*");
    }
}
