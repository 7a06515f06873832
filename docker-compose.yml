# First make a key for the API and a password for the database. Compose reads them from .env:
#
#   (umask 077; printf 'COUNTERSEED_API_KEY=%s\nPOSTGRES_PASSWORD=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 24) >> .env)
#
# One process:  docker compose up
# Replicas:     docker compose --profile replicas up --scale worker=3 api worker
#
# MEMORY_LIMIT is for each counterseed container, whose budget is 95% of it.

x-counterseed: &counterseed
  build: .
  restart: unless-stopped
  cap_drop: [ALL]
  mem_limit: ${MEMORY_LIMIT:-2g}

x-access: &access
  COUNTERSEED_API_KEY: ${COUNTERSEED_API_KEY:?make one with `openssl rand -hex 24` and put it in .env}
  COUNTERSEED_READ_ONLY_API_KEY:

x-replica: &replica
  <<: *counterseed
  profiles: [replicas]
  environment:
    <<: *access
    COUNTERSEED_DATABASE_URL: postgres://counterseed@postgres/counterseed
    # Apart from the URL, so that it needs no escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?make one with `openssl rand -hex 24` and put it in .env}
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
    mem_limit: 1g
    environment:
      POSTGRES_USER: counterseed
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?make one with `openssl rand -hex 24` and put it in .env}
    volumes: [postgres:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, counterseed]
      interval: 2s
      retries: 30

volumes:
  data:
  graphs:
  postgres:
