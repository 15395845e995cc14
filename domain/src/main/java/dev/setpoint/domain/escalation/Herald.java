package dev.setpoint.domain.escalation;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Works out who is to hear of which alarm, as things happen to it and as time passes. */
public final class Herald {
    private static final int ALARMS_PER_STEP = 500;

    private final Basics basics;
    private final TenantStore tenants;
    private final AlarmStore alarms;
    private final PolicyStore policies;
    private final DestinationStore destinations;
    private final EscalationStores stores;
    private final EscalationStore escalations;

    public Herald(
            Basics basics,
            TenantStore tenants,
            AlarmStore alarms,
            PolicyStore policies,
            DestinationStore destinations,
            EscalationStores stores) {
        this.basics = basics;
        this.tenants = tenants;
        this.alarms = alarms;
        this.policies = policies;
        this.destinations = destinations;
        this.stores = stores;
        this.escalations = stores.escalations();
    }

    /** Only takes a note, since this runs within ingest. */
    public void happened(TenantId tenant, Alarm alarm, AlarmBook.Event event) {
        escalations.addNews(tenant, new EscalationStore.News(alarm.id(), event));
    }

    /** Does a short stretch of what is due, and returns the tenants that have more. */
    public Set<TenantId> runDue() {
        Set<TenantId> behind = new HashSet<>();
        for (TenantId tenant : escalations.tenantsWithWork(basics.clock().instant())) {
            if (basics.transactions().call(() -> step(tenant))) {
                behind.add(tenant);
            }
        }
        return behind;
    }

    private boolean step(TenantId tenant) {
        tenants.lock(tenant);
        Round round = new Round(tenant);
        List<EscalationStore.News> news = escalations.takeNews(tenant, ALARMS_PER_STEP);
        news.forEach(item ->
                alarms.find(tenant, item.alarm()).ifPresent(listed -> round.hear(listed.alarm(), item.event())));
        List<Escalation> due = escalations.due(tenant, round.now, ALARMS_PER_STEP);
        due.forEach(round::look);
        stores.mentions().add(tenant, round.mentions, round.now);
        return news.size() == ALARMS_PER_STEP || due.size() == ALARMS_PER_STEP;
    }

    private final class Round {
        private final TenantId tenant;
        private final Audience audience;
        private final Instant now = basics.clock().instant();
        private final List<MentionStore.Mention> mentions = new ArrayList<>();

        Round(TenantId tenant) {
            this.tenant = tenant;
            this.audience = Audience.of(stores.routes().list(tenant), destinations.list(tenant), policies.all(tenant));
        }

        void hear(Alarm alarm, AlarmBook.Event event) {
            switch (event) {
                // Even if it is over by now: those who hear first should know that it happened.
                case RAISED -> turn(Escalation.begun(alarm.id(), now), alarm);
                case ACKNOWLEDGED ->
                    escalations.find(tenant, alarm.id()).ifPresent(escalation -> {
                        tell(
                                audience.wanting(Manners.FollowUp.ACKNOWLEDGED, escalation.told()),
                                alarm,
                                Reason.ACKNOWLEDGED);
                        escalations.save(tenant, escalation.halted());
                    });
                case CLEARED ->
                    escalations.find(tenant, alarm.id()).ifPresent(escalation -> {
                        tell(audience.wanting(Manners.FollowUp.CLEARED, escalation.told()), alarm, Reason.CLEARED);
                        escalations.remove(tenant, alarm.id());
                    });
                case FOUND_AFTERWARDS ->
                    tell(
                            audience.wanting(Manners.FollowUp.FOUND_AFTERWARDS, audience.firstToHear(alarm.topic())),
                            alarm,
                            Reason.FOUND_AFTERWARDS);
            }
        }

        void look(Escalation escalation) {
            alarms.find(tenant, escalation.alarm())
                    .map(AlarmStore.Listed::alarm)
                    .filter(alarm -> alarm.state() == Alarm.State.OPEN && alarm.acknowledgement() == null)
                    .ifPresentOrElse(
                            alarm -> turn(escalation, alarm), () -> escalations.save(tenant, escalation.halted()));
        }

        private void turn(Escalation escalation, Alarm alarm) {
            Escalation.Turn turn = audience.turn(escalation, alarm.topic(), now);
            turn.toTell().forEach((destination, reason) -> tell(List.of(destination), alarm, reason));
            escalations.save(tenant, turn.escalation());
        }

        private void tell(List<UUID> hearers, Alarm alarm, Reason reason) {
            hearers.forEach(destination -> mentions.add(new MentionStore.Mention(
                    destination, alarm.id(), reason, alarm.topic().severity())));
        }
    }
}
