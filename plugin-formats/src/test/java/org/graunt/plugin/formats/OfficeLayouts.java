package org.graunt.plugin.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.testkit.strict.FileLayout;

/** Writes the strict contract's figures, for two causes and single ages, as each office does. */
final class OfficeLayouts {
    private final Experience data;
    private final Path folder;

    private OfficeLayouts(Experience data, Path folder) {
        this.data = data;
        this.folder = folder;
    }

    static Map<String, FileLayout> on(Grid grid) {
        return Map.of(
                "eurostat", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).eurostat()),
                "destatis", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).destatis()),
                "statcan", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).statcan()),
                "nomis", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).nomis()),
                "ons", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).ons()),
                "ihme", new FileLayout(grid, (data, folder) -> new OfficeLayouts(data, folder).ihme()));
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private String eachAge(IntFunction<String> part) {
        return each(data.grid().ageCount(), part);
    }

    private String eachYear(IntFunction<String> part) {
        return each(data.grid().yearCount(), part);
    }

    private int age(int a) {
        return data.grid().ages().get(a).first();
    }

    private int year(int y) {
        return data.grid().years().first() + y;
    }

    private String deaths(int c, int a, int y, String missing) {
        return data.isObserved(c, a, y) ? Long.toString((long) data.deaths().get(c, a, y)) : missing;
    }

    /** The format takes the year, the age, the cause and the deaths. */
    private String rows(String format, String cancer, String other) {
        List<String> causes = List.of(cancer, other);
        return eachYear(y ->
                eachAge(a -> each(2, c -> format.formatted(year(y), age(a), causes.get(c), deaths(c, a, y, "")))));
    }

    private String write(String deaths, String cancer) throws IOException {
        Files.writeString(folder.resolve("d.csv"), deaths);
        Files.writeString(
                folder.resolve("e.csv"),
                "age" + eachYear(y -> "," + year(y)) + "\n"
                        + eachAge(a -> age(a)
                                + eachYear(y -> "," + (long) data.exposure().get(1, a, y)) + "\n"));
        return "{file: d.csv, exposure: e.csv, causes: {cancer: " + cancer + ", other: rest}}";
    }

    private String eurostat() throws IOException {
        return write(
                "freq,unit,sex,age,icd10,resid,geo\\TIME_PERIOD" + eachYear(y -> "\t" + year(y) + " ") + "\n"
                        + eachAge(a -> each(
                                2,
                                c -> "A,NR,M,Y" + age(a) + ","
                                        + List.of("C", "G_H").get(c) + ",TOT_IN,XX"
                                        + eachYear(y -> "\t" + deaths(c, a, y, ":") + " p") + "\n")),
                "C00-D48");
    }

    private String destatis() throws IOException {
        List<String> causes = List.of("Neubildungen", "Pneumonie");
        return write(
                "GENESIS-Tabelle: 23211-0004\nGestorbene (Anzahl)\n;" + eachAge(a -> ";m\u00e4nnlich") + "\n;"
                        + eachAge(a -> ";" + age(a) + "-J\u00e4hrige") + "\n"
                        + eachYear(y -> each(
                                2,
                                c -> year(y) + ";" + causes.get(c) + eachAge(a -> ";" + deaths(c, a, y, ".")) + "\n"))
                        + "__________\nStand: 01.01.2020\n",
                "C00-D48");
    }

    private String statcan() throws IOException {
        return write(
                "REF_DATE,GEO,Age at time of death,Sex,Cause of death (ICD-10),UOM,SCALAR_FACTOR,VALUE,STATUS\n"
                        + rows(
                                "%d,Canada,\"Age at time of death, %d years\",Males,%s,Number,units,%s,\n",
                                "Neoplasms [C00-D48]", "Pneumonia [J12-J18]"),
                "C00-D48");
    }

    private String nomis() throws IOException {
        return write(
                "DATE_NAME,AGE_NAME,CAUSE_OF_DEATH_NAME,GENDER_NAME,MEASURE_NAME,OBS_VALUE\n"
                        + rows("%d,Aged %d,%s,Male,Deaths,%s\n", "C00-D48 II Neoplasms", "J12-J18 Pneumonia"),
                "C00-D48");
    }

    private String ons() throws IOException {
        return write("YR,SEX,AGE,ICD-10,NDTHS\n" + rows("%d,1,%d,%s,%s\n", "C509", "I10"), "C00-D48");
    }

    private String ihme() throws IOException {
        return write(
                "measure,sex,year,age,cause,metric,val,upper,lower\n"
                        + rows("Deaths,Male,%d,%d years,%s,Number,%s,99999,1\n", "Neoplasms", "Injuries"),
                "neoplasms");
    }
}
