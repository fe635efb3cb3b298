package org.graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.graunt.api.Plugin;
import org.graunt.cli.terminal.JsonMessages;
import org.graunt.cli.terminal.Messages;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** What a program needs to call the command line. */
class ProgramCallsTest {
    private static List<Map<String, Object>> messages(Cli call) {
        return call.err()
                .lines()
                .<Map<String, Object>>map(new Yaml()::load)
                .filter(line -> !"progress".equals(line.get("kind")))
                .toList();
    }

    @Test
    void aPipedManifestGivesEachMistakeOnALineOfJson() {
        String manifest =
                "data: {file: '" + Cli.example("data/simulated.csv") + "'}\nmodel: 'lee \"cärter\"'\nhorizon: x\n";
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream(manifest.getBytes(UTF_8)));
        try {
            Cli call = Cli.call("check", "-", "--json-messages");
            assertThat(call.status()).isEqualTo(2);
            List<Map<String, Object>> lines = messages(call);
            assertThat(lines).extracting(line -> line.get("kind")).containsExactly("start", "error", "error");
            assertThat(lines.get(0)).containsEntry("level", Plugin.API_LEVEL);
            assertThat(lines.subList(1, 3))
                    .extracting(line -> String.valueOf(line.get("text")))
                    .anyMatch(text -> text.startsWith("manifest line 2, model") && text.contains("\"cärter\""))
                    .anyMatch(text -> text.startsWith("manifest line 3, horizon"));
        } finally {
            System.setIn(keyboard);
        }
    }

    @Test
    void aWrongFlagIsToldInJsonToo() {
        Cli call = Cli.call("run", "study.yaml", "--thread", "--json-messages");
        assertThat(call.status()).isEqualTo(2);
        assertThat(messages(call).get(1))
                .containsEntry("kind", "error")
                .containsEntry("text", "Unknown option: '--thread'");
    }

    @Test
    void aReaderThatHasGoneIsNoticed() throws InterruptedException {
        PrintWriter pipe = new PrintWriter(new StringWriter());
        pipe.close();
        CountDownLatch noticed = new CountDownLatch(1);
        Messages messages = JsonMessages.start(pipe, "1", noticed::countDown);
        assertThat(noticed.await(1, TimeUnit.MINUTES)).isTrue();
        messages.close();
    }
}
