package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.replay.ObservedRates;
import org.graunt.cli.replay.StoredRates;
import org.graunt.cli.replay.StoredRun;
import org.graunt.core.catalogue.Catalogue;

/**
 * What changed from the run A to the run B. It is found from their stored results alone.
 *
 * @param faults the results that it rests on and that are not as their run wrote them, in words
 * @param figures those of each file that either run has
 * @param hasRates whether both runs have rates, without which a change in the data cannot be seen
 */
public record Comparison(
        StoredRun a,
        StoredRun b,
        List<String> faults,
        List<Change> changes,
        Map<FigureFile, List<FigurePair>> figures,
        boolean hasRates,
        List<RateChange> rates) {
    private static final String AS_WRITTEN = "";
    private static final String EDITED = "edited";
    private static final String MISSING = "missing";

    /** Compares two runs, or two backtests. The catalogue gives the defaults of options that an earlier version lacked. */
    public static Comparison of(StoredRun a, StoredRun b, Catalogue catalogue) {
        if (a.isBacktest() != b.isBacktest()) {
            throw new InputException((a.isBacktest() ? a : b).file() + " is from a backtest and "
                    + (a.isBacktest() ? b : a).file() + " from a run; compare two runs, or two backtests");
        }
        List<String> faults = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        for (String name :
                Words.union(a.record().outputs().keySet(), b.record().outputs().keySet())) {
            String inA = state(a, name, faults);
            String inB = state(b, name, faults);
            if (!inA.equals(AS_WRITTEN) || !inB.equals(AS_WRITTEN)) {
                changes.add(Change.of(Topic.RESULT, name, inA, inB, "not as its run wrote it"));
            }
        }
        try {
            return of(Side.of(a, catalogue), Side.of(b, catalogue), faults, changes);
        } catch (InputException unreadable) {
            throw new InputException(Words.union(faults, unreadable.problems()));
        }
    }

    private static Comparison of(Side a, Side b, List<String> faults, List<Change> changes) {
        Map<FigureFile, List<FigurePair>> figures = new EnumMap<>(FigureFile.class);
        for (FigureFile file : FigureFile.values()) {
            List<FigurePair> pairs = FigurePair.of(file, a, b);
            if (!pairs.isEmpty()) {
                figures.put(file, pairs);
            }
        }
        Optional<StoredRates> ratesOfA = StoredRates.of(a.run());
        Optional<StoredRates> ratesOfB = ratesOfA.flatMap(rates -> StoredRates.of(b.run()));
        List<RateChange> rates = List.of();
        ObservedRates observed = ObservedRates.UNKNOWN;
        changes.addAll(InputChanges.between(a, b));
        if (ratesOfA.isPresent() && ratesOfB.isPresent()) {
            List<Change> data = DataChanges.between(ratesOfA.get(), ratesOfB.get());
            changes.addAll(data);
            observed = data.stream().anyMatch(change -> !change.item().equals(DataChanges.YEARS))
                    ? ObservedRates.MOVED
                    : ObservedRates.SAME;
            rates = RateChange.between(ratesOfA.get(), ratesOfB.get());
        }
        changes.addAll(AssumptionChanges.between(a, b));
        changes.addAll(VersionChanges.between(a.run(), b.run()));
        Comparison comparison = new Comparison(a.run(), b.run(), faults, changes, figures, ratesOfB.isPresent(), rates);
        if (comparison.hasMoved()) {
            changes.addAll(VersionChanges.corrections(a.run(), b.run(), observed));
        }
        changes.addAll(CheckChanges.between(a.run(), b.run()));
        return comparison;
    }

    /** Deleting the rates, which are large, is no fault: the comparison only says less. */
    private static String state(StoredRun run, String name, List<String> faults) {
        boolean isEdited = run.isEdited(name);
        boolean isMissing =
                run.record().outputs().containsKey(name) && run.result(name).isEmpty();
        if (isRead(name) && (isEdited || (isMissing && !name.equals(StoredRates.FILE)))) {
            faults.add(run.file().resolveSibling(name)
                    + (isEdited
                            ? " was edited after its run, so it may not hold that run's results"
                            : " is missing, so its rows seem to be in the other run only")
                    + "; restore it, or run the study again");
        }
        return isEdited ? EDITED : isMissing ? MISSING : AS_WRITTEN;
    }

    private static boolean isRead(String name) {
        return Stream.concat(
                        Stream.of(StoredRates.FILE, CheckChanges.FILE),
                        Arrays.stream(FigureFile.values()).map(FigureFile::fileName))
                .anyMatch(name::equals);
    }

    /** Whether any figure or central rate that both runs have differs. */
    boolean hasMoved() {
        return figures.values().stream().flatMap(List::stream).anyMatch(FigurePair::hasChanged)
                || rates.stream().anyMatch(RateChange::hasMoved);
    }

    /** The file whose figures are shown first: one that both runs have, if there is any. */
    public Optional<FigureFile> leading() {
        return figures.keySet().stream()
                .filter(file -> a.result(file.fileName()).isPresent()
                        && b.result(file.fileName()).isPresent())
                .findFirst()
                .or(() -> figures.keySet().stream().findFirst());
    }

    public List<Change> changes(Topic... topics) {
        return changes.stream()
                .filter(change -> List.of(topics).contains(change.topic()))
                .toList();
    }

    /** The results that are not set side by side, and whose checksums differ. */
    List<String> otherResults() {
        Map<String, String> ofB = b.record().outputs();
        return a.record().outputs().entrySet().stream()
                .filter(output ->
                        ofB.containsKey(output.getKey()) && !output.getValue().equals(ofB.get(output.getKey())))
                .map(Map.Entry::getKey)
                .filter(name -> name.endsWith(".csv") && !isRead(name))
                .toList();
    }
}
