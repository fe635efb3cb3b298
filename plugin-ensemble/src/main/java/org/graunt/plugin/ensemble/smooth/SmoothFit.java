package org.graunt.plugin.ensemble.smooth;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.smooth.Graduation;

/** Each cause's graduation. */
public final class SmoothFit implements Fit {
    private final SmoothOptions options;
    private final Experience data;
    private final List<Integer> shockYears;
    private final List<Graduation> causes;
    private final Surface fitted;

    SmoothFit(SmoothOptions options, Experience data, List<Integer> shockYears, List<Graduation> causes) {
        this.options = options;
        this.data = data;
        this.shockYears = shockYears;
        this.causes = causes;
        fitted = Surface.of(data.grid(), (c, a, y) -> causes.get(c).rates().get(0, a, y));
    }

    @Override
    public Experience experience() {
        return data;
    }

    @Override
    public Surface fitted() {
        return fitted;
    }

    @Override
    public boolean converged() {
        return causes.stream().allMatch(Graduation::converged);
    }

    /** Whether the user chose how smooth the rates are over the years. REML lets them follow every bad winter. */
    public boolean isSmoothedOverYears() {
        return options.lambda(SmoothOptions.YEAR) > 0;
    }

    List<Integer> shockYears() {
        return shockYears;
    }

    Graduation graduation(int cause) {
        return causes.get(cause);
    }

    @Override
    public Findings findings() {
        Findings.Builder findings = Findings.builder();
        List<String> penalties = options.form().penalties();
        for (int cause = 0; cause < causes.size(); cause++) {
            Graduation own = causes.get(cause);
            String name = data.grid().causes().get(cause);
            findings.estimation(name, own.degreesOfFreedom(), own.iterations(), own.converged());
            // Statistics, since a refit keeps them and the bootstrap would give them no error.
            for (int j = 0; j < penalties.size(); j++) {
                findings.statistic("smoothing-" + penalties.get(j), name, own.smoothing(j));
            }
            if (options.form() == SmoothOptions.Form.APCI) {
                reportTerms(name, own, findings);
            }
        }
        if (!shockYears.isEmpty()) {
            findings.warning("smooth gives no weight to " + shockYears
                    + ", when mortality was raised by a shock; set exclude-shocks: false to keep those years");
        }
        return findings.build();
    }

    private void reportTerms(String cause, Graduation own, Findings.Builder findings) {
        Grid grid = data.grid();
        List<Label> labels = new ArrayList<>();
        for (String term : List.of("alpha", "beta")) {
            grid.ages().bands().forEach(band -> labels.add(Label.of(term).withAge(band)));
        }
        Span years = grid.years();
        IntStream.rangeClosed(years.first(), years.last())
                .forEach(year -> labels.add(Label.of("kappa").withYear(year)));
        IntStream.rangeClosed(
                        years.first() - grid.ages().last(),
                        years.last() - grid.ages().first())
                .forEach(born -> labels.add(Label.of("gamma").withYear(born)));
        for (int i = 0; i < labels.size(); i++) {
            findings.parameter(labels.get(i).withCause(cause).is(own.coefficient(i)));
        }
    }
}
