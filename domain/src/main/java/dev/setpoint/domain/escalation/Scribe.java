package dev.setpoint.domain.escalation;

import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import java.net.URI;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Writes the letters that tell of alarms. */
public final class Scribe {
    private static final Comparator<Notice.Item> MOST_PRESSING_FIRST = Comparator.comparing(
                    (Notice.Item item) -> !item.reason().callsForAction())
            .thenComparing(item -> item.listed().alarm().topic().severity(), Comparator.reverseOrder())
            .thenComparing(Notice.Item::reason)
            .thenComparing(item -> item.listed().alarm().raisedAt());

    private final TenantStore tenants;
    private final Notice.Format format;
    private final URI publicUrl;

    public Scribe(TenantStore tenants, Notice.Format format, URI publicUrl) {
        this.tenants = tenants;
        this.format = format;
        this.publicUrl = publicUrl;
    }

    public Letter test(Destination destination, String sender, Instant now) {
        Tenant tenant = tenants.find(destination.tenant()).orElseThrow();
        return letter(
                destination,
                new Notice(
                        tenant,
                        now,
                        "Test from Setpoint",
                        List.of(sender + " sent this to check the destination " + destination.name()
                                + ". Nothing is wrong."),
                        List.of(),
                        page(tenant, "notifications")));
    }

    Letter letter(Destination destination, List<Notice.Item> items, Instant now) {
        Tenant tenant = tenants.find(destination.tenant()).orElseThrow();
        Phrasing words =
                new Phrasing(tenant.timeZone(), tenants.preferences(tenant.id()).unit(), now);
        List<Notice.Item> sorted = items.stream().sorted(MOST_PRESSING_FIRST).toList();
        List<Notice.Entry> entries = sorted.stream()
                .map(item -> new Notice.Entry(
                        item,
                        words.summary(item),
                        page(
                                tenant,
                                item.listed().device() == null
                                        ? "connections"
                                        : "devices/" + item.listed().device())))
                .toList();
        boolean single = sorted.size() == 1;
        return letter(
                destination,
                new Notice(
                        tenant,
                        now,
                        single ? Phrasing.title(sorted.get(0)) : Phrasing.title(sorted),
                        single ? words.story(sorted.get(0)) : List.of(Phrasing.counts(sorted)),
                        entries,
                        page(tenant, "alarms")));
    }

    private Letter letter(Destination destination, Notice notice) {
        return Letter.of(notice.subject(), format.body(destination.kind(), notice));
    }

    private URI page(Tenant tenant, String path) {
        return URI.create(publicUrl + "/t/" + tenant.id() + "/" + path);
    }
}
