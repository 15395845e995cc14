# Setpoint with PostgreSQL and Keycloak, reachable from this machine only. See docs/operations.md.
name: setpoint

services:
  setpoint:
    build: ..
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    ports:
      - 127.0.0.1:8080:8080
    environment:
      SETPOINT_PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:8080}
      SETPOINT_DB_URL: jdbc:postgresql://postgres/setpoint
      SETPOINT_DB_USER: setpoint
      SETPOINT_DB_PASSWORD: ${APP_DB_PASSWORD:?run deploy/make-env first}
      SETPOINT_METRICS_TOKEN: ${METRICS_TOKEN:?run deploy/make-env first}
      SETPOINT_KEYCLOAK_ISSUER: ${KEYCLOAK_URL:-http://keycloak.localhost:8081}/realms/setpoint
      SETPOINT_KEYCLOAK_CLIENT_ID: setpoint
      SETPOINT_KEYCLOAK_CLIENT_SECRET: ${CLIENT_SECRET:?run deploy/make-env first}
    volumes:
      # It holds secrets.key, without which the database's secrets cannot be read.
      - data:/data
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env first}
      APP_DB_PASSWORD: ${APP_DB_PASSWORD}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?run deploy/make-env first}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      # Over TCP, which is closed until databases.sql has run.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      retries: 24

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    entrypoint: [sh, /setpoint/start-keycloak]
    ports:
      - 127.0.0.1:8081:8081
    networks:
      default:
        # Browsers take *.localhost for their own machine, so they and Setpoint reach one issuer by one name.
        aliases: [keycloak.localhost]
    environment:
      KC_HOSTNAME: ${KEYCLOAK_URL:-http://keycloak.localhost:8081}
      KC_HTTP_ENABLED: "true"
      KC_HTTP_PORT: "8081"
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?run deploy/make-env first}
      CLIENT_SECRET: ${CLIENT_SECRET}
      PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:8080}
    volumes:
      - ./start-keycloak:/setpoint/start-keycloak:ro
      - ../keycloak/setpoint-realm.json:/setpoint/setpoint-realm.json:ro

volumes:
  data:
  postgres:
