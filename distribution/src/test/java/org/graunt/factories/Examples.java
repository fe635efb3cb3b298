package org.graunt.factories;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputTable;
import org.graunt.numerics.apc.CohortProcess;
import org.graunt.numerics.series.JumpOff;
import org.graunt.numerics.series.RandomWalkProjector;
import org.graunt.numerics.terms.Link;
import org.graunt.plugin.actuarial.Costs;
import org.graunt.plugin.actuarial.Scenarios;
import org.graunt.plugin.actuarial.Spouse;
import org.graunt.plugin.actuarial.Valuators;
import org.graunt.plugin.clustering.Clusterings;
import org.graunt.plugin.copula.Copulas;
import org.graunt.plugin.ensemble.Ensembles;
import org.graunt.plugin.extrapolation.Extrapolations;
import org.graunt.plugin.leecarter.LeeCarters;
import org.graunt.plugin.multinomial.Multinomials;
import org.graunt.plugin.statespace.StateSpaces;

/** For each plugin, typed calls with their defaults and with every option set. A new method or option is added here. */
final class Examples {
    private static final InputTable COEFFICIENTS = InputTable.of(
            "coefficients",
            List.of("cause", "term", "value"),
            List.of(List.of("cancer", "intercept", -4), List.of("cancer", "t", -0.01)));
    private static final InputTable CURVE =
            InputTable.of("curve", List.of("maturity", "rate"), List.of(List.of(1, 0.01), List.of(40, 0.03)));
    private static final String CURVE_ROWS = "[{maturity: 1, rate: 0.01}, {maturity: 40, rate: 0.03}]";
    private static final InputTable POLICIES = InputTable.of(
            "policies",
            List.of("line", "product", "age", "term", "amount", "timing"),
            List.of(
                    List.of("pensions", "annuity", 92, "", 1200.0, Valuators.Timing.IMMEDIATE),
                    List.of("cover", "term-insurance", 91, 5, 1e7, "")));
    private static final String POLICY_ROWS =
            "[{line: pensions, product: annuity, age: 92, amount: 1200, timing: immediate},"
                    + " {line: cover, product: term-insurance, age: 91, term: 5, amount: 10000000}]";

    private Examples() {}

    static Stream<Example> all() {
        return Stream.of(
                        copula(),
                        leeCarter(),
                        stateSpace(),
                        multinomial(),
                        clustering(),
                        extrapolation(),
                        ensemble(),
                        actuarial(),
                        TableExamples.all(),
                        MeasureExamples.all(),
                        realBooks(),
                        randomWalk())
                .flatMap(List::stream);
    }

    private static List<Example> copula() {
        return List.of(
                Example.of(Copulas.clayton(2), "{type: clayton, theta: 2}"),
                Example.of(
                        Copulas.claytonTau(0.3).along(Copulas.Along.PERIOD).fit(Basis.CRUDE),
                        "{type: clayton, tau: 0.3, along: period, fit: crude}"),
                Example.of(Copulas.frank(3), "{type: frank, theta: 3}"),
                Example.of(Copulas.frankTau(0.2), "{type: frank, tau: 0.2}"),
                Example.of(Copulas.gumbel(1.5), "{type: gumbel, theta: 1.5}"),
                Example.of(Copulas.gumbelTau(0.2), "{type: gumbel, tau: 0.2}"),
                Example.of(
                        Copulas.nested(Copulas.Family.CLAYTON, 1, Copulas.group(3, "cancer", "dementia")),
                        "{type: nested, theta: 1, groups: [{causes: [cancer, dementia], theta: 3}]}"),
                Example.of(
                        Copulas.nestedTau(Copulas.Family.GUMBEL, 0.1, Copulas.groupTau(0.4, "cancer", "dementia"))
                                .along(Copulas.Along.PERIOD)
                                .fit(Basis.CRUDE),
                        "{type: nested, family: gumbel, tau: 0.1, groups: [{causes: [cancer, dementia], tau: "
                                + "0.4}], along: period, fit: crude}"),
                Example.of(
                        Copulas.gaussian(0.3).causes("cancer", "dementia"),
                        "{type: gaussian, rho: 0.3, causes: [cancer, dementia]}"),
                Example.of(
                        Copulas.gaussianTau(-0.1)
                                .points(16)
                                .along(Copulas.Along.PERIOD)
                                .fit(Basis.CRUDE),
                        "{type: gaussian, tau: -0.1, points: 16, along: period, fit: crude}"),
                Example.of(
                        Copulas.gaussian(List.of("dementia", "cancer"), new double[][] {{1, 0.4}, {0.4, 1}}),
                        "{type: gaussian, causes: [dementia, cancer], matrix: [[1, 0.4], [0.4, 1]]}"));
    }

