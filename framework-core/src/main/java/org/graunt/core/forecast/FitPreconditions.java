package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.pool.View;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.RandomWalk;

/** What can be known to go wrong before a fit: in a case's methods alone, and between them and the data. */
public final class FitPreconditions {
    private static final int FEWEST_YEARS_SEEN = 5;

    /** A cause with this many deaths in its usual year does not miss a whole year by chance. */
    private static final double DEATHS_BEYOND_CHANCE = 50;

    private FitPreconditions() {}

    /** Notes methods that cannot work together. */
    public static void methods(Case spec, Problems problems) {
        Method<Model> model = spec.model();
        for (Method<Projector> projector : spec.projectors()) {
            if (!projector.call(Projector::fitType).isAssignableFrom(model.call(Model::fitType))) {
                problems.add(projector.place() + ": the " + projector.name() + " cannot project the " + model.name()
                        + "; use the model's own projector, '" + model.call(Model::defaultProjector) + "'");
            }
        }
        if (spec.fitsOnNet() && spec.modelIs(Model.Trait.CRUDE_ONLY)) {
            problems.add(spec.dependence().place() + ": the " + model.name()
                    + " models crude shares and cannot be fitted on net rates; give fit: crude");
        }
        if (spec.closeFirst()) {
            closingFirst(spec, problems);
        }
        int limit = spec.dependence().call(DependenceStructure::maxPaths);
        if (spec.simulation().paths() > limit) {
            problems.add(spec.place("simulation.paths") + ": the "
                    + spec.dependence().name() + " serves at most " + limit + " paths; found "
                    + spec.simulation().paths());
        }
    }

    /** The deaths at closed ages follow from those below, so nothing may redraw them as if they had been counted. */
    private static void closingFirst(Case spec, Problems problems) {
        String place = spec.place("close-first") + ": ";
        if (spec.closure() == null) {
            problems.add(place + "there is no closure to come first; add one, or leave close-first out");
        }
        if (spec.simulation().bootstrap() > 0) {
            problems.add(
                    place
                            + "the bootstrap would redraw deaths at the closed ages, where none were counted; leave out close-first or simulation.bootstrap");
        }
        if (spec.simulation().view() == View.ONE_YEAR) {
            problems.add(
                    place
                            + "the one-year view would draw deaths at the closed ages, where none are counted; leave out close-first or simulation.view");
        }
    }

    /** Notes what keeps the methods from fitting these populations, from which excluded years are already gone. */
    public static void data(Case spec, List<Experience> members, Problems problems) {
        problems.check(() -> spec.dependence()
                .run(structure -> structure.check(members.get(0).grid())));
        if (members.size() > 1 && !spec.modelIs(Model.Trait.POOLS)) {
            problems.add(spec.place("data.pool") + ": the " + spec.model().name()
                    + " cannot fit pooled populations; leave pool out, or add them up with sum-over");
            return;
        }
        List<Experience> lasting = new ArrayList<>();
        if (!problems.check(() -> members.forEach(member -> lasting.add(lasting(spec, member))))) {
            return;
        }
        if (!members.get(0).hasCounts() && !problems.check(() -> lasting.forEach(member -> ratesAlone(spec, member)))) {
            return;
        }
        Experience data = Experience.pooled(lasting);
        boolean fitted = spec.model().call(Model::withoutData).isEmpty();
        if (fitted && !problems.check(() -> coverage(spec, data))) {
            return;
        }
        problems.check(() -> spec.model().run(model -> model.check(data)));
        spec.projectors().forEach(projector -> problems.check(() -> projector.run(method -> method.check(data))));
    }

    private static Experience lasting(Case spec, Experience data) {
        try {
            return Forecast.lasting(spec, data);
        } catch (InputException e) {
            throw e.at(spec.place("data.transient"));
        }
    }

    /** Refuses what would take the notional exposure of rates for a real one. */
    private static void ratesAlone(Case spec, Experience data) {
        String remedy = ", but the data has no exposure; add a column 'exposure' or a file under data.exposure, or ";
        if (!spec.modelIs(Model.Trait.NEEDS_NO_EXPOSURE)) {
            throw new InputException(
                    spec.place("model") + ": the " + spec.model().name() + " needs counts of deaths" + remedy
                            + "use a model of rates alone: observed, or {type: lee-carter, method: svd}");
        }
        if (spec.outputs().residuals()) {
            throw new InputException(
                    spec.place("output.residuals") + ": residuals compare counts of deaths" + remedy + "leave it out");
        }
        if (spec.simulation().bootstrap() > 0) {
            throw new InputException(spec.place("simulation.bootstrap") + ": the bootstrap redraws counts of deaths"
                    + remedy + "leave it out");
        }
        for (int i = 0; i < data.grid().size() && !spec.modelIs(Model.Trait.NO_TREND); i++) {
            if (data.exposure().get(i) > 0 && data.deaths().get(i) == 0) {
                throw new InputException(
                        spec.place("data") + ": the rate for " + data.grid().describe(i)
                                + " is 0, so a trend needs to know how many were at risk" + remedy
                                + "leave such cells empty, merge causes or narrow data.ages");
            }
        }
    }

    private static void coverage(Case spec, Experience data) {
        try {
            if (!Forecast.hasWeight(data)) {
                throw new InputException("no cell has weight; check years and exclude-years");
            }
            Problems problems = new Problems();
            problems.check(() -> ObservedRates.filled(data));
            if (!spec.modelIs(Model.Trait.NO_TREND) && !spec.modelIs(Model.Trait.ALLOWS_FOR_NEW_CAUSES)) {
                IntStream.range(0, data.grid().causeCount()).forEach(cause -> problems.check(() -> trend(data, cause)));
            }
            problems.throwIfAny();
        } catch (InputException e) {
            throw e.at(spec.place("data"));
        }
    }

    private static void trend(Experience data, int cause) {
        Grid grid = data.grid();
        List<Integer> seen = new ArrayList<>();
        int observed = 0;
        double deaths = 0;
        for (int year = 0; year < grid.yearCount(); year++) {
            double inYear = 0;
            for (int age = 0; age < grid.ageCount(); age++) {
                inYear += data.deaths().get(cause, age, year);
            }
            observed += data.isObserved(cause, year) ? 1 : 0;
            deaths += inYear;
            if (inYear > 0) {
                seen.add(grid.years().first() + year);
            }
        }
        String name = grid.causes().get(cause);
        String merge = "merge it into another cause under data.causes";
        if (seen.isEmpty()) {
            throw new InputException("the cause " + name + " has no deaths at these ages and years; " + merge
                    + ", or list it under data.drop or data.transient");
        }
        if (observed < RandomWalk.FEWEST_YEARS) {
            throw new InputException("the cause " + name + " has data in " + observed + " years, and a trend needs "
                    + RandomWalk.FEWEST_YEARS + "; widen data.years, or use the model 'observed'");
        }
        if (seen.size() < observed
                && (seen.size() < FEWEST_YEARS_SEEN || deaths / seen.size() > DEATHS_BEYOND_CHANCE)) {
            throw new InputException("the cause " + name + " has deaths in only " + seen.size() + " of " + observed
                    + " years (" + new Span(seen.get(0), seen.get(seen.size() - 1)) + "), which cannot carry a trend; "
                    + "list it under data.transient if it passes, " + merge
                    + ", or leave years out with data.exclude-years or data.years");
        }
    }
}
