global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files:
  - alerts.yaml

scrape_configs:
  - job_name: credal
    # Compose gives a service's name one address for each of its containers.
    dns_sd_configs:
      - names: [worker]
        type: A
        port: 9464
        refresh_interval: 5s
  - job_name: credal-gateway
    dns_sd_configs:
      - names: [gateway]
        type: A
        port: 8080
        refresh_interval: 5s
