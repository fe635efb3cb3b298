# Computes the reference values: Rscript reference/run.R [FOLDER [TOPIC...]]
# Left out, the folder is reference/values and the topics are all. Run it from the project's root.
options(warn = 2)
for (file in list.files("reference/shared", full.names = TRUE)) source(file)

arguments <- commandArgs(TRUE)
folder <- if (length(arguments) > 0) arguments[1] else "reference/values"
topics <- if (length(arguments) > 1) arguments[-1] else sub("[.]R$", "", list.files("reference/topics", "[.]R$"))

for (topic in topics) {
  message(topic)
  set.seed(1)
  script <- new.env()
  sys.source(file.path("reference/topics", paste0(topic, ".R")), script)
  write_figures(script$figures(), file.path(folder, paste0(topic, ".csv")))
}

inputs <- file.path("examples/data", input_files)
writeLines(paste0(tools::md5sum(inputs), "  ", inputs), file.path(folder, "inputs.md5"))
