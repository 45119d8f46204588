apiVersion: 1
providers:
  - name: Credal
    folder: Credal
    type: file
    options:
      path: /etc/grafana/dashboards
