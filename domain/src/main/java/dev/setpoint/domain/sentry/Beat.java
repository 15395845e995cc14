package dev.setpoint.domain.sentry;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.policy.Patience;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Vigil;
import dev.setpoint.domain.vigil.Watching;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One device's posts while they are looked at. It writes each alarm that an excursion raises, changes or ends. */
final class Beat {
    static final String NO_POLICY = "Its policy no longer applies.";
    static final String RETIRED = "The device was retired.";

    private final Reconciler device;
    private final AlarmBook book;
    private final Vigil before;
    private final Map<Post, Watching> posts = new HashMap<>();
    private @Nullable Instant dueAt;

    Beat(Reconciler device, AlarmBook book) {
        this.device = device;
        this.book = book;
        this.before = device.device().vitals().vigil();
    }

    Device device() {
        return device.device();
    }

    Reconciler reconciler() {
        return device;
    }

    Instant now() {
        return device.now();
    }

    Watching at(Post post) {
        return posts.getOrDefault(post, before.at(post));
    }

    /** Lists the channels on which a policy has watched before, or that have something new. */
    SortedSet<Integer> channelsOf(Policy policy) {
        SortedSet<Integer> channels = new TreeSet<>();
        for (Post post : before.posts().keySet()) {
            if (post.policy().equals(policy.id())) {
                channels.add(post.channel());
            }
        }
        device.heard().present().forEach(reading -> channels.add(reading.channel()));
        device.heard().past().forEach(reading -> channels.add(reading.channel()));
        return channels;
    }

    /** Takes an excursion that is over, before the post's next state is kept. */
    void ended(Policy policy, Post post, Excursion excursion) {
        if (excursion.isRaised()) {
            write(policy, post, excursion);
        }
    }

    /** Takes a post's new state, raising its excursion if the time has come. */
    void keep(Policy policy, Post post, Watching watching, Patience patience) {
        Excursion excursion = watching.excursion() == null ? null : patience.judge(watching.excursion(), now());
        if (excursion != null && !excursion.isRaised()) {
            lookAgainAt(patience.endFor(excursion));
        } else if (excursion != null && !excursion.equals(at(post).excursion())) {
            write(policy, post, excursion);
        }
        posts.put(post, watching.in(excursion));
    }

    void lookAgainAt(Instant at) {
        // Stores keep milliseconds. Rounded down, the vigil would be due before there is anything to do.
        dueAt = Times.earlier(at.plusNanos(999_999).truncatedTo(ChronoUnit.MILLIS), dueAt);
    }

    /** Closes the alarms of the posts that no policy has kept, and leaves the rest with the device. */
    void finish() {
        String why = device().isRetired() ? RETIRED : NO_POLICY;
        before.posts()
                .forEach((post, watching) -> Optional.ofNullable(watching.excursion())
                        .filter(excursion -> excursion.isRaised() && !posts.containsKey(post))
                        .ifPresent(excursion ->
                                book.change(device().tenant(), excursion.id(), alarm -> alarm.closed(now(), why))));
        posts.values().removeIf(Watching.FRESH::equals);
        device.keep(new Vigil(posts, dueAt));
    }

    private void write(Policy policy, Post post, Excursion excursion) {
        TenantId tenant = device().tenant();
        Excursion known = at(post).excursion();
        if (known == null || !known.isRaised() || !known.id().equals(excursion.id())) {
            // One that begins and ends among the readings of one batch was still raised, and then cleared.
            book.add(
                    tenant,
                    Alarm.of(
                            policy.topic(device().key(), post),
                            new Excursion(
                                    excursion.id(),
                                    excursion.since(),
                                    excursion.side(),
                                    excursion.peak(),
                                    excursion.raisedAt(),
                                    null),
                            Alarm.Hindsight.NONE));
            if (excursion.endedAt() == null) {
                return;
            }
        }
        book.change(tenant, excursion.id(), alarm -> alarm.following(excursion));
    }
}
