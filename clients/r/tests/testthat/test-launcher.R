# Launchers that are missing, old or cut short. Shell scripts stand in for them.

skip_on_os("windows")

launcher <- function(...) {
  file <- tempfile()
  writeLines(c("#!/bin/sh", ...), file)
  Sys.chmod(file, "755")
  c(GRAUNT = file)
}

says <- function(line) paste("echo", shQuote(line), ">&2")

starts <- function(level) says(sprintf('{"kind": "start", "version": "0.1.9", "level": %d}', level))

fails <- function(variables, message, class = "graunt_launcher_error") {
  testthat::expect_error(withr::with_envvar(variables, graunt::run(list())), message, class = class)
}

test_that("a missing launcher is named", {
  fails(c(GRAUNT = "/no/graunt"), "GRAUNT is /no/graunt, which is not a program")
  fails(c(GRAUNT = "", PATH = "/no"), "not on the PATH; set the variable GRAUNT")
})

test_that("a missing Java is named", {
  skip_without_graunt()
  fails(c(JAVA_HOME = "/no/java"), "JAVA_HOME")
})

test_that("an older launcher is named", {
  message <- "is Graunt 0.1.9, and this package needs 0.2.0"
  fails(launcher('[ "$1" = --version ] && echo "Graunt 0.1.9, API level 1" && exit', says("Usage"), "exit 2"), message)
  fails(launcher(starts(1)), message)
})

test_that("a Java that is killed is an error", {
  fails(launcher(starts(2), says("last words"), "kill -9 $$"), "last words", "graunt_error")
})

test_that("progress is heard while the command runs", {
  local_folder()
  script <- launcher(
    starts(3), says('{"kind": "new"}'), says('{"kind": "progress", "share": 0.42}'),
    "for i in $(seq 100); do [ -e 0.42 ] && exit 0; sleep 0.1; done; exit 1"
  )
  reply <- withr::with_envvar(script, call_graunt("run", progress = function(share) file.create(format(share))))
  expect_equal(reply$status, 0)
})
