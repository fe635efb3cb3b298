package org.graunt.report.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WriterThreadTest {
    private static void fail() throws IOException {
        throw new IOException("the disk is full");
    }

    @Test
    void passesOnAFailureBeforeAnyFurtherWork() {
        List<String> done = new ArrayList<>();
        try (WriterThread thread = new WriterThread()) {
            thread.start(WriterThreadTest::fail);
            assertThatThrownBy(() -> thread.start(() -> done.add("more"))).hasRootCauseMessage("the disk is full");
        }
        assertThat(done).isEmpty();
    }

    @Test
    void passesOnTheLastFailureWhenClosed() {
        WriterThread thread = new WriterThread();
        thread.start(WriterThreadTest::fail);
        assertThatThrownBy(thread::close).isInstanceOf(UncheckedIOException.class);
    }
}
