# Net and crude rates from Carriere's differential equations, which need the copula alone and not its generator.
# With h the causes' cumulative net hazards, a crude rate is the net rate times the elasticity of the copula at exp(-h).

# The elasticities of a copula in u, v and w, by symbolic differentiation.
elasticities <- function(copula, theta = NULL) {
  differentiated <- deriv(copula, c("u", "v", "w"), function(u, v, w, theta) NULL)
  function(h) {
    survival <- exp(-h)
    joint <- differentiated(survival[1], survival[2], survival[3], theta)
    c(attr(joint, "gradient")) * survival / c(joint)
  }
}

gaussian_elasticities <- function(correlation) {
  below <- function(z, sigma) c(mvtnorm::pmvnorm(upper = z, sigma = sigma, algorithm = mvtnorm::TVPACK(1e-10)))
  function(h) {
    z <- qnorm(-h, log.p = TRUE)
    given <- sapply(1:3, function(i) {
      below(z[-i] - correlation[-i, i] * z[i], correlation[-i, -i] - tcrossprod(correlation[-i, i]))
    })
    given * exp(-h) / below(z, correlation)
  }
}

# Kendall's tau is 1 + 4 times the integral of the inverse generator over its slope.
frank_theta <- function(tau) {
  ratio <- function(u, theta) log(expm1(-theta * u) / expm1(-theta)) * expm1(theta * u) / theta
  kendall <- function(theta) 1 + 4 * integrate(ratio, 0, 1, theta, rel.tol = 1e-12)$value
  uniroot(function(theta) kendall(theta) - tau, c(1, 10), tol = 1e-12)$root
}

# Across a year of constant crude rates: the net rates. Gumbel's elasticity is undefined at h = 0, so it starts later.
net_by_ode <- function(elasticity) {
  function(h, crude) {
    start <- if (all(h == 0)) 1e-10 else 0
    slope <- function(time, h, unused) list(ifelse(crude > 0, crude / elasticity(h), 0))
    deSolve::lsoda(h + start * crude, c(start, 1), slope, NULL, rtol = 1e-11, atol = 1e-14)[2, -1] - h
  }
}

# Across a year of constant net rates: the mean crude rates.
crude_by_quadrature <- function(elasticity) {
  function(h, net) {
    sapply(1:3, function(i) {
      along <- Vectorize(function(time) elasticity(pmax(h + time * net, 1e-300))[i])
      net[i] * integrate(along, 0, 1, rel.tol = 1e-7)$value
    })
  }
}

# The other direction of either, by Broyden's method. A cause without deaths has a rate of 0 both ways.
inverted <- function(convert) {
  function(h, target) {
    live <- target > 0
    rates <- target
    miss <- function(rates) log(convert(h, rates) / target)[live]
    jacobian <- diag(sum(live))
    error <- miss(rates)
    for (iteration in 1:100) {
      if (max(abs(error)) < 1e-8) return(rates)
      step <- -solve(jacobian, error)
      rates[live] <- rates[live] * exp(step)
      error <- miss(rates)
      jacobian <- jacobian + error %o% step / sum(step^2)
    }
    stop("no rates give ", toString(target))
  }
}

# The Archimedean copulas hold crude rates constant within a year of age, and the Gaussian one net rates.
constant_crude <- function(copula, theta = NULL) {
  to_net <- net_by_ode(elasticities(copula, theta))
  list(to_net = to_net, to_crude = inverted(to_net), tolerance = newton)
}

constant_net <- function(correlation, tolerance) {
  to_crude <- crude_by_quadrature(gaussian_elasticities(correlation))
  list(to_net = inverted(to_crude), to_crude = to_crude, tolerance = tolerance)
}

# Both take and give a matrix of age and cause.
net_rates <- function(crude, copula) {
  net <- 0 * crude
  for (age in seq_len(nrow(crude))) net[age, ] <- copula$to_net(colSums(net), crude[age, ])
  net
}

crude_rates <- function(net, copula, age) copula$to_crude(colSums(net[seq_len(age - 1), , drop = FALSE]), net[age, ])

copula_figures <- function(crude, copula) {
  net <- net_rates(crude, copula)
  shocked <- function(factor, shown) {
    for_each(c(2, 10), function(age) {
      rates <- crude_rates(sweep(net, 2, c(1, factor, 1), "*"), copula, age)
      figure("rate", rates[shown], copula$tolerance, colnames(crude)[shown], rownames(crude)[age], 2019)
    })
  }
  rbind(
    figure("alone/net", pexp(colSums(net)), copula$tolerance, colnames(crude), 80, 2019),
    in_scenario("halved", shocked(0.5, 1:3)),
    in_scenario("cured", shocked(0, c(1, 3)))
  )
}

# Lee-Carter on net rates along cohorts, whose years before the data take the first year's rates.
net_fit_figures <- function(copula) {
  data <- experience(80:89, 2000:2019)
  crude <- observed_rates(data)
  net <- crude
  for (start in 1991:2019) {
    cohort <- net_rates(rates_met(crude, 80, start, 10), copula)
    for (k in which((start + 0:9) %in% 2000:2019)) net[k, as.character(start + k - 1), ] <- cohort[k, ]
  }
  fits <- sapply(causes_of(net), function(cause) {
    poisson_lee_carter(data$deaths[, , cause], data$deaths[, , cause] / net[, , cause])
  }, simplify = FALSE)
  projected <- lee_carter_rates(fits, 10)
  for_each(c(2005, 2029), function(year) {
    figure("rate", crude_rates(rates_met(projected, 80, year - 9, 10), copula, 10), newton, causes_of(net), 89, year)
  })
}

figures <- function() {
  crude <- observed_rates(experience(80:89, 2018:2019))[, "2019", ]
  copulas <- list(
    independent = constant_crude(~ u * v * w),
    clayton = constant_crude(~ (u^-theta + v^-theta + w^-theta - 2)^(-1 / theta), 4),
    frank = constant_crude(
      ~ -log1p(expm1(-theta * u) * expm1(-theta * v) * expm1(-theta * w) / expm1(-theta)^2) / theta, frank_theta(0.4)
    ),
    gumbel = constant_crude(~ exp(-sqrt(log(u)^2 + log(v)^2 + log(w)^2))),
    nested = constant_crude(~ ((u^-3 + v^-3 - 1)^(0.5 / 3) + w^-0.5 - 1)^(-1 / 0.5)),
    # docs/dependence.md states 0.1% for the quadrature, and as much again for the default Sobol points.
    gaussian = constant_net(toeplitz(c(1, 0.4, 0.4)), 0.001),
    `gaussian-matrix` = constant_net(rbind(c(1, 0.5, -0.2), c(0.5, 1, 0.1), c(-0.2, 0.1, 1)), 0.002)
  )
  rbind(
    for_each(names(copulas), function(name) in_case(name, copula_figures(crude, copulas[[name]]))),
    in_case("fitted-on-net", net_fit_figures(copulas$clayton))
  )
}
