# Whittaker-Henderson graduation by mgcv's penalised likelihood, and convergence from its definition.

roughness <- function(size, order) crossprod(diff(diag(size), differences = order))

# A Poisson fit whose coefficients have these penalties, with their weights given or chosen by REML.
penalised <- function(deaths, exposure, design, penalties, weights = NULL) {
  cells <- list(y = c(deaths), lived = c(exposure), design = design)
  mgcv::gam(y ~ design - 1 + offset(log(lived)), poisson, cells, method = "REML",
            paraPen = list(design = c(penalties, list(sp = weights))),
            control = list(epsilon = 1e-11, newton = list(conv.tol = 1e-9)))
}

surface <- function(deaths, exposure, weights = NULL) {
  ages <- nrow(deaths)
  years <- ncol(deaths)
  penalties <- list(diag(years) %x% roughness(ages, 2), roughness(years, 2) %x% diag(ages))
  penalised(deaths, exposure, diag(ages * years), penalties, weights)
}

# The constraints are met by taking the period and cohort effects from the higher orthogonal polynomials' space.
improvement_form <- function(deaths, exposure, weights) {
  cells <- cells_of(deaths, exposure)
  free_of <- function(size, degree) MASS::Null(cbind(1, poly(seq_len(size), degree)))
  bases <- list(diag(nrow(deaths)), diag(nrow(deaths)), free_of(ncol(deaths), 1), free_of(sum(dim(deaths)) - 1, 2))
  by_age <- model.matrix(~ age - 1, cells)
  terms <- list(by_age, by_age * (cells$t - mean(cells$t)), model.matrix(~ year - 1, cells),
                model.matrix(~ factor(t - x) - 1, cells))
  penalties <- lapply(1:4, function(j) {
    blocks <- lapply(bases, function(basis) 0 * crossprod(basis))
    blocks[[j]] <- t(bases[[j]]) %*% roughness(nrow(bases[[j]]), c(3, 3, 2, 3)[j]) %*% bases[[j]]
    as.matrix(Matrix::bdiag(blocks))
  })
  penalised(deaths, exposure, do.call(cbind, Map(`%*%`, terms, bases)), penalties, weights)
}

# Carries a matrix of age and year from the year `from` to 2049, by a function of the first improvements and the step.
carried <- function(values, from, improvement) {
  last <- values[, as.character(from)]
  first <- 1 - last / values[, as.character(from - 1)]
  falls <- sapply(seq_len(2049 - from), function(step) 1 - improvement(first, step))
  future <- last * t(apply(falls, 1, cumprod))
  colnames(future) <- (from + 1):2049
  cbind(values, future[, as.character(2020:2049)])
}

by_cubic <- function(rates) {
  ages <- ages_of(rates)
  long_term <- approxfun(c(65, 100), c(0.02, 0.0025), rule = 2)
  blend <- function(from, to, step, years) splinefunH(c(0, years), c(1, 0), c(0, 0))(step) * (from - to) + to
  -log(1 - carried(1 - exp(-rates), 2019, function(first, step) {
    (blend(first, long_term(ages), step, 10) +
       blend(first[pmax(seq_along(ages) - step, 1)], long_term(ages + max(20 - step, 0)), step, 20)) / 2
  }))
}

by_geometric <- function(rates) {
  carried(rates, 2017, function(first, step) 0.01 + (step < 25) * 0.8^step * (first - 0.01))
}

figures <- function() {
  data <- experience(65:79, 2008:2019, causes = "cancer")
  deaths <- data$deaths[, , "cancer"]
  rows <- function(fit, carry, years, relative) {
    rates <- by_cause("cancer", function(cause) carry(fitted(fit) / data$exposure))
    rbind(figure("statistic/parameters", sum(fit$edf), relative, "cancer"),
          rate_figures(rates, c(65, 72, 79), years, relative))
  }
  years <- c(2008, 2019, 2020, 2027, 2049)
  reml <- surface(deaths, data$exposure)
  rbind(
    in_case("cubic", rows(surface(deaths, data$exposure, c(1e3, 1e5)), by_cubic, years, newton)),
    in_case("reml", rows(reml, identity, c(2008, 2019), search)),
    in_case("apci", rows(improvement_form(deaths, data$exposure, c(1e4, 1e6, 1e5, 5e4)), by_geometric, years, newton))
  )
}
