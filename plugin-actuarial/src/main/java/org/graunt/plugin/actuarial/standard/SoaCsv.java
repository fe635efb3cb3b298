package org.graunt.plugin.actuarial.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;

/**
 * Reads the CSV that the Society of Actuaries' table service exports. Lines of a key and its values describe the file
 * and then each table, whose rates follow a line that starts with {@code Row\Column}.
 */
final class SoaCsv {
    private static final Pattern START = Pattern.compile("(?i)\\s*\"?Table Name:\\s*\"?([,;\t])");
    private static final String AXIS = "row, column (if applicable)->";

    private final Publication publication;
    private List<String> headings = List.of();

    private SoaCsv(Publication publication) {
        this.publication = publication;
    }

    static boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    static Publication read(String name, String text, Content content) {
        Matcher start = START.matcher(text);
        char separator = start.lookingAt() ? start.group(1).charAt(0) : ',';
        SoaCsv reader = new SoaCsv(new Publication(content));
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int line = 1;
        String lines = text.replace("\r\n", "\n").replace('\r', '\n') + "\n";
        for (int at = 0; at < lines.length(); at++) {
            char c = lines.charAt(at);
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted || (c != separator && c != '\n')) {
                cell.append(c);
            } else {
                cells.add(cell.toString().strip());
                cell.setLength(0);
                if (c == '\n') {
                    reader.take(cells, name + " line " + line);
                    cells.clear();
                }
            }
            line += c == '\n' ? 1 : 0;
        }
        if (quoted) {
            throw new InputException(name + ": a quote is never closed; the file may be cut off");
        }
        return reader.publication;
    }

    private void take(List<String> cells, String place) {
        try {
            take(cells.get(0), List.copyOf(cells.subList(1, cells.size())));
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    private void take(String first, List<String> rest) {
        String key = first.toLowerCase(Locale.ROOT).replaceFirst("\\s*:$", "");
        String value = rest.isEmpty() ? "" : rest.get(0);
        switch (key) {
            case "table name" -> publication.title = value;
            case "content type" -> publication.contentType(value);
            case "table #" -> {
                publication.startTable();
                headings = List.of();
            }
            case "scaling factor" -> publication.scalingFactor(value);
            case AXIS + "id", AXIS + "axisname" ->
                publication.axes(rest.stream().filter(axis -> !axis.isEmpty()).toList());
            case "row\\column" -> headings = rest;
            default -> {
                if (!headings.isEmpty()) {
                    rates(first, rest);
                }
            }
        }
    }

    private void rates(String label, List<String> values) {
        for (int at = 0; at < values.size(); at++) {
            if (publication.axisCount() < 2 && at == 0) {
                publication.put(List.of(label), values.get(at));
            } else {
                publication.put(List.of(label, at < headings.size() ? headings.get(at) : ""), values.get(at));
            }
        }
    }
}
