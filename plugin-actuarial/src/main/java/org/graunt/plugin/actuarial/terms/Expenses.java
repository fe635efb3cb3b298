package org.graunt.plugin.actuarial.terms;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.life.PerCent;

/** What it costs to run a policy. */
public record Expenses(
        @Option(
                value = "The cost of one policy at the start of each year in force.",
                orElse = "0",
                min = 0,
                max = Sums.LARGEST)
        double perPolicy,

        @Option(value = "The yearly growth of that cost, as 0.02 for 2%.", orElse = "0")
        double inflation,

        @Option(value = "The cost of one policy once, at the valuation.", orElse = "0", min = 0, max = Sums.LARGEST)
        double initial,

        @Option(value = "The share of each premium that goes in costs.", orElse = "0", min = 0, max = 0.9)
        double ofPremiums,

        @Option(value = "The cost of paying a benefit, as a share of it.", orElse = "0", min = 0, max = 0.9)
        double ofBenefits) {

    public static final String OPTION = "The costs of running a policy; none if left out.";
    public static final Expenses NONE = new Expenses(0, 0, 0, 0, 0);

    public Expenses {
        YieldCurve.yearlyRate("inflation", inflation);
    }

    /** Rates that may be percentages without their sign. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (inflation > YieldCurve.HIGHEST_USUAL) {
            warnings.add(PerCent.doubt("expenses.inflation", inflation, " a year"));
        }
        if (ofBenefits > YieldCurve.HIGHEST_USUAL) {
            warnings.add(PerCent.doubt("expenses.of-benefits", ofBenefits, " of each benefit"));
        }
        return warnings;
    }
}
