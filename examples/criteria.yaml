# For the simulated logs in data/: motorlife --input data/test_001.csv --config examples/criteria.yaml
confidence_level: 0.90
rated_efficiency: 95%
failure_criteria:
  mode: or
  conditions:
    - type: temperature
      threshold: 180
    - type: vibration
      threshold: 4
      hold: 3600
    - mode: and
      conditions:
        - type: current_imbalance
          threshold: 15%
        - type: efficiency_drop
          threshold: 10%
