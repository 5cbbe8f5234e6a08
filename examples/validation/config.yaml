# For the simulated validation test: motorlife --input examples/validation/logs --config examples/validation/config.yaml
mission: mission.csv
failure_criteria:
  mode: or
  conditions:
    - type: temperature
      threshold: 180
    - type: vibration
      threshold: 4
# A failure in a log is of the mode that is named after the condition which found it.
modes:
  # The winding ages by heat.
  temperature:
    stress: [winding_temp_c=arrhenius:0.9]
    shape: 3
  # The bearing ages by load and speed.
  vibration:
    stress: [radial_load_kn=power:3, speed_rpm=power:1]
    shape: 1.5
