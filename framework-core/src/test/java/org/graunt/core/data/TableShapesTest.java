package org.graunt.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not tidy: labels across the columns, measures, flags, summary ages and people on a date. */
class TableShapesTest extends Fixture {
    private static final List<String> NAMES = List.of("year", "age", "sex", "cause");
    private static final Map<String, List<String>> LABELS = Map.of(
            "year", List.of("2017", "2018", "2019"),
            "age", List.of("60", "61", "62", "63"),
            "sex", List.of("female", "male"),
            "cause", List.of("a", "b", "c"));
    private static final String EXPOSURE = "year,age,exposure\n2018,65,100\n2018,66,200\n2019,65,300\n2019,66,400\n";

    private Experience withExposure(String deaths, String keys) {
        write("e.csv", EXPOSURE);
        return first(deaths, "exposure: e.csv, " + keys);
    }

    private static List<Double> deaths(Experience data) {
        return List.of(
                data.deaths().at("all", 65, 2018),
                data.deaths().at("all", 65, 2019),
                data.deaths().at("all", 66, 2018),
                data.deaths().at("all", 66, 2019));
    }

    private static List<List<String>> product(List<String> names) {
        List<List<String>> product = List.of(List.of());
        for (String name : names) {
            product = product.stream()
                    .flatMap(start -> LABELS.get(name).stream().map(label -> {
                        List<String> longer = new ArrayList<>(start);
                        longer.add(label);
                        return (List<String>) longer;
                    }))
                    .toList();
        }
        return product;
    }

    /** The deaths of {@link #clean}, with some dimensions across; an outer label may be written only once. */
    private static String pivoted(List<String> order, int stub, boolean once) {
        List<List<String>> columns = product(order.subList(stub, order.size()));
        StringBuilder text = new StringBuilder("Deaths in Utopia\n\n");
        for (int row = 0; row < order.size() - stub; row++) {
            boolean isLast = row == order.size() - stub - 1;
            text.append(isLast ? String.join(",", order.subList(0, stub)) : ",".repeat(stub - 1));
            for (int column = 0; column < columns.size(); column++) {
                text.append(',').append(shown(columns, column, row, once));
            }
            text.append('\n');
        }
        List<List<String>> rows = product(order.subList(0, stub));
        for (int row = 0; row < rows.size(); row++) {
            int at = row;
            text.append(IntStream.range(0, stub)
                    .mapToObj(level -> shown(rows, at, level, once))
                    .collect(Collectors.joining(",")));
            for (List<String> column : columns) {
                List<String> labels = new ArrayList<>(rows.get(row));
                labels.addAll(column);
                int cause = labels.get(order.indexOf("cause")).charAt(0) - 'a';
                int age = Integer.parseInt(labels.get(order.indexOf("age")));
                int year = Integer.parseInt(labels.get(order.indexOf("year")));
                text.append(',').append(figure(year, age, labels.get(order.indexOf("sex")), cause));
            }
            text.append('\n');
        }
        return text + "\nSource: made up, 2020\n";
    }

    private static int figure(int year, int age, String sex, int cause) {
        return 100 * (year - 2017) + 20 * cause + 2 * (age - 60) + (sex.equals("male") ? 1 : 2);
    }

    private static String shown(List<List<String>> labels, int at, int level, boolean once) {
        boolean repeats = at > 0
                && labels.get(at)
                        .subList(0, level + 1)
                        .equals(labels.get(at - 1).subList(0, level + 1));
        return once && repeats ? "" : labels.get(at).get(level);
    }

