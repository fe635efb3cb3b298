# The models that share an index between causes, by gnm.

# Lee-Carter on the total, then on each cause with the common term as an offset.
li_lee <- function(data) {
  common <- poisson_lee_carter(all_causes(data$deaths), data$exposure)
  trend <- exp(outer(common$beta, random_walk(common$kappa, 10)))
  own <- lee_carter_fits(list(deaths = data$deaths, exposure = data$exposure * trend[, colnames(data$exposure)]))
  settling <- function(kappa, horizon) {
    before <- kappa[-length(kappa)]
    coefficient <- min(coef(lm(kappa[-1] ~ before))[2], 0.98)
    intercept <- mean(kappa[-1] - coefficient * before)
    followed_by(kappa, filter(rep(intercept, horizon), coefficient, "recursive", init = kappa[length(kappa)]))
  }
  rbind(
    figure("statistic/deviance", sapply(own, function(fit) deviance(fit$model)), newton, names(own)),
    rate_figures(lee_carter_rates(own, 10, settling) * c(trend), c(60, 85), c(2000, 2019, 2029), newton)
  )
}

three_way <- function(data) {
  causes <- causes_of(data$deaths)
  cells <- for_each(causes, function(cause) cbind(cells_of(data$deaths[, , cause], data$exposure), cause = cause))
  cells$cause <- factor(cells$cause, causes)
  total <- svd_lee_carter(all_causes(data$deaths), data$exposure)
  start <- c(apply(log(observed_rates(data)), c(1, 3), mean), rep(1, length(causes)), total$beta, total$kappa)
  cells$series <- interaction(cells$age, cells$cause)
  model <- gnm(deaths ~ -1 + offset(log(exposure)) + series + Mult(cause, age, year), family = poisson, data = cells,
               start = start, tolerance = 1e-8, verbose = FALSE)
  stopifnot(model$converged)
  logs <- array(log(fitted(model) / cells$exposure), dim(data$deaths), dimnames(data$deaths))
  # Each log rate is linear in the one index, so it can take the random walk itself.
  rates <- exp(aperm(apply(logs, c(1, 3), random_walk, 10), c(2, 1, 3)))
  rbind(
    figure("statistic/deviance", deviance(model), newton, "total"),
    figure("statistic/parameters", model$rank, 0, "total"),
    rate_figures(rates, c(60, 85), c(2000, 2019, 2029), newton)
  )
}

figures <- function() {
  data <- experience(60:89, 2000:2019, width = 5)
  rbind(in_case("li-lee", li_lee(data)), in_case("three-way", three_way(data)))
}
