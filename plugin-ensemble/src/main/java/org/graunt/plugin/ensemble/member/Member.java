package org.graunt.plugin.ensemble.member;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
import org.jspecify.annotations.Nullable;

/** A model with its projector, under the name that its results and its problems carry. */
public record Member(String name, Model model, Projector projector) {
    /** Takes the model's own projector where none is given, and refuses one that cannot serve it. */
    public static Member of(String name, Model model, @Nullable Projector given, Components components) {
        Projector projector = given != null
                ? given
                : named(name, () -> components.create(Projector.class, model.defaultProjector(), Map.of()));
        if (!projector.fitType().isAssignableFrom(model.fitType())) {
            throw new InputException(
                    name + ": the projector cannot project this model; leave it out, or give the model's own, '"
                            + model.defaultProjector() + "'");
        }
        return new Member(name, model, projector);
    }

    /** What holds of a model made of these members. */
    public static Set<Model.Trait> traits(List<Member> members) {
        Set<Model.Trait> traits = EnumSet.noneOf(Model.Trait.class);
        for (Model.Trait trait : Model.Trait.values()) {
            long count = members.stream()
                    .filter(member -> member.model.traits().contains(trait))
                    .count();
            if (trait == Model.Trait.CRUDE_ONLY ? count > 0 : count == members.size()) {
                traits.add(trait);
            }
        }
        // Members may be weighed by their deaths.
        traits.remove(Model.Trait.NEEDS_NO_EXPOSURE);
        return traits;
    }

    public void check(Experience data, Problems problems) {
        for (Consumer<Experience> check : List.<Consumer<Experience>>of(model::check, projector::check)) {
            try {
                check.accept(data);
            } catch (InputException e) {
                e.at(name).problems().forEach(problems::add);
            }
        }
    }

    public Fitted fit(Experience data, Randomness random) {
        return new Fitted(this, named(name, () -> model.fit(data, random)));
    }

    /** The central forecast of the years after the data. */
    public Surface forecast(Experience data, int horizon, Randomness random) {
        Problems problems = new Problems();
        check(data, problems);
        problems.throwIfAny();
        Fitted fitted = fit(data, random.branch("fit"));
        if (!MemberFindings.converged(fitted.fit.findings())) {
            throw new InputException(name + ": the fit has not converged");
        }
        return fitted.project(horizon, random.branch("projector")).central();
    }

    private static <T> T named(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** A member and its fit. */
    public record Fitted(Member member, Fit fit) {
        public Fitted refit(Experience data, Randomness random) {
            return new Fitted(member, named(member.name, () -> member.model.refit(data, fit, random)));
        }

        public Projection project(int horizon, Randomness random) {
            return named(
                    member.name, () -> member.projector.suitedTo(member.model).project(fit, horizon, random));
        }
    }
}
