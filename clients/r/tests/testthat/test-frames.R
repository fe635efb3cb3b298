# Conversions, which need no launcher.

file_of <- function(...) {
  file <- tempfile()
  writeLines(c(...), file)
  file
}

test_that("each kind of column is written as it is meant", {
  frame <- data.frame(
    age = factor(c("65", NA)), count = c(1e5, NaN), day = as.Date(c("2020-02-29", NA)),
    time = as.POSIXct(c("2020-02-29", NA), tz = "Asia/Tokyo"), smoker = c(TRUE, NA), text = c("NA", NA),
    latin = iconv(c("\u00e9", NA), "UTF-8", "latin1"), row.names = c("a", "b")
  )
  expected <- c("\"65\",100000,\"2020-02-29\",\"2020-02-29\",\"true\",'NA,\"\u00e9\"", ",,,,,,")
  expect_equal(csv_lines(frame, "data")[-1], expected)
})

test_that("random numbers keep every bit", {
  set.seed(1)
  numbers <- exp(rnorm(5000, 0, 20))
  expect_identical(as.numeric(csv_lines(data.frame(numbers), "data")[-1]), numbers)
})

test_that("results have numbers for ages and text for names", {
  frame <- read_result(file_of("case,age,year,group", "1,85+,2019,010", "2,80-84,2019,'=x"))
  expect_identical(frame, data.frame(
    case = c("1", "2"), age = c(85L, 80L), year = 2019L, group = c("010", "=x"), `age-band` = c("85+", "80-84"),
    check.names = FALSE
  ))
  late <- read_result(file_of("group,value", rep("1,1", sample_rows), "a,2"))
  expect_equal(list(unique(late$group), sum(late$value)), list(c("1", "a"), sample_rows + 2))
  expect_equal(dim(read_result(file_of("case,age,passed"))), c(0, 3))
})

test_that("suppressed counts are counted", {
  file <- file_of("year,age,region,cause,deaths,exposure", "2019,60,'NA,10,Suppressed,5")
  expect_warning(frame <- read_tidy(file), "1 suppressed")
  expect_identical(unname(as.list(frame)), list(2019L, 60L, "NA", "10", NA_real_, 5))
})

test_that("JSON reads back", {
  texts <- c("", "a \"b\" \\u0041 \\", "\t\n", "\u00e9\U1F600", "[", "}")
  for (text in texts) expect_identical(parse_json(json_string(text)), text)
  expect_identical(
    parse_json("{\"a\" : [ 1.5E-3, true, null, [ ] ], \"b\\n\" : { \"c\" : \"\\/\" } }"),
    list(a = list(0.0015, TRUE, NULL, list()), "b\n" = list(c = "/"))
  )
})

test_that("what has no meaning is refused", {
  local_folder()
  refused <- function(message, ...) expect_error(run(..., out = "out"), message, class = "graunt_input_error")
  refused("simulation.paths: found NA", list(simulation = list(paths = NA)))
  refused("some items have no name", list("auto", horizon = 3))
  refused("model: found a function", list(model = mean))
  refused("manifest: found data", deaths)
  refused("column exposure: found a difftime", list(), data.frame(exposure = as.difftime(365, units = "days")))
  refused("needs names", list(), matrix(1))
  refused("needs its key", list(), deaths, settings = list(1))
  expect_false(dir.exists("out"))
})

stmomo <- function(ages, type = "central", exposure = c(100, 80)) {
  structure(class = "StMoMoData", list(
    Dxt = matrix(c(10, 20, 8, NA), 2, dimnames = list(ages, 2018:2019)), Ext = matrix(exposure, 2, 2),
    ages = ages, years = 2018:2019, type = type, series = "male", label = "Nowhere"
  ))
}

test_that("StMoMo's exposure becomes central", {
  expect_equal(as_deaths(stmomo(60:61)), data.frame(
    year = rep(2018:2019, each = 2), age = 60:61, sex = "male", deaths = c(10, 20, 8, NA), exposure = c(100, 80)
  ))
  expect_equal(as_deaths(stmomo(60:61, "initial"))$exposure, c(95, 70, 96, NA))
  expect_error(as_deaths(stmomo(60:61, NULL)), "central or initial")
  expect_error(as_deaths(modifyList(stmomo(60:61), list(ages = 60:62))), "3 rows")
})

test_that("an open age is known, stated or asked about", {
  expect_equal(as_deaths(stmomo(109:110))$age[2], "110+")
  expect_equal(as_deaths(stmomo(109:110), open = FALSE)$age[2], 110)
  expect_equal(as_deaths(stmomo(89:90), open = TRUE)$age[2], "90+")
  expect_warning(as_deaths(stmomo(89:90, exposure = c(100, 400))), "open = TRUE")
})

test_that("a demogdata may end in a closed band, and have an infinite rate where no one is exposed", {
  data <- structure(class = "demogdata", list(
    type = "mortality", year = 2019, age = c(75, 80, 85),
    rate = list(male = matrix(c(0.25, Inf, Inf))), pop = list(male = matrix(c(8, 4, 0)))
  ))
  frame <- as_deaths(data, open = FALSE)
  expect_identical(frame$age, c("75", "80", "85-89"))
  expect_identical(frame$rate, c(0.25, Inf, NA))
})

test_that("a demogdata must hold observed mortality", {
  expect_error(as_deaths(structure(list(type = "fertility"), class = "demogdata")), "holds fertility")
  expect_error(as_deaths(structure(list(type = "mortality"), class = c("fmforecast", "demogdata"))), "a forecast")
})
