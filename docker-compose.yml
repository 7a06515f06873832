# One process:  docker compose up
# Replicas:     docker compose --profile replicas up --scale worker=3 api worker
#
# With no key, the ports must stay on loopback. Set COUNTERSEED_API_KEY before you publish them further.

x-counterseed: &counterseed
  build: .
  restart: unless-stopped
  cap_drop: [ALL]

x-access: &access
  COUNTERSEED_ALLOW_ANONYMOUS: "true"
  COUNTERSEED_ALLOWED_HOST: ${COUNTERSEED_ALLOWED_HOST:-counterseed,api,worker}
  COUNTERSEED_API_KEY:
  COUNTERSEED_READ_ONLY_API_KEY:

x-replica: &replica
  <<: *counterseed
  profiles: [replicas]
  environment:
    <<: *access
    COUNTERSEED_DATABASE_URL: postgres://counterseed@postgres/counterseed
    # Apart from the URL, so that it needs no escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:-counterseed}
    COUNTERSEED_GRAPH_STORE: file:///data
  volumes: [graphs:/data]
  depends_on:
    postgres:
      condition: service_healthy

services:
  counterseed:
    <<: *counterseed
    environment: *access
    ports: ["127.0.0.1:8080:8080"]
    volumes: [data:/data]

  api:
    <<: *replica
    command: [serve, --role, api]
    ports: ["127.0.0.1:8081:8080"]

  worker:
    <<: *replica
    command: [serve, --role, worker]

  postgres:
    image: postgres:15
    profiles: [replicas]
    restart: unless-stopped
    environment:
      POSTGRES_USER: counterseed
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-counterseed}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, counterseed]
      interval: 2s
      retries: 30

volumes:
  data:
  graphs:
  postgres:
