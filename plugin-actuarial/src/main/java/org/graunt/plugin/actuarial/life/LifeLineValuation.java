package org.graunt.plugin.actuarial.life;

import java.util.List;
import org.graunt.api.Valuation;
import org.graunt.api.data.Surface;

/** A valuation that follows lives along their life lines, and warns where those lean on the open age band. */
public abstract class LifeLineValuation implements Valuation {
    public static final String YEARS = "years";
    public static final String MONEY = "money";

    public final List<LifeLine> lifeLines;
    private final List<String> warnings;

    public LifeLineValuation(List<LifeLine> lifeLines, Surface baseline) {
        this(lifeLines, LifeLine.warnings(lifeLines, baseline));
    }

    public LifeLineValuation(List<LifeLine> lifeLines, List<String> warnings) {
        this.lifeLines = lifeLines;
        this.warnings = warnings;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
