-- The PostgreSQL container runs this once, with psql. Each program gets a database that the other cannot open.
\getenv app_password APP_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD

CREATE ROLE setpoint LOGIN PASSWORD :'app_password';
CREATE DATABASE setpoint OWNER setpoint;

CREATE ROLE keycloak LOGIN PASSWORD :'keycloak_password';
CREATE DATABASE keycloak OWNER keycloak;

REVOKE CONNECT ON DATABASE setpoint, keycloak FROM PUBLIC;
