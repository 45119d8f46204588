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
        query: max(credal_backlog_records >= 0)
        threshold: "100"
