package org.graunt.plugin.actuarial.book;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.contract.YieldCurve;
import org.jspecify.annotations.Nullable;

/** What the valuators of a table of model points share: reading it, its needs, and that no row is lost. */
abstract class BookValuator implements Valuator {
    /** The options that they share. */
    interface Source {
        InputTable modelPoints();

        @Nullable
        Integer year();

        Either<Double, InputTable> interest();

        @Nullable
        Map<String, List<Double>> lapse();

        @Nullable
        Map<String, Integer> lapseTerm();

        ModelPoints.Unmatched unmatched();
    }

    private final Source source;
    private final ModelPoints table;
    private final YieldCurve curve;

    BookValuator(Source source) {
        this.source = source;
        this.table = new ModelPoints(source.modelPoints(), source.lapse(), source.lapseTerm());
        this.curve = YieldCurve.of(source.interest());
    }

    @Override
    public final List<Need> needs(Scope scope) {
        return table.needs(scope, year(scope));
    }

    @Override
    public final List<String> checkPopulations(List<Population> populations) {
        return table.account(populations, source.unmatched());
    }

    final int year(Scope scope) {
        return Objects.requireNonNullElse(source.year(), scope.firstProjectedYear());
    }

    final Book book(Scope scope, Surface baseline) {
        return new Book(table, curve, year(scope), scope, baseline);
    }
}
