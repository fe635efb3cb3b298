package org.graunt.plugin.actuarial;

import java.util.List;
import java.util.function.Function;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.option.NoOptions;
import org.graunt.plugin.actuarial.book.Capital;
import org.graunt.plugin.actuarial.book.Hedge;
import org.graunt.plugin.actuarial.book.Portfolio;
import org.graunt.plugin.actuarial.book.Swap;
import org.graunt.plugin.actuarial.contract.ContractOptions;
import org.graunt.plugin.actuarial.contract.ContractValuator;
import org.graunt.plugin.actuarial.mortality.ExperienceValuator;
import org.graunt.plugin.actuarial.mortality.TableModel;
import org.graunt.plugin.actuarial.mortality.TableProjector;
import org.graunt.plugin.actuarial.population.ExcessDeaths;
import org.graunt.plugin.actuarial.population.StandardisedRate;
import org.graunt.plugin.actuarial.scenario.Shock;
import org.graunt.plugin.actuarial.scenario.SolvencyStress;
import org.graunt.plugin.actuarial.table.Decomposition;
import org.graunt.plugin.actuarial.table.LifeExpectancy;
import org.graunt.plugin.actuarial.table.LifeTableValuator;
import org.graunt.plugin.actuarial.table.MultipleDecrement;
import org.graunt.plugin.actuarial.terms.Product;

/** Offers the scenarios, the valuators and the model of a standard table. */
public final class ActuarialPlugin implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "actuarial";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        "table",
                        "A standard table and its improvement scale, which need no data.",
                        TableModel.Options.class,
                        TableModel::new),
                Provider.of(
                        Projector.class,
                        "table",
                        "Carries the model 'table' forward by its own improvement.",
                        NoOptions.class,
                        options -> new TableProjector()),
                Provider.of(
                        Scenario.class,
                        "shock",
                        "Multiplies or adds to the mortality of chosen causes, ages and years.",
                        Shock.Options.class,
                        Shock::new),
                Provider.of(
                        Scenario.class,
                        "solvency-2",
                        "A life stress of the Solvency II standard formula: mortality, longevity or catastrophe.",
                        SolvencyStress.Options.class,
                        SolvencyStress::new),
                valuator(
                        "life-expectancy",
                        "The expectation of life, on a period's rates or along a cohort.",
                        LifeExpectancy.Options.class,
                        LifeExpectancy::new),
                valuator(
                        "life-table",
                        "Rates, probabilities, survivors, deaths and life expectancy at each age.",
                        LifeTableValuator.Options.class,
                        LifeTableValuator::new),
                valuator(
                        "multiple-decrement",
                        "Chiang's crude, net and partial crude probabilities of death by cause.",
                        MultipleDecrement.Options.class,
                        MultipleDecrement::new),
                valuator(
                        "decomposition",
                        "Splits a change in life expectancy by cause and age.",
                        Decomposition.Options.class,
                        Decomposition::new),
                valuator(
                        "standardised-rate",
                        "The death rate of each cause and year in a standard population.",
                        StandardisedRate.Options.class,
                        StandardisedRate::new),
                valuator(
                        "excess-deaths",
                        "The population's deaths above those expected, by cause and age.",
                        ExcessDeaths.Options.class,
                        ExcessDeaths::new),
                valuator(
                        "experience",
                        "A book's own deaths against those that a table or the population's rates expect.",
                        ExperienceValuator.Options.class,
                        ExperienceValuator::new),
                valuator(
                        "term-insurance",
                        "Pays at the end of the year of death, if that is within the term.",
                        ContractOptions.FixedTerm.class,
                        options -> new ContractValuator(() -> options.contract(Product.TERM_INSURANCE), options)),
                valuator(
                        "whole-life",
                        "Pays at the end of the year of death.",
                        ContractOptions.WholeLife.class,
                        options -> new ContractValuator(options::contract, options)),
                valuator(
                        "endowment",
                        "Pays at the end of the year of death, or on survival to the end of the term.",
                        ContractOptions.FixedTerm.class,
                        options -> new ContractValuator(() -> options.contract(Product.ENDOWMENT), options)),
                valuator(
                        "annuity",
                        "Pays while the annuitant lives, for life or for a term.",
                        ContractOptions.Annuity.class,
                        options -> new ContractValuator(options::contract, options)),
                valuator(
                        "portfolio",
                        "The liability for a table of model points, by line of business.",
                        Portfolio.Options.class,
                        Portfolio::new),
                valuator(
                        "swap",
                        "A longevity swap: a book's benefits as they fall due, for those that are expected.",
                        Swap.Options.class,
                        Swap::new),
                valuator(
                        "hedge",
                        "The mix of annuities and insurance whose value varies least over the random paths.",
                        Hedge.Options.class,
                        Hedge::new),
                valuator(
                        "capital",
                        "The Solvency II capital for mortality, longevity and catastrophe risk, beside the simulated"
                                + " one-year and run-off values at risk.",
                        Capital.Options.class,
                        Capital::new));
    }

    private static <O extends Record> Provider<Valuator> valuator(
            String id, String description, Class<O> options, Function<O, Valuator> factory) {
        return Provider.of(Valuator.class, id, description, options, factory);
    }
}
