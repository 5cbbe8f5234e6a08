# Reference values for the compound distributions, so that the tests of libs/weibull need no R. From the repository's root:
#
#     Rscript tools/reference/compound.R && npx prettier --write libs/weibull/src/testing/compound.json
#
# Each bound is a root of a profile likelihood: the quantity takes the place of one parameter, and general-purpose
# optimisers search the others from several starts. The library finds extremes over a region instead, and shares no code
# or formula with this. The samples are simulated, but for the fans.
source("tools/reference/samples.R")
set.seed(2027)

# A model has its parameters `p` on their own scale, and searches them on the scale `free`, between `low` and `high`.
# `solve` gives the first parameter at which F(time) has a value. `first` is the first failure.
weibull3 <- function(first) list(
  names = c("scale", "shape", "location"), free = function(p) c(log(p[1:2]), p[3] / first),
  own = function(x) c(exp(x[1:2]), x[3] * first), low = c(0, -2, 0), high = c(15, 4, 0.99999),
  cdf = function(t, p) pweibull(t - p[3], p[2], p[1]), pdf = function(t, p) dweibull(t - p[3], p[2], p[1]),
  solve = function(time, value, p) (time - p[3]) / qweibull(value, p[2]), mean = function(p) p[3] + p[1] * gamma(1 + 1 / p[2])
)
defective <- list(
  names = c("scale", "shape", "fraction"), free = log, own = exp, low = c(0, -3, -8), high = c(20, 4, 0),
  cdf = function(t, p) p[3] * pweibull(t, p[2], p[1]), pdf = function(t, p) p[3] * dweibull(t, p[2], p[1]),
  solve = function(time, value, p) time / qweibull(min(1, value / p[3]), p[2])
)
mixture <- list(
  names = c("fraction", "shape_1", "scale_1", "shape_2", "scale_2"), free = log, own = exp,
  low = c(-8, -3, 0, -3, 0), high = c(0, log(50), 15, log(50), 15),
  cdf = function(t, p) p[1] * pweibull(t, p[2], p[3]) + (1 - p[1]) * pweibull(t, p[4], p[5]),
  pdf = function(t, p) p[1] * dweibull(t, p[2], p[3]) + (1 - p[1]) * dweibull(t, p[4], p[5]),
  solve = function(time, value, p) (value - pweibull(time, p[4], p[5])) / (pweibull(time, p[2], p[3]) - pweibull(time, p[4], p[5])),
  mean = function(p) p[1] * p[3] * gamma(1 + 1 / p[2]) + (1 - p[1]) * p[5] * gamma(1 + 1 / p[4])
)

