# Contracts as expectations over the ways in which a policy can end, each with its own present value of payments.

policy <- function(product, age, ...) {
  modifyList(list(
    product = product, age = age, term = NA, amount = 1, count = 1, premium = 0, premium_term = NA, lapse = 0,
    causes = "", deferral = 0, frequency = 1, indexation = 0, immediate = FALSE
  ), Filter(function(value) !is.na(value), list(...)))
}

# Forward rates are constant between maturities, and the last holds beyond them.
curve_discount <- function() {
  curve <- read_input("yield-curve.csv")
  times <- c(0, curve$maturity)
  logs <- c(0, -curve$maturity * log1p(curve$rate))
  far <- tail(logs, 1) + 200 * diff(tail(logs, 2)) / diff(tail(times, 2))
  function(time) exp(approx(c(times, max(times) + 200), c(logs, far), time)$y)
}

# The expected present values, at a duration, of a policy's benefits and of a premium of 1 a year.
present_values <- function(policy, q, discount, duration = 0) {
  end <- if (is.na(policy$term)) lifetime else policy$deferral + policy$term
  years <- (duration + 1):end
  v <- function(time) discount(time) / discount(duration)
  dying <- rowSums(q)[years]
  in_force <- cumprod(c(1, (1 - dying) * (1 - policy$lapse)))[seq_along(years)]
  dies <- in_force * dying
  leaves <- in_force * (1 - dying) * ifelse(years == end, 1, policy$lapse)
  stopifnot(abs(sum(dies + leaves) - 1) < 1e-12)
  benefit <- policy$amount * (years > policy$deferral) * (1 + policy$indexation)^(years - 1 - policy$deferral)
  if (policy$product == "annuity") {
    # Of those who die in a year, the share 1 - s is alive at its fraction s.
    s <- (seq_len(policy$frequency) - !policy$immediate) / policy$frequency
    instalments <- benefit / policy$frequency * matrix(v(outer(years - 1, s, "+")), length(years))
    received <- cumsum(rowSums(instalments))
    benefits <- sum(leaves * received + dies * (received - instalments %*% s))
  } else {
    covered <- if (policy$causes == "") 1 else q[years, policy$causes] / dying
    maturity <- if (policy$product == "endowment") tail(leaves * benefit, 1) * v(end) else 0
    benefits <- sum(dies * covered * benefit * v(years)) + maturity
  }
  paying <- policy$premium_term
  if (is.na(paying)) paying <- if (policy$product == "annuity") policy$deferral else end
  c(benefits = benefits, premiums = sum((dies + leaves) * cumsum((years <= paying) * v(years - 1))))
}

cohort_probabilities <- function(rates, policy) probabilities(rates_met(rates, policy$age, 2020, lifetime))

# Reserves keep the premium that was set on the baseline's rates.
contract_figures <- function(name, policy, discount, rates, baseline) {
  at <- function(duration, rates) present_values(policy, cohort_probabilities(rates, policy), discount, duration)
  premium <- function(rates) at(0, rates)[["benefits"]] / at(0, rates)[["premiums"]]
  value <- figure(paste0(name, "/value"), at(0, rates)[["benefits"]], newton, "", policy$age, 2020)
  if (at(0, rates)[["premiums"]] == 0) return(value)
  rbind(
    value,
    figure(paste0(name, "/premium"), premium(rates), newton, "", policy$age, 2020),
    figure(paste0(name, "/reserve"), sum(at(10, rates) * c(1, -premium(baseline))), newton, "", policy$age + 10, 2030)
  )
}

book_figures <- function(rates, discount) {
  rows <- read_input("model-points.csv")
  rows <- rows[rows$sex == "male", ]
  liabilities <- function(stress) {
    sapply(seq_len(nrow(rows)), function(i) {
      held <- do.call(policy, rows[i, ])
      held$count * sum(present_values(held, stress(cohort_probabilities(rates, held)), discount) * c(1, -held$premium))
    })
  }
  best <- liabilities(identity)
  stresses <- list(
    mortality = function(q) 1.15 * q,
    longevity = function(q) 0.8 * q,
    catastrophe = function(q) rbind(q[1, ] + 0.0015 * proportions(q[1, ]), q[-1, ])
  )
  losses <- sapply(stresses, function(stress) sum(pmax(liabilities(stress) - best, 0)))
  correlations <- rbind(c(1, -0.25, 0.25), c(-0.25, 1, 0), c(0.25, 0, 1))
  capital <- sqrt(losses %*% correlations %*% losses)
  lines <- tapply(best, rows$line, sum)
  rbind(
    figure(paste0("book/", c("value", paste0("line:", names(lines)))), c(sum(best), lines), newton, year = 2020),
    figure(paste0("scr/", c("value", names(losses))), c(capital, losses), newton, year = 2020)
  )
}

# A sum over the years in which a member of 67 and a spouse of 62 can die. Five payments are guaranteed.
couple_figure <- function(rates, discount) {
  dies <- function(age) {
    q <- rowSums(cohort_probabilities(rates, policy("annuity", age)))
    cumprod(c(1, 1 - q))[seq_along(q)] * q
  }
  received <- cumsum(discount(seq_len(lifetime) - 1))
  own <- received[pmax(seq_len(lifetime), 5)]
  paid <- outer(own, received, function(member, spouse) member + 0.8 * 0.6 * pmax(spouse - member, 0))
  figure("couple/value", sum(outer(dies(67), dies(62)) * paid), newton, "", 67, 2020)
}

swap_figures <- function(rates, baseline, discount) {
  held <- policy("annuity", 67, term = 20)
  leg <- function(rates) present_values(held, cohort_probabilities(rates, held), discount)[["benefits"]]
  legs <- c(floating = leg(rates), fixed = 1.03 * leg(baseline))
  figure(paste0("swap/", c("value", names(legs))), c(-diff(legs), legs), newton, year = 2020)
}

figures <- function() {
  baseline <- lee_carter_rates(lee_carter_fits(experience(40:100, 2000:2019, c("cancer", "external"), width = 5)), 65)
  flat <- function(time) 1.03^-time
  curve <- curve_discount()
  valued <- function(rates) {
    contract <- function(name, discount, ...) contract_figures(name, policy(...), discount, rates, baseline)
    rbind(
      contract("term", flat, "term-insurance", 52, term = 20, amount = 1000, lapse = 0.04),
      contract("cancer-cover", flat, "term-insurance", 52, term = 20, causes = "cancer", indexation = 0.02),
      contract("whole", flat, "whole-life", 52, premium_term = 15),
      contract("endowment", curve, "endowment", 52, term = 20, lapse = 0.02),
      contract("due", flat, "annuity", 67),
      contract("pension", curve, "annuity", 52, deferral = 13, frequency = 12, immediate = TRUE, indexation = 0.02),
      couple_figure(rates, flat),
      swap_figures(rates, baseline, flat),
      book_figures(rates, curve)
    )
  }
  in_case("base", valued(baseline), in_scenario("cancer-halved", valued(sweep(baseline, 3, c(0.5, 1, 1), "*"))))
}
