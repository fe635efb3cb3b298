package org.graunt.report.tables;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.graunt.api.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * One table in XTbML, laid out as the Society of Actuaries lays out its own. Readers expect every element of the
 * heading, so those that Graunt cannot know, the table's number and its nation, are there with 0 and "Unknown".
 *
 * @param isScale whether it holds improvements, and not probabilities of death
 * @param endsOpen whether the last age stands for all older ones, which XTbML can say only by a keyword
 * @param years those of a table by age and year; null for one by age alone
 * @param values an age's values by year; NaN where there is none
 */
record XtbmlFile(
        boolean isScale,
        String name,
        String comments,
        Span ages,
        boolean endsOpen,
        @Nullable Span years,
        IntFunction<double[]> values) {

    private static final String HEAD = """
            \uFEFF<?xml version="1.0" encoding="utf-8"?>
            <XTbML>
              <ContentClassification>
                <TableIdentity>0</TableIdentity>
                <ProviderDomain>Unknown</ProviderDomain>
                <ProviderName>Graunt</ProviderName>
                <TableReference>The run.json beside this file records the data and the methods.</TableReference>
                %s
                <TableName>%2$s</TableName>
                <TableDescription>%2$s</TableDescription>
                <Comments>%3$s</Comments>
                %4$s
              </ContentClassification>
              <Table>
                <MetaData>
                  <ScalingFactor>0</ScalingFactor>
                  <DataType tc="2">Floating Point</DataType>
                  <Nation>Unknown</Nation>
                  <TableDescription>%2$s</TableDescription>
            """;
    private static final String AXIS = """
                  <AxisDef id="%1$s">
                    <ScaleType tc="%2$s">%3$s</ScaleType>
                    <AxisName>%1$s</AxisName>
                    <MinScaleValue>%4$s</MinScaleValue>
                    <MaxScaleValue>%5$s</MaxScaleValue>
                    <Increment>1</Increment>
                  </AxisDef>
            """;

    void write(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEAD.formatted(
                    isScale
                            ? "<ContentType tc=\"22\">Projection Scale</ContentType>"
                            : "<ContentType>Population Mortality</ContentType>",
                    text(name),
                    text(comments),
                    keyword(years == null ? "Aggregate" : "Generational")
                            + (endsOpen ? "\n    " + keyword("Open last age") : "")));
            out.write(AXIS.formatted("Age", 3, "Age", ages.first(), ages.last()));
            if (years != null) {
                out.write(AXIS.formatted("Year", 2, "Ordinal Date", years.first(), years.last()));
            }
            out.write("    </MetaData>\n    <Values>\n");
            if (years == null) {
                byAge(out);
            } else {
                byAgeAndYear(out, years);
            }
            out.write("    </Values>\n  </Table>\n</XTbML>\n");
        }
    }

    private static String keyword(String word) {
        return "<KeyWord>" + word + "</KeyWord>";
    }

    private void byAge(Writer out) throws IOException {
        out.write("      <Axis>\n");
        for (int age = ages.first(); age <= ages.last(); age++) {
            out.write("        " + cell(age, values.apply(age)[0]));
        }
        out.write("      </Axis>\n");
    }

    private void byAgeAndYear(Writer out, Span span) throws IOException {
        for (int age = ages.first(); age <= ages.last(); age++) {
            out.write("      <Axis t=\"" + age + "\">\n        <Axis>\n");
            int year = span.first();
            for (double value : values.apply(age)) {
                out.write("          " + cell(year++, value));
            }
            out.write("        </Axis>\n      </Axis>\n");
        }
    }

    /** In full precision and without an exponent, which not every reader takes. */
    private static String cell(int label, double value) {
        String digits = Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return "<Y t=\"" + label + "\">" + digits + "</Y>\n";
    }

    /** Characters that XML cannot hold become the replacement character. */
    private static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }
}
