# Reference values for the tests of libs/weibull, so that those need no R. From the repository's root:
#
#     Rscript tools/reference/reference.R && npx prettier --write libs/weibull/src/testing/reference.json
#
# Estimates, Fisher bounds and nonparametric steps are those of the survival package. Likelihood-ratio and conditional
# bounds follow docs/methods.md with R's general optimiser and integrator, and share no code with the library.
# The data are those of samples.R, and one simulated test under three stresses.
source("tools/reference/samples.R")

root <- function(f, near) uniroot(f, near + c(-0.1, 0.1), extendInt = "yes", tol = 1e-11)$root
log_likelihood <- function(d, shape, scale) {
  survival <- function(t) exp(-(t / scale)^shape)
  terms <- with(d, ifelse(status == "failed", dweibull(time, shape, scale, log = TRUE),
    ifelse(status == "suspended", -(time / scale)^shape, log(survival(start) - survival(time)))
  ))
  max(-1e300, sum(d$count * terms))
}
b10_hazard <- -log(0.9)

ratio_bounds <- function(d, shape, b10, top) {
  profile <- function(y) {
    optimize(function(s) log_likelihood(d, exp(s), exp(y) / b10_hazard^exp(-s)), log(shape) + c(-4, 2),
      maximum = TRUE, tol = 1e-10
    )$objective
  }
  signed_root <- function(y) sign(y - log(b10)) * sqrt(2 * max(0, top - profile(y)))
  exp(sapply(c(-z, z), function(at) root(function(y) signed_root(y) - at, log(b10))))
}

# The conditional distribution, by the midpoint rule on a grid far finer than it needs.
conditional <- function(d, shape, scale) {
  failed <- d$status == "failed"
  r <- sum(d$count[failed])
  last <- max(d$time[failed])
  hazard <- function(t) (t / scale)^shape
  u <- 1 - exp(-sum(d$count * pmax(0, hazard(d$time) - hazard(last))))
  v <- max(u, (1 - r / sum(d$count))^10 * sum((d$count * hazard(d$time))[d$time > last]) / r)
  tau <- max(d$time)
  s <- log(shape) + seq(-40, 5, by = 0.001)
  b <- exp(s)
  S <- sapply(b, function(one) sum(d$count * (d$time / tau)^one))
  log_p <- (r + v - 1) * s + b * sum((d$count * log(d$time / tau))[failed]) - (r + u) * log(S)
  p <- exp(log_p - max(log_p))
  kept <- p > 1e-13
  list(k = r + u, tau = tau, s = s[kept], b = b[kept], S = S[kept], p = p[kept] / sum(p))
}

conditional_bounds <- function(q, age, horizon) with(q, {
  both <- function(cdf) sapply(c(0.05, 0.95), function(level) root(function(y) cdf(y) - level, 0))
  life <- function(log_g) tau * exp(both(function(y) sum(p * pgamma(S * exp(b * (log_g - y)), k, lower.tail = FALSE))))
  added <- ((age + horizon) / tau)^b * -expm1(-b * log1p(horizon / age))
  list(
    shape = exp(approx(cumsum(p) - p / 2, s, c(0.05, 0.95), ties = "ordered")$y),
    scale = life(0),
    b10 = life(log(b10_hazard) / b),
    age = age, horizon = horizon,
    reliability = rev(exp(-exp(both(function(y) sum(p * pgamma(S * exp(y) / added, k))))))
  )
})

describe <- function(d) {
  fit <- regress(as_surv(d) ~ 1, d)
  shape <- 1 / fit$scale
  scale <- exp(unname(coef(fit)))
  b10 <- lapply(predict(fit, type = "uquantile", p = 0.1, se.fit = TRUE), function(x) unname(x[1]))
  lognormal <- regress(as_surv(d) ~ 1, d, "lognormal")
  is_exact <- !any(d$status == "interval")
  steps <- if (is_exact) summary(survfit(Surv(time, status == "failed") ~ 1, d, weights = count))
  list(
    records = d, shape = shape, scale = scale, log_likelihood = fit$loglik[2],
    shape_variance = shape^2 * fit$var[2, 2], scale_variance = scale^2 * fit$var[1, 1],
    covariance = -shape * scale * fit$var[1, 2],
    fisher_b10 = exp(b10$fit + c(-z, z) * b10$se.fit),
    ratio_b10 = ratio_bounds(d, shape, exp(b10$fit), fit$loglik[2]),
    conditional = if (is_exact) conditional_bounds(conditional(d, shape, scale), median(d$time), median(d$time) / 2) else NA,
    kaplan_meier = if (is_exact) as.list(steps$surv) else NA,
    lognormal = list(log_likelihood = lognormal$loglik[2], b10 = qlnorm(0.1, coef(lognormal), lognormal$scale)),
    exponential_log_likelihood = regress(as_surv(d) ~ 1, d, "exponential")$loglik[2]
  )
}

arrhenius <- local({
  d <- cbind(with(imotor, censored(time, status)), temperature = imotor$temp)
  coldness <- function(celsius) 1 / (8.617333262e-5 * (celsius + 273.15))
  d$x <- coldness(d$temperature) - coldness(130)
  fit <- regress(as_surv(d) ~ x, d)
  b10 <- predict(fit, data.frame(x = 0), type = "uquantile", p = 0.1, se.fit = TRUE)
  energy <- unname(coef(fit)[2])
  held <- function(e) regress(as_surv(d) ~ offset(held), cbind(d, held = e * d$x))$loglik[2]
  signed_root <- function(e) sign(e - energy) * sqrt(2 * max(0, fit$loglik[2] - held(e)))
  hot <- subset(d, temperature > 150)
  apart <- sum(sapply(split(hot, hot$temperature), function(one) regress(as_surv(d) ~ 1, one)$loglik[2]))
  list(
    records = d[, 1:5], shape = 1 / fit$scale, energy = energy, log_likelihood = fit$loglik[2],
    fisher_b10 = exp(unname(b10$fit) + c(-z, z) * unname(b10$se.fit)),
    ratio_energy = sapply(c(-z, z), function(at) root(function(e) signed_root(e) - at, energy)),
    common_shape = 2 * (apart - regress(as_surv(d) ~ factor(temperature), hot)$loglik[2]),
    lognormal_log_likelihood = regress(as_surv(d) ~ x, d, "lognormal")$loglik[2]
  )
})

