# Writes the real life tables of examples/ from R's survival package: Rscript tools/src/examples/real-tables.R
data(reliability, package = "survival")

word <- function(status) ifelse(status == 1, "failed", "suspended")
save <- function(table, name) write.csv(table, file.path("examples", name), row.names = FALSE, quote = FALSE)

save(data.frame(hours = genfan$hours, status = word(genfan$status)), "generator_fans.csv")
save(data.frame(hours = imotor$time, status = word(imotor$status), temperature_c = imotor$temp), "motor_insulation.csv")
