package org.graunt.data.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;

/** What a column of a tidy table can be, with its usual names, the likeliest first. */
enum ColumnRole {
    YEAR("year calendaryear yr yearofdeath deathyear period timeperiod time annee jahr ano anno jaar t"),
    AGE("age agegroup ageband agegrp ages ageclass agerange agename attainedage ageatdeath ageyears alter edad x"),
    SEX("sex gender sexname sexe geschlecht sexo"),
    CAUSE(
            "cause causeofdeath cod causename causegroup causes underlyingcause causecode icdcode icd10 icd10code icd9 icd9code"
                    + " todesursache causa"),
    DEATHS(
            "deaths death deathcount deathcounts numberofdeaths ndeaths nodeaths dx dxt d deces todesfalle count counts"),
    EXPOSURE("exposure exposures centralexposure exposuretorisk exposedtorisk personyears py pyrs population pop"
            + " midyearpopulation populationsize exposition expo etr ext ex e"),
    RATE(
            "rate rates deathrate mortalityrate centraldeathrate cruderate mx mxt nmx m mu qx qxt nqx 5qx probabilityofdeath"
                    + " probabilityofdying deathprobability q"),
    ICD("icd icdrevision icdversion revision");

    private final String names;

    ColumnRole(String names) {
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" "));
    }

    /** The role that has this {@link #stem} among its names. */
    static Optional<ColumnRole> named(String stem) {
        return Arrays.stream(values())
                .filter(role -> role.names().contains(stem))
                .findFirst();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A column's name without its unit, as in {@code Deaths (n)} or {@code rate per 100,000}. */
    static String stem(String column) {
        int unit = column.indexOf('(');
        int per = column.indexOf("-per-");
        int end = unit > 0 && (per < 0 || unit < per) ? unit : per;
        return Labels.bare(end > 0 ? column.substring(0, end) : column);
    }

    /** Whether these columns are a header: two of them have a known or a mapped name. */
    static boolean isHeader(List<String> columns, Map<String, List<String>> mapping) {
        Set<String> known = new HashSet<>();
        for (ColumnRole role : values()) {
            known.addAll(role.names());
        }
        mapping.values().forEach(names -> names.forEach(name -> known.add(stem(Cells.columnName(name)))));
        return columns.stream()
                        .map(ColumnRole::stem)
                        .filter(name -> name.length() > 1 && known.contains(name))
                        .distinct()
                        .count()
                >= 2;
    }
}
