# A standard table with a scale or a model's improvement, and a book's experience by poisson.test and glm.

made_up_q <- function(ages) {
  table <- read_input("made-up-table.csv")
  table$male[match(pmin(ages, 120), table$age)]
}

# The table's probabilities, improved from 2012 year by year. The scale's last year holds for good.
scaled_q <- function(ages, years) {
  scale <- read_input("made-up-scale.csv")
  rows <- findInterval(ages, as.integer(sub("\\D.*", "", scale$age)))
  made_up_q(ages) * mapply(function(row, year) prod(1 - unlist(scale[row, paste0("X", pmin(2013:year, 2030))])),
                           rows, years)
}

annuity_due <- function(mu) sum(1.03^-(seq_along(mu) - 1) * exp(-cumsum(c(0, head(mu, -1)))))

experience_figures <- function(book, weight, suffix) {
  name <- function(measures) paste0("own/", measures, suffix)
  expected <- book$exposure * book$mu
  unit <- sum(weight^2 * expected) / sum(weight * expected)
  count <- sum(weight * book$deaths) / unit
  ratio <- count * unit / sum(weight * expected)
  fit <- relation(book, weight)
  bread <- summary(fit)$cov.unscaled
  errors <- sqrt(diag(bread %*% crossprod(model.matrix(fit) * weight * sqrt(fitted(fit))) %*% bread))
  rbind(
    figure(name(c("value", "credibility")), c(ratio, min(1, sqrt(count / 3007))), arithmetic),
    figure(name(c("lower", "upper")), qgamma(c(0.025, 0.975), count + 0:1) * ratio / count, newton),
    figure(name(c("intercept", "slope", "intercept-error", "slope-error")), c(coef(fit), errors), newton)
  )
}

relation <- function(book, weight) {
  book$weight <- weight
  glm(deaths ~ log(mu) + offset(log(exposure)), poisson, book, weights = weight, control = list(epsilon = 1e-13))
}

figures <- function() {
  data <- experience(40:100, 2000:2019, c("cancer", "external"), width = 5)
  rates <- lee_carter_rates(lee_carter_fits(data), 65)
  ages <- 65:124
  met <- rates_met(rates, 65, 2020, length(ages))
  cured <- 1 - met[, "cancer"] / 2 / rowSums(met)
  base <- rowSums(rates_met(rates, 65, 2012, length(ages), cohort = FALSE))
  modelled <- qexp(0.9 * pexp(1, qexp(made_up_q(ages - 2)) * rowSums(met) / base))
  modelled[ages >= 122] <- Inf
  scaled <- qexp(scaled_q(ages, ages - 65 + 2020))
  book <- read_input("simulated-experience.csv")
  book <- book[book$sex == "male", ]
  book$mu <- qexp(scaled_q(book$age, book$year))
  line <- coef(relation(book, book$amount))
  last <- book[book$year == 2019, ]
  exact <- poisson.test(sum(last$deaths), sum(last$exposure * last$mu))
  latest <- rowSums(data$deaths["65", as.character(2015:2019), ])
  value <- function(name, mu) figure(paste0(name, "/value"), annuity_due(mu), newton, "", 65, 2020)
  rbind(
    in_case("table", figure("rate", mean(qexp(scaled_q(65:69, rep(2040, 5)))) *
      sum(data$deaths["65", names(latest), "cancer"]) / sum(latest), arithmetic, "cancer", 65, 2040)),
    in_case(
      "fitted",
      value("modelled", modelled), value("scaled", scaled), value("adjusted", exp(line[1]) * scaled^line[2]),
      in_scenario("cancer-halved", value("modelled", modelled * cured), value("scaled", scaled * cured)),
      experience_figures(book, rep(1, nrow(book)), ""), experience_figures(book, book$amount, "-by-amounts"),
      figure(c("own/ratio", "own/lower", "own/upper"), c(exact$estimate, exact$conf.int), newton, "", "", 2019)
    )
  )
}
