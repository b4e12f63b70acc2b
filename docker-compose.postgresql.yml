# Adds PostgreSQL as the store. Give it after docker-compose.yml; docs/several-hosts.md shows how.

x-in-postgresql: &in-postgresql
  environment:
    PANIZZI_DATABASE_URL: postgresql://panizzi:${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD=... in .env}@postgresql/panizzi
  depends_on:
    postgresql:
      condition: service_healthy

services:
  app: *in-postgresql
  worker: *in-postgresql

  # No port is published: only the app and the worker need it.
  postgresql:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: panizzi
      POSTGRES_DB: panizzi
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD=... in .env}
    volumes:
      - store:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while the image makes the database, a first server listens on its socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, panizzi]
      interval: 10s
      timeout: 5s
      retries: 12
      start_period: 30s

volumes:
  store:
