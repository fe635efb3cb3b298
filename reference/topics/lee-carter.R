# Lee-Carter by gnm and by svd, with the random walk, and the two methods that hold rates level.

term_figures <- function(fit, cause, relative) {
  ages <- c("55", "65", "89")
  years <- c("2000", "2019")
  rbind(
    figure("parameter/alpha", fit$alpha[ages], relative, cause, ages),
    figure("parameter/beta", fit$beta[ages], relative, cause, ages),
    figure("parameter/kappa", fit$kappa[years], relative, cause, year = years)
  )
}

poisson_figures <- function(fit, cause) {
  model <- fit$model
  likelihood <- sum(dpois(model$y, fitted(model), log = TRUE))
  steps <- summary(lm(diff(fit$kappa) ~ 1))
  rbind(
    term_figures(fit, cause, newton),
    figure("statistic/parameters", model$rank, 0, cause),
    figure(paste0("statistic/", c("deviance", "log-likelihood", "aic", "bic")),
           c(deviance(model), likelihood, c(2, log(length(model$y))) * model$rank - 2 * likelihood), newton, cause),
    figure(c("parameter/drift", "parameter/drift/se", "parameter/volatility"),
           c(coef(steps)[1:2], steps$sigma), newton, cause)
  )
}

# Two years without weight: the drift still counts them.
excluded_figures <- function(causes) {
  fits <- lee_carter_fits(experience(55:89, setdiff(2000:2019, 2008:2009), causes))
  across_gap <- function(kappa, horizon) {
    random_walk(setNames(approx(names(kappa), kappa, 2000:2019)$y, 2000:2019), horizon)
  }
  rate_figures(lee_carter_rates(fits, 21, across_gap), 65, c(2008, 2019, 2040), newton)
}

# A path's index is normal, with the variance of its shocks and of its drift, which rwf's intervals hold too.
path_figures <- function(causes) {
  fits <- lee_carter_fits(experience(55:89, 2000:2019, causes, width = 5))
  medians <- lee_carter_rates(fits, 21)
  for_each(names(fits), function(cause) {
    walk <- rwf(unname(fits[[cause]]$kappa), 21, drift = TRUE, level = 90)
    sd <- abs(fits[[cause]]$beta["65"]) * (walk$upper[21] - walk$mean[21]) / qnorm(0.95)
    for_each(c(0.05, 0.95), function(p) quantile_figures(medians["65", "2040", cause], sd, p, 4000, cause, 65, 2040))
  })
}

figures <- function() {
  named <- c("cancer", "circulatory", "dementia")
  data <- experience(55:89, 2000:2019, named)
  causes <- causes_of(data$deaths)
  fits <- lee_carter_fits(data)
  svd_fits <- lee_carter_fits(data, svd_lee_carter)
  rates <- lee_carter_rates(fits, 21)
  last <- observed_rates(data)[, "2019", ]
  since_2010 <- function(kappa, horizon) random_walk(kappa[as.character(2010:2019)], horizon)
  rbind(
    in_case("poisson", for_each(causes, function(cause) poisson_figures(fits[[cause]], cause)),
            rate_figures(rates, c(55, 65, 89), c(2000, 2040), newton)),
    in_case("svd", for_each(causes, function(cause) term_figures(svd_fits[[cause]], cause, arithmetic)),
            rate_figures(lee_carter_rates(svd_fits, 21), 65, 2040, arithmetic)),
    in_case("common-drift", figure(
      "parameter/beta", sapply(fits, function(fit) fit$beta["65"] * mean(diff(fit$kappa)) / -0.2), newton, causes, 65
    )),
    in_case("observed-jump-off",
            rate_figures(sweep(rates, c(1, 3), last / rates[, "2019", ], "*"), 65, c(2020, 2040), newton)),
    in_case("since", rate_figures(lee_carter_rates(fits, 21, since_2010), 65, 2040, newton)),
    in_case("level", figure("rate", rates["65", "2019", ], newton, causes, 65, 2040)),
    in_case("observed", rate_figures(observed_rates(data), 65, 2005, arithmetic),
            figure("rate", last["65", ], arithmetic, causes, 65, 2040)),
    in_case("excluded", excluded_figures(named)),
    in_case("paths", path_figures(named))
  )
}
