package org.graunt.plugin.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.graunt.api.Fit;
import org.graunt.api.Plugin;
import org.graunt.api.data.Experience;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.testkit.RealData;
import org.graunt.testkit.strict.StrictPluginContract;
import org.junit.jupiter.api.Test;

class MultinomialPluginTest extends StrictPluginContract {
    @Override
    protected Plugin plugin() {
        return new MultinomialPlugin();
    }

    /** The values are those of R's VGAM, which was given survivors rounded to whole numbers. */
    @Test
    void agreesWithVgamOnTheUnitedStates() {
        Experience data = RealData.experience(
                "usa.csv",
                "{select: {sex: male}, ages: 35-84, years: 2000-2016, causes: {infectious: infectious, cancer: cancer,"
                        + " circulatory: circulatory, respiratory: respiratory, external: external, other: rest}}");
        Fit fit = Cases.fit(Cases.logit("t", "x", "x^2", "x^3", "t*x^2", "t*x^3"), data);
        double[] probabilities = {0.00051783753, 0.0050532411, 0.0043791885, 0.0013469410, 0.00098201367, 0.0030293019};
        double total = fit.fitted().total(30, 16);
        for (int cause = 0; cause < probabilities.length; cause++) {
            assertThat(-Math.expm1(-total) * fit.fitted().get(cause, 30, 16) / total)
                    .isCloseTo(probabilities[cause], withinPercentage(1e-2));
        }
        Estimate intercept = Cases.parameter(fit, Label.of("intercept").withCause("infectious"));
        Estimate trend = Cases.parameter(fit, Label.of("t").withCause("infectious"));
        assertThat(intercept.value()).isCloseTo(-21.04243, withinPercentage(1e-2));
        assertThat(trend.value()).isCloseTo(-0.2650865, withinPercentage(1e-2));
        assertThat(intercept.standardError()).as("to the four digits known").isCloseTo(0.1375, within(5e-5));
        assertThat(trend.standardError()).as("to the four digits known").isCloseTo(0.002468, within(5e-7));
        assertThat(Cases.statistic(fit, "deviance")).isCloseTo(38209.7, withinPercentage(1e-2));
    }
}
