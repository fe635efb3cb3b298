\name{run}
\alias{run}
\alias{backtest}
\alias{check}
\title{Run, backtest or check a study}
\description{
  \code{run} fits, projects, shocks and values. \code{backtest} scores the cases on years that their fits have not seen.
  \code{check} finds every mistake that needs no fit.

  They start the launcher that the environment variable \env{GRAUNT} names, or else \command{graunt} on the \env{PATH}.
}
\usage{
run(manifest, data = NULL, settings = list(), out = NULL, strict = FALSE,
    threads = NULL, plugins = NULL, progress = NULL)

backtest(manifest, data = NULL, settings = list(), out = NULL,
         threads = NULL, plugins = NULL, progress = NULL)

check(manifest, data = NULL, settings = list(), plugins = NULL, signal = TRUE)
}
\arguments{
  \item{manifest}{A list with the keys of a manifest, or the name of a manifest's file. A key may have \code{_} for
    \code{-}, and a data frame may stand wherever a table's file does.}
  \item{data}{In place of the manifest's \code{data.file}: a data frame, a \code{StMoMoData}, a \code{demogdata}, a
    matrix of ages by years or a file's name, or a list of those.}
  \item{settings}{Changes to the manifest, such as \code{list(simulation.paths = 10000)}.}
  \item{out}{The folder of results. Without it they are in a temporary one, which goes when the results do.}
  \item{strict}{Whether a failed check is an error.}
  \item{threads}{How many to use. No result depends on it.}
  \item{plugins}{Further folders of plugin jars.}
  \item{progress}{Whether to show it, or a function that is given the share done. By default it is shown in a console
    or a notebook.}
  \item{signal}{Whether mistakes are an error, and Graunt's warnings are issued.}
}
\value{
  \code{run} and \code{backtest} give \link[=read_results]{results}. \code{check} gives a data frame of messages, with the
  columns \code{kind} and \code{text}.
}
\section{Conditions}{
  Warnings have the class \code{graunt_warning}. Errors have the class \code{graunt_error}, with each message in
  \code{problems} and whatever was written all the same in \code{results}. A \code{graunt_input_error} is a mistake in
  the manifest or the data, a \code{graunt_check_error} a failed check in a strict run, and a
  \code{graunt_launcher_error} a Graunt or Java that is missing or too old.
}
\examples{
\dontrun{
study <- list(data = list(ages = 55:89), model = "auto", horizon = 30)
results <- run(study, data = "deaths.csv")
results$rates
}
}
