# A fleet to try on one machine: docker compose -f deploy/compose.yaml up --build --scale worker=3
name: credal

services:
  kafka:
    image: apache/kafka:4.4.0
    volumes:
      - kafka-data:/var/lib/kafka/data
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://localhost:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      # Credal creates its topics itself, with room for large records.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # One node can hold only one replica.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
      # A dead worker's problems move to another in seconds.
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_GROUP_SHARE_MIN_SESSION_TIMEOUT_MS: 6000
      KAFKA_GROUP_SHARE_SESSION_TIMEOUT_MS: 10000
      KAFKA_GROUP_SHARE_MIN_HEARTBEAT_INTERVAL_MS: 500
      KAFKA_GROUP_SHARE_HEARTBEAT_INTERVAL_MS: 500
      KAFKA_GROUP_SHARE_MIN_RECORD_LOCK_DURATION_MS: 5000
      KAFKA_GROUP_SHARE_RECORD_LOCK_DURATION_MS: 10000
      KAFKA_TRANSACTION_ABORT_TIMED_OUT_TRANSACTION_CLEANUP_INTERVAL_MS: 1000
      # Lets queue mode send a record that keeps failing to credal.dead-letters.
      KAFKA_ERRORS_DEADLETTERQUEUE_TOPIC_NAME_PREFIX: credal.
    ports:
      - '127.0.0.1:9092:9092'
    restart: unless-stopped
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:19092"]
      interval: 10s
      timeout: 15s
      retries: 12

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - ./prometheus:/etc/prometheus:ro
    ports:
      - '127.0.0.1:9090:9090'
    command: [--config.file=/etc/prometheus/prometheus.yaml, --storage.tsdb.path=/prometheus]
    restart: unless-stopped

  grafana:
    image: grafana/grafana:13.2.3
    depends_on:
      - prometheus
    volumes:
      - ../grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ../grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ../grafana:/etc/grafana/dashboards:ro
    environment:
      # Anyone on this machine may look, and nobody can log in.
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/fleet.json
    ports:
      - '127.0.0.1:3000:3000'
    restart: unless-stopped

  worker:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    depends_on:
      kafka:
        condition: service_healthy
    environment:
      CREDAL_BOOTSTRAP_SERVER: kafka:19092
      CREDAL_DELIVERY: ${CREDAL_DELIVERY:-at-least-once}
      CREDAL_THREADS: 2
    restart: unless-stopped
    deploy:
      replicas: 2
      resources:
        limits:
          memory: 1g
    stop_grace_period: 40s

  # The page and the HTTP route, at http://localhost:8080. It starts only if CREDAL_TOKEN is set.
  gateway:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    depends_on:
      kafka:
        condition: service_healthy
    environment:
      CREDAL_BOOTSTRAP_SERVER: kafka:19092
      CREDAL_TOKEN: ${CREDAL_TOKEN:-}
    ports:
      - '127.0.0.1:8080:8080'
    command: [serve, --host=0.0.0.0]
    restart: on-failure:3
    deploy:
      resources:
        limits:
          memory: 768m
    stop_grace_period: 40s

volumes:
  kafka-data:
