# The data objects of StMoMo and demography in Graunt's tidy layout. Neither package is needed.

# The Human Mortality Database ends in 110+, and StMoMo drops the sign.
open_age_of_hmd <- 110

as_deaths <- function(x, open = NA) {
  if (inherits(x, "StMoMoData")) {
    if (!isTRUE(x$type %in% c("central", "initial"))) refuse("the StMoMoData's type must be central or initial")
    # StMoMo's initial exposure is the central one and half of the deaths.
    exposure <- if (x$type == "initial") x$Ext - x$Dxt / 2 else x$Ext
    series <- stats::setNames(list(list(deaths = x$Dxt, exposure = exposure)), x$series[1])
    return(long_layout(series, x$ages, x$years, open))
  }
  if (!inherits(x, "demogdata")) refuse("found a ", class(x)[1], "; give a StMoMoData or a demogdata")
  if (!identical(x$type, "mortality") || inherits(x, "fmforecast")) {
    refuse("the demogdata holds ", if (inherits(x, "fmforecast")) "a forecast" else x$type, "; give observed mortality")
  }
  series <- Map(function(rate, name) rate_series(rate, x[["pop"]][[name]]), x[["rate"]], names(x[["rate"]]))
  long_layout(series, x[["age"]], x[["year"]], open)
}

# Deaths divided by no exposure leave an infinite rate, from which they cannot be found again. They count as missing.
rate_series <- function(rate, exposure) {
  if (identical(dim(rate), dim(exposure))) rate[which(is.infinite(rate) & exposure == 0)] <- NA
  c(list(rate = rate), if (!is.null(exposure)) list(exposure = exposure))
}

# Each series is a list of matrices, with ages down and years across.
long_layout <- function(series, ages, years, open) {
  for (figures in unlist(series, recursive = FALSE)) {
    if (!identical(dim(figures), c(length(ages), length(years)))) {
      refuse("each matrix of the data needs ", length(ages), " rows for its ages and ", length(years), " columns")
    }
  }
  labels <- age_labels(ages, series[[1]], open)
  key <- if (all(tolower(names(series)) %in% c("female", "male", "total"))) "sex" else "group"
  frames <- lapply(seq_along(series), function(i) {
    cells <- list(year = rep(as.vector(years), each = length(ages)), age = rep(labels, length(years)))
    cells[[key]] <- rep(names(series)[i], length(cells$year))
    list2DF(c(cells, lapply(series[[i]], as.vector)))
  })
  do.call(rbind, frames)
}

# The objects hold ages as numbers. Bands and an open last age show in the row names at best.
age_labels <- function(ages, matrices, open) {
  last <- length(ages)
  rows <- rownames(matrices[[1]])
  labels <- if (any(grepl("[0-9]-[0-9]", rows))) rows else number_text(as.double(ages))
  if (isFALSE(open)) labels[last] <- closed_band(ages, labels[last])
  if (is.na(open)) {
    open <- isTRUE(grepl("+", rows[last], fixed = TRUE)) || ages[last] == open_age_of_hmd
    if (!open && looks_open(ages, matrices$exposure)) {
      caution(
        "age ", ages[last], " has more exposure than the age before, as an open band would, but is read as one year of",
        " age; decide with as_deaths(x, open = TRUE) or open = FALSE"
      )
    }
  }
  labels[last] <- paste0(sub("+", "", labels[last], fixed = TRUE), if (open) "+")
  if (all_digits(labels)) as.integer(labels) else labels
}

# A last band that has only its first age would be read as open, so it is made as wide as the one before.
closed_band <- function(ages, label) {
  ends <- utils::tail(ages, 2)
  width <- ends[length(ends)] - ends[1]
  if (width > 1 && !grepl("-", label, fixed = TRUE)) paste0(ends[2], "-", ends[2] + width - 1) else label
}

looks_open <- function(ages, exposure) {
  last <- length(ages)
  is_old_and_single <- last > 1 && ages[last] >= 75 && ages[last] - ages[last - 1] == 1
  is_old_and_single && sum(exposure[last, ], na.rm = TRUE) > sum(exposure[last - 1, ], na.rm = TRUE)
}
