# The multinomial logit by VGAM's vglm, and on empirical log-odds by lm.

# Deaths by cause and then survivors, of the lives at the start of the year, with a row for each cell.
outcomes <- function(data) {
  deaths <- apply(data$deaths, 3, c)
  cbind(deaths, survivors = c(data$exposure) - rowSums(deaths) / 2)
}

# Survivors may end in a half and vglm wants whole counts, so it fits two copies of the population. That leaves the
# coefficients as they are, doubles the deviance and halves the variances.
logit_fit <- function(data, formula) {
  cells <- cells_of(data$exposure, data$exposure)
  cells$t <- cells$t - 2000
  cells$counts <- 2 * outcomes(data)
  VGAM::vglm(update(formula, counts ~ .), VGAM::multinomial, cells, criterion = "coefficients", epsilon = 1e-8)
}

# Rates from log-odds against survival, which have a column for each cause.
odds_figures <- function(log_odds, causes, ages, years) {
  rates <- forces(exp(log_odds) / (1 + rowSums(exp(log_odds))))
  figure("rate", rates, newton, causes[col(rates)], ages, years)
}

likelihood_figures <- function(data) {
  causes <- causes_of(data$deaths)
  formula <- ~ t + x + I(x^2) + I(x^3) + I(t * x^2) + I(t * x^3)
  fit <- logit_fit(data, formula)
  smaller <- logit_fit(data, update(formula, ~ . - I(t * x^3)))
  names <- rep(paste0("parameter/", c("intercept", "t", "x", "x^2", "x^3", "t*x^2", "t*x^3")), each = length(causes))
  errors <- sqrt(2 * diag(VGAM::vcov(fit)))
  at <- expand.grid(x = c(35, 65, 84), t = c(0, 16, 30))
  rbind(
    figure(names, VGAM::coef(fit), newton, causes),
    figure(paste0(names, "/se"), errors, newton, causes),
    figure(c("statistic/deviance", "statistic/test-chi-squared"),
           c(VGAM::deviance(fit), VGAM::deviance(smaller) - VGAM::deviance(fit)) / 2, newton, "total"),
    odds_figures(VGAM::predict(fit, at), causes, at$x, at$t + 2000),
    in_scenario("frozen", odds_figures(VGAM::predict(fit, data.frame(x = c(35, 84), t = 20)), causes, c(35, 84), 2030))
  )
}

least_squares_figures <- function(data) {
  causes <- causes_of(data$deaths)
  counts <- outcomes(data)
  cells <- for_each(causes, function(cause) {
    cbind(cells_of(data$exposure, data$exposure), cause = cause, odds = log(counts[, cause] / counts[, "survivors"]))
  })
  cells$t <- cells$t - 2000
  fit <- lm(odds ~ cause + cause:t + age, cells)
  described <- summary(fit)
  slopes <- coef(described)[paste0("cause", causes, ":t"), ]
  ahead <- sapply(causes, function(cause) predict(fit, data.frame(cause = cause, t = 30, age = c("35", "75"))))
  f <- anova(lm(odds ~ cause + age, cells), fit)$F[2]
  rbind(
    figure("parameter/t", slopes[, 1], arithmetic, causes),
    figure("parameter/t/se", slopes[, 2], arithmetic, causes),
    figure(paste0("statistic/", c("r-squared", "adjusted-r-squared", "residual-sd", "test-f", "jarque-bera")),
           c(described$r.squared, described$adj.r.squared, described$sigma, f,
             tseries::jarque.bera.test(residuals(fit))$statistic), arithmetic, "total"),
    odds_figures(ahead, causes, c(35, 75), 2030)
  )
}

figures <- function() {
  rbind(
    in_case("likelihood", likelihood_figures(experience(35:84, 2000:2016))),
    in_case("least-squares", least_squares_figures(experience(35:84, 2000:2016, width = 10)))
  )
}
