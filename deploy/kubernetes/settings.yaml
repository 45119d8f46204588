# Any flag of `credal worker` can be set here: --some-flag is CREDAL_SOME_FLAG.
apiVersion: v1
kind: ConfigMap
metadata:
  name: credal-worker
data:
  CREDAL_BOOTSTRAP_SERVER: kafka.kafka.svc:9092
  CREDAL_DELIVERY: at-least-once
  # The same as the CPU request in deployment.yaml.
  CREDAL_THREADS: "2"
