# Life-table figures by numerical integration of the survival curve. `met` is a matrix of policy year and cause.

survival_curve <- function(met) {
  hazard <- approxfun(0:nrow(met), c(0, cumsum(rowSums(met))))
  function(time) exp(-hazard(time))
}

# The integral of f over each year in turn, as the rates step between years.
yearly <- function(f, years) sapply(seq_len(years), function(k) integrate(f, k - 1, k, rel.tol = 1e-11)$value)

person_years <- function(met) yearly(survival_curve(met), nrow(met))
crude_probabilities <- function(met) colSums(met * person_years(met))

table_figures <- function(met) {
  lived <- person_years(met)
  alive <- survival_curve(met)
  for_each(c(60, 85, 100), function(age) {
    from <- age - 60
    to <- if (age == 100) lifetime else from + 5
    figure(paste0("life/", c("value", "survivors", "deaths", "death-probability", "person-years")),
           c(sum(lived[(from + 1):lifetime]) / alive(from), 1e5 * alive(from), 1e5 * (alive(from) - alive(to)),
             1 - alive(to) / alive(from), 1e5 * sum(lived[(from + 1):to])), newton, "", age, 2019)
  })
}

chiang_figures <- function(met) {
  causes <- colnames(met)
  dying <- function(kept) 1 - survival_curve(met[, kept, drop = FALSE])(nrow(met))
  rbind(
    figure("chiang/value", crude_probabilities(met), newton, causes, 65, 2019),
    figure("chiang/net", sapply(causes, dying), newton, causes, 65, 2019),
    figure("chiang/net-without", sapply(-seq_along(causes), dying), newton, causes, 65, 2019),
    figure("chiang/partial-crude", crude_probabilities(met[, -1]), newton, causes[-1], 65, 2019)
  )
}

# Pollard's parts of the change in life expectancy from `before` to `after`.
parts <- function(before, after) {
  alive <- survival_curve(before)
  later <- c(rev(cumsum(rev(person_years(before)))), 0)
  remaining <- Vectorize(function(time) {
    (integrate(alive, time, ceiling(time), rel.tol = 1e-11)$value + later[ceiling(time) + 1]) / alive(time)
  })
  others <- survival_curve(after)
  colSums((before - after) * yearly(function(time) others(time) * remaining(time), nrow(before)))
}

# Vaupel and Canudas-Romo's paces from their definitions on a fine grid of ages, by Simpson's rule over the way.
gradual_figures <- function(before, after) {
  step <- 1 / 1000
  cell <- rep(seq_len(nrow(before)), each = 1 / step)
  paces <- sapply(0:16 / 16, function(share) {
    met <- (1 - share) * before + share * after
    alive <- survival_curve(met)((seq_along(cell) - 0.5) * step)
    remaining <- (rev(cumsum(rev(alive))) - alive / 2) * step / alive
    density <- met[cell, ] * alive * step
    progress <- ((before - after) / met)[cell, ]
    level <- sum(progress * density) * sum(remaining * density)
    c(colSums(progress * remaining * density), level)
  })
  change <- drop(paces %*% c(1, rep(c(4, 2), 7), 4, 1)) / 48
  rbind(
    figure("gradual/by-cause", head(change, -1), newton, colnames(before), 65, 2019),
    figure("gradual/level", tail(change, 1), newton, "", 65, 2019)
  )
}

# Chiang's table for six bands of five years.
abridged_figures <- function(rates, fraction) {
  q <- 5 * rates / (1 + (1 - fraction) * 5 * rates)
  alive <- cumprod(c(1, 1 - q))
  rbind(
    figure("abridged/death-probability", q, newton, "", seq(60, 85, 5), 2019),
    figure("abridged/value", sum(5 * alive[-1] - 5 * fraction * diff(alive)), newton, "", 60, 2019)
  )
}

age_at_death_figures <- function(met) {
  alive <- survival_curve(met)
  deaths <- met * person_years(met)
  means <- colSums(met * yearly(function(time) time * alive(time), nrow(met))) / colSums(deaths)
  median <- uniroot(function(time) alive(time) - 0.5, c(0, 50), tol = 1e-10)$root
  rbind(
    figure("ages/deaths-by-cause", 1e5 * deaths[16, ], newton, colnames(met), 80, 2020),
    figure("ages/mean-age-at-death", 65 + means, newton, colnames(met), 65, 2020),
    figure("ages/median-age-at-death", 65 + median, newton, "total", 65, 2020)
  )
}

population_figures <- function(data, rates) {
  causes <- causes_of(rates)
  people <- data$exposure[, "2019"]
  # The European standard from age 40; its 95+ is shared between the data's last two bands.
  european <- c(7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000, 2500, 1500, 800, 200 * prop.table(tail(people, 2)))
  standardised <- function(met, weights) 1e5 * apply(met, 2, weighted.mean, weights)
  reference <- as.character(2010:2014)
  expected <- apply(data$deaths[, reference, ], c(1, 3), sum) / rowSums(data$exposure[, reference]) * people
  excess <- data$deaths[, "2019", ] - expected
  rbind(
    figure("european/value", standardised(rates[, "2025", ], european), newton, causes, 40, 2025),
    figure("own/value", standardised(rates[3:6, "2019", ], data$exposure[3:6, "2005"]), newton, causes, 50, 2019),
    figure("excess/value", colSums(excess), arithmetic, causes, "", 2019),
    figure("excess/by-age", colSums(excess[c("70", "75"), ]), arithmetic, causes, 70, 2019),
    figure("excess/cumulative", colSums(excess + people * rates[, "2020", ] - expected), newton, causes, "", 2020)
  )
}

figures <- function() {
  data <- experience(40:100, 2000:2019, c("cancer", "external"), width = 5)
  rates <- lee_carter_rates(lee_carter_fits(data), 65)
  causes <- causes_of(rates)
  period <- function(age, year, count = lifetime) rates_met(rates, age, year, count, cohort = FALSE)
  expectancy <- function(met) sum(person_years(met))
  cohort <- rates_met(rates, 67, 2020, lifetime)
  halved <- sweep(cohort, 2, c(0.5, 1, 1), "*")
  before <- period(65, 2000)
  after <- period(65, 2019)
  in_case(
    "base",
    figure("period/value", c(expectancy(period(40, 2019)), expectancy(period(67, 2019))), newton, "", c(40, 67), 2019),
    figure("cohort/value", expectancy(cohort), newton, "", 67, 2020),
    figure("curtate/value", sum(survival_curve(period(67, 2020))(1:20)), newton, "", 67, 2020),
    table_figures(period(60, 2019)),
    chiang_figures(period(65, 2019, 15)),
    figure("ever/value", crude_probabilities(rates_met(rates, 65, 2020, lifetime)), newton, causes, 65, 2020),
    figure("gain/value", expectancy(after) - expectancy(before), newton, "", 65, 2019),
    figure("gain/by-cause", (parts(before, after) - parts(after, before)) / 2, newton, causes, 65, 2019),
    gradual_figures(before, after),
    abridged_figures(all_causes(rates)[as.character(seq(60, 85, 5)), "2019"], 0.52),
    age_at_death_figures(rates_met(rates, 65, 2020, lifetime)),
    population_figures(data, rates),
    in_scenario("cancer-halved", figure("cohort/value", expectancy(halved), newton, "", 67, 2020))
  )
}
