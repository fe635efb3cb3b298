# The commands. Their help pages are in man.

run <- function(manifest, data = NULL, settings = list(), out = NULL, strict = FALSE, threads = NULL, plugins = NULL,
                progress = NULL) {
  command <- c("run", if (strict) "--strict", flags("threads", threads))
  write_results(out, function(inputs, where) {
    call_study(c(command, where), inputs, manifest, data, settings, plugins, progress)
  })
}

backtest <- function(manifest, data = NULL, settings = list(), out = NULL, threads = NULL, plugins = NULL,
                     progress = NULL) {
  command <- c("backtest", flags("threads", threads))
  write_results(out, function(inputs, where) {
    call_study(c(command, where), inputs, manifest, data, settings, plugins, progress)
  })
}

check <- function(manifest, data = NULL, settings = list(), plugins = NULL, signal = TRUE) {
  inputs <- open_inputs(tempfile("graunt-"))
  on.exit(close_inputs(inputs))
  reply <- call_study("check", inputs, manifest, data, settings, plugins)
  if (signal || !reply$status %in% c(0, 2)) conclude(reply)
  data.frame(
    kind = rep(c("error", "warning"), c(length(reply$errors), length(reply$warnings))),
    text = c(reply$errors, reply$warnings)
  )
}

compare <- function(a, b, out = NULL, plugins = NULL) {
  folder_of <- function(run, key) if (inherits(run, "graunt_results")) own_folder(run) else full_name(run, key)
  write_results(out, function(inputs, where) {
    call_graunt(c("compare", folder_of(a, "a"), folder_of(b, "b"), where, change_flags(inputs, list(), plugins)))
  })
}

# The arguments after the dots are matched in full, so that no key is taken for one of them.
read_data <- function(file, exposure = NULL, ..., plugins = NULL) {
  inputs <- open_inputs(tempfile("graunt-"))
  on.exit(unlink(inputs$folder, recursive = TRUE))
  tidy <- file.path(inputs$folder, "tidy.csv")
  conclude(call_graunt(c(
    "data", input_files(inputs, file, "file"), flags("exposure", input_files(inputs, exposure, "exposure")),
    change_flags(inputs, list(...), plugins), flags("out", tidy)
  )))
  read_tidy(tidy)
}

# `command` is given the inputs and the flag that names the folder, and gives its reply.
write_results <- function(out, command) {
  scratch <- if (is.null(out)) new_scratch()
  folder <- if (is.null(out)) scratch$folder else full_name(out, "out")
  earlier <- read_record(folder)
  inputs <- open_inputs(folder)
  on.exit(close_inputs(inputs))
  reply <- command(inputs, flags("out", folder))
  is_written <- reply$status %in% c(0, 3) || !identical(read_record(folder), earlier)
  results <- if (is_written) new_results(folder, reply$summary, scratch)
  conclude(reply, results)
  results
}

# A temporary folder, which is removed when this object goes.
new_scratch <- function() {
  scratch <- list2env(list(folder = tempfile("graunt-")), parent = emptyenv())
  reg.finalizer(scratch, remove_scratch)
  scratch
}

remove_scratch <- function(scratch) unlink(scratch$folder, recursive = TRUE)

call_study <- function(command, inputs, manifest, data, settings, plugins, progress = FALSE) {
  if (is_table(manifest)) refuse("manifest: found data; give a list or a file's name, then the data")
  is_file <- is.character(manifest) && is.null(names(manifest))
  text <- if (is_file) "" else manifest_json(inputs, manifest)
  arguments <- c(
    command, if (is_file) full_name(manifest, "manifest") else "-",
    flags("data", input_files(inputs, data, "data")), change_flags(inputs, settings, plugins)
  )
  call_graunt(arguments, text, if (is.null(progress)) is_watched() else progress)
}

change_flags <- function(inputs, settings, plugins) {
  keys <- names(settings)
  if (sum(nzchar(keys)) < length(settings)) refuse("each setting needs its key as a name")
  values <- vapply(seq_along(keys), function(i) manifest_json(inputs, settings[[i]], keys[i]), "")
  c(flags("set", sprintf("%s=%s", keys, values)), flags("plugins", input_files(inputs, plugins, "plugins")))
}

flags <- function(name, values) sprintf("--%s=%s", name, as.character(values))