analyse <- function(distribution, model, d, guess, age) {
  if (is.null(d$entry)) d$entry <- 0
  failed <- as.list(d[d$status == "failed", ])
  inspected <- as.list(d[d$status == "interval", ])
  suspended <- as.list(aggregate(count ~ time, rbind(d[d$status == "suspended", c("time", "count")], c(0, 0)), sum))
  entered <- as.list(d[d$entry > 0, ])
  log_likelihood <- function(p) {
    x <- model$free(p)
    if (anyNA(x) || any(x < model$low - 1e-12 | x > model$high + 1e-12)) return(-1e6)
    value <- sum(failed$count * log(model$pdf(failed$time, p))) +
      sum(inspected$count * log(model$cdf(inspected$time, p) - model$cdf(inspected$start, p))) +
      sum(suspended$count * log1p(-model$cdf(suspended$time, p))) - sum(entered$count * log1p(-model$cdf(entered$entry, p)))
    if (is.finite(value)) value else -1e6
  }
  # The best of the searches from `starts`, where `complete` sets the parameter `held`.
  best <- function(starts, held = integer(), complete = identity) {
    open <- setdiff(seq_along(guess), held)
    whole <- function(x) complete(model$own(replace(model$free(guess), open, x)))
    runs <- lapply(starts, function(start) {
      nlminb(start[open], function(x) -log_likelihood(whole(x)), lower = model$low[open], upper = model$high[open])
    })
    run <- runs[[which.min(sapply(runs, `[[`, "objective"))]]
    list(value = -run$objective, p = whole(run$par))
  }
  shaken <- function(p, n) replicate(n, pmin(model$high, pmax(model$low, model$free(p) + rnorm(length(p), 0, 0.4))), FALSE)
  peak <- best(list(model$free(guess)))
  peak <- best(list(model$free(peak$p)))
  # Walks outward from the estimate in steps of `stride`, until the profile is below the cut or an `end` is reached.
  bounded <- function(estimate, held, complete, stride = 0.08, ends = c(-Inf, Inf)) {
    c(estimate, sapply(1:2, function(side) {
      last <- peak$p
      excess <- function(value, others = 0) {
        found <- best(c(list(model$free(last)), shaken(last, others)), held, function(p) complete(p, value))
        if (found$value > peak$value - 2 * z^2) last <<- found$p
        found$value - peak$value + z^2 / 2
      }
      inner <- estimate
      repeat {
        outer <- min(ends[2], max(ends[1], inner * exp(c(-1, 1)[side] * stride)))
        if (excess(outer) < 0) {
          root <- uniroot(excess, sort(c(inner, outer)), f.lower = c(-1, 1)[side], f.upper = c(1, -1)[side], tol = 1e-6 * inner)$root
          # The profile may have another branch, which is higher just beyond the root.
          outer <- root * (1 + c(-1e-4, 1e-4)[side])
          if (excess(outer, 30) < 0) return(root)
        }
        if (outer == ends[side]) return(outer)
        inner <- outer
      }
    }))
  }
  parameter <- function(i) {
    ends <- c(model$own(model$low)[i], model$own(model$high)[i])
    if (model$names[i] == "location") ends[1] <- 1e-3 * ends[2]
    values <- bounded(peak$p[i], i, function(p, value) replace(p, i, value), 0.15, ends)
    if (model$names[i] == "location" && values[2] == ends[1]) values[2] <- 0
    values
  }
  # A quantity that falls as the parameter `held` rises, with that parameter found numerically.
  implicit <- function(quantity, held) bounded(quantity(peak$p), held, function(p, value) {
    gap <- function(x) log(quantity(replace(p, held, exp(x))) / value)
    replace(p, held, tryCatch(exp(uniroot(gap, log(peak$p[held]) + c(-0.4, 0.4), tol = 1e-13)$root), error = function(e) NA))
  }, 0.05)
  b10 <- uniroot(function(t) model$cdf(t, peak$p) - 0.1, c(0, 1e5), tol = 1e-10)$root
  last_scale <- max(grep("scale", model$names))
  list(
    distribution = distribution, records = d, age = age, log_likelihood = peak$value,
    parameters = lapply(setNames(seq_along(guess), model$names), parameter),
    b10 = bounded(b10, 1, function(p, value) replace(p, 1, model$solve(value, 0.1, p)), 0.04),
    failed_by_age = bounded(model$cdf(age, peak$p), 1, function(p, value) replace(p, 1, model$solve(age, value, p)), 0.04),
    mttf = if (is.null(model$mean)) NA else implicit(model$mean, last_scale),
    # In the other two, neither is monotone in any one parameter.
    hazard_rate = if (distribution != "weibull3") NA else implicit(function(p) model$pdf(age, p) / (1 - model$cdf(age, p)), 1),
    failing_in_next_100 = if (distribution != "weibull3") NA else {
      implicit(function(p) 1 - (1 - model$cdf(age + 100, p)) / (1 - model$cdf(age, p)), 1)
    }
  )
}

stopped <- function(lives, end) censored(round(pmin(lives, end), 1), lives < end)
# Every other failure is found at an inspection, and every third unit is watched only from `entry`.
untidy <- function(d, step, entry) {
  d$entry <- ifelse(seq_len(nrow(d)) %% 3 == 0, entry, 0)
  d <- d[d$time > d$entry, ]
  found <- d$status == "failed" & seq_len(nrow(d)) %% 2 == 0
  d$time[found] <- ceiling(d$time[found] / step) * step
  d$start[found] <- d$time[found] - step
  d$status[found] <- "interval"
  d
}
late <- stopped(500 + rweibull(40, 2, 1000), 2000)
late_untidy <- untidy(stopped(500 + rweibull(40, 2.5, 1000), 2000), 200, 800)
limited <- untidy(stopped(ifelse(runif(60) < 0.4, rweibull(60, 1.5, 500), Inf), 1500), 100, 200)
two <- function(n) stopped(ifelse(runif(n) < 0.3, rweibull(n, 1.5, 300), rweibull(n, 4, 2000)), 2500)
two_tidy <- two(120)
two_untidy <- untidy(two(120), 100, 200)
first_of <- function(d) min(d$time[d$status != "suspended"])

cases <- suppressWarnings(list(
  late = analyse("weibull3", weibull3(first_of(late)), late, c(1000, 2, 400), 1200),
  late_untidy = analyse("weibull3", weibull3(first_of(late_untidy)), late_untidy, c(1000, 2, 400), 1200),
  fans = analyse("defective", defective, samples$fans, c(6000, 1.3, 0.3), 2000),
  limited = analyse("defective", defective, limited, c(500, 1.5, 0.4), 300),
  two = analyse("mixture", mixture, two_tidy, c(0.3, 1.5, 300, 4, 2000), 1000),
  two_untidy = analyse("mixture", mixture, two_untidy, c(0.3, 1.5, 300, 4, 2000), 1000)
))
# Columns as arrays keep the file short.
for (name in names(cases)) {
  d <- cases[[name]]$records
  d <- aggregate(count ~ time + status + start + entry, transform(d, start = ifelse(is.na(start), 0, start)), sum)
  cases[[name]]$records <- as.list(d)
}
writeLines(json(cases), "libs/weibull/src/testing/compound.json")
