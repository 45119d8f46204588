# `credal serve` before the workers. It starts once it has its token:
#   kubectl create secret generic credal-gateway --from-literal=CREDAL_TOKEN="$(openssl rand -hex 24)"
apiVersion: apps/v1
kind: Deployment
metadata:
  name: credal-gateway
  labels:
    app.kubernetes.io/name: credal-gateway
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: credal-gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: credal-gateway
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      # Longer than preStop and --drain-timeout, so that requests in hand are answered.
      terminationGracePeriodSeconds: 40
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: gateway
          image: credal:0.1.0
          args: [serve, --host=0.0.0.0]
          # The workers' settings name the brokers and the topics, and hold Kafka's credentials.
          envFrom:
            - configMapRef:
                name: credal-worker
            - secretRef:
                name: credal-worker
                optional: true
            - secretRef:
                name: credal-gateway
          ports:
            - name: http
              containerPort: 8080
          lifecycle:
            # Requests still come for a moment after a pod is told to stop.
            preStop:
              sleep: {seconds: 5}
          # A new pod gets no requests until it has reached Kafka, for which it may wait an hour.
          startupProbe:
            httpGet: {path: /health/ready, port: http}
            periodSeconds: 2
            failureThreshold: 1800
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          # All pods lose Kafka together. They stay in the Service, to answer 503 with the cause.
          readinessProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: 500m, memory: 768Mi}
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}
