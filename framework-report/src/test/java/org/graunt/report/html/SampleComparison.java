package org.graunt.report.html;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code graunt compare} hands to its page, for two made-up runs with markup in their names. */
final class SampleComparison {
    private SampleComparison() {}

    static Map<String, Object> content() {
        Map<String, Object> values = table("compare-values", """
                population,case,scenario,valuation,measure,cause,age,year-a,year-b,statistic,matched,a,b,difference,relative,se,within-error
                <u>men,base,baseline,<i>pension,value,,65,2019,2020,central,year-moved,#12,#12.6,#0.6,#0.05,#,#
                <u>men,base,baseline,<i>pension,value,,65,2019,2020,q0.95,year-moved,#13,#12.98,#-0.02,#-0.0015,#0.03,#1
                <u>men,base,cure,<i>pension,value,,65,2019,2020,central,year-moved,#13,#13.5,#0.5,#0.038,#,#
                <u>men,base,cure,<i>pension,value,,65,2019,2020,q0.95,year-moved,#14,#15,#1,#0.071,#0.03,#0
                women,base,cure,<i>pension,value,,65,2019,2020,central,year-moved,#15,#15,#0,#0,#,#
                women,base,baseline,<i>pension,value,,65,2019,2020,q0.95,year-moved,#15,#16,#1,#0.067,#,#
                women,base,baseline,e65,value,,65,,2040,central,only-b,#,#22,#,#,#,#
                women,base,baseline,e65,value,,65,,2040,q0.95,only-b,#,#23,#,#,#,#
                <u>men,base,baseline,<i>pension,reserve,,66,2020,2021,central,year-moved,#0,#11,#11,#,#,#
                <u>men,base,baseline,<i>pension,reserve,,67,2021,,q0.95,only-a,#10,#,#,#,#,#
                """);
        values.putAll(Map.of("statistic", "central", "main", 8, "count", 12));
        return Map.of(
                "runs", List.of(Map.of("name", "<img>", "version", "0.1.0"), Map.of("name", "new", "version", "0.2.0")),
                "faults", List.of("<u>values.csv was edited"),
                "summary", List.of("<u>Much changed."),
                "leading", "compare-values",
                "tables", List.of(values, table("compare-basis", """
                        topic,where,item,a,b,note
                        assumption,,valuations.<i>pension.interest,0.02,<u>0.01,
                        file,case base,valuations.<i>pension.mortality.table,a.csv (11),b.csv (22),other contents
                        file,case other,valuations.<i>pension.interest-curve,c.csv (33),d.csv (44),other contents
                        assumption,,valuations.e65,{type: life-table},{type: life-expectancy},
                        check,<u>men,shock-year,passed,failed,<img> is above its trend
                        check,women,jump-off,failed,failed,too far
                        """), table("compare-rates", """
                        population,case,cause,year,central,observed,experience
                        <u>men,base,total,#2017,#0,#0,#
                        <u>men,base,total,#2018,#0.01,#0.004,#
                        <u>men,base,total,#2019,#-0.02,#,#-0.03
                        <u>men,base,<u>cancer,#2018,#0.02,#0.001,#
                        <u>men,base,<u>cancer,#2019,#0.03,#,#0.01
                        """)));
    }

    private static Map<String, Object> table(String name, String csv) {
        List<List<@Nullable Object>> lines = csv.lines()
                .map(line -> Arrays.stream(line.split(",", -1))
                        .<@Nullable Object>map(SampleComparison::cell)
                        .toList())
                .toList();
        return new HashMap<>(Map.of(
                "name",
                name,
                "columns",
                lines.get(0),
                "count",
                lines.size() - 1,
                "rows",
                lines.subList(1, lines.size())));
    }

    /** # marks a number, and alone the lack of one. */
    private static @Nullable Object cell(String text) {
        if (!text.startsWith("#")) {
            return text;
        }
        return text.length() == 1 ? null : Double.valueOf(text.substring(1));
    }
}
