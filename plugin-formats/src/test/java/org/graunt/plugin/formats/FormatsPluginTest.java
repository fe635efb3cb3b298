package org.graunt.plugin.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Plugin;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.read.DataReader;
import org.graunt.testkit.BundledData;
import org.graunt.testkit.strict.Exemption;
import org.graunt.testkit.strict.FileLayout;
import org.graunt.testkit.strict.Rule;
import org.graunt.testkit.strict.StrictPluginContract;

class FormatsPluginTest extends StrictPluginContract {
    private static final Span YEARS = new Span(2005, 2007);
    private static final Grid SINGLE = new Grid(List.of("cancer", "other"), Ages.single(60, 63), YEARS);
    private static final Grid ABRIDGED = new Grid(SINGLE.causes(), abridged(), YEARS);

    @Override
    protected Plugin plugin() {
        return new FormatsPlugin();
    }

    @Override
    protected Map<String, FileLayout> layouts() {
        Map<String, FileLayout> layouts = new HashMap<>(OfficeLayouts.on(SINGLE));
        layouts.put("cdc-wonder", new FileLayout(SINGLE, FormatsPluginTest::wonder));
        layouts.put("hmd", new FileLayout(new Grid(List.of("all"), abridged(), YEARS), FormatsPluginTest::hmd));
        layouts.put("hcd", new FileLayout(ABRIDGED, FormatsPluginTest::hcd));
        layouts.put("who", new FileLayout(ABRIDGED, FormatsPluginTest::who));
        layouts.put("xlsx", new FileLayout(SINGLE, FormatsPluginTest::workbook));
        return layouts;
    }

    @Override
    protected List<Exemption> exemptions() {
        return List.of(new Exemption(
                DataReader.class, "xlsx", Rule.DAMAGE, "a workbook is compressed, so it shows no figure to damage"));
    }

    /** 0, 1-4, 5-9 and so on to 85+. */
    private static Ages abridged() {
        List<AgeBand> bands = new ArrayList<>(List.of(AgeBand.of(0), AgeBand.of(1, 4)));
        IntStream.range(1, 17).forEach(step -> bands.add(AgeBand.of(5 * step, 5 * step + 4)));
        bands.add(AgeBand.from(85));
        return new Ages(bands);
    }

    private static String deaths(Experience data, int c, int a, int y, String missing) {
        return data.isObserved(c, a, y) ? Long.toString((long) data.deaths().get(c, a, y)) : missing;
    }

    /** The last cause has weight unless it is the only one. */
    private static String exposure(Experience data, int a, int y, String missing) {
        Surface exposure = data.exposure();
        long figure = (long) exposure.get(data.grid().causeCount() - 1, a, y);
        return figure > 0 ? Long.toString(figure) : missing;
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static int year(Experience data, int y) {
        return data.grid().years().first() + y;
    }

    private static String wonder(Experience data, Path folder) throws IOException {
        List<String> chapters = List.of("Neoplasms,C00-D48", "Diseases of the circulatory system,I00-I99");
        String rows = joined(
                YEARS.size(),
                y -> joined(
                        SINGLE.ageCount(),
                        a -> joined(
                                2,
                                c -> ",%1$s,%1$s,%2$s years,%2$s,%3$s,%4$s,%5$s,Unreliable\n"
                                        .formatted(
                                                year(data, y),
                                                SINGLE.ages().get(a),
                                                chapters.get(c),
                                                deaths(data, c, a, y, "Missing"),
                                                exposure(data, a, y, "")))));
        Files.writeString(
                folder.resolve("export.csv"),
                "Notes,Year,Year Code,Single-Year Ages,Single-Year Ages Code,ICD Chapter,ICD Chapter Code,Deaths,Population,Crude Rate\n"
                        + rows + Downloads.footer("Sex: Male"));
        return "{file: export.csv, causes: {cancer: C00-D48, other: rest}}";
    }

    private static String hmd(Experience data, Path folder) throws IOException {
        List<String> deaths = new ArrayList<>();
        List<String> exposure = new ArrayList<>();
        for (int y = 0; y < YEARS.size(); y++) {
            for (int a = 0; a < ABRIDGED.ageCount(); a++) {
                String start = year(data, y) + " " + ABRIDGED.ages().get(a) + " ";
                deaths.add(start + sexes(deaths(data, 0, a, y, "."), 500));
                exposure.add(start + sexes(exposure(data, a, y, "."), 90_000));
            }
        }
        Files.writeString(folder.resolve("d.txt"), Downloads.hmd("Deaths (period 5x1)", deaths.toArray(String[]::new)));
        Files.writeString(
                folder.resolve("e.txt"),
                Downloads.hmd("Exposure to risk (period 5x1)", exposure.toArray(String[]::new)));
        return "{file: d.txt, exposure: e.txt, select: {sex: male}}";
    }

    private static String sexes(String male, long female) {
        return female + " " + male + " " + (male.equals(".") ? male : Long.toString(female + Long.parseLong(male)));
    }

    private static String hcd(Experience data, Path folder) throws IOException {
        int ages = ABRIDGED.ageCount();
        String columns = joined(ages, a -> ",#" + ABRIDGED.ages().get(a).first()) + "p\n";
        Files.writeString(
                folder.resolve("d.csv"),
                "country,year,sex,list,agf,cause" + columns.replace('#', 'd')
                        + joined(
                                YEARS.size(),
                                y -> joined(
                                        2,
                                        c -> "UTO," + year(data, y) + ",1,short,1," + (c + 1)
                                                + joined(ages, a -> "," + deaths(data, c, a, y, ".")) + "\n")));
        Files.writeString(
                folder.resolve("e.csv"),
                "country,year,sex,agf" + columns.replace('#', 'e')
                        + joined(
                                YEARS.size(),
                                y -> "UTO," + year(data, y) + ",1,1"
                                        + joined(ages, a -> "," + exposure(data, a, y, ".")) + "\n"));
        return "{file: d.csv, exposure: e.csv, causes: {cancer: '1', other: rest}}";
    }

    private static String who(Experience data, Path folder) throws IOException {
        List<String> codes = List.of("C509", "I219");
        Files.writeString(
                folder.resolve("d.csv"),
                Downloads.whoHeader(true)
                        + joined(
                                YEARS.size(),
                                y -> joined(
                                        2,
                                        c -> "4999,,," + year(data, y) + ",104," + codes.get(c) + ",1,02,08"
                                                + whoColumns(a -> deaths(data, c, a, y, "")) + ",0,,,\n")));
        Files.writeString(
                folder.resolve("e.csv"),
                Downloads.whoHeader(false)
                        + joined(
                                YEARS.size(),
                                y -> "4999,,," + year(data, y) + ",1,02" + whoColumns(a -> exposure(data, a, y, ""))
                                        + ",\n"));
        return "{file: d.csv, exposure: e.csv, causes: {cancer: C00-D48, other: rest}}";
    }

    /** Format 02 leaves the columns of the ages 2, 3, 4, 90 and 95 empty. The first is all ages, the last unknown ones. */
    private static String whoColumns(IntFunction<String> figure) {
        return "," + joined(ABRIDGED.ageCount(), a -> "," + figure.apply(a) + (a == 1 ? ",,," : "")) + ",,,0";
    }

    private static String workbook(Experience data, Path folder) throws IOException {
        Files.write(folder.resolve("book.xlsx"), Downloads.workbook("Deaths", BundledData.tidy(data)));
        return "{file: book.xlsx}";
    }
}
