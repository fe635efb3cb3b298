# Turns R's values into a manifest's, and data frames into files.

# Frames are kept under `frames` in the folder of results, so that the run can be replayed and compared. Each is filed
# under its checksum, so a run that fails leaves those of the earlier run as they were.
open_inputs <- function(folder) {
  list2env(list(folder = folder, files = listed_frames(folder), is_new = !dir.exists(folder)))
}

# Removes the frames that run.json no longer lists.
close_inputs <- function(inputs) {
  unused <- setdiff(inputs$files, listed_frames(inputs$folder))
  unlink(unused, expand = FALSE)
  for (folder in c(dirname(unused), dirname(dirname(unused)), if (inputs$is_new) inputs$folder)) {
    if (length(dir(folder, all.files = TRUE, no.. = TRUE)) == 0) unlink(folder, recursive = TRUE, expand = FALSE)
  }
}

listed_frames <- function(folder) {
  files <- names(read_record(folder)$inputs)
  file.path(folder, grep("^frames/[0-9a-f]{16}/frame-[A-Za-z0-9-]*[.]csv$", files, value = TRUE))
}

is_table <- function(value) is.data.frame(value) || is.matrix(value) || inherits(value, c("StMoMoData", "demogdata"))

write_frame <- function(inputs, frame, key) {
  lines <- csv_lines(if (is.data.frame(frame) || is.matrix(frame)) frame else as_deaths(frame), key)
  draft <- tempfile()
  on.exit(unlink(draft))
  writeLines(lines, draft, useBytes = TRUE)
  checksum <- unname(tools::md5sum(draft))
  name <- paste0("frame-", gsub("[^A-Za-z0-9]+", "-", sub(".*[.]", "", key), perl = TRUE), ".csv")
  file <- file.path(inputs$folder, "frames", substr(checksum, 1, 16), name)
  inputs$files <- c(inputs$files, file)
  if (!identical(unname(tools::md5sum(file)), checksum)) {
    dir.create(dirname(file), recursive = TRUE, showWarnings = FALSE)
    if (!file.copy(draft, file, overwrite = TRUE)) refuse(file, " cannot be written; choose another `out`")
  }
  file
}

# The names of a file or a frame, or of a list of those.
input_files <- function(inputs, value, key) {
  vapply(if (is_table(value)) list(value) else value, USE.NAMES = FALSE, FUN.VALUE = "", function(item) {
    if (is_table(item)) write_frame(inputs, item, key) else full_name(item, key)
  })
}

# A file's full name, which no command takes for a flag.
full_name <- function(name, key) {
  if (!is.character(name) || length(name) != 1 || is.na(name)) {
    refuse(key, ": found a ", class(name)[1], " of length ", length(name), " in place of a file's name or a table")
  }
  name <- path.expand(name)
  if (grepl("^([A-Za-z]:)?[/\\\\]", name)) name else file.path(getwd(), name)
}

# A value as one line of JSON, in which every scalar is text: Graunt's keys decide what it means.
manifest_json <- function(inputs, value, key = "") {
  if (is.null(value)) {
    return("null")
  }
  if (is_table(value)) {
    return(json_string(write_frame(inputs, value, key)))
  }
  if (is.list(value) && !inherits(value, "POSIXlt")) {
    keys <- if (is.null(names(value))) rep(key, length(value)) else sub("^[.]", "", paste0(key, ".", names(value)))
    items <- vapply(seq_along(value), function(i) manifest_json(inputs, value[[i]], keys[i]), "")
    return(if (length(value) == 0) "{}" else json_collection(items, names(value), key))
  }
  vector_json(value, key)
}

vector_json <- function(value, key) {
  text <- value_text(value, key)
  if (anyNA(text)) refuse(key, ": found NA; give a value, or NULL for the default")
  items <- json_string(text)
  if (length(items) == 1 && is.null(names(value))) items else json_collection(items, names(value), key)
}

json_collection <- function(items, names, key) {
  if (is.null(names)) {
    return(paste0("[", paste(items, collapse = ", "), "]"))
  }
  if (!all(nzchar(names))) refuse(if (nzchar(key)) key else "manifest", ": some items have no name; name all or none")
  paste0("{", paste(json_string(names), items, sep = ": ", collapse = ", "), "}")
}
