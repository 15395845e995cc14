package dev.setpoint.domain.gap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.DeviceLog;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Asks devices for the readings that did not arrive. A poll is an ordinary task, so it gets a task's checks and retries. */
public final class GapRepair {
    private static final int DEVICES_PER_STEP = 50;
    /** Gaps with no more readings between them than fit into one frame share a poll. */
    private static final int NEARBY = 10;
    /** With more gaps waiting than this, downlinks are scarcer than uplinks, and all within reach share a poll. */
    private static final int BACKLOG = 5;
    /** Gaps share a poll only while it stays within so many intervals. */
    private static final int LONGEST_SHARED = 200;

    private final Basics basics;
    private final GapStore store;
    private final TenantStore tenants;
    private final ConnectionStore connections;
    private final DeviceEditor editor;
    private final PollReview review;

    public GapRepair(
            Basics basics,
            GapStore store,
            TenantStore tenants,
            ConnectionStore connections,
            DeviceEditor editor,
            PollReview review) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.connections = connections;
        this.editor = editor;
        this.review = review;
    }

    /** Looks at some of the devices that are due, and returns whether there were any. */
    public boolean runDue() {
        Map<TenantId, List<DeviceKey>> due = store.due(basics.clock().instant(), DEVICES_PER_STEP);
        due.forEach((tenant, devices) -> basics.transactions().run(() -> {
            boolean on = tenants.preferences(tenant).gapRepair();
            Map<DeviceKey, Logbook> changed = new HashMap<>();
            editor.edit(tenant, devices, device -> {
                DeviceKey key = device.device().key();
                Logbook book = store.logbook(tenant, key);
                changed.put(key, on && !device.device().isRetired() ? step(device, book) : stop(device, book));
            });
            store.save(tenant, changed);
        }));
        return !due.isEmpty();
    }

    static Encoding encoding(Reconciler reconciler, Instant from, Instant to) {
        DeviceDriver driver = reconciler.driver();
        Device device = reconciler.device();
        Occasion occasion =
                new Occasion(device.firmware(), reconciler.now(), device.twin().settingsWith(Evidence.DELIVERED));
        return driver.log()
                .map(log -> driver.encode(log.poll(from, to), occasion))
                .orElseGet(() -> new Encoding.Unsupported("The " + driver.model() + " has no log."));
    }

    private Logbook step(Reconciler device, Logbook book) {
        Logbook followed = book.poll() == null ? book : review.follow(device, book, book.poll());
        return followed.poll() == null ? plan(device, followed.due(null)) : followed;
    }

    /** A reply that is on its way is still merged. */
    private Logbook stop(Reconciler device, Logbook book) {
        Logbook followed = book;
        if (book.poll() != null) {
            device.wishes().endTask(book.poll().task(), Task.Ending.CANCELLED, "Gap repair was turned off.");
            followed = book.poll().repliedAt() == null ? book.with(null) : review.follow(device, book, book.poll());
        }
        Logbook rest = followed.replacing(Gap.State.WAITING, gap -> List.of());
        return rest.poll() == null
                ? rest.replacing(Gap.State.ASKED, gap -> List.of()).due(null)
                : rest;
    }

    private Logbook plan(Reconciler reconciler, Logbook given) {
        Device device = reconciler.device();
        Instant now = reconciler.now();
        DeviceLog log = reconciler.driver().log().orElse(null);
        if (log == null || given.in(Gap.State.WAITING).isEmpty()) {
            return given.moving(Gap.State.WAITING, Gap.State.UNSUPPORTED);
        }
        if (reconciler.assessed().isSilent(now)) {
            // The uplink that ends its silence ends a gap too, which makes this due again.
            return given;
        }
        Integer limit = connections
                .find(device.tenant(), device.registration().connection())
                .map(Connection::dailyDownlinkLimit)
                .orElse(null);
        Instant room = device.twin().outbox().allowance().nextSlot(Allowance.forRoutine(limit), now);
        if (room.isAfter(now)) {
            // Gaps that come up meanwhile can share the poll.
            return given.due(room);
        }
        Logbook book = given.replacing(
                Gap.State.WAITING,
                gap -> gap.before()
                                .plus(gap.interval().multipliedBy(log.capacity()))
                                .isBefore(now)
                        ? List.of(gap.in(Gap.State.OVERWRITTEN))
                        : review.stillOpen(device, gap));
        List<Gap> chosen = firstNeighbours(book);
        return chosen.isEmpty() ? book : ask(reconciler, log, book, chosen);
    }

    /** The range takes in the reading on each side, since those show the offset of the device's clock. */
    private static Logbook ask(Reconciler device, DeviceLog log, Logbook book, List<Gap> chosen) {
        Gap first = chosen.get(0);
        Gap last = chosen.get(chosen.size() - 1);
        Instant from = first.after()
                .minus(first.interval().dividedBy(2))
                .plus(book.assumedOffset())
                .truncatedTo(ChronoUnit.SECONDS);
        Instant to = last.before()
                .plus(last.interval().dividedBy(2))
                .plus(book.assumedOffset())
                .truncatedTo(ChronoUnit.SECONDS);
        if (encoding(device, from, to) instanceof Encoding.Unsupported) {
            return book.moving(Gap.State.WAITING, Gap.State.UNSUPPORTED);
        }
        Instant soon = device.now().plus(PollReview.QUIET);
        if (device.device().twin().tasks().open().size() >= Tasks.MAX_OPEN / 2) {
            return book.due(soon.plus(first.interval()));
        }
        Task task = new Task(UUID.randomUUID(), null, log.poll(from, to), Task.GAP_REPAIR, device.now(), null);
        device.wishes().assign(task);
        return book.replacing(Gap.State.WAITING, gap -> List.of(chosen.contains(gap) ? gap.in(Gap.State.ASKED) : gap))
                .with(Poll.asked(task.id(), from, to, device.now()))
                .due(soon);
    }

    /** Lists the oldest waiting gap and those near it. A poll never reaches across a gap that has been given up. */
    private static List<Gap> firstNeighbours(Logbook book) {
        int bridge = book.in(Gap.State.WAITING).size() > BACKLOG ? LONGEST_SHARED : NEARBY;
        List<Gap> chosen = new ArrayList<>();
        for (Gap gap :
                book.gaps().stream().dropWhile(gap -> !gap.state().isOpen()).toList()) {
            boolean joins = chosen.isEmpty()
                    || (gap.state().isOpen()
                            && isWithin(
                                    bridge, gap, chosen.get(chosen.size() - 1).before(), gap.after())
                            && isWithin(LONGEST_SHARED, gap, chosen.get(0).after(), gap.before()));
            if (!joins) {
                break;
            }
            chosen.add(gap);
        }
        return chosen;
    }

    private static boolean isWithin(int intervals, Gap gap, Instant from, Instant to) {
        return !from.plus(gap.interval().multipliedBy(intervals)).isBefore(to);
    }
}
