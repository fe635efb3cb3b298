package org.graunt.plugin.ensemble.converge;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.api.Components;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.PartFindings;
import org.graunt.numerics.series.LongTermAssumption;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.trend.TrendModel;
import org.graunt.plugin.ensemble.trend.TrendProjector;
import org.jspecify.annotations.Nullable;

/**
 * Moves each cause's improvement from where the fit leaves it to a long-term rate. It needs nothing of a fit but its rates.
 * The random paths are another projection's deviations: that of the projector named, or of the model's own, or else of
 * {@code auto} fitted to the same data. The last measures the data's own roughness, however smooth the fit is.
 */
public final class ConvergeProjector implements Projector {
    public static final String ID = "converge";

    private final ConvergeOptions options;
    private final Components components;
    private final LongTermAssumption longTerm;
    /** The id of the model's own projector, where the model is known. */
    private final @Nullable String own;

    public ConvergeProjector(ConvergeOptions options, Components components) {
        this(options, components, LongTermAssumption.of(options.longTermRate(), TrendPrior.LONG_TERM_RATE), null);
    }

    private ConvergeProjector(
            ConvergeOptions options, Components components, LongTermAssumption longTerm, @Nullable String own) {
        this.options = options;
        this.components = components;
        this.longTerm = longTerm;
        this.own = own;
    }

    @Override
    public Projector suitedTo(Model model) {
        return new ConvergeProjector(options, components, longTerm, model.defaultProjector());
    }

    @Override
    public Class<? extends Fit> fitType() {
        Projector paths = options.paths();
        return paths == null ? Fit.class : paths.fitType();
    }

    @Override
    public void check(Experience experience) {
        Problems problems = new Problems();
        problems.check(() -> longTerm.ofMembers(experience));
        problems.check(() -> {
            for (int cause = 0;
                    options.stepBack() > 0 && cause < experience.grid().causeCount();
                    cause++) {
                StartingPoint.years(experience.cause(cause), options.stepBack());
            }
        });
        Projector paths = options.paths();
        if (paths != null) {
            problems.check(() -> paths.check(experience));
        }
        problems.throwIfAny();
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        Findings.Builder findings = Findings.builder();
        Surface central = new CentralPath(options, longTerm.ofMembers(fit.experience()), fit, findings).over(horizon);
        Projector named = options.paths();
        if (named != null) {
            Projection source = named.project(fit, horizon, random);
            PartFindings.passOn("paths", source.findings(), findings);
            return new Converging(central, findings.build(), () -> new Deviations(source));
        }
        Projector ofModel = modelsOwn(findings);
        boolean autoCanFit = new Problems().check(() -> TrendModel.auto().check(fit.experience()));
        Supplier<Optional<Deviations>> modelsDeviations = () -> Optional.ofNullable(ofModel)
                .map(projector -> new Deviations(projector.project(fit, horizon, random)))
                .filter(deviations -> !deviations.areNone(random.branch("trial")));
        if (!autoCanFit && modelsDeviations.get().isEmpty()) {
            findings.warning("the model has no random paths of its own, and too little data to measure them on, so"
                    + " every path of converge is the central one");
            return new Converging(central, findings.build(), null);
        }
        return new Converging(
                central, findings.build(), () -> modelsDeviations.get().orElseGet(() -> ofAuto(fit, horizon, random)));
    }

    private @Nullable Projector modelsOwn(Findings.Builder findings) {
        // Neither has deviations of its own.
        if (own == null || own.equals(ID) || own.equals("level")) {
            return null;
        }
        try {
            return components.create(Projector.class, own, Map.of());
        } catch (InputException notFound) {
            findings.warning("converge cannot make the model's own projector, '" + own
                    + "', so its random paths deviate as those of auto do; give that projector under paths");
            return null;
        }
    }

    private static Deviations ofAuto(Fit fit, int horizon, Randomness random) {
        Fit auto = TrendModel.auto().fit(fit.experience(), random);
        Projector projector = new TrendProjector(new TrendProjector.Options(Either.first(TrendPrior.LONG_TERM_RATE)));
        return new Deviations(projector.project(auto, horizon, random));
    }

    /** The deviations are made when the first path is asked for, since a run without paths need not pay for them. */
    private static final class Converging implements Projection {
        private final Surface central;
        private final Findings findings;
        private final @Nullable Supplier<Deviations> source;
        /** Threads that race make the same deviations. A lock could stall the parallel work of making them. */
        private volatile @Nullable Deviations deviations;

        Converging(Surface central, Findings findings, @Nullable Supplier<Deviations> source) {
            this.central = central;
            this.findings = findings;
            this.source = source;
        }

        @Override
        public Surface central() {
            return central;
        }

        @Override
        public Surface path(Randomness random) {
            if (source == null) {
                return central;
            }
            Deviations made = deviations;
            if (made == null) {
                made = source.get();
                deviations = made;
            }
            return made.around(central, random);
        }

        @Override
        public Findings findings() {
            return findings;
        }
    }
}
