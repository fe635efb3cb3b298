package org.graunt.core.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.results.RunRecord;
import org.graunt.data.decode.Checksums;

/**
 * Replaces a folder's results as a whole or not at all, and touches no file that run.json does not list.
 *
 * <p>New files are written under {@code .graunt/new}. When all are on disk, one rename to {@code .graunt/ready} commits
 * them, and they are renamed into place with run.json last. A run that dies before the commit leaves the earlier results
 * as they were; if it dies among the final renames, there is no run.json until the next run completes them.
 */
public final class ResultFolder implements Closeable {
    private final Path folder;
    private final String command;
    private final Path work;
    private final List<Path> created = new ArrayList<>();
    private final Set<String> staged = new TreeSet<>();
    private final List<Path> kept = new ArrayList<>();
    private final FileChannel lock;

    /** Makes the folder if need be, and holds it against other runs until closed. */
    public ResultFolder(Path folder, String command) throws IOException {
        this.folder = folder;
        this.command = command;
        this.work = folder.resolve(".graunt");
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing);
                missing = missing.getParent()) {
            created.add(missing);
        }
        try {
            Files.createDirectories(work);
            lock = FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (java.nio.file.FileSystemException e) {
            throw new InputException(
                    "results cannot be written to " + folder + " (" + e + "); choose another folder with --out");
        }
        if (!acquire(lock)) {
            lock.close();
            throw new InputException(
                    "another run is writing to " + folder + "; wait for it, or choose another folder with --out");
        }
        try {
            install();
            delete(work.resolve("new"));
            Files.createDirectory(work.resolve("new"));
            earlier();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private static boolean acquire(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Where to write the new version of a result file. */
    public Path stage(String name) {
        staged.add(name);
        return work.resolve("new").resolve(name);
    }

    /** Refuses at once, before any work is done, if one of these names belongs to a file that is not Graunt's. */
    public void reserve(Collection<String> names) {
        Set<String> ours = earlier().keySet();
        Problems problems = new Problems();
        for (String name : names) {
            Path target = folder.resolve(name);
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                    && (!ours.contains(name) || Files.isDirectory(target))) {
                problems.add(
                        target
                                + " was not written by an earlier run, so it is not replaced; move it, or choose another folder with --out");
            }
        }
        problems.throwIfAny();
    }

    /** Writes run.json and puts all staged files in place. A result that someone has edited is kept under another name. */
    public void commit(RunRecord record) throws IOException {
        reserve(staged);
        Map<String, String> earlier = earlier();
        Map<String, String> outputs = new LinkedHashMap<>();
        for (String name : staged) {
            outputs.put(name, Checksums.sha256(stage(name)));
            Path target = folder.resolve(name);
            if (Files.isWritable(target)) {
                // Fails now, and not among the renames, where a spreadsheet holds the file open.
                FileChannel.open(target, StandardOpenOption.WRITE).close();
            }
            if (Files.exists(target) && !Checksums.sha256(target).equals(earlier.get(name))) {
                keep(target);
            }
        }
        Files.writeString(stage(RunFile.NAME), RunFile.text(command, record, folder, outputs));
        for (String name : staged) {
            try (FileChannel file = FileChannel.open(stage(name), StandardOpenOption.WRITE)) {
                file.force(true);
            }
        }
        Files.move(work.resolve("new"), work.resolve("ready"), StandardCopyOption.ATOMIC_MOVE);
        install();
    }

    private void keep(Path edited) throws IOException {
        Path copy = folder.resolve("edited-" + edited.getFileName());
        for (int count = 2; Files.exists(copy); count++) {
            copy = folder.resolve("edited-" + count + "-" + edited.getFileName());
        }
        kept.add(Files.copy(edited, copy));
    }

    /** The copies that the commit made of results that had been edited. */
    public List<Path> kept() {
        return List.copyOf(kept);
    }

    /** The files of the earlier run, with their checksums. */
    private Map<String, String> earlier() {
        Path record = folder.resolve(RunFile.NAME);
        if (!Files.exists(record)) {
            return Map.of();
        }
        RunFile run;
        try {
            run = RunFile.read(record);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; move it, or choose another folder with --out");
        }
        if (!run.command().equals(command)) {
            throw new InputException(folder + " holds the results of graunt " + run.command()
                    + ", which these would replace; choose another folder with --out");
        }
        return run.outputs();
    }

    /** Moves committed files into place. It can be cut off anywhere and run again. */
    private void install() throws IOException {
        Path ready = work.resolve("ready");
        Path record = ready.resolve(RunFile.NAME);
        Path oldRecord = ready.resolve("earlier.json");
        if (Files.exists(record)) {
            if (Files.exists(folder.resolve(RunFile.NAME))) {
                Files.move(folder.resolve(RunFile.NAME), oldRecord, StandardCopyOption.ATOMIC_MOVE);
            }
            Set<String> names = RunFile.read(record).outputs().keySet();
            for (String name : names) {
                if (Files.exists(ready.resolve(name))) {
                    Files.move(ready.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
            if (Files.exists(oldRecord)) {
                removeOutdated(RunFile.read(oldRecord).outputs(), names);
            }
            Files.move(record, folder.resolve(RunFile.NAME), StandardCopyOption.ATOMIC_MOVE);
        }
        delete(ready);
    }

    /** Removes the earlier run's files that this run does not have, unless someone has changed them. */
    private void removeOutdated(Map<String, String> earlier, Set<String> current) throws IOException {
        for (Path file : list(folder)) {
            String name = file.getFileName().toString();
            if (earlier.containsKey(name)
                    && !current.contains(name)
                    && Files.isRegularFile(file)
                    && Checksums.sha256(file).equals(earlier.get(name))) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.toList();
        }
    }

    private static void delete(Path flatDirectory) throws IOException {
        if (Files.isDirectory(flatDirectory, LinkOption.NOFOLLOW_LINKS)) {
            for (Path file : list(flatDirectory)) {
                Files.delete(file);
            }
            Files.delete(flatDirectory);
        }
    }

    /** Drops whatever was not committed, with any folder that was made for it. */
    @Override
    public void close() throws IOException {
        try (lock) {
            delete(work.resolve("new"));
        }
        Files.deleteIfExists(work.resolve("lock"));
        for (Path directory : Stream.concat(Stream.of(work), created.stream()).toList()) {
            if (Files.isDirectory(directory) && list(directory).isEmpty()) {
                Files.delete(directory);
            }
        }
    }
}
