package org.graunt.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The HTML file: the styles and scripts, then blocks of data, then the call that draws them. */
final class Page implements Closeable {
    private static final String ECHARTS = "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SHARED_SCRIPTS =
            List.of("format.js", "colours.js", "elements.js", "charts.js", "heatmap.js", "frame.js", "basis.js");

    private final OutputStream out;

    Page(Path file) throws IOException {
        out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }

    /** Writes all that comes before the data. */
    void begin(List<String> scripts) throws IOException {
        inline("", "head.html", "");
        inline("<style>\n", "screen.css", "</style>\n");
        inline("<style>\n", "print.css", "</style>\n");
        inline("</head>\n", "body.html", "");
        // It lies in another jar, where on the module path only the class loader looks.
        inline("<script>\n", Page.class.getClassLoader().getResourceAsStream(ECHARTS), ECHARTS, "\n</script>\n");
        for (List<String> group : List.of(SHARED_SCRIPTS, scripts)) {
            for (String script : group) {
                inline("<script>\n'use strict';\n", script, "</script>\n");
            }
        }
    }

    /** Adds a block of data, which the scripts find by its kind. */
    void data(String kind, JsonText json) throws IOException {
        write("<script type=\"application/json\" class=\"", kind, "\">", json.text(), "</script>\n");
    }

    /** Ends the page with a call of the scripts' entry function. */
    void end(String function) throws IOException {
        write("<script>", function, "();</script>\n</body>\n</html>\n");
        out.flush();
    }

    private void inline(String before, String resource, String after) throws IOException {
        inline(before, Page.class.getResourceAsStream(resource), resource, after);
    }

    private void inline(String before, @Nullable InputStream content, String name, String after) throws IOException {
        try (InputStream in = Objects.requireNonNull(content, name + " is not on the class path")) {
            write(before);
            in.transferTo(out);
            write(after);
        }
    }

    private void write(String... texts) throws IOException {
        for (String text : texts) {
            out.write(text.getBytes(UTF_8));
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
