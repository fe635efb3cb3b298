package org.graunt.plugin.copula.conversion;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.Surface;

/** Converts by any copula's {@link AgeStep}. */
public final class StepwiseConverter implements Converter {
    private final Supplier<AgeStep> steps;
    private final boolean cohort;
    private final Map<Basis, Conversion> precedents = new ConcurrentHashMap<>();

    /** Each conversion takes a fresh step. */
    public StepwiseConverter(Supplier<AgeStep> steps, boolean cohort) {
        this.steps = steps;
        this.cohort = cohort;
    }

    @Override
    public Surface convert(Surface rates, Basis target) {
        AgeStep step = steps.get();
        Conversion precedent = precedents.get(target);
        int shared = precedent == null ? 0 : Converter.sharedYears(precedent.source(), rates);
        if (precedent != null && shared > 0) {
            return precedent.resume(rates, shared, step);
        }
        Conversion whole = new Conversion(rates, target, cohort, step);
        if (step.keepsYearsApart()) {
            precedents.put(target, whole);
        }
        return whole.result();
    }
}
