# Kafka, Redis and every service: docker compose up --build --wait
# From the host: export OPDAY_LOG=kafka://127.0.0.1:9092 OPDAY_REDIS=redis://127.0.0.1:6380/0
# To sign seals, first: export OPDAY_SIGNING_KEY=$PWD/seal.key OPDAY_KEY_OWNER=$(id -u)
name: opday

x-service: &service
  build:
    context: .
    dockerfile: services/Dockerfile
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment: &environment
    OPDAY_LOG: kafka://kafka:19092
    OPDAY_REDIS: redis://redis:6379/0
    OPDAY_METRICS: 0.0.0.0:9460
  depends_on:
    kafka: {condition: service_healthy}
    redis: {condition: service_healthy}
  healthcheck:
    test:
      - CMD
      - python
      - -c
      - import urllib.request; urllib.request.urlopen("http://127.0.0.1:9460/metrics", timeout=4)
    interval: 10s
    timeout: 5s
    start_period: 30s

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    stop_grace_period: 60s
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    # Setting any of these discards the image's own settings, so the set is complete.
    environment:
      CLUSTER_ID: b3BkYXktb25lLWJyb2tlcg
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,SERVICES://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,SERVICES://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:19092"]
      interval: 15s
      timeout: 15s
      start_period: 60s

  redis:
    image: redis:7.4-alpine
    user: redis
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes"]
    ports: ["127.0.0.1:6380:6379"]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 3s

  procurement:
    <<: *service
    command: [worker, procurement]
    ports: ["127.0.0.1:9461:9460"]

  deployment:
    <<: *service
    command: [worker, deployment]
    ports: ["127.0.0.1:9462:9460"]

  performance:
    <<: *service
    command: [worker, performance]
    ports: ["127.0.0.1:9463:9460"]

  settlement:
    <<: *service
    command: [worker, settlement]
    # Only its owner can read the key, and a mounted file keeps its owner.
    user: "${OPDAY_KEY_OWNER:-10001}"
    secrets: [signing-key]
    environment:
      <<: *environment
      OPDAY_SIGNING_KEY: ${OPDAY_SIGNING_KEY:+/run/secrets/signing-key}
    ports: ["127.0.0.1:9464:9460"]

  views:
    <<: *service
    command: [worker, views]
    ports: ["127.0.0.1:9465:9460"]

  timeline:
    <<: *service
    command: [timeline]
    ports: ["127.0.0.1:9466:9460"]

  gateway:
    <<: *service
    command: [serve, --host, 0.0.0.0]
    ports: ["127.0.0.1:8000:8000", "127.0.0.1:9467:9460"]

secrets:
  signing-key:
    file: ${OPDAY_SIGNING_KEY:-/dev/null}

volumes:
  kafka:
  redis:
