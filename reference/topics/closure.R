# The laws by glm, each with its own link, and the shares by mgcv's penalised regression.

fit_ages <- 70:89

# A Poisson likelihood in terms of rates, so that the link acts on the rate.
law_glm <- function(formula, link, cells) {
  family <- quasi(link, "mu")
  do.call(glm, list(formula, family, cells, weights = cells$exposure, mustart = cells$rate,
                    control = list(epsilon = 1e-10, maxit = 100)))
}

log_probability <- structure(class = "link-glm", list(
  linkfun = function(mu) log(-expm1(-mu)), linkinv = function(eta) -log(-expm1(eta)),
  mu.eta = function(eta) 1 / expm1(-eta), valideta = function(eta) all(eta < 0), name = "log-probability"
))

laws <- list(
  kannisto = function(cells) law_glm(rate ~ x, "logit", cells),
  `coale-kisker` = function(cells) law_glm(rate ~ x + I(x^2), "log", cells),
  `denuit-goderniaux` = function(cells) law_glm(rate ~ 0 + I((130 - x)^2), log_probability, cells),
  `gompertz-makeham` = function(cells) {
    given <- function(b) law_glm(rate ~ exp(b * (x - 80)), "identity", cells)
    given(optimize(function(b) deviance(given(b)), c(0.06, 0.13), tol = 1e-10)$minimum)
  }
)

# The log shares of three causes that go with two log-ratios, up to a constant.
links <- list(alr = rbind(diag(2), 0), clr = rbind(diag(2), -1), ilr = contr.poly(3))

# A multinomial is a Poisson model with a level for each age. Knots are evenly spaced, at most five years apart, and
# the coefficients of those past the data lie on a line, where the penalty is 0.
share_spline <- function(deaths, link, lambda) {
  basis <- function(ages, count) splines::splineDesign(70 + 19 / 4 * (-2:count), ages, 3, outer.ok = TRUE)
  cells <- list(deaths = c(deaths), age = factor(rep(fit_ages, 3)), spline = link %x% basis(fit_ages, 6))
  penalty <- diag(2) %x% crossprod(diff(diag(6), differences = 2))
  fit <- mgcv::gam(deaths ~ age + spline, quasipoisson, cells, scale = 1,
                   paraPen = list(spline = list(penalty, sp = lambda)), control = list(epsilon = 1e-12))
  known <- matrix(tail(coef(fit), 12), 6)
  extended <- rbind(known, t(known[6, ] + (known[6, ] - known[5, ]) %o% 1:8))
  shares <- function(ages) proportions(exp(basis(ages, 14) %*% extended %*% t(link)), 1)
  list(aic = deviance(fit) + 2 * sum(fit$edf), at = shares)
}

# The sum is kept, and what it leaves above the floors is shared among the causes that are above theirs.
lifted <- function(rates, floors) floors + (sum(rates) - sum(floors)) * proportions(pmax(rates - floors, 0))

# Each cause starts from its share of the law at 89, and takes the same part of every later rise as of that to 90. Of
# the three floors, only the modelled rate at 89 binds on this data.
closed_figures <- function(modelled, deaths, exposure, year, law, link, lambda) {
  ages <- c(90, 105, 120)
  fit <- laws[[law]](data.frame(x = fit_ages, rate = rowSums(modelled), exposure = exposure))
  rate <- function(ages) predict(fit, data.frame(x = ages), type = "response")
  shares <- share_spline(modelled * exposure, links[[link]], lambda)$at
  join <- rate(89:90) * shares(89:90)
  rates <- rep(1, 3) %o% join[1, ] + ((rate(ages) - rate(89)) / diff(rate(89:90))) %o% (join[2, ] - join[1, ])
  floors <- modelled["89", ] * pmin(1, sqrt(modelled["89", ] * exposure[["89"]] / 1082))
  rates <- t(apply(rates, 1, lifted, floors))
  deviance <- sum(poisson()$dev.resids(rowSums(deaths), fitted(fit) * exposure, 1))
  expected <- fitted(fit) * exposure
  likelihood <- sum(rowSums(deaths) * log(expected) - expected - lgamma(rowSums(deaths) + 1))
  aic <- 2 * (length(coef(fit)) + (law == "gompertz-makeham") - likelihood)
  of_shares <- sum(deaths * log(shares(fit_ages)))
  rbind(
    figure(paste0("table/closure/", year - 2009, "/deviance"), deviance, newton),
    if (year <= 2019) figure(paste0("table/closure/", year - 2009, "/aic"), aic, newton),
    if (year <= 2019) figure(paste0("table/closure/", year - 2009, "/share-log-likelihood"), of_shares, newton),
    figure("rate", rates, newton, colnames(deaths)[col(rates)], ages, year)
  )
}

# Two laws, fitted to the observed rates below 85 in each year, are averaged and held against the ages 85 to 89.
averaged_figures <- function(data) {
  deaths <- apply(data$deaths, 1:2, sum)
  seen <- fit_ages < 85
  rates <- sapply(colnames(deaths), function(year) {
    cells <- data.frame(x = fit_ages, rate = deaths[, year] / data$exposure[, year], exposure = data$exposure[, year])
    extended <- function(law) predict(laws[[law]](cells[seen, ]), cells[!seen, ], type = "response")
    0.75 * extended("kannisto") + 0.25 * extended("coale-kisker")
  })
  exposure <- data$exposure[!seen, ]
  deviance <- sum(poisson()$dev.resids(deaths[!seen, ], rates * exposure, 1))
  rbind(
    figure("statistic/closure-held-out-deviance", deviance, newton, "total"),
    figure("statistic/closure-held-out-sse", sum((rates - deaths[!seen, ] / exposure)^2), newton, "total")
  )
}

figures <- function() {
  data <- experience(fit_ages, 2010:2019)
  deaths <- data$deaths[, "2019", ]
  exposure <- data$exposure[, "2019"]
  modelled <- lee_carter_rates(lee_carter_fits(data), 5)
  fitted <- modelled[, "2019", ]
  projected <- modelled[, "2024", ]
  lambdas <- 10^seq(-2, 8, 0.5)
  by_aic <- function(deaths) lambdas[which.min(sapply(lambdas, function(l) share_spline(deaths, links$alr, l)$aic))]
  best <- sort(apply(data$deaths, 2, by_aic))[6]
  link_of <- c(kannisto = "alr", `gompertz-makeham` = "clr", `coale-kisker` = "ilr", `denuit-goderniaux` = "alr")
  rates_of <- function(law) {
    rows <- closed_figures(fitted, deaths, exposure, 2019, law, link_of[law], 100)
    rows[rows$figure == "rate", ]
  }
  average <- rates_of("kannisto")
  average$value <- (average$value + rates_of("coale-kisker")$value) / 2
  rbind(
    for_each(names(laws), function(law) {
      in_case(law, closed_figures(fitted, deaths, exposure, 2019, law, link_of[law], 100),
              closed_figures(projected, projected * exposure, exposure, 2024, law, link_of[law], 100))
    }),
    in_case("average", average),
    in_case("held-out", averaged_figures(data)),
    in_case("lambda-by-aic", figure("parameter/closure-lambda", best, arithmetic, year = 2019),
            closed_figures(fitted, deaths, exposure, 2019, "kannisto", "alr", best))
  )
}