    private static List<Example> leeCarter() {
        return List.of(
                Example.of(LeeCarters.leeCarter(), "{type: lee-carter}"),
                Example.of(
                        LeeCarters.leeCarter()
                                .method(LeeCarters.Method.SVD)
                                .constraints(LeeCarters.Constraints.DRIFT)
                                .drift(-0.5),
                        "{type: lee-carter, method: svd, constraints: drift, drift: -0.5}"),
                Example.of(LeeCarters.liLee().reference("male"), "{type: li-lee, reference: male}"),
                Example.of(LeeCarters.threeWay(), "{type: three-way}"),
                Example.of(LeeCarters.apc(), "{type: apc}"),
                Example.of(LeeCarters.cbd(), "{type: cbd}"),
                Example.of(LeeCarters.cbd().clip(1).link(Link.LOGIT), "{type: cbd, clip: 1, link: logit}"),
                Example.of(
                        LeeCarters.leeCarter().factors(2).clip(1).link(Link.LOGIT),
                        "{type: lee-carter, factors: 2, clip: 1, link: logit}"),
                Example.of(
                        LeeCarters.leeCarter().method(LeeCarters.Method.SVD).adjust(LeeCarters.Adjust.DEATHS),
                        "{type: lee-carter, method: svd, adjust: deaths}"),
                Example.of(
                        LeeCarters.m6().link(Link.LOGIT).cohortProcess(CohortProcess.RANDOM_WALK),
                        "{type: m6, link: logit, cohort-process: random-walk}"),
                Example.of(
                        LeeCarters.m8().xc(100).clip(1).link(Link.LOGIT).cohortProcess(CohortProcess.STATIONARY),
                        "{type: m8, xc: 100, clip: 1, link: logit, cohort-process: stationary}"),
                Example.of(
                        LeeCarters.plat().reduced(true).clip(1).link(Link.LOGIT).cohortProcess(CohortProcess.DRIFTING),
                        "{type: plat, reduced: true, clip: 1, link: logit, cohort-process: drifting}"),
                Example.of(
                        LeeCarters.gapc(
                                        LeeCarters.term(LeeCarters.Effect.AGE),
                                        LeeCarters.term(LeeCarters.Effect.PERIOD)
                                                .loading(LeeCarters.Loading.CONSTANT),
                                        LeeCarters.term(LeeCarters.Effect.COHORT)
                                                .loading(LeeCarters.Loading.LINEAR)
                                                .centre(100)
                                                .scale(-1))
                                .clip(1)
                                .link(Link.LOGIT)
                                .cohortProcess(CohortProcess.STATIONARY),
                        "{type: gapc, clip: 1, link: logit, cohort-process: stationary, terms: [{effect: age},"
                                + " {effect: period, loading: constant}, {effect: cohort, loading: linear, centre: 100, scale: -1}]}"),
                Example.of(LeeCarters.m7().clip(2), "{type: m7, clip: 2}"),
                Example.of(
                        LeeCarters.renshawHaberman()
                                .clip(3)
                                .ageWeighted(true)
                                .link(Link.LOGIT)
                                .cohortProcess(CohortProcess.STATIONARY),
                        "{type: renshaw-haberman, clip: 3, age-weighted: true, link: logit, cohort-process: stationary}"),
                Example.of(LeeCarters.jump(), "{type: jump}"),
                Example.of(LeeCarters.jump().jumps(LeeCarters.Jumps.COMMON), "{type: jump, jumps: common}"),
                Example.of(LeeCarters.jumpProjector(), "{type: jump}").on("jump"),
                Example.of(
                                LeeCarters.jumpProjector()
                                        .frequency(3)
                                        .severity(0.5)
                                        .jumpOff(JumpOff.FITTED)
                                        .driftUncertainty(false),
                                "{type: jump, frequency: 3, severity: 0.5, jump-off: fitted, drift-uncertainty: false}")
                        .on("jump"));
    }

