package dev.setpoint.domain.ingest;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decides whether a tenant's events are taken at present. Each node counts for itself. */
public final class Admission {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Transactions transactions;
    private final TenantStore tenants;
    private final HealthStore health;
    private final Clock clock;
    private final Map<TenantId, Meter> meters = new ConcurrentHashMap<>();

    public Admission(Basics basics, TenantStore tenants, HealthStore health) {
        this.transactions = basics.transactions();
        this.clock = basics.clock();
        this.tenants = tenants;
        this.health = health;
    }

    public void requireActive(TenantId tenant) {
        if (!isActive(tenant)) {
            throw TenantStatus.suspension(tenant);
        }
    }

    public boolean isActive(TenantId tenant) {
        return tenants.recent(tenant)
                .filter(found -> found.status() == TenantStatus.ACTIVE)
                .isPresent();
    }

    /** Counts an event against its tenant's rate, or refuses it. The connection shows a refusal as its last error. */
    public void count(Connection connection) {
        TenantId tenant = connection.tenant();
        Integer rate = tenants.recent(tenant)
                .map(found -> found.quotas().eventsPerMinute())
                .orElse(null);
        if (rate == null) {
            return;
        }
        Instant now = clock.instant();
        Meter meter =
                meters.compute(tenant, (id, known) -> known != null && known.rate == rate ? known : new Meter(rate));
        if (!meter.take(now)) {
            String why = "The tenant is over its quota of " + Words.count(rate, "event") + " a minute.";
            if (meter.isTimeToTell(now)) {
                transactions.run(() ->
                        health.recordEventTrouble(tenant, connection.id(), now, why + " Those beyond it are refused."));
            }
            throw Problem.of(Problem.Kind.TOO_MANY, why + " Send this one later, or ask a platform admin for more.");
        }
    }

    /** Lets a minute's events through at once, and then one as often as the rate allows. */
    private static final class Meter {
        private final int rate;
        private Instant usedUntil = Instant.MIN;
        private Instant quietUntil = Instant.MIN;

        Meter(int rate) {
            this.rate = rate;
        }

        synchronized boolean take(Instant now) {
            Instant next = Times.later(usedUntil, now).plus(MINUTE.dividedBy(rate));
            if (next.isAfter(now.plus(MINUTE))) {
                return false;
            }
            usedUntil = next;
            return true;
        }

        /** A flood must not turn into a flood of writes. */
        synchronized boolean isTimeToTell(Instant now) {
            if (now.isBefore(quietUntil)) {
                return false;
            }
            quietUntil = now.plus(MINUTE);
            return true;
        }
    }
}
