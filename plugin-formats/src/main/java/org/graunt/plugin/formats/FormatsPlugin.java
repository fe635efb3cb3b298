package org.graunt.plugin.formats;

import java.util.List;
import java.util.function.Supplier;
import org.graunt.api.Plugin;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;
import org.graunt.api.read.DataReader;
import org.graunt.plugin.formats.office.Office;

/** Offers the readers. */
public final class FormatsPlugin implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "formats";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                reader("cdc-wonder", "Exports of CDC WONDER, as txt, csv or its text xls.", WonderReader::new),
                reader(
                        "hmd",
                        "Deaths, rates, exposure and population of the Human Mortality Database.",
                        HmdReader::new),
                reader("hcd", "Deaths, rates and exposure of the Human Cause-of-Death Database.", HcdReader::new),
                reader("who", "The raw files of deaths and population of the WHO Mortality Database.", WhoReader::new),
                reader("eurostat", "Eurostat's tables of deaths and population, as TSV or SDMX-CSV.", Office::eurostat),
                reader("destatis", "Deaths and population from Destatis's database GENESIS.", Office::destatis),
                reader("statcan", "Tables of deaths and population of Statistics Canada.", Office::statcan),
                reader("nomis", "Deaths and population of England and Wales from Nomis.", Office::nomis),
                reader("ons", "The ONS's mortality files of the 20th and 21st centuries.", Office::ons),
                reader("ihme", "Deaths and population from IHME's Global Burden of Disease results.", Office::ihme),
                reader("xlsx", "The sheets of an Excel workbook, in any of the other layouts.", XlsxReader::new));
    }

    private static Provider<DataReader> reader(String id, String description, Supplier<DataReader> factory) {
        return Provider.of(DataReader.class, id, description, NoOptions.class, none -> factory.get());
    }
}
