# Only for finding the workers to scrape them: problems come through Kafka.
apiVersion: v1
kind: Service
metadata:
  name: credal-worker
  labels:
    app.kubernetes.io/name: credal-worker
spec:
  clusterIP: None
  # The metrics of a worker that is not ready matter most.
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: credal-worker
  ports:
    - name: http
      port: 9464
      targetPort: http
