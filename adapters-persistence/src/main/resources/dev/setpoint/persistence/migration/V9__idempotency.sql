-- Calls that came with an Idempotency-Key. Requests and answers can hold secrets, so both are encrypted.
CREATE TABLE keyed_call (
    -- A digest of the tenant, the caller and the key.
    id            VARCHAR                     NOT NULL,
    -- Null for a call to the platform.
    tenant_id     VARCHAR,
    started_at    TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    request       BYTEA                       NOT NULL,
    -- Null until the call is answered.
    answer_status INTEGER,
    answer_body   BYTEA,
    CONSTRAINT keyed_call_pk PRIMARY KEY (id),
    CONSTRAINT keyed_call_tenant_fk FOREIGN KEY (tenant_id) REFERENCES tenant (id)
);

CREATE INDEX keyed_call_by_age ON keyed_call (started_at);
