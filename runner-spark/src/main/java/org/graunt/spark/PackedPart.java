package org.graunt.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.SparkEnv;
import org.apache.spark.io.CompressionCodec;
import org.apache.spark.io.ZStdCompressionCodec;
import org.graunt.core.pipeline.Unit;

/** A part, compressed. Its histograms take megabytes and are mostly empty, and one task must hold all of a unit's parts. */
final class PackedPart implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;

    private PackedPart(byte[] bytes) {
        this.bytes = bytes;
    }

    static PackedPart of(Unit.Part part) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(codec().compressedOutputStream(bytes))) {
            out.writeObject(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new PackedPart(bytes.toByteArray());
    }

    Unit.Part unpack() {
        try (ObjectInputStream in =
                new ObjectInputStream(codec().compressedInputStream(new ByteArrayInputStream(bytes)))) {
            return (Unit.Part) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("a part's paths cannot be read back", e);
        }
    }

    private static CompressionCodec codec() {
        return new ZStdCompressionCodec(SparkEnv.get().conf());
    }
}
