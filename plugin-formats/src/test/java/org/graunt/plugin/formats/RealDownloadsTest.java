package org.graunt.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.data.describe.Survey;
import org.graunt.data.spec.DataSpec;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as the publishers hand them out, against figures that were read from them outside the project. */
class RealDownloadsTest {
    private static DataSpec spec(String keys) {
        return Downloads.spec(RealData.file("native"), keys);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "file: cdc-wonder/cmf-1974-1978_age_sex_race_year_chapter.txt, sum-over: race, select: {sex: female}|neoplasms|65|1975|44772|7880000",
                "file: hmd/GBR.Deaths_1x1.txt, exposure: hmd/GBR.Exposures_1x1.txt, select: {sex: male}|all|65|2019|4055|335889.93",
                "file: hcd/USA_d_short_idr.csv, exposure: hcd/USA_e.csv, select: {sex: female}|2|65|2010|32156.43|6619601.03"
            })
    void meetsTheReference(String keys, String cause, int age, int year, double deaths, double exposure) {
        Experience data = Downloads.LOADER.load(spec(keys)).populations().get(0);
        assertThat(data.deaths().at(cause, age, year)).isEqualTo(deaths);
        assertThat(data.exposure().at(cause, age, year)).isEqualTo(exposure);
    }

    @Test
    void hcdWithHmdExposureGivesTheTidyFileOfFrance() {
        Experience joined = Downloads.LOADER
                .load(spec("file: hcd/FRATNP_d_short_idr.csv, exposure: hmd/FRATNP.Exposures_1x1.no-title.txt,"
                        + " select: {sex: male}, causes: {circulatory: [7, 8, 9]}, drop: rest"))
                .populations()
                .get(0);
        Experience tidy = Downloads.LOADER
                .load(
                        spec(
                                "file: ../france-2000.csv, select: {sex: male}, causes: {circulatory: circulatory}, drop: rest"))
                .populations()
                .get(0);
        assertThat(joined.deaths().toArray()).containsExactly(tidy.deaths().toArray(), within(0.011));
        assertThat(joined.exposure().toArray()).containsExactly(tidy.exposure().toArray(), within(0.011));
    }

    @Test
    void destatisGivesTheTidyFileOfGermany() {
        List<Experience> exported = Downloads.LOADER
                .load(spec("file: destatis/23211-0004.csv, exposure: destatis/12411-0008.csv, years: 1992-2024,"
                        + " causes: {circulatory: I00-I99, other: rest}"))
                .populations();
        List<Experience> tidy = Downloads.LOADER
                .load(spec("file: ../germany.csv, causes: {circulatory: circulatory, other: rest}"))
                .populations();
        assertThat(exported).hasSize(2);
        for (int sex = 0; sex < 2; sex++) {
            assertThat(exported.get(sex).population()).isEqualTo(tidy.get(sex).population());
            assertThat(exported.get(sex).deaths().toArray())
                    .containsExactly(tidy.get(sex).deaths().toArray());
            assertThat(exported.get(sex).exposure().toArray())
                    .containsExactly(tidy.get(sex).exposure().toArray());
        }
    }

    @Test
    void destatisConvertedGivesTheSameRest(@TempDir Path folder) throws IOException {
        String files = "file: destatis/23211-0004.csv, exposure: destatis/12411-0008.csv, years: 2020-2024";
        try (Writer out = Files.newBufferedWriter(folder.resolve("tidy.csv"))) {
            Downloads.LOADER.convert(spec(files), out);
        }
        String groups = ", sum-over: sex, causes: {circulatory: I00-I99, other: rest}";
        assertThat(total(Downloads.spec(folder, "file: tidy.csv" + groups))).isEqualTo(total(spec(files + groups)));
    }

    /** In 2015 the rows of other heart diseases and of the endocardium have 86,072 and 13,579 deaths. */
    @Test
    void destatisListsTheEndocardiumBesideOtherHeartDiseases() {
        assertThat(total(spec("file: destatis/23211-0004.csv, years: 2015-2015, sum-over: sex,"
                        + " causes: {heart: I30-I52}, drop: rest")))
                .isEqualTo(86_072 + 13_579);
    }

    @Test
    void eurostatsStandardisedRatesAndALifeTablesSurvivorsAreNoDeaths() {
        assertThatThrownBy(() -> Downloads.LOADER.survey(spec("file: eurostat/estat_hlth_cd_asdr2.tsv")))
                .hasMessageContaining("standardised");
        assertThatThrownBy(() -> Downloads.LOADER.survey(spec("file: statcan/1310083701_databaseLoadingData.csv")))
                .hasMessageContaining("but no deaths");
    }

    @Test
    void theListOf113CausesCountsEachDeathOnce() {
        String file = "file: cdc-wonder/ucd-1999-2020_113list_5yr_sex.txt, sum-over: sex, absent: zero";
        // The tidy file has these years but for 1999, which had 2.39 million deaths.
        double expected = 2.39e6 + total(spec("file: ../usa.csv, sum-over: sex"));
        assertThat(total(spec(file))).isCloseTo(expected, withinPercentage(0.1));
        assertThat(total(spec(file + ", causes: piveteau"))).isEqualTo(total(spec(file)));
    }

    private static double total(DataSpec spec) {
        return Downloads.LOADER.survey(spec).populations().get(0).totals().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "cdc-wonder/new-csv_chapter_year.csv,has no ages",
        "cdc-wonder/new-csv_year_10yr_place.csv,has no exposure",
        "cdc-wonder/new-xls_region.xls,has no years",
        "cdc-wonder/provisional_year_5yr.txt,",
        "cdc-wonder/suppressed_race_sex_10yr_year.txt,",
        "cdc-wonder/ucd-1999-2020_113list_5yr_sex.txt,has no years",
        "cdc-wonder/year_sex_single-age_allcause.txt,",
        "hcd/FRATNP_m_short_idr.csv,",
        "hcd/USA_e.csv,no deaths",
        "eurostat/estat_demo_pjangroup_filtered_en.csv,no deaths",
        "eurostat/hlth_cd_aro_linear.csv,has no exposure",
        "nomis/cause-by-year.csv,has no ages",
        "statcan/1310071001-eng.csv,",
        "hmd/CAN.Deaths_5x1.txt,has no exposure"
    })
    void readsEachFileOrSaysWhatItLacks(String file, String lack) {
        DataSpec spec = spec("file: " + file);
        Survey survey = Downloads.LOADER.survey(spec);
        assertThat(survey.formats().values()).containsExactly(file.substring(0, file.indexOf('/')));
        assertThat(survey.populations()).isNotEmpty();
        if (lack == null) {
            assertThat(Downloads.LOADER.load(spec).populations()).hasSameSizeAs(survey.populations());
        } else {
            assertThatThrownBy(() -> Downloads.LOADER.load(spec))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(lack);
        }
    }
}
