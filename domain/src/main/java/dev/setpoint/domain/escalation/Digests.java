package dev.setpoint.domain.escalation;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Makes one message of all that a destination is yet to hear, as soon as its quiet hours and the brake allow. */
public final class Digests {
    private static final int MAX_ALARMS = 1000;
    private static final List<Severity> EVERY_SEVERITY = List.of(Severity.values());

    private final Basics basics;
    private final TenantStore tenants;
    private final AlarmStore alarms;
    private final DestinationStore destinations;
    private final MentionStore mentions;
    private final DeliveryStore deliveries;
    private final Scribe scribe;

    public Digests(
            Basics basics,
            TenantStore tenants,
            AlarmStore alarms,
            DestinationStore destinations,
            MentionStore mentions,
            DeliveryStore deliveries,
            Scribe scribe) {
        this.basics = basics;
        this.tenants = tenants;
        this.alarms = alarms;
        this.destinations = destinations;
        this.mentions = mentions;
        this.deliveries = deliveries;
        this.scribe = scribe;
    }

    /**
     * Does a short stretch of what is due, and returns whether there was any.
     *
     * @param behind tenants with more to come at once, whose messages wait for that
     */
    public boolean runDue(Set<TenantId> behind) {
        List<Lane> lanes = mentions.lanesWithWork(basics.clock().instant());
        lanes.stream()
                .filter(lane -> !behind.contains(lane.tenant()))
                .forEach(lane -> basics.transactions().run(() -> {
                    tenants.lock(lane.tenant());
                    destinations
                            .find(lane.tenant(), lane.destination())
                            .filter(Destination::enabled)
                            .ifPresentOrElse(this::serve, () -> mentions.removeAll(lane));
                }));
        return !lanes.isEmpty() || !behind.isEmpty();
    }

    private void serve(Destination destination) {
        Instant now = basics.clock().instant();
        Lane lane = destination.lane();
        Manners manners = destination.manners();
        Optional<Instant> quietUntil = manners.quietUntil(
                now, tenants.find(lane.tenant()).orElseThrow().timeZone());
        List<Severity> heard = quietUntil.isPresent() ? manners.heardWhenQuiet() : EVERY_SEVERITY;
        quietUntil.ifPresent(end -> mentions.schedule(
                lane,
                EVERY_SEVERITY.stream()
                        .filter(severity -> !heard.contains(severity))
                        .toList(),
                end));

        // Enough to hold every reason for each alarm of a full message.
        List<MentionStore.Mention> waiting = mentions.waiting(lane, heard, MAX_ALARMS * Reason.values().length);
        if (waiting.isEmpty()) {
            return;
        }
        Map<UUID, Set<Reason>> reasons = byAlarm(waiting);
        int urgency = waiting.get(0).urgency();
        Instant release = StormBrake.releaseAt(deliveries.since(lane, now.minus(StormBrake.MEMORY)), urgency, now);
        if (release.isAfter(now) && reasons.size() < MAX_ALARMS) {
            mentions.schedule(lane, heard, release);
            return;
        }
        send(destination, reasons, urgency, now);
        mentions.remove(lane, reasons.keySet());
        if (reasons.size() == MAX_ALARMS) {
            mentions.schedule(lane, heard, now);
        }
    }

    private static Map<UUID, Set<Reason>> byAlarm(List<MentionStore.Mention> waiting) {
        Map<UUID, Set<Reason>> reasons = new LinkedHashMap<>();
        for (MentionStore.Mention mention : waiting) {
            if (reasons.size() < MAX_ALARMS || reasons.containsKey(mention.alarm())) {
                reasons.computeIfAbsent(mention.alarm(), first -> EnumSet.noneOf(Reason.class))
                        .add(mention.reason());
            }
        }
        return reasons;
    }

    private void send(Destination destination, Map<UUID, Set<Reason>> reasons, int urgency, Instant now) {
        List<Notice.Item> items = new ArrayList<>();
        reasons.forEach((alarm, waiting) -> alarms.find(destination.tenant(), alarm)
                .flatMap(
                        listed -> Reason.toTell(waiting, listed.alarm()).map(reason -> new Notice.Item(reason, listed)))
                .ifPresent(items::add));
        if (!items.isEmpty()) {
            Letter letter = scribe.letter(destination, items, now);
            deliveries.add(Delivery.to(destination, Delivery.Content.ALARMS, letter, urgency, now), letter);
        }
    }
}
