# All causes together under the models of StMoMo: the linear ones by glm, the others by gnm.

# The cells without those of the three oldest and the three youngest cohorts.
clipped <- function(cells) {
  born <- cells$t - cells$x
  cells[born >= min(born) + 3 & born <= max(born) - 3, ]
}

# A basis, with a row for each year of birth, of the cohort effects that hold no polynomial of this degree.
cohort_basis <- function(cells, degree) {
  born <- sort(unique(cells$t - cells$x))
  basis <- MASS::Null(outer(born - mean(born), 0:degree, "^"))
  rownames(basis) <- born
  basis
}

with_cohorts <- function(cells, basis) {
  cells$cohort <- basis[as.character(cells$t - cells$x), ]
  cells
}

terms_named <- function(model, pattern) unname(coef(model)[grep(pattern, names(coef(model)))])
cohort_effects <- function(model, basis) drop(basis %*% terms_named(model, "^cohort"))

poisson_glm <- function(formula, cells) {
  glm(update(formula, ~ . + offset(log(exposure))), poisson, cells, control = list(epsilon = 1e-11))
}

# The least-squares AR(1) forecast of a series about a given mean.
autoregression <- function(series, centre, count) {
  fit <- ar.ols(unname(series) - centre, aic = FALSE, order.max = 1, demean = FALSE, intercept = FALSE)
  centre + c(predict(fit, unname(series) - centre, n.ahead = count, se.fit = FALSE))
}

integrated_cohorts <- function(gamma) {
  steps <- diff(gamma)
  followed_by(gamma, gamma[length(gamma)] + cumsum(autoregression(steps, mean(steps), 13)))
}

# Rates to ten years ahead, from age loadings and period indices in matching columns, and any cohort effects.
projected <- function(cells, alpha, loadings, indices, gamma = NULL, weight = 1, rate = exp) {
  indices <- matrix(indices, nlevels(cells$year), dimnames = list(levels(cells$year), NULL))
  logs <- alpha + loadings %*% t(apply(indices, 2, random_walk, 10))
  rownames(logs) <- levels(cells$age)
  if (!is.null(gamma)) logs <- logs + weight * gamma[as.character(outer(-ages_of(logs), years_of(logs), "+"))]
  by_cause("all", function(cause) rate(logs))
}

cbd <- function(cells) {
  z <- unique(cells$x) - mean(cells$x)
  model <- poisson_glm(deaths ~ -1 + year + year:z, cbind(cells, z = z[cells$age]))
  list(model = model, rates = projected(cells, 0, cbind(1, z), coef(model)))
}

apc <- function(cells) {
  basis <- cohort_basis(clipped(cells), 1)
  model <- poisson_glm(deaths ~ -1 + age + year + cohort, with_cohorts(clipped(cells), basis))
  alpha <- terms_named(model, "^age")
  gamma <- integrated_cohorts(cohort_effects(model, basis))
  list(model = model, rates = projected(cells, alpha, cbind(alpha * 0 + 1), c(0, terms_named(model, "^year")), gamma))
}

m7 <- function(cells) {
  z <- unique(cells$x) - mean(cells$x)
  basis <- cohort_basis(clipped(cells), 2)
  kept <- with_cohorts(clipped(cbind(cells, z = z[cells$age])), basis)
  model <- poisson_glm(deaths ~ -1 + year + year:z + year:I(z^2) + cohort, kept)
  gamma <- cohort_effects(model, basis)
  gamma <- followed_by(gamma, autoregression(gamma, 0, 13))
  list(model = model, rates = projected(cells, 0, cbind(1, z, z^2), terms_named(model, "^year"), gamma))
}

# M6, or M8 where the cohort effect has a weight at each age.
cbd_with_cohorts <- function(cells, degree, weight = rep(1, nlevels(cells$age))) {
  z <- unique(cells$x) - mean(cells$x)
  basis <- cohort_basis(clipped(cells), degree)
  kept <- with_cohorts(clipped(cbind(cells, z = z[cells$age])), basis)
  kept$cohort <- kept$cohort * weight[kept$age]
  model <- poisson_glm(deaths ~ -1 + year + year:z + cohort, kept)
  gamma <- integrated_cohorts(cohort_effects(model, basis))
  list(model = model, rates = projected(cells, 0, cbind(1, z), terms_named(model, "^year"), gamma, weight))
}

# Levels by age, indices that are 0 in the first year, and cohort effects with no quadratic trend.
with_levels <- function(cells, loadings, logit = FALSE) {
  basis <- cohort_basis(clipped(cells), 2)
  kept <- with_cohorts(clipped(cells), basis)
  later <- model.matrix(~year, kept)[, -1]
  kept$index <- do.call(cbind, lapply(seq_len(ncol(loadings)), function(i) later * loadings[kept$age, i]))
  model <- if (logit) {
    glm(cbind(deaths, exposure - deaths / 2) ~ -1 + age + index + cohort, quasibinomial, kept,
        control = list(epsilon = 1e-11))
  } else {
    poisson_glm(deaths ~ -1 + age + index + cohort, kept)
  }
  indices <- rbind(0, matrix(terms_named(model, "^index"), ncol = ncol(loadings)))
  gamma <- cohort_effects(model, basis)
  gamma <- followed_by(gamma, autoregression(gamma, 0, 13))
  rate <- if (logit) function(logits) plogis(logits) / (1 - plogis(logits) / 2) else exp
  list(model = model, rates = projected(cells, terms_named(model, "^age"), loadings, indices, gamma, rate = rate))
}

two_factors <- function(cells, logs) {
  parts <- svd(logs - rowMeans(logs), 2, 2)
  start <- list(rowMeans(logs), parts$u[, 1], parts$d[1] * parts$v[, 1], parts$u[, 2], parts$d[2] * parts$v[, 2])
  model <- gnm(deaths ~ -1 + offset(log(exposure)) + age + instances(Mult(age, year), 2), family = poisson,
               data = cells, start = unlist(start), tolerance = 1e-8, verbose = FALSE)
  stopifnot(model$converged)
  terms <- relist(unname(coef(model)), start)
  rates <- projected(cells, terms[[1]], cbind(terms[[2]], terms[[4]]), c(terms[[3]], terms[[5]]))
  list(model = model, rates = rates)
}

# Least squares, and then the index at which a measure of each year's rates is the observed one.
adjusted <- function(cells, deaths, exposure, measure) {
  fit <- svd_lee_carter(deaths, exposure)
  kappa <- sapply(seq_along(fit$kappa), function(t) {
    target <- measure(deaths[, t] / exposure[, t], exposure[, t])
    uniroot(function(k) measure(exp(fit$alpha + fit$beta * k), exposure[, t]) - target, c(-50, 50), tol = 1e-12)$root
  })
  rate_figures(projected(cells, fit$alpha, cbind(fit$beta), kappa), c(55, 85), c(2005, 2029), newton)
}

years_lived <- function(rates, exposure) sum(-diff(exp(-cumsum(c(0, rates)))) / rates)

# First without a linear trend in the cohort effects; then freely, which is kept if it converges with a modest trend.
renshaw_haberman <- function(cells, lee_carter) {
  start <- lee_carter[c("alpha", "beta", "kappa")]
  fitted_from <- function(terms, gamma, basis) {
    model <- gnm(deaths ~ -1 + offset(log(exposure)) + age + Mult(age, year) + cohort, family = poisson,
                 data = with_cohorts(clipped(cells), basis), start = c(terms, gamma %*% basis), tolerance = 1e-8,
                 verbose = FALSE)
    list(model = model, terms = coef(model)[seq_along(terms)], gamma = cohort_effects(model, basis))
  }
  basis <- cohort_basis(clipped(cells), 1)
  held <- fitted_from(unlist(start), numeric(nrow(basis)), basis)
  free <- suppressWarnings(fitted_from(held$terms, held$gamma, cohort_basis(clipped(cells), 0)))
  fit <- if (free$model$converged && abs(coef(lm(free$gamma ~ seq_along(free$gamma)))[2]) <= 0.1) free else held
  terms <- relist(unname(fit$terms), start)
  gamma <- integrated_cohorts(fit$gamma)
  list(model = fit$model, rates = projected(cells, terms$alpha, cbind(terms$beta), terms$kappa, gamma))
}

fit_figures <- function(fit, cause = "all") {
  rbind(
    figure("statistic/deviance", deviance(fit$model), newton, cause),
    figure("statistic/parameters", fit$model$rank, 0, cause),
    rate_figures(fit$rates, c(55, 65, 85), c(2005, 2015, 2029), newton),
    rate_figures(fit$rates, 65, 2019, newton)
  )
}

figures <- function() {
  data <- experience(55:89, 2000:2019, NULL, "all")
  cells <- cells_of(data$deaths[, , 1], data$exposure)
  fits <- lee_carter_fits(data)
  plain <- list(model = fits$all$model, rates = lee_carter_rates(fits, 10))
  # For all causes together the free Renshaw-Haberman fit does not converge; for this cause it does.
  respiratory <- experience(55:89, 2000:2019, "respiratory", NULL)
  free <- renshaw_haberman(cells_of(respiratory$deaths[, , 1], data$exposure), lee_carter_fits(respiratory)[[1]])
  ages <- 55:89
  deaths <- data$deaths[, , 1]
  rbind(
    in_case("m6", fit_figures(cbd_with_cohorts(cells, 1))),
    in_case("m8", fit_figures(cbd_with_cohorts(cells, 0, 110 - ages))),
    in_case("plat", fit_figures(with_levels(cells, cbind(1, 72 - ages, pmax(72 - ages, 0))))),
    in_case("gapc", fit_figures(with_levels(cells, cbind(1, ages, pmax(ages - 80, 0)), logit = TRUE))),
    in_case("two-factors", fit_figures(two_factors(cells, log(deaths / data$exposure)))),
    in_case("to-deaths", adjusted(cells, deaths, data$exposure, crossprod)),
    in_case("to-life-expectancy", adjusted(cells, deaths, data$exposure, years_lived)),
    in_case("lee-carter", fit_figures(plain)),
    in_case("three-way", fit_figures(plain, "total")),
    in_case("cbd", fit_figures(cbd(cells))),
    in_case("apc", fit_figures(apc(cells))),
    in_case("m7", fit_figures(m7(cells))),
    in_case("renshaw-haberman", fit_figures(renshaw_haberman(cells, fits$all))),
    in_case("renshaw-haberman-free", fit_figures(free))
  )
}
