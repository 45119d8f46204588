apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: credal-worker
spec:
  scaleTargetRef:
    name: credal-worker
  minReplicaCount: 2
  # Workers beyond the number of partitions would be idle.
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: CREDAL_BOOTSTRAP_SERVER
        consumerGroup: credal-workers
        topic: credal.problems
        # Waiting problems for each worker: about what one solves in the wait that you accept.
        lagThreshold: "100"
        offsetResetPolicy: earliest
