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

closed_figures <- function(deaths, exposure, year, law, link, lambda) {
  ages <- c(90, 105, 120)
  fit <- laws[[law]](data.frame(x = fit_ages, rate = rowSums(deaths) / exposure, exposure = exposure))
  rates <- predict(fit, data.frame(x = ages), type = "response") * share_spline(deaths, links[[link]], lambda)$at(ages)
  rbind(
    figure(paste0("table/closure/", year - 2009, "/deviance"), deviance(fit), newton),
    figure("rate", rates, newton, colnames(deaths)[col(rates)], ages, year)
  )
}

figures <- function() {
  data <- experience(fit_ages, 2010:2019)
  deaths <- data$deaths[, "2019", ]
  exposure <- data$exposure[, "2019"]
  projected <- lee_carter_rates(lee_carter_fits(data), 5)[, "2024", ] * exposure
  lambdas <- 10^seq(-2, 8, 0.5)
  best <- lambdas[which.min(sapply(lambdas, function(lambda) share_spline(deaths, links$alr, lambda)$aic))]
  link_of <- c(kannisto = "alr", `gompertz-makeham` = "clr", `coale-kisker` = "ilr", `denuit-goderniaux` = "alr")
  rbind(
    for_each(names(laws), function(law) {
      in_case(law, closed_figures(deaths, exposure, 2019, law, link_of[law], 100),
              closed_figures(projected, exposure, 2024, law, link_of[law], 100))
    }),
    in_case("lambda-by-aic", figure("parameter/closure-lambda", best, arithmetic, year = 2019),
            closed_figures(deaths, exposure, 2019, "kannisto", "alr", best))
  )
}
