apiVersion: apps/v1
kind: Deployment
metadata:
  name: credal-worker
  labels:
    app.kubernetes.io/name: credal-worker
spec:
  # No replicas here, since KEDA sets them.
  selector:
    matchLabels:
      app.kubernetes.io/name: credal-worker
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels:
        app.kubernetes.io/name: credal-worker
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # Longer than --drain-timeout, so that problems in hand are finished.
      terminationGracePeriodSeconds: 40
      automountServiceAccountToken: false
      # A Service named credal-something would add variables that read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: credal-worker
      containers:
        - name: worker
          image: credal:0.1.0
          envFrom:
            - configMapRef:
                name: credal-worker
            # Credentials, such as CREDAL_KAFKA_SASL_JAAS_CONFIG.
            - secretRef:
                name: credal-worker
                optional: true
          ports:
            - name: http
              containerPort: 9464
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            # No CPU limit: throttling would eat into a problem's time limit.
            requests: {cpu: "2", memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            # Kafka unpacks its compression libraries here.
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}
