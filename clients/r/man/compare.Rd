\name{compare}
\alias{compare}
\title{Compare two runs}
\description{Says what changed from one run or backtest to another: in inputs, assumptions and values.}
\usage{
compare(a, b, out = NULL, plugins = NULL)
}
\arguments{
  \item{a, b}{The earlier and the later results, or their folders.}
  \item{out, plugins}{As for \code{\link{run}}.}
}
\value{
  \link[=read_results]{Results}, with tables such as \code{compare_values} and \code{compare_basis}, and a report.
}
\examples{
\dontrun{
compare("results/2018", "results/2019")$compare_values
}
}
