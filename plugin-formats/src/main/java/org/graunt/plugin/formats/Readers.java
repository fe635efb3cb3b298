package org.graunt.plugin.formats;

import java.util.List;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.read.DataReader;

/** Typed factories for the readers of publishers' files. A study finds its readers by itself; these serve a program that has a source and a sink of its own. */
public final class Readers {
    private static final List<Provider<?>> PROVIDERS = new FormatsPlugin().providers();

    private Readers() {}

    /** Reads exports of CDC WONDER. */
    public static DataReader cdcWonder() {
        return reader("cdc-wonder");
    }

    /** Reads files of the Human Mortality Database. */
    public static DataReader hmd() {
        return reader("hmd");
    }

    /** Reads files of the Human Cause-of-Death Database. */
    public static DataReader hcd() {
        return reader("hcd");
    }

    /** Reads the raw files of the WHO Mortality Database. */
    public static DataReader who() {
        return reader("who");
    }

    /** Reads Eurostat's tables. It needs a study's own sink. */
    public static DataReader eurostat() {
        return reader("eurostat");
    }

    /** Reads tables of Destatis's GENESIS. It needs a study's own sink. */
    public static DataReader destatis() {
        return reader("destatis");
    }

    /** Reads tables of Statistics Canada. It needs a study's own sink. */
    public static DataReader statcan() {
        return reader("statcan");
    }

    /** Reads downloads from Nomis. It needs a study's own sink. */
    public static DataReader nomis() {
        return reader("nomis");
    }

    /** Reads sheets of the ONS's mortality files. It needs a study's own sink. */
    public static DataReader ons() {
        return reader("ons");
    }

    /** Reads IHME's Global Burden of Disease results. It needs a study's own sink. */
    public static DataReader ihme() {
        return reader("ihme");
    }

    /** Reads the sheets of an Excel workbook. */
    public static DataReader xlsx() {
        return reader("xlsx");
    }

    private static DataReader reader(String id) {
        return MethodOptions.of(PROVIDERS, DataReader.class, id).create();
    }
}
