package org.graunt.plugin.extrapolation.closure.fit;

import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.jspecify.annotations.Nullable;

/** The options of {@code top-down}. */
public record TopDownOptions(
        @Option(value = "The law that all-cause rates follow above the modelled ages.", orElse = "kannisto")
        Law law,

        @Option(
                value =
                        "The log-ratios of cause shares whose roughness is penalised; only ilr ignores the order of the causes.",
                orElse = "alr")
        Link link,

        @Option(
                value = "The first age of the open band that ends the closed table.",
                orElse = "120",
                min = 1,
                max = 150)
        int maxAge,

        @Option(
                "The modelled ages on which law and shares are fitted. Left out: the oldest 10 below any open band, any others from 90, and at least three bands.")
        @Nullable
        Span fitAges,

        @Option(
                value = "For denuit-goderniaux, the age at which death is certain; above max-age. Left out: 130.",
                min = 1,
                max = 200)
        @Nullable
        Integer omega,

        @Option(
                value =
                        "The weight of the penalty on rough cause shares. Left out: the median of the choices by AIC in the years with data.",
                min = ShareSpline.LIGHTEST,
                max = ShareSpline.HEAVIEST)
        @Nullable
        Double lambda,

        @Option(
                value = "The most years of age between the knots of the shares' splines.",
                orElse = "5",
                min = 1,
                max = 50)
        int knotSpacing,

        @Option(value = JOIN, min = 1, max = 150) @Nullable Integer join) {
    /** The help for a closure's {@code join}. */
    public static final String JOIN =
            "The first age that the closure serves. Modelled ages from there on are replaced, and their"
                    + " deaths test the closure. Left out: the age after the last modelled one, or the start of an open band.";

    private static final int USUAL_OMEGA = 130;

    public TopDownOptions {
        if (omega != null && law != Law.DENUIT_GODERNIAUX) {
            throw new InputException("omega belongs to the law denuit-goderniaux, but the law is " + law.id()
                    + "; remove omega or change the law");
        }
        int limit = omega == null ? USUAL_OMEGA : omega;
        if (law == Law.DENUIT_GODERNIAUX && limit <= maxAge) {
            throw new InputException("max-age is " + maxAge + " but denuit-goderniaux has an infinite rate at omega, "
                    + limit + "; lower max-age or raise omega");
        }
    }

    TopDownOptions withLambda(double fixed) {
        return new TopDownOptions(law, link, maxAge, fitAges, omega, fixed, knotSpacing, join);
    }

    public int limitingAge() {
        return omega == null ? USUAL_OMEGA : omega;
    }
}
