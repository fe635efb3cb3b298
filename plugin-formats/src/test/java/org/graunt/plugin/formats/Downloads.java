package org.graunt.plugin.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Option;
import org.graunt.core.Graunt;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.core.planning.InstalledReaders;
import org.graunt.data.DataLoader;
import org.graunt.data.spec.DataSpec;

/** Made-up figures in the publishers' layouts, and a way to load them. */
final class Downloads {
    private static final Graunt GRAUNT = Graunt.fromClassPath();

    static final DataLoader LOADER = InstalledReaders.loader(GRAUNT.catalogue(), warning -> {
        throw new AssertionError(warning);
    });

    static final String TIDY =
            "year,age,cause,deaths,exposure\n2018,60,C50,1.234,100\n2018,60,I21,2,100\n2018,61+,C50,3,90\n2018,61+,I21,4,90\n";

    private Downloads() {}

    static DataSpec spec(Path folder, String keys) {
        return new Binder(GRAUNT.catalogue())
                .record(DataSpec.class, YamlReader.read("{" + keys + "}", new Origin("test", 0, folder)), "data")
                .get();
    }

    record Tabled(@Option("A table.") InputTable table) {}

    static InputTable table(Path folder, String file) {
        Tabled keys = new Binder(GRAUNT.catalogue())
                .record(Tabled.class, YamlReader.read("table: " + file, new Origin("test", 0, folder)), "")
                .get();
        return keys.table();
    }

    /** Two ages and two chapters in each year; the second age has a suppressed count and no row for circulatory. */
    static String wonder(int year, String cancerCodes, String circulatoryCodes, String... parameters) {
        String start = ",\"" + year + "\",\"" + year + "\",";
        String cancer = ",\"Neoplasms\",\"" + cancerCodes + "\",";
        return "\"Notes\",\"Year\",\"Year Code\",\"Ten-Year Age Groups\",\"Ten-Year Age Groups Code\",\"ICD Chapter\",\"ICD Chapter Code\",Deaths,Population,Crude Rate\n"
                + start + "\"< 1 year\",\"1\"" + cancer + "20,1000,2000.0\n"
                + start + "\"< 1 year\",\"1\",\"Diseases of the circulatory system\",\"" + circulatoryCodes
                + "\",30,1000,3000.0\n"
                + "\"Total\"" + start + "\"< 1 year\",\"1\",,,50,1000,5000.0\n"
                + start + "\"1-4 years\",\"1-4\"" + cancer + "Suppressed,4000,Suppressed\n"
                + start + "\"Not Stated\",\"NS\"" + cancer + "11,Not Applicable,Not Applicable\n"
                + "\"Total\",,,,,,,61,5000,1220.0\n"
                + footer(parameters);
    }

    static String footer(String... parameters) {
        return Stream.of(
                        List.of("---", "Dataset: Made up, for a test", "Query Parameters:"),
                        List.of(parameters),
                        List.of("---", "Caveats:", "1. None, really."))
                .flatMap(List::stream)
                .map(line -> '"' + line + "\"\n")
                .collect(Collectors.joining());
    }

    static String hmd(String title, String... rows) {
        return (title.isEmpty()
                        ? ""
                        : "Utopia, " + title + ", \tLast modified: 01 Jan 2020;  Methods Protocol: v6 (2017)\n\n")
                + "  Year      Age     Female      Male     Total\n"
                + Arrays.stream(rows)
                        .map(row -> "  " + row.replace(" ", "      ") + "\n")
                        .collect(Collectors.joining());
    }

    /** Each band has the same figure; an open band has that of the bands in it. The last year ends at 85+, the first at 90+. */
    static String hcd(String prefix, int... byCause) {
        boolean isExposure = prefix.equals("e");
        List<String> ages = new ArrayList<>(List.of("0", "1"));
        IntStream.rangeClosed(1, 16).forEach(step -> ages.add(Integer.toString(5 * step)));
        StringBuilder text = new StringBuilder("country,year,sex," + (isExposure ? "agf," : "list,agf,cause,"));
        text.append(Stream.concat(ages.stream(), Stream.of("85p", "85", "90p", "90", "95p", "95", "100p"))
                .map(age -> prefix + age)
                .collect(Collectors.joining(",", "", "\n")));
        for (int agf = 2; agf >= 1; agf--) {
            for (int cause = 0; cause < byCause.length; cause++) {
                int each = byCause[cause];
                text.append("UTO," + (2002 - agf) + ",2," + (isExposure ? agf : "short," + agf + "," + cause)
                                + ("," + each).repeat(ages.size()))
                        .append("," + (prefix.equals("m") ? each : 2 * each)
                                + (agf == 2 ? "," + each + "," + each : ",.,.") + ",.,.,.,.\n");
            }
        }
        return text.toString();
    }

    static String whoHeader(boolean isDeaths) {
        return (isDeaths
                        ? "Country,Admin1,SubDiv,Year,List,Cause,Sex,Frmat,IM_Frmat,"
                        : "Country,Admin1,SubDiv,Year,Sex,Frmat,")
                + IntStream.rangeClosed(1, 26)
                        .mapToObj(n -> (isDeaths ? "Deaths" : "Pop") + n)
                        .collect(Collectors.joining(","))
                + (isDeaths ? ",IM_Deaths1,IM_Deaths2,IM_Deaths3,IM_Deaths4\n" : ",Lb\n");
    }

    /** In format 02, with ages 1-4 together and 85+; the figure in column n is n times {@code unit}. */
    static String whoDeaths(int year, String list, String cause, int unit) {
        return "4999,,," + year + "," + list + "," + cause + ",2,02,08,"
                + IntStream.rangeClosed(1, 26)
                        .mapToObj(n -> (n >= 4 && n <= 6) || n == 24 || n == 25
                                ? ""
                                : Integer.toString(n == 26 ? 0 : n * unit))
                        .collect(Collectors.joining(","))
                + ",0,,,\n";
    }

    /** In format 00, with 100,000 people in each column. */
    static String whoPopulation(int year) {
        return "4999,,," + year + ",2,00" + ",100000".repeat(26) + ",\n";
    }

    /** Each pair is a sheet's name and its CSV, which starts in the third row. */
    static byte[] workbook(String... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i += 2) {
                Worksheet sheet = workbook.newWorksheet(sheets[i]);
                List<String> lines = sheets[i + 1].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    fill(sheet, row + 2, lines.get(row).replace("\"", "").split(",", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, int row, String[] cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[\\d.]*\\d")) {
                sheet.value(row, column, Double.parseDouble(cells[column]));
            } else if (!cells[column].isEmpty()) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
