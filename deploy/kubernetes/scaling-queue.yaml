# KEDA's Kafka scaler cannot see share groups, so queue mode scales on the workers' own gauge.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: credal-worker
spec:
  scaleTargetRef:
    name: credal-worker
  # Never 0, since only a running worker reports the backlog.
  minReplicaCount: 2
  maxReplicaCount: 50
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc:9090
        # Name the job that scrapes these workers, and no other group's.
        query: max(credal_backlog_records{job="credal"} >= 0)
        # An empty answer is then an error, which leaves the number of workers as it is.
        ignoreNullValues: "false"
        threshold: "100"
