package dev.setpoint.domain.notification;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.forward.Forwarder;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notice.Postbox;
import dev.setpoint.domain.tenant.TenantStore;
import dev.setpoint.domain.timing.WeeklyHours;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps a tenant's destinations. Saving one never calls it. */
public final class Destinations {
    private static final int MAX_DESTINATIONS = 25;

    private final Basics basics;
    private final TenantStore tenants;
    private final NotificationStores stores;
    private final SelectorRules selectors;
    private final Forwarder forwarder;
    private final MailServer mail;

    /**
     * A destination as it stands.
     *
     * @param last the delivery that was last attempted
     * @param trouble why messages do not reach it; else empty
     */
    public record Summary(
            Destination destination,
            boolean signed,
            boolean authorized,
            @Nullable Delivery last,
            String trouble) {}

    public Destinations(
            Basics basics,
            TenantStore tenants,
            NotificationStores stores,
            SelectorRules selectors,
            Forwarder forwarder,
            MailServer mail) {
        this.basics = basics;
        this.tenants = tenants;
        this.stores = stores;
        this.selectors = selectors;
        this.forwarder = forwarder;
        this.mail = mail;
    }

    public boolean hasMailServer() {
        return mail.isConfigured();
    }

    public Summary create(Actor actor, TenantId tenant, DestinationForm form) {
        return summarise(change(actor, tenant, "destination.create", () -> {
            if (stores.destinations().list(tenant).size() >= MAX_DESTINATIONS) {
                throw Problem.conflict("A tenant can have at most " + MAX_DESTINATIONS + " destinations.");
            }
            return save(tenant, UUID.randomUUID(), form);
        }));
    }

    /** Changes a destination, but not its kind. What waits for it is tried at once, since this may have mended it. */
    public Summary update(Actor actor, TenantId tenant, UUID id, UnaryOperator<DestinationForm> edit) {
        return summarise(change(actor, tenant, "destination.update", () -> {
            Destination old = require(tenant, id);
            DestinationForm form = edit.apply(DestinationForm.of(old));
            if (old.kind() != form.kind()) {
                throw Problem.invalid("kind", "The kind cannot be changed. Add another destination.");
            }
            Destination destination = save(tenant, id, form);
            Instant now = basics.clock().instant();
            if (destination.enabled()) {
                stores.deliveries().hasten(destination.lane(), now);
                stores.escalation().escalations().wake(tenant, now);
            } else {
                stores.deliveries().abandon(destination.lane(), 0, now, "The destination was switched off.");
            }
            stores.escalation().mentions().schedule(destination.lane(), List.of(Severity.values()), now);
            return destination;
        }));
    }

    public void remove(Actor actor, TenantId tenant, UUID id) {
        change(actor, tenant, "destination.remove", () -> {
            Destination destination = require(tenant, id);
            for (AlarmRoute route : stores.escalation().routes().list(tenant)) {
                if (route.leadsTo(id)) {
                    throw Problem.conflict("The route "
                            + Text.quoted(route.form().name()) + " leads to this destination. Change it first.");
                }
            }
            stores.escalation().mentions().removeAll(destination.lane());
            stores.deliveries()
                    .abandon(destination.lane(), 0, basics.clock().instant(), "The destination was removed.");
            stores.destinations().remove(tenant, id);
            return destination;
        });
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return stores.destinations().list(tenant).stream().map(this::summarise).toList();
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(require(tenant, id));
    }

    private Destination change(Actor actor, TenantId tenant, String action, Supplier<Destination> work) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Destination changed = basics.transactions().call(() -> {
            tenants.lock(tenant);
            Map<UUID, String> before = described(tenant);
            Destination destination = work.get();
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            action,
                            destination.name(),
                            before.getOrDefault(destination.id(), ""),
                            described(tenant).getOrDefault(destination.id(), ""));
            return destination;
        });
        forwarder.forget(tenant);
        return changed;
    }

    private Map<UUID, String> described(TenantId tenant) {
        return stores.destinations().list(tenant).stream().collect(toMap(Destination::id, Destination::inWords));
    }

    private Destination save(TenantId tenant, UUID id, DestinationForm form) {
        String name = Text.name("name", form.name());
        form.refuseStrays();
        if (form.manners().quietHours().size() > WeeklyHours.MAX_SPANS) {
            throw Problem.invalid("quietHours", "Give at most " + WeeklyHours.MAX_SPANS + " spans of hours.");
        }
        Endpoint endpoint = form.kind() == Destination.Kind.EMAIL
                ? null
                : form.endpoint().applyTo(stores.destinations().endpoint(tenant, id), form.kind());
        Destination destination = new Destination(
                tenant,
                id,
                name,
                form.kind(),
                endpoint == null ? Postbox.checkedRecipients(form.recipients()) : List.of(),
                endpoint == null ? "" : EndpointForm.hostOf(endpoint),
                form.manners(),
                selectors.check(tenant, form.devices()),
                form.enabled());
        stores.destinations().save(destination, endpoint);
        return destination;
    }

    private Destination require(TenantId tenant, UUID id) {
        return stores.destinations().find(tenant, id).orElseThrow(() -> Problem.notFound("destination " + id));
    }

    private Summary summarise(Destination destination) {
        Optional<Endpoint> endpoint = stores.destinations().endpoint(destination.tenant(), destination.id());
        Optional<Delivery> last = stores.deliveries().lastAttempted(destination.lane());
        String trouble = destination.kind() == Destination.Kind.EMAIL && !mail.isConfigured()
                ? MailServer.MISSING
                : last.map(delivery -> delivery.progress().detail()).orElse("");
        return new Summary(
                destination,
                endpoint.map(Endpoint::signingSecret).isPresent(),
                endpoint.map(Endpoint::authorization).isPresent(),
                last.orElse(null),
                trouble);
    }
}