    @Test
    void anyPivotOfATableIsTheSameData() {
        StringBuilder tidy = new StringBuilder("year,age,sex,cause,deaths\n");
        StringBuilder exposure = new StringBuilder("year,age,sex,cause,exposure\n");
        for (List<String> cell : product(NAMES)) {
            int deaths = figure(
                    Integer.parseInt(cell.get(0)),
                    Integer.parseInt(cell.get(1)),
                    cell.get(2),
                    cell.get(3).charAt(0) - 'a');
            tidy.append(String.join(",", cell) + "," + deaths + "\n");
            exposure.append(String.join(",", cell) + ",9000\n");
        }
        write("e.csv", exposure.toString());
        List<String> expected = content(load(tidy.toString(), "exposure: e.csv"));
        Random random = new Random(16);
        for (int trial = 0; trial < 150; trial++) {
            List<String> order = new ArrayList<>(NAMES);
            Collections.shuffle(order, random);
            int stub = 1 + random.nextInt(3);
            String last = order.get(3);
            // With one row of sexes or causes above them, the table is a wide tidy one.
            if (stub < 3 || last.equals("year") || last.equals("age")) {
                String text = pivoted(order, stub, random.nextBoolean());
                assertThat(content(load(text, "exposure: e.csv"))).as(text).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"2018\",\"2019\"\n\"65\",1,2\n\"66\",3,4\n",
                "\"2018\" \"2019\"\n\"65\" 1 2\n\"66\" 3 4\n",
                "\"\",\"X2018\",\"X2019\"\n\"65\",1,2\n\"66\",3,4\n",
                "Year;2019;2018\n66;4;3\n65;2;1\n",
                "age\\year\t2018\t2019\n65\t1\t2\n66\t3\t4\n",
                "year,65,66,Total\n2018,1,3,4\n2019,2,4,6\nTotal,3,7,10\n",
                "population,age,2018,2019\nBE,65,1,2\nBE,66,3,4\n",
                "date,year,age,deaths\n2020-01-01,2018,65,1\n2020-01-01,2019,65,2\n2020-01-01,2018,66,3\n2020-01-01,2019,66,4\n",
                "age,2018,2019,Remarks\n65,1,2,revised\n66,3,4,\n",
                ",2018,,2019,\n\nage,deaths,rate,deaths,rate\n65,1,9,2,9\n66,3,9,4,9\n",
                "Dxt,2018,2019\n65,1 p,2 [e]\n66,3 be,4\n",
                "age,measure,2018,2019\n65,Deaths,1,2\n65,Rate,9,9\n66,Deaths,3,4\n66,Rate,9,9\n",
                ",2018,,2019,\nage,deaths,upper,deaths,upper\n65,1,9,2,9\n66,3,9,4,9\n",
                "2018\nage,deaths,rate\n65,1,0.01\n66,3,0.015\n2019\n65,2,0.01\n66,4,0.01\n",
                "Year:,2018\nage,Deaths\n65,1\n66,3\n\nYear:,2019\nage,Deaths\n65,2\n66,4\n",
                """
                year,age_id,age_name,metric,val,upper
                2018,7,65,Number,1,9
                2018,7,65,Percent,8,9
                2019,7,65,Number,2,9
                2018,8,66,Number,3,9
                2019,8,66,Number,4,9
                """,
                """
                year,age,unit,deaths
                2018,65,number,1
                2019,65,number,2
                2018,66,number,3
                2019,66,number,4
                2018,65,age-standardised rate,8
                """
            })
    void readsEachShape(String text) {
        assertThat(deaths(withExposure(text, ""))).containsExactly(1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void readsDeathsAndPopulationFromOneTable() {
        Dataset data = load(
                ",,Men,,Women,\nyear,age,deaths,population,deaths,population\n2018,65,1,100,2,200\n2018,66,3,300,4,400\n",
                "");
        assertThat(data.populations().get(0).deaths().toArray()).containsExactly(2, 4);
        assertThat(data.populations().get(1).exposure().toArray()).containsExactly(100, 300);
    }

    @Test
    void takesIcdCodesFromTheirOwnColumn() {
        Experience data = withExposure(
                "age,cause,cause code,2018,2019\n65,Cancer,C00-D48,5,5\n65,Lung,C34,2,2\n65,Heart,I20-I25,1,1\n",
                "causes: {lung: C34, other: rest}");
        assertThat(data.deaths().at("other", 65, 2018)).isEqualTo(4);
    }

    @Test
    void boundsAreNoCauses() {
        Experience data =
                withExposure("year,age,cancer,lower respiratory,upper,lower 95% CI,ASR\n2018,65,5,3,9,1,70\n", "");
        assertThat(data.grid().causes()).containsExactly("cancer", "lower respiratory");
    }

    @Test
    void ratesAreNeverCounts() {
        String matrix = "age,2018,2019\n65,0.01,0.02\n66,0.03,0.04\n";
        List<Double> expected = List.of(1.0, 6.0, 6.0, 16.0);
        assertThat(deaths(withExposure(matrix, "rate-per: 1"))).isEqualTo(expected);
        assertThat(deaths(withExposure(matrix.replace("age", "mx"), ""))).isEqualTo(expected);
        assertThat(deaths(withExposure("age,2018,2019\n,Deaths per 1000,\n65,10,20\n66,30,40\n", "")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,2018,2019/65,0.01,0.02/66,0.03,0.04/|seem to be rates",
                "Deaths per 100000/age,2018,2019/65,10,20/66,30,40/|set 'data.rate-per'",
                "Age-standardised mortality/age,2018,2019/65,10,20/66,30,40/|may not be plain counts",
                "year,age,measure,value/2018,65,Standardised rate,3/2018,66,Standardised rate,4/|but no deaths",
                "year,age,measure,value/2018,65,Prevalence,3/2018,66,Prevalence,4/|'Prevalence'",
                "age,2018,2019/65,1,2/66,3,4x/|line 3: under '2019'",
                "age,2018,2019/65,1,2/66,3,#N!/|line 3: under '2019'",
                "age,2018,2019/65,1/66,3,4/|line 2: the row has 2 cells",
                "age,2018,2019/65,1,2/66,3|seems cut off",
                "age,2018,2018/65,1,2/66,3,4/|duplicate",
                "age,2018,2019/65,1,2/Immigrants only/66,3,4/|line 3: text stands between the rows",
                "age,2018,,2019/65,1,7,2/66,3,,4/|column 3 has a figure but no label",
                "age,2018,2019/65,1,2/age,2020,2021/65,3,4/|this header differs",
                "age,,,2018,2019/65,North,a,1,2/65,South,b,3,4/|have a heading",
                "year,age,deaths/2018,65,100/2018,66,100/2018,65-66,300/|is not their sum",
                "year,age,deaths/2018,65,100/2018,66,100/2018,65+,300/|overlaps"
            })
    void refusesWhatItCannotBeSureOf(String lines, String message) {
        write("e.csv", EXPOSURE);
        refusal(lines.replace('/', '\n'), "exposure: e.csv").hasMessageContaining(message);
    }

    @Test
    void keepsASummaryOnlyWhereFinerAgesAreNotKnown() {
        String text =
                "year,age,deaths,exposure\n2018,80-84,5,50\n2018,85+,7,30\n2018,80+,12,80\n2018,85-89,%s\n2018,90+,%s\n";
        assertThat(first(text.formatted("4,20", "3,10"), "").deaths().toArray()).containsExactly(5, 4, 3);
        assertThat(first(text.formatted(",", ","), "").deaths().toArray()).containsExactly(5, 7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,age,population\n2018-01-01,65,100\n2018-01-01,66+,50\n2019-01-01,65,200\n2019-01-01,66,30\n2019-01-01,67+,40\n",
                "age;31.12.2017;31.12.2018\n65;100;200\n66+;50;70\n",
                "Population on 1 January\nage,2018,2019\n65,100,200\n66+,50,70\n",
                """
                year,age,measure,value
                2017,65,Population at 31 December,100
                2017,66+,Population at 31 December,50
                2018,65,Population at 31 December,200
                2018,66+,Population at 31 December,70
                """,
                "year,age,Population on 1 January\n2018,65,100\n2018,66+,50\n2019,65,200\n2019,66+,70\n",
                "year,age,population (31 Dec)\n2017,65,100\n2017,66+,50\n2018,65,200\n2018,66+,70\n",
                "Population on 1 January\nyear,age,population\n2018,65,100\n2018,66+,50\n2019,65,200\n2019,66+,70\n",
                "Population on 1 January\nyear,age,exposure\n2018,65,150\n2018,66+,60\n2019,65,200\n2019,66+,70\n",
                "age,30 June 2018\n65,150\n66+,60\n"
            })
    void takesPeopleOnADateAsExposure(String people) {
        write("e.csv", people);
        assertThat(first("year,age,deaths\n2018,65,1\n2018,66+,2\n", "exposure: e.csv, years: 2018")
                        .exposure()
                        .toArray())
                .containsExactly(150, 60);
    }

    @Test
    void peopleOnADateMayStandBesideTheDeaths() {
        String table = "year,age,a,b,pop_1jan\n2018,65,1,2,100\n2019,65,3,4,200\n";
        Experience data = first(table, "years: 2018");
        assertThat(data.deaths().toArray()).containsExactly(1, 2);
        assertThat(data.exposure().toArray()).containsOnly(150);
        assertThat(first(table, "years: 2018, columns: {exposure: pop_1jan}")
                        .exposure()
                        .toArray())
                .containsOnly(100);
    }

    @Test
    void theStartAndTheEndOfAYearMayLieInDifferentFiles() {
        write("a.csv", "date,age,female,male\n1 January 2018,65,100,10\n");
        write("b.csv", "date,age,female,male\n31/12/2018,65,300,30\n");
        assertThat(first("year,age,sex,deaths\n2018,65,female,1\n", "exposure: [b.csv, a.csv]")
                        .exposure()
                        .toArray())
                .containsExactly(200);
    }
}