# Simulated lives under temperature, voltage and speed. Some are suspended, and those at high speed are inspected.
stresses <- local({
  set.seed(2)
  d <- expand.grid(unit = 1:4, temperature = c(150, 175, 200), voltage = c(600, 900), speed = c(4, 9))[, -1]
  d$heat <- 1 / (8.617333262e-5 * (d$temperature + 273.15)) - 1 / (8.617333262e-5 * (120 + 273.15))
  d$field <- -log(d$voltage / 400)
  d$spin <- d$speed - 3
  life <- ceiling(rweibull(nrow(d), 2.5, 2e5 * exp(0.8 * d$heat + 2 * d$field - 0.1 * d$spin)))
  d$status <- ifelse(life > 9000, "suspended", ifelse(d$speed == 9, "interval", "failed"))
  d$time <- ifelse(d$status == "interval", 250 * ceiling(life / 250), pmin(life, 9000))
  d$start <- ifelse(d$status == "interval", d$time - 250, NA)
  d$count <- 1
  describe_terms <- function(terms) {
    on <- function(terms) reformulate(terms, quote(as_surv(d)))
    fit <- regress(on(terms), d)
    b <- coef(fit)[terms]
    b10 <- predict(fit, data.frame(heat = 0, field = 0, spin = 0), type = "uquantile", p = 0.1, se.fit = TRUE)
    ratio <- function(profile, estimate) {
      signed_root <- function(y) sign(y - estimate) * sqrt(2 * max(0, fit$loglik[2] - profile(y)))
      sapply(c(-z, z), function(at) root(function(y) signed_root(y) - at, estimate))
    }
    coefficient_profile <- function(term) function(y) {
      regress(on(c(setdiff(terms, term), "offset(held)")), cbind(d, held = y * d[[term]]))$loglik[2]
    }
    b10_profile <- function(y) {
      at_sigma <- function(sigma) {
        d$held <- y - sigma * log(b10_hazard)
        regress(on(c("0", terms, "offset(held)")), d, scale = sigma, init = b)$loglik[2]
      }
      optimize(at_sigma, fit$scale * c(0.7, 1.5), maximum = TRUE, tol = 1e-9)$objective
    }
    d$cell <- interaction(d$temperature, d$voltage, d$speed)
    # A cell with no failure adds nothing to the likelihood once its scale is free.
    failing <- droplevels(subset(d, cell %in% cell[status != "suspended"]))
    list(
      shape = 1 / fit$scale, log_likelihood = fit$loglik[2], coefficients = unname(b),
      fisher_coefficients = lapply(seq_along(terms), function(i) unname(b[i]) + c(-z, z) * sqrt(fit$var[i + 1, i + 1])),
      ratio_coefficients = lapply(terms, function(term) ratio(coefficient_profile(term), unname(b[term]))),
      fisher_b10 = exp(unname(b10$fit) + c(-z, z) * unname(b10$se.fit)),
      ratio_b10 = exp(ratio(b10_profile, unname(b10$fit))),
      linearity = 2 * (regress(as_surv(d) ~ cell, failing)$loglik[2] - fit$loglik[2]),
      lognormal_log_likelihood = regress(on(terms), d, "lognormal")$loglik[2],
      exponential_log_likelihood = regress(on(terms), d, "exponential")$loglik[2]
    )
  }
  list(
    records = d[, c("time", "status", "count", "start", "temperature", "voltage", "speed")],
    fits = list(describe_terms(c("heat", "field")), describe_terms(c("heat", "field", "spin")))
  )
})

# The ratio of two B10 lives, from four million draws of each conditional distribution: good to about 0.3 %.
comparison <- local({
  set.seed(1)
  draw <- function(d, n = 4e6) {
    fit <- regress(as_surv(d) ~ 1, d)
    q <- conditional(d, 1 / fit$scale, exp(coef(fit)))
    i <- sample(length(q$p), n, TRUE, q$p)
    log(q$tau) + log(b10_hazard * q$S[i] / rgamma(n, q$k)) / q$b[i]
  }
  difference <- draw(samples$fans) - draw(samples$insulation_190)
  list(ratio = exp(unname(quantile(difference, c(0.05, 0.95)))), probability_longer = mean(difference > 0))
})

special <- list(
  log_gamma = transform(data.frame(x = c(1e-5, 0.5, 1.4, 9.99, 10, 1e6)), value = lgamma(x)),
  upper_gamma = transform(expand.grid(k = c(0.02, 0.5, 3, 40), x = c(0.01, 1.5, 42, 300)), value = pgamma(x, k, lower.tail = FALSE)),
  log_normal_tail = transform(data.frame(z = c(-7, -2.8, -0.3, 0, 1, 2.82, 2.84, 30)), value = pnorm(-z, log.p = TRUE)),
  normal_quantile = transform(data.frame(p = c(1e-12, 0.005, 0.4, 0.95)), value = qnorm(p)),
  gamma_quantile = transform(expand.grid(k = c(1, 2.4, 30, 1e9), p = c(0.005, 0.5, 0.95)), value = qgamma(p, k)),
  beta_quantile = transform(expand.grid(a = c(1, 3.7, 900), b = c(1, 22, 1e7), p = c(0.05, 0.5)), value = qbeta(p, a, b))
)

writeLines(json(list(
  made_by = paste0(R.version.string, ", survival ", packageVersion("survival")),
  samples = lapply(samples, describe), arrhenius = arrhenius, stresses = stresses, comparison = comparison,
  special = special
)), "libs/weibull/src/testing/reference.json")
