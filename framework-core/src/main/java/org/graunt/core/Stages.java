package org.graunt.core;

import org.graunt.core.backtest.Backtester;
import org.graunt.core.pipeline.Pipeline;
import org.graunt.core.planning.Planner;

/** What a study goes through: it is planned, and then run or backtested. */
record Stages(Planner planner, Pipeline pipeline, Backtester backtester) {}