    private static List<Example> stateSpace() {
        return List.of(
                Example.of(StateSpaces.stateSpace(), "{type: state-space}"),
                Example.of(
                        StateSpaces.stateSpace()
                                .method(StateSpaces.Method.PARTICLE)
                                .proposal(StateSpaces.Proposal.GUIDED)
                                .particles(50),
                        "{type: state-space, method: particle, proposal: guided, particles: 50}"),
                Example.of(
                        StateSpaces.stateSpace()
                                .shrinkage(8)
                                .maxIterations(4)
                                .groups(Clusterings.kLeeCarter().clusters(2)),
                        "{type: state-space, shrinkage: 8, max-iterations: 4, groups: {type: k-lee-carter, "
                                + "clusters: 2}}"),
                Example.of(StateSpaces.stateSpaceProjector(), "{type: state-space}")
                        .on("state-space"),
                Example.of(
                                StateSpaces.stateSpaceProjector()
                                        .jumpOff(JumpOff.OBSERVED)
                                        .stateUncertainty(false)
                                        .correlationYears(2)
                                        .correlationBands(4),
                                "{type: state-space, jump-off: observed, state-uncertainty: false, correlation-years: 2, "
                                        + "correlation-bands: 4}")
                        .on("state-space"));
    }

    private static List<Example> multinomial() {
        return List.of(
                Example.of(Multinomials.multinomialLogit(), "{type: multinomial-logit}"),
                Example.of(
                        Multinomials.multinomialLogit()
                                .terms("t", "x")
                                .shared("x^2")
                                .origin(1980)
                                .method(Multinomials.Method.LEAST_SQUARES)
                                .test("t"),
                        "{type: multinomial-logit, terms: [t, x], shared: [x^2], origin: 1980, method: "
                                + "least-squares, test: [t]}"),
                Example.of(
                        Multinomials.multinomialLogit().select(Multinomials.Select.AIC),
                        "{type: multinomial-logit, select: aic}"),
                Example.of(
                        Multinomials.multinomialLogit(COEFFICIENTS, new Span(80, 90), 2000)
                                .years(new Span(2015, 2019))
                                .ages(new Span(82, 88)),
                        "{type: multinomial-logit, fitted-ages: 80-90, origin: 2000, years: 2015-2019, ages: "
                                + "82-88, coefficients: [{cause: cancer, term: intercept, value: -4}, {cause: cancer, term:"
                                + " t, value: -0.01}]}"),
                Example.of(Multinomials.trendProjector(), "{type: trend}").on("multinomial-logit"),
                Example.of(Multinomials.trendProjector().freezeAfter(2022), "{type: trend, freeze-after: 2022}")
                        .on("multinomial-logit"),
                Example.of(Multinomials.coda(), "{type: coda}"),
                Example.of(
                        Multinomials.coda()
                                .form(Multinomials.Form.COMMON_TREND)
                                .rank(2)
                                .weights(Multinomials.Weights.DEATHS),
                        "{type: coda, form: common-trend, rank: 2, weights: deaths}"));
    }

