\name{read_data}
\alias{read_data}
\title{Read a publisher's files}
\description{Reads deaths and exposure in any format that Graunt knows, such as that of the Human Mortality Database.}
\usage{
read_data(file, exposure = NULL, ..., plugins = NULL)
}
\arguments{
  \item{file}{Deaths or rates: anything that \code{\link{run}} takes as \code{data}.}
  \item{exposure}{Exposure, if it is in a file of its own.}
  \item{...}{Keys of a manifest's \code{data}, such as \code{select = list(sex = "male")} or \code{years = 2000:2019}.}
  \item{plugins}{Further folders of plugin jars.}
}
\value{
  A data frame in the tidy layout, which \code{\link{run}} takes back. Its \code{age} is text if there are bands.
}
\examples{
\dontrun{
read_data("Deaths_1x1.txt", "Exposures_1x1.txt", ages = 55:89)
}
}
