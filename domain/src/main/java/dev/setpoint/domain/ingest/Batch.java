package dev.setpoint.domain.ingest;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.gap.LogNews;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reconcile.Heard;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Hands each event to its device, and gathers what is to be stored besides. */
final class Batch {
    private final Senders senders;
    private final List<Frame> frames = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final List<Reading> overtaken = new ArrayList<>();
    private final List<Reading> partial = new ArrayList<>();
    private final LogNews logNews = new LogNews();

    private final Map<DeviceId, DiscoveredDevice> discovered = new TreeMap<>();

    Batch(Senders senders) {
        this.senders = senders;
    }

    void apply(NetworkEvent event) {
        senders.resolve(event.sender())
                .ifPresentOrElse(
                        device -> apply(event, device),
                        () -> senders.stranger(event)
                                .ifPresent(
                                        stranger -> discovered.merge(stranger.id(), stranger, DiscoveredDevice::and)));
    }

    List<Frame> frames() {
        return frames;
    }

    List<Reading> readings() {
        return readings;
    }

    /** Lists the live readings that came after a newer frame, which the log may have supplied meanwhile. */
    List<Reading> overtaken() {
        return overtaken;
    }

    /** Lists the readings that other frames may add to. */
    List<Reading> partial() {
        return partial;
    }

    LogNews logNews() {
        return logNews;
    }

    List<DiscoveredDevice> discovered() {
        return List.copyOf(discovered.values());
    }

    private void apply(NetworkEvent event, Reconciler device) {
        if (event instanceof NetworkEvent.Uplink uplink) {
            Twin before = device.device().twin();
            device.receive(uplink).ifPresent(decoded -> {
                keep(device, uplink, decoded);
                logNews.take(device, before, uplink, decoded);
            });
        } else if (event instanceof LineEvent.Said said) {
            keep(
                    device,
                    new NetworkEvent.Uplink(
                            said.sender(), said.at(), said.counter(), said.payload(), null, Radio.UNKNOWN),
                    device.receive(said));
        } else if (event instanceof LineEvent.Replied replied) {
            device.apply(replied);
        } else if (event instanceof LineEvent.HungUp hungUp) {
            device.apply(hungUp);
        } else if (event instanceof NetworkEvent.DownlinkNews news) {
            device.apply(news);
        } else if (event instanceof NetworkEvent.TicketNews news) {
            device.apply(news);
        } else {
            device.joined(event.at());
        }
    }

    private void keep(Reconciler sender, NetworkEvent.Uplink uplink, Decoded decoded) {
        DeviceKey device = sender.device().key();
        Instant at = uplink.at();
        frames.add(new Frame(
                device,
                at,
                uplink.counter(),
                uplink.payload(),
                uplink.radio().rssi(),
                decoded.understood(),
                Text.note(decoded.summary()),
                decoded.has(Finding.Warning.class)
                        ? Text.note(decoded.all(Finding.Warning.class).stream()
                                .map(Finding.Warning::text)
                                .collect(joining(" ")))
                        : null));
        Heard heard = sender.heard();
        boolean late = sender.device().lastSeen().filter(at::isBefore).isPresent();
        decoded.live()
                .ifPresent(live -> add(
                        new Reading(device, Reading.OWN_CHANNEL, at, live, at),
                        late ? overtaken : readings,
                        heard::addPresent));

        decoded.all(Finding.Sampled.class)
                .forEach(sample -> add(
                        new Reading(device, Reading.OWN_CHANNEL, sample.at(), sample.measurement(), at, true),
                        readings,
                        heard::addPresent));
        decoded.all(Finding.Dated.class)
                .forEach(dated -> add(
                        new Reading(device, dated.channel(), dated.at(), dated.measurement(), at, dated.estimated()),
                        partial,
                        dated.live() ? heard::addPresent : heard::addPast));
        decoded.all(Finding.Limit.class).forEach(heard::add);
    }

    private static void add(Reading reading, List<Reading> toStore, Consumer<Reading> toJudge) {
        toStore.add(reading);
        toJudge.accept(reading);
    }
}
