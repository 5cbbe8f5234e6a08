# Reference values for adjusted bounds, so that the tests of libs/weibull need no R. From the repository's root:
#
#     Rscript tools/reference/adjusted.R && npx prettier --write libs/weibull/src/testing/adjusted.json
#
# This follows docs/methods.md to the letter: the quantity replaces one parameter of ln t = a + x·b + σ·Z, and all
# derivatives are taken by differences. The library works in other parameters, and shares no code or formula with it.
source("tools/reference/samples.R")

families <- list(
  weibull = list(
    log_density = function(z) z - exp(z), log_survival = function(z) -exp(z),
    quantile = function(p) log(-log1p(-p)), log_mean = function(sigma) lgamma(1 + sigma)
  ),
  lognormal = list(
    log_density = function(z) dnorm(z, log = TRUE), log_survival = function(z) pnorm(-z, log.p = TRUE),
    quantile = qnorm, log_mean = function(sigma) sigma^2 / 2
  )
)

# `log_rate` is that at which each record used up life on average, and `last_rate` that at the moment of a failure.
log_likelihood_in <- function(family, d, a, sigma, log_rate = 0, last_rate = log_rate) {
  z <- function(t) (log(t) + log_rate - a) / sigma
  survival <- function(t) exp(family$log_survival(z(t)))
  terms <- with(d, ifelse(status == "failed", family$log_density(z(time)) - log(sigma * time) + last_rate - log_rate,
    ifelse(status == "suspended", family$log_survival(z(time)), log(survival(start) - survival(time)))
  ))
  total <- sum(d$count * terms)
  if (is.finite(total)) total else -1e300
}

# Central differences, with Richardson's extrapolation.
slopes <- function(f, x, steps) sapply(seq_along(x), function(i) {
  over <- function(h) (f(replace(x, i, x[i] + h)) - f(replace(x, i, x[i] - h))) / (2 * h)
  (4 * over(steps[i] / 2) - over(steps[i])) / 3
})
information <- function(f, x, steps) -matrix(slopes(function(y) slopes(f, y, steps), x, steps), length(x))
steps_at <- function(f, x) 0.02 / sqrt(abs(diag(information(f, x, rep(1e-4, length(x))))))
peak_of <- function(f, x) {
  x <- optim(x, f, method = "BFGS", control = list(fnscale = -1, reltol = 1e-13, maxit = 5000))$par
  steps <- steps_at(f, x)
  for (round in 1:4) x <- x + solve(information(f, x, steps), slopes(f, x, steps))
  x
}

# The two bounds on parameter `k` of the log-likelihood `f`, whose peak is near `near`.
adjusted <- function(f, near, k, deviate = z) {
  best <- peak_of(f, near)
  whole <- information(f, best, steps_at(f, best))
  error <- sqrt(solve(whole)[k, k])
  others <- best[-k]
  roots <- function(psi) {
    held <- function(lambda) f(append(lambda, psi, k - 1))
    others <<- peak_of(held, others)
    point <- append(others, psi, k - 1)
    steps <- steps_at(f, point)
    r <- sign(best[k] - psi) * sqrt(2 * (f(best) - f(point)))
    q <- slopes(f, point, steps)[k] * sqrt(det(information(held, others, steps[-k])) / det(whole))
    c(r, r + log(q / r) / r)
  }
  sapply(c(-1, 1), function(side) {
    others <<- best[-k]
    excess <- function(distance) min(-side * roots(best[k] + side * distance)) - deviate
    near <- 0.5 * error
    while (excess(1.2 * near) < 0) near <- 1.2 * near
    best[k] + side * uniroot(excess, c(near, 1.2 * near), tol = 1e-10)$root
  })
}

# `at(a, sigma, b)` is the log-likelihood. It returns the estimates, and the bounds of each quantity.
describe <- function(family, at, near) {
  whole <- function(p) at(p[1], exp(p[2]), p[-(1:2)])
  best <- peak_of(whole, near)
  life <- function(offset) {
    exp(adjusted(function(p) whole(replace(p, 1, p[1] - offset(exp(p[2])))), replace(best, 1, best[1] + offset(exp(best[2]))), 1))
  }
  list(
    log_likelihood = whole(best), scale = exp(best[1]), shape = exp(-best[2]), coefficients = as.list(best[-(1:2)]),
    shape_bounds = rev(exp(-adjusted(whole, best, 2))),
    b10_bounds = life(function(sigma) sigma * family$quantile(0.1)),
    mttf_bounds = if (best[2] < 0) life(family$log_mean) else NA,
    coefficient_bounds = lapply(seq_along(best)[-(1:2)], function(k) adjusted(whole, best, k))
  )
}

plain <- function(name) {
  d <- samples[[name]]
  lapply(setNames(nm = names(families)), function(distribution) {
    family <- families[[distribution]]
    fit <- regress(as_surv(d) ~ 1, d, distribution)
    describe(family, function(a, sigma, b) log_likelihood_in(family, d, a, sigma), unname(c(coef(fit), log(fit$scale))))
  })
}

coldness <- function(celsius) 1 / (8.617333262e-5 * (celsius + 273.15)) - 1 / (8.617333262e-5 * (130 + 273.15))
mean_rate <- function(celsius, share, energy) log(sum(share * exp(-energy * coldness(celsius))) / sum(share))
mission <- data.frame(temperature = c(90, 135, 170), share = c(6, 3, 1))

# Motor insulation, in service at 130 °C or under the mission.
insulation <- function(family, use) {
  at <- function(a, sigma, energy) {
    log_rate <- -energy * coldness(imotor$temp) - mean_rate(use$temperature, use$share, energy)
    log_likelihood_in(family, with(imotor, censored(time, status)), a, sigma, log_rate)
  }
  describe(family, at, c(10.5, -0.8, 0.85))
}

# Simulated motors that are heated by 20 K more every 400 h, from one of two starts, until 1,500 h.
stepped <- local({
  set.seed(3)
  first <- rep(c(150, 170), each = 7)
  history <- function(start, time) {
    subset(data.frame(temperature = start + 20 * 0:3, share = pmin(400, time - 400 * 0:3)), share > 0)
  }
  exposure <- function(start, time) with(history(start, time), time * exp(mean_rate(temperature, share, 0.9)))
  life <- mapply(function(start, allowed) {
    if (exposure(start, 1500) < allowed) Inf else ceiling(uniroot(function(t) exposure(start, t) - allowed, c(1, 1500))$root)
  }, first, rweibull(length(first), 3, 25000))
  d <- censored(pmin(life, 1500), life <= 1500)
  histories <- Map(history, first, d$time)
  last <- sapply(histories, function(h) tail(h$temperature, 1))
  at <- function(a, sigma, energy) {
    in_use <- mean_rate(mission$temperature, mission$share, energy)
    log_rate <- sapply(histories, function(h) mean_rate(h$temperature, h$share, energy)) - in_use
    log_likelihood_in(families$weibull, d, a, sigma, log_rate, -energy * coldness(last) - in_use)
  }
  c(list(records = d, histories = histories), describe(families$weibull, at, c(9.8, -1, 0.9)))
})

writeLines(json(list(
  samples = lapply(setNames(nm = c("fans", "insulation_190", "fluid_34", "fleet", "turbine", "cracks")), plain),
  mission = mission,
  insulation = lapply(families, function(family) list(
    at_130 = insulation(family, data.frame(temperature = 130, share = 1)), under_mission = insulation(family, mission)
  )),
  stepped = stepped
)), "libs/weibull/src/testing/adjusted.json")
