-- Tokens that expire, one-time links for local accounts, and the sessions of people whom Keycloak signed in.

ALTER TABLE api_token ADD COLUMN expires_at TIMESTAMP(3) WITH TIME ZONE;
ALTER TABLE api_token ADD COLUMN last_used_at TIMESTAMP(3) WITH TIME ZONE;

CREATE INDEX account_session_by_account ON account_session (username);

-- The account need not exist yet.
CREATE TABLE invitation (
    tenant_id  VARCHAR NOT NULL,
    username   VARCHAR NOT NULL,
    role       VARCHAR NOT NULL,
    digest     VARCHAR NOT NULL,
    invited_by VARCHAR NOT NULL,
    expires_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    CONSTRAINT invitation_pk PRIMARY KEY (tenant_id, username),
    CONSTRAINT invitation_by_digest UNIQUE (digest),
    CONSTRAINT invitation_tenant_fk FOREIGN KEY (tenant_id) REFERENCES tenant (id)
);

CREATE TABLE password_reset (
    username   VARCHAR NOT NULL,
    digest     VARCHAR NOT NULL,
    standing   VARCHAR NOT NULL,
    expires_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    CONSTRAINT password_reset_pk PRIMARY KEY (username),
    CONSTRAINT password_reset_by_digest UNIQUE (digest),
    CONSTRAINT password_reset_account_fk FOREIGN KEY (username) REFERENCES account (username) ON DELETE CASCADE
);

-- The roles are "tenant=role" pairs between spaces. They come from groups, which can name tenants that do not exist.
CREATE TABLE provider_session (
    digest        VARCHAR NOT NULL,
    actor         VARCHAR NOT NULL,
    platform      BOOLEAN NOT NULL,
    roles         VARCHAR NOT NULL,
    refresh_token BYTEA NOT NULL,
    confirmed_at  TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    expires_at    TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    CONSTRAINT provider_session_pk PRIMARY KEY (digest)
);
CREATE INDEX provider_session_by_expiry ON provider_session (expires_at);