    private static List<Example> clustering() {
        return List.of(
                Example.of(Clusterings.kLeeCarter(), "{type: k-lee-carter}"),
                Example.of(
                        Clusterings.kLeeCarter()
                                .clustersAuto()
                                .penaltyAuto()
                                .maxClusters(3)
                                .holdout(3)
                                .starts(2)
                                .blocks(2),
                        "{type: k-lee-carter, clusters: auto, penalty: auto, max-clusters: 3, holdout: 3, starts:"
                                + " 2, blocks: 2}"),
                Example.of(
                        Clusterings.kLeeCarter()
                                .clusters(3)
                                .penalty(0.5)
                                .priorBlocks(4)
                                .mustLink(List.of(List.of(
                                        Clusterings.series("cancer"),
                                        Clusterings.series(new Span(90, 91), "dementia"))))
                                .cannotLink(List.of(List.of(
                                        Clusterings.series(new Span(90, 90), "circulatory"),
                                        Clusterings.series(new Span(91, 91), "circulatory")))),
                        "{type: k-lee-carter, clusters: 3, penalty: 0.5, prior-blocks: 4, must-link: [[{causes: "
                                + "cancer}, {causes: dementia, ages: 90-91}]], cannot-link: [[{causes: circulatory, ages: "
                                + "90}, {causes: circulatory, ages: 91}]]}"));
    }

    private static List<Example> extrapolation() {
        return List.of(
                Example.of(Extrapolations.arima(), "{type: arima}"),
                Example.of(
                        Extrapolations.arima().order(2, 1, 0).drift(false).jumpOff(JumpOff.OBSERVED),
                        "{type: arima, order: [2, 1, 0], drift: false, jump-off: observed}"),
                Example.of(
                        Extrapolations.arima().differences(2).maxOrder(1),
                        "{type: arima, differences: 2, max-order: 1}"),
                Example.of(Extrapolations.arima().driftUncertainty(false), "{type: arima, drift-uncertainty: false}"),
                Example.of(Extrapolations.breakPoint(), "{type: break-point}"),
                Example.of(
                        Extrapolations.breakPoint()
                                .minSegment(3)
                                .maxBreaks(1)
                                .jumpOff(JumpOff.OBSERVED)
                                .driftUncertainty(false),
                        "{type: break-point, min-segment: 3, max-breaks: 1, jump-off: observed, "
                                + "drift-uncertainty: false}"),
                Example.of(Extrapolations.vecm(), "{type: vecm}"),
                Example.of(
                        Extrapolations.vecm()
                                .rank(2)
                                .lags(1)
                                .trend(true)
                                .jumpOff(JumpOff.OBSERVED)
                                .driftUncertainty(false),
                        "{type: vecm, rank: 2, lags: 1, trend: true, jump-off: observed, drift-uncertainty: "
                                + "false}"),
                Example.of(Extrapolations.topDown(), "{type: top-down}"),
                Example.of(
                        Extrapolations.topDown()
                                .law(Extrapolations.Law.DENUIT_GODERNIAUX)
                                .link(Extrapolations.Link.ILR)
                                .maxAge(110)
                                .fitAges(new Span(92, 99))
                                .omega(125)
                                .lambda(10)
                                .knotSpacing(3)
                                .join(100),
                        "{type: top-down, law: denuit-goderniaux, link: ilr, max-age: 110, fit-ages: 92-99, "
                                + "omega: 125, lambda: 10, knot-spacing: 3, join: 100}"),
                Example.of(
                        Extrapolations.average(
                                        Extrapolations.topDown(),
                                        Extrapolations.topDown().law(Extrapolations.Law.COALE_KISKER))
                                .weights(3, 1)
                                .join(98),
                        "{type: average, members: [{type: top-down}, {type: top-down, law: coale-kisker}], weights: [3, 1], join: 98}"));
    }

    private static List<Example> ensemble() {
        return List.of(
                Example.of(Ensembles.auto(), "{type: auto}"),
                Example.of(Ensembles.localTrend(), "{type: local-trend}"),
                Example.of(
                        Ensembles.localTrend()
                                .levelVolatility(0.02)
                                .trendVolatility(0.005)
                                .noiseVolatility(0.03)
                                .cohortVolatility(0.04)
                                .damping(0.5)
                                .excludeShocks(false),
                        "{type: local-trend, level-volatility: 0.02, trend-volatility: 0.005, noise-volatility: "
                                + "0.03, cohort-volatility: 0.04, damping: 0.5, exclude-shocks: false}"),
                Example.of(
                        Ensembles.smooth().order(3).smoothing(1e5).excludeShocks(false),
                        "{type: smooth, order: 3, smoothing: 1e5, exclude-shocks: false}"),
                Example.of(
                        Ensembles.smooth().form(Ensembles.Form.AGE).smoothing(Map.of("age", 100.0)),
                        "{type: smooth, form: age, smoothing: {age: 100}}"),
                Example.of(
                        Ensembles.converge()
                                .longTermRate(0.01)
                                .years(5)
                                .cohortYears(8)
                                .cohortShare(0.25)
                                .improvementOf(Ensembles.Measure.Q)
                                .start(Ensembles.Start.LATEST)
                                .stepBack(1)
                                .excludeShocks(false),
                        "{type: converge, long-term-rate: 1%, years: 5, cohort-years: 8, cohort-share: 0.25, "
                                + "improvement-of: q, start: latest, step-back: 1, exclude-shocks: false}"),
                Example.of(
                        Ensembles.converge()
                                .shape(Ensembles.Shape.GEOMETRIC)
                                .persistence(0.7)
                                .trendYears(6)
                                .jumpOff(Ensembles.Level.TREND)
                                .paths(Extrapolations.breakPoint()),
                        "{type: converge, shape: geometric, persistence: 0.7, trend-years: 6, jump-off: trend, "
                                + "paths: break-point}"),
                Example.of(Ensembles.localTrendProjector(), "{type: local-trend}")
                        .on("local-trend"),
                Example.of(
                                Ensembles.localTrendProjector().longTermRate(0.03),
                                "{type: local-trend, long-term-rate: 0.03}")
                        .on("local-trend"),
                Example.of(
                        Ensembles.ensemble(
                                LeeCarters.leeCarter(), Multinomials.multinomialLogit(), Ensembles.localTrend()),
                        "{type: ensemble, members: [lee-carter, multinomial-logit, local-trend]}"),
                Example.of(
                        Ensembles.ensemble(
                                        Ensembles.member(LeeCarters.leeCarter())
                                                .projector(Extrapolations.breakPoint())
                                                .weight(3)
                                                .name("broken"),
                                        Ensembles.member(LeeCarters.cbd()).weight(1))
                                .weights(Ensembles.Weights.LEARNT)
                                .origins(2),
                        "{type: ensemble, weights: learnt, origins: 2, members: [{model: lee-carter, projector: "
                                + "break-point, weight: 3, name: broken}, {model: cbd, weight: 1}]}"),
                Example.of(Ensembles.reconciled(), "{type: reconciled}"),
                Example.of(
                        Ensembles.reconciled().causes(LeeCarters.leeCarter()).total(LeeCarters.cbd()),
                        "{type: reconciled, causes: lee-carter, total: cbd}"),
                Example.of(
                        Ensembles.reconciled()
                                .causes(LeeCarters.leeCarter(), Extrapolations.breakPoint())
                                .total(
                                        LeeCarters.cbd(),
                                        RandomWalkProjector.randomWalk().since(2005))
                                .method(Ensembles.Method.MINT)
                                .origins(2)
                                .shrinkage(0.2),
                        "{type: reconciled, causes: {model: lee-carter, projector: break-point}, total: {model: "
                                + "cbd, projector: {type: random-walk, since: 2005}}, method: mint, origins: 2, shrinkage: "
                                + "0.2}"),
                Example.of(Ensembles.membersProjector(), "{type: members}")
                        .on("{type: ensemble, members: [lee-carter, cbd]}"));
    }

    private static List<Example> actuarial() {
        return List.of(
                Example.of(Scenarios.shock(0.5), "{type: shock, factor: 0.5}"),
                Example.of(
                        Scenarios.shockTable(
                                InputTable.of("factors", List.of("age", "factor"), List.of(List.of("92+", 0.5)))),
                        "{type: shock, table: [{age: 92+, factor: 0.5}]}"),
                Example.of(
                        Scenarios.shockAdd(0.01)
                                .causes("cancer")
                                .ages(new Span(92, 95))
                                .from(2021)
                                .reached(2023)
                                .until(2026)
                                .chance(0.3)
                                .event("flu")
                                .scale(Scenarios.Scale.ODDS),
                        "{type: shock, add: 0.01, causes: cancer, ages: 92-95, from: 2021, reached: 2023, until: "
                                + "2026, chance: 0.3, event: flu, scale: odds}"),
                Example.of(Scenarios.solvency2(Scenarios.Risk.LONGEVITY), "{type: solvency-2, risk: longevity}"),
                Example.of(
                        Scenarios.solvency2(Scenarios.Risk.CATASTROPHE)
                                .causes("cancer")
                                .from(2022),
                        "{type: solvency-2, risk: catastrophe, causes: cancer, from: 2022}"),
                Example.of(Valuators.lifeExpectancy(), "{type: life-expectancy}"),
                Example.of(
                        Valuators.lifeExpectancy()
                                .age(91, 93)
                                .year(2021, 2022)
                                .basis(Valuators.Basis.COHORT)
                                .term(5)
                                .curtate(true),
                        "{type: life-expectancy, age: [91, 93], year: [2021, 2022], basis: cohort, term: 5, "
                                + "curtate: true}"),
                Example.of(Valuators.lifeTable(), "{type: life-table}"),
                Example.of(
                        Valuators.lifeTable()
                                .age(92)
                                .year(2021)
                                .basis(Valuators.Basis.COHORT)
                                .term(4)
                                .radix(1000),
                        "{type: life-table, age: 92, year: 2021, basis: cohort, term: 4, radix: 1000}"),
                Example.of(Valuators.multipleDecrement(), "{type: multiple-decrement}"),
                Example.of(
                        Valuators.multipleDecrement()
                                .age(92)
                                .year(2021)
                                .basis(Valuators.Basis.COHORT)
                                .term(3)
                                .eliminate("cancer"),
                        "{type: multiple-decrement, age: 92, year: 2021, basis: cohort, term: 3, eliminate: "
                                + "cancer}"),
                Example.of(Valuators.multipleDecrement().lifetime(true), "{type: multiple-decrement, lifetime: true}"),
                Example.of(Valuators.decomposition(), "{type: decomposition}"),
                Example.of(
                        Valuators.decomposition()
                                .age(92)
                                .year(2022)
                                .since(2015)
                                .basis(Valuators.Basis.COHORT)
                                .term(4),
                        "{type: decomposition, age: 92, year: 2022, since: 2015, basis: cohort, term: 4}"),
                Example.of(
                        Valuators.termInsurance(92, 5, 0.02), "{type: term-insurance, age: 92, term: 5, interest: 2%}"),
                Example.of(
                        Valuators.termInsurance(92, 5, CURVE),
                        "{type: term-insurance, age: 92, term: 5, interest: " + CURVE_ROWS + "}"),
                Example.of(Valuators.endowment(92, 5, 0.02), "{type: endowment, age: 92, term: 5, interest: 2%}"),
                Example.of(
                        Valuators.endowment(92, 5, CURVE)
                                .age(91, 93)
                                .year(2021)
                                .amount(100)
                                .causes("cancer")
                                .indexation(0.01)
                                .lapse(0.1, 0.05)
                                .lapseTerm(2)
                                .premiumTerm(3)
                                .pricedOn(Valuators.PricedOn.SCENARIO)
                                .basis(Valuators.Basis.PERIOD),
                        "{type: endowment, age: [91, 93], term: 5, year: 2021, amount: 100, causes: cancer, "
                                + "indexation: 1%, lapse: [0.1, 0.05], lapse-term: 2, premium-term: 3, priced-on: scenario, basis: period,"
                                + " interest: " + CURVE_ROWS + "}"),
                Example.of(Valuators.wholeLife(92, 0.02), "{type: whole-life, age: 92, interest: 2%}"),
                Example.of(
                        Valuators.wholeLife(92, CURVE)
                                .year(2021)
                                .amount(100)
                                .causes("cancer")
                                .indexation(0.01)
                                .lapse(0.1)
                                .lapseTerm(2)
                                .premiumTerm(3)
                                .pricedOn(Valuators.PricedOn.SCENARIO)
                                .basis(Valuators.Basis.PERIOD),
                        "{type: whole-life, age: 92, year: 2021, amount: 100, causes: cancer, indexation: 1%, "
                                + "lapse: 0.1, lapse-term: 2, premium-term: 3, priced-on: scenario, basis: period, interest: "
                                + CURVE_ROWS + "}"),
                Example.of(Valuators.annuity(92, 0.02), "{type: annuity, age: 92, interest: 2%}"),
                Example.of(
                        Valuators.annuity(92, CURVE)
                                .year(2021)
                                .term(4)
                                .amount(100)
                                .timing(Valuators.Timing.IMMEDIATE)
                                .deferral(2)
                                .frequency(12)
                                .indexation(0.01)
                                .lapse(0.1)
                                .lapseTerm(2)
                                .premiumTerm(1)
                                .pricedOn(Valuators.PricedOn.SCENARIO)
                                .basis(Valuators.Basis.PERIOD),
                        "{type: annuity, age: 92, year: 2021, term: 4, amount: 100, timing: immediate, deferral: "
                                + "2, frequency: 12, indexation: 1%, lapse: 0.1, lapse-term: 2, premium-term: 1, priced-on: scenario, "
                                + "basis: period, interest: " + CURVE_ROWS + "}"),
                Example.of(
                        Valuators.portfolio(POLICIES, 0.02),
                        "{type: portfolio, interest: 2%, model-points: " + POLICY_ROWS + "}"),
                Example.of(
                        Valuators.portfolio(POLICIES, CURVE)
                                .year(2021)
                                .lapse(Map.of("cover", List.of(0.1, 0.05)))
                                .lapseTerm(Map.of("cover", 2))
                                .scaleTo(100)
                                .unmatched(Valuators.Unmatched.SKIP),
                        "{type: portfolio, year: 2021, lapse: {cover: [0.1, 0.05]}, lapse-term: {cover: 2}, scale-to: 100, unmatched: "
                                + "skip, interest: " + CURVE_ROWS + ", model-points: " + POLICY_ROWS + "}"),
                Example.of(
                        Valuators.capital(POLICIES, 0.02),
                        "{type: capital, interest: 2%, model-points: " + POLICY_ROWS + "}"),
                Example.of(
                        Valuators.capital(POLICIES, CURVE)
                                .year(2021)
                                .lapse(Map.of("cover", List.of(0.1)))
                                .lapseTerm(Map.of("cover", 2))
                                .confidence(0.6)
                                .byCause(true)
                                .unmatched(Valuators.Unmatched.SKIP),
                        "{type: capital, by-cause: true, year: 2021, lapse: {cover: 0.1}, lapse-term: {cover: 2}, confidence: 0.6, unmatched: skip, "
                                + "interest: " + CURVE_ROWS + ", model-points: " + POLICY_ROWS + "}"),
                Example.of(
                        Valuators.hedge(Valuators.annuity(92, 0.02), Valuators.wholeLife(91, 0.03)),
                        "{type: hedge, annuity: {type: annuity, age: 92, interest: 2%}, insurance: {type: "
                                + "whole-life, age: 91, interest: 3%}}"));
    }

    private static List<Example> realBooks() {
        Costs costs =
                Costs.perPolicy(1).inflation(0.01).initial(2).ofPremiums(0.03).ofBenefits(0.04);
        String expenses =
                "cash-flows: false, expenses: {per-policy: 1, inflation: 1%, initial: 2, of-premiums: 3%, of-benefits: 4%}";
        Spouse spouse = Spouse.aged(91)
                .sex("female")
                .married(1)
                .deathInDeferral(Spouse.DeathInDeferral.NOTHING)
                .overlap(true)
                .rating(1.2);
        String couple =
                "spouse: {age: 91, sex: female, married: 1, death-in-deferral: nothing, overlap: true, rating: 1.2}, "
                        + expenses;
        String book =
                "across: sex, fractional: woolhouse, age-at: last, dates: day-first, random-deaths: true, interest: 2%, "
                        + expenses + ", model-points: " + POLICY_ROWS + "}";
        return List.of(
                Example.of(
                        Valuators.endowment(92, 5, 0.02)
                                .lives(Valuators.Lives.JOINT, spouse)
                                .expenses(costs)
                                .cashFlows(false),
                        "{type: endowment, age: 92, term: 5, interest: 2%, lives: joint, " + couple + "}"),
                Example.of(
                        Valuators.termInsurance(92, 5, 0.02)
                                .lives(
                                        Valuators.Lives.JOINT,
                                        Spouse.youngerBy(1).sex("female")),
                        "{type: term-insurance, age: 92, term: 5, interest: 2%, lives: joint, spouse: {younger-by: 1, sex: female}}"),
                Example.of(
                        Valuators.wholeLife(92, 0.02)
                                .lives(Valuators.Lives.LAST_SURVIVOR, spouse)
                                .expenses(costs)
                                .cashFlows(false),
                        "{type: whole-life, age: 92, interest: 2%, lives: last-survivor, " + couple + "}"),
                Example.of(
                        Valuators.annuity(92, 0.02)
                                .lives(Valuators.Lives.JOINT, spouse)
                                .expenses(costs)
                                .cashFlows(false)
                                .frequency(4)
                                .fractional(Valuators.Fractional.WOOLHOUSE)
                                .guarantee(2),
                        "{type: annuity, age: 92, interest: 2%, frequency: 4, fractional: woolhouse, guarantee: 2, lives: joint, "
                                + couple + "}"),
                Example.of(
                        Valuators.annuity(92, 0.02)
                                .spouse(Spouse.youngerBy(1).sex("female").share(0.5)),
                        "{type: annuity, age: 92, interest: 2%, spouse: {younger-by: 1, sex: female, share: 0.5}}"),
                Example.of(asRealBook(Valuators.portfolio(POLICIES, 0.02), costs), "{type: portfolio, " + book),
                Example.of(asRealBook(Valuators.capital(POLICIES, 0.02), costs), "{type: capital, " + book),
                Example.of(
                        Valuators.hedge(Valuators.annuity(92, 0.02), Valuators.wholeLife(91, 0.03))
                                .across("sex"),
                        "{type: hedge, across: sex, annuity: {type: annuity, age: 92, interest: 2%}, insurance: {type: whole-life, age: 91, interest: 3%}}"),
                Example.of(
                        Valuators.swap(Valuators.annuity(92, 0.02))
                                .term(3)
                                .margin(0.02)
                                .share(0.5)
                                .index(true)
                                .confidence(0.6),
                        "{type: swap, book: {type: annuity, age: 92, interest: 2%}, term: 3, margin: 2%, share: 0.5, index: true, confidence: 0.6}"));
    }

    private static <S extends Valuators.Book<S>> S asRealBook(S book, Costs costs) {
        return book.across("sex")
                .fractional(Valuators.Fractional.WOOLHOUSE)
                .ageAt(Valuators.Birthday.LAST)
                .dates(Valuators.DateOrder.DAY_FIRST)
                .randomDeaths(true)
                .expenses(costs)
                .cashFlows(false);
    }

    private static List<Example> randomWalk() {
        return List.of(
                Example.of(RandomWalkProjector.randomWalk(), "{type: random-walk}"),
                Example.of(
                        RandomWalkProjector.randomWalk()
                                .since(Map.of("cancer", 2005))
                                .jumpOff(JumpOff.OBSERVED)
                                .driftUncertainty(false),
                        "{type: random-walk, since: {cancer: 2005}, jump-off: observed, drift-uncertainty: false}"));
    }
}
