# What the reference scripts share: survival's `reliability` sets, three small made-up samples, and their helpers.
library(survival)
data(reliability)

json <- function(x) {
  if (is.data.frame(x)) x <- lapply(seq_len(nrow(x)), function(i) as.list(x[i, ]))
  if (is.list(x) && !is.null(names(x))) {
    return(paste0("{", paste0('"', names(x), '":', sapply(x, json), collapse = ","), "}"))
  }
  if (is.list(x) || length(x) != 1) return(paste0("[", paste(sapply(unname(x), json), collapse = ","), "]"))
  if (is.na(x)) "null" else if (is.character(x)) paste0('"', x, '"') else sprintf("%.15g", x)
}

records <- function(time, status, count = 1, start = NA) subset(data.frame(time, status, count, start), count > 0)
censored <- function(time, failed, count = 1) records(time, ifelse(failed == 1, "failed", "suspended"), count)
as_surv <- function(d) with(d, Surv(
  ifelse(status == "interval", ifelse(start == 0, NA, start), time), ifelse(status == "suspended", NA, time),
  type = "interval2"
))
regress <- function(formula, d, dist = "weibull", ...) {
  environment(formula) <- environment()
  control <- survreg.control(rel.tolerance = 1e-13, maxiter = 200)
  survreg(formula, d, weights = count, dist = dist, control = control, ...)
}
z <- qnorm(0.95)

samples <- list(
  fans = with(genfan, censored(hours, status)),
  insulation_190 = with(subset(imotor, temp == 190), censored(time, status)),
  fluid_34 = with(subset(ifluid, voltage == 34), censored(time, 1)),
  two_failures = censored(c(410, 950), 1),
  one_failure = censored(c(700, 900), c(1, 0), c(1, 7)),
  fleet = censored(c(300, 520, 800, 400, 900), c(1, 1, 1, 0, 0), c(1, 1, 1, 2000, 1500)),
  turbine = with(turbine, rbind(records(hours, "interval", failed, 0), records(hours, "suspended", inspected - failed))),
  cracks = with(cracks, rbind(
    records(days, "interval", fail, c(0, head(days, -1))), records(max(days), "suspended", 167 - sum(fail))
  ))
)
