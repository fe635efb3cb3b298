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

figures <- function() {
  rates <- lee_carter_rates(lee_carter_fits(experience(40:100, 2000:2019, c("cancer", "external"), width = 5)), 65)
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
    in_scenario("cancer-halved", figure("cohort/value", expectancy(halved), newton, "", 67, 2020))
  )
}
