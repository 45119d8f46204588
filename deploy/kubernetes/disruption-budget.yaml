apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: credal-worker
spec:
  maxUnavailable: 1
  # Workers are unready while Kafka is away, which must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: credal-worker
