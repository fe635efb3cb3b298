# The commands, against the launcher that GRAUNT names.

skip_without_graunt()

test_that("the manual's code runs, and gives what the StMoMo script defines", {
  local_folder()
  checkout <- Sys.getenv("GRAUNT_CHECKOUT")
  skip_if(checkout == "", "GRAUNT_CHECKOUT names no checkout")
  file.symlink(file.path(checkout, "examples"), "examples")
  read_page <- function(name) paste(readLines(file.path(checkout, "docs", name)), collapse = "\n")
  blocks_of <- function(page) regmatches(page, gregexpr("(?s)(?<=```r\n).*?(?=```)", page, perl = TRUE))[[1]]
  page <- read_page("r.md")
  blocks <- blocks_of(page)
  expect_equal(blocks_of(read_page("python.md")), blocks[1])
  manual <- new.env()
  for (block in blocks[-1]) quietly(eval(parse(text = block), manual))
  expect_match(page, sprintf("The central value is %.4f,", manual$pension$central), fixed = TRUE)
  expect_length(manual$liability, 1000)
  expect_equal(manual$results$cash_flows$benefits[1], 20000)
  expect_equal(system2(Sys.getenv("GRAUNT"), c("replay", "results/book/run.json"), stdout = FALSE, stderr = FALSE), 0)

  for (line in parse(text = blocks[1])) if (identical(line[[2]], quote(annuity))) eval(line, manual)
  total <- subset(manual$results$rates, cause == "total")
  expect_equal(manual$annuity(tapply(total$central, total[c("age", "year")], sum)), manual$pension$central)
})

test_that("labels and digits come back, in any locale", {
  local_folder()
  labels <- c("NA", "010", "=x", "1e3", "Z\u00fcrich, \"Ost\"", "\u65e5\u672c")
  frame <- merge(deaths, data.frame(region = factor(labels)))
  frame$year <- as.double(frame$year)
  frame$deaths[4] <- NA
  study <- list(
    data = list(ages = 60:68, exclude_years = integer(), weights = c("2012" = 1)),
    model = "lee-carter",
    horizon = 5,
    valuations = list("007" = list(type = "annuity", age = 60, term = 2, interest = 0.1 / 3, amount = 1e5)),
    scenarios = setNames(list(list(steps = list(type = "shock", factor = 0.5))), "-1 \U1F600")
  )
  withr::with_locale(c(LC_CTYPE = "C"), withr::with_options(list(OutDec = ","), {
    heard <- capture_warnings(results <- run(study, frame))
    values <- subset(results$values, measure == "value")
  }))

  expect_gt(length(heard), 0)
  expect_setequal(heard, results$warnings)
  expect_setequal(values$population, labels)
  expect_setequal(values$valuation, "007")
  expect_setequal(values$scenario, c("baseline", "-1 \U1F600"))
  expected <- 1e5 * (1 + exp(-0.01 * exp(-0.2)) / (1 + 0.1 / 3))
  expect_equal(values$central[values$scenario == "baseline"], rep(expected, 6))
  expect_identical(results$record$manifest$valuations$`007`$interest, 0.1 / 3)

  past <- subset(results$rates, scenario == "baseline" & cause == "total")
  both <- merge(past, frame, by.x = c("population", "year", "age"), by.y = c("region", "year", "age"))
  expect_equal(nrow(both), 9 * 10 * 6)
  expect_lte(max(abs(both$observed / (both$deaths / both$exposure) - 1), na.rm = TRUE), .Machine$double.eps)
  expect_equal(sum(is.na(both$observed)), 1)
  expect_type(results$checks$passed, "logical")
  expect_error(results$paths, "no table 'paths'; they have .*values")
  expect_output(print(results), "Tables: .*rates")

  shown <- NULL
  withr::with_options(list(viewer = function(file) shown <<- readLines(file, 1)), show_report(results))
  expect_equal(shown, "<!DOCTYPE html>")
  skip_if_not_installed("repr")
  frame <- "^<iframe [^<>]*srcdoc=\"&lt;!DOCTYPE[^\"]*+\"></iframe>$"
  expect_true(grepl(frame, repr::repr_html(results), perl = TRUE, useBytes = TRUE))
  skip_if_not_installed("knitr")
  knitr::opts_knit$set(rmarkdown.pandoc.to = "html")
  knitted <- knitr::knit(text = "```{r}\nresults\n```", quiet = TRUE)
  expect_true(grepl("```{=html}\n<iframe", knitted, fixed = TRUE, useBytes = TRUE))
})

test_that("a folder keeps its results until a run succeeds", {
  local_folder()
  skip_on_os("windows")
  writeLines(c("model: lee-carter", "horizon: 3"), "study.yaml")
  first <- quietly(run("study.yaml", deaths, out = "out"))
  files <- tools::md5sum(dir("out", recursive = TRUE, full.names = TRUE))

  # The signal goes to R alone, as an editor's does.
  interrupt <- function(share) if (dir.exists("out/.graunt/new")) tools::pskill(Sys.getpid(), tools::SIGINT)
  endless <- list(simulation.paths = 1e6, horizon = 300)
  ended <- tryCatch(
    run("study.yaml", deaths[-(1:10), ], endless, out = "out", progress = interrupt),
    interrupt = function(condition) "interrupted"
  )
  expect_equal(ended, "interrupted")
  expect_equal(tools::md5sum(dir("out", recursive = TRUE, full.names = TRUE)), files)
  expect_equal(max(first$rates$year), 2022)

  # This run would be refused if the last one still held the folder.
  shocked <- transform(deaths, deaths = deaths * ifelse(year == 2019, 1.3, 1))
  failed <- error_of(run("study.yaml", shocked, out = "out", strict = TRUE))
  expect_s3_class(failed, "graunt_check_error")
  expect_false(all(failed$results$checks$passed))
  expect_length(dir("out/frames"), 1)
  expect_error(first$fit, "has been replaced")
  expect_error(graunt::compare(first, "out"), "has been replaced")
  expect_equal(read_results("out")$fit, failed$results$fit)
})

test_that("the populations that did not fail come with the error, and go with it", {
  frame <- rbind(cbind(deaths, sex = "male"), cbind(subset(deaths, year == 2019), sex = "female"))
  failed <- error_of(run(list(model = "lee-carter"), frame))
  expect_s3_class(failed, "graunt_input_error")
  expect_setequal(failed$results$rates$population, "male")
  folder <- failed$results$folder
  rm(failed)
  gc()
  expect_false(dir.exists(folder))
})

test_that("two runs are compared", {
  study <- list(model = "lee-carter", valuations = list(a = list(type = "annuity", age = 60, term = 1, interest = 0)))
  changed <- quietly(graunt::compare(run(study, deaths), run(study, deaths, list(valuations.a.amount = 3))))
  expect_equal(subset(changed$compare_values, measure == "value" & statistic == "central")$difference, 2)
  expect_type(changed$compare_basis$where, "character")
})

test_that("a backtest takes matrices", {
  as_matrix <- function(figures) tapply(figures, deaths[c("age", "year")], sum)
  study <- list(
    data = list(exposure = as_matrix(deaths$exposure)), model = "lee-carter", simulation = list(paths = 20),
    backtest = list(origins = 2016, horizon = 3), cases = list(trend = list(), flat = list(model = "observed"))
  )
  scores <- subset(quietly(backtest(study, as_matrix(deaths$deaths), threads = 1))$backtest, metric == "deviance")
  expect_lt(max(scores$value[scores$case == "trend"]), 1e-3)
  expect_gt(max(scores$value[scores$case == "flat"]), 10)
})

test_that("check gives every mistake", {
  failed <- error_of(check(list(model = "lee-karter", data = list(ages = c(60, 69))), deaths))
  expect_setequal(sub(":.*", "", failed$problems), c("data.ages", "model"))
  found <- check(list(model = "lee-carter"), transform(deaths, year = ISOdate(year, 1, 1, 0)), signal = FALSE)
  expect_equal(found$kind[1], "error")
  expect_match(found$text[1], "frame-data.csv line 2.*calendar year.*'2010-01-01'")
})

test_that("a demogdata's rates become deaths, and its open age stays open", {
  ages <- c("98", "99", "100+")
  cells <- function(...) matrix(c(...), 3, dimnames = list(ages, 2019))
  data <- structure(class = "demogdata", list(
    type = "mortality", label = "Nowhere", lambda = 0, year = 2019L, age = c(98, 99, 100),
    rate = list(female = cells(0.25, NA, 0.5), male = cells(0.5, 0.5, 0.75)),
    pop = list(male = cells(20, 10, 8), female = cells(40, 0, 30))
  ))
  frame <- quietly(read_data(data, select = list(sex = "male")))
  expected <- data.frame(year = 2019L, age = ages, sex = "male", deaths = c(10, 5, 6), exposure = c(20, 10, 8))
  expect_equal(frame[names(expected)], expected)
})
