package dev.setpoint.domain.notice;

import java.util.UUID;

/** Posts letters to addresses that tenants choose. It is never called inside a transaction. */
public interface WebhookClient {
    Receipt post(UUID delivery, Destination.Kind kind, Endpoint endpoint, Letter letter);
}
