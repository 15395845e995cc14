package dev.setpoint.app.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.server.Application;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** One simulated customer: an application on the stand-in, and the tenant and connection that it is linked to. */
final class DemoTenant {
    static final Actor ACTOR = Actor.platformAdmin("demo set-up");

    private final Simulation simulation;
    private final UseCases useCases;
    private final TenantId id;
    private final Application application;
    private final UUID connection;

    /** An application on a stand-in, and the downlinks per device that its connection allows in a day. */
    record Hosting(ServerKind kind, Application application, int dailyDownlinkLimit) {}

    DemoTenant(Simulation simulation, UseCases useCases, Tenant tenant, URI localUrl, Hosting hosting) {
        this.simulation = simulation;
        this.useCases = useCases;
        this.id = tenant.id();
        this.application = hosting.application();
        this.connection = useCases.connections()
                .create(
                        ACTOR,
                        id,
                        new ConnectionForm(
                                hosting.kind().label() + " (simulated)",
                                hosting.kind(),
                                application.url().toString(),
                                application.id(),
                                new Secret(application.apiKey()),
                                hosting.dailyDownlinkLimit(),
                                null,
                                Pacing.USUAL))
                .connection()
                .id();
        useCases.diagnosis().installWebhook(ACTOR, id, connection, localUrl).ifPresent(obstacle -> {
            throw new IllegalStateException(obstacle);
        });
        application.webhook().retryWhileBusy(true);
    }

    /** A group of like sensors. Their firmware versions repeat in turn; one that starts with "?" is not declared. */
    record Group(String kind, Climate climate, int count, List<String> sites, List<String> firmwares) {}

    TenantId id() {
        return id;
    }

    /** Switches a group's sensors on and registers them. */
    List<Lht65n> install(Group group) {
        List<Lht65n> sensors = new ArrayList<>();
        for (int index = 0; index < group.count(); index++) {
            String firmware = group.firmwares().get(index % group.firmwares().size());
            String name = String.format(Locale.ROOT, "%s %02d", group.kind(), index + 1);
            Lht65n sensor = switchOn(name, firmware.replace("?", ""), group.climate());
            Map<String, String> tags = Map.of(
                    "kind",
                    group.kind().toLowerCase(Locale.ROOT),
                    "site",
                    group.sites().get(index * group.sites().size() / group.count()));
            useCases.inventory()
                    .register(
                            ACTOR,
                            id,
                            new DeviceForm(
                                    new DeviceId(sensor.devEui()),
                                    "LHT65N",
                                    connection,
                                    name,
                                    tags,
                                    firmware.startsWith("?") ? null : Version.parse(firmware),
                                    null));
            sensors.add(sensor);
        }
        return sensors;
    }

    /** Switches a sensor on without telling Setpoint. */
    Lht65n switchOn(String name, String firmware, Climate climate) {
        int serial = simulation.devices().size() + 1;
        return simulation.add(
                application,
                Lht65n.withEui(String.format(Locale.ROOT, "A84041DE%08X", serial))
                        .deviceId(name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                        .name(name)
                        .firmware(firmware)
                        .climate(climate)
                        .firstUplinkAfter(Duration.ofSeconds(10 + serial * 197L % 1200)));
    }

    void rollOut(String name, List<Lht65n> sensors, Map<SettingKey, SettingValue> settings) {
        Set<DeviceId> ids =
                sensors.stream().map(sensor -> new DeviceId(sensor.devEui())).collect(toSet());
        useCases.rollouts()
                .start(ACTOR, id, new RolloutRequest(name, DeviceFilter.of(new Criterion.IdIn(ids)), settings, null));
    }

    /** Creates a profile for a kind of sensor, and rolls it out at once. */
    Revision keep(String name, String kind, Map<SettingKey, SettingValue> settings, DriftHandling drift) {
        Revision first = useCases.profiles()
                .create(ACTOR, id, new Definition(name, ofKind(kind), 100, settings, drift), "")
                .newest();
        rollOut(first, PlanForm.AT_ONCE);
        return first;
    }

    /** Rolls out a new revision, and leaves each further wave for the visitor to release. */
    void reviseInWaves(Revision former, Map<SettingKey, SettingValue> settings, String comment) {
        Definition was = former.definition();
        Definition revised = new Definition(was.name(), was.selector(), was.priority(), settings, was.drift());
        Staging byHand = new Staging(
                List.of(new Staging.Size(5, false), new Staging.Size(25, true)), 80, Duration.ofHours(2), true, 30, 5);
        rollOut(
                useCases.profiles()
                        .revise(ACTOR, id, former.profile(), revised, comment, former.number())
                        .newest(),
                new PlanForm(null, byHand, List.of(), null, null));
    }

    /** Holds a kind of sensor to one of the templates. */
    void watch(String name, String kind, String template) {
        Rule start = Rule.templates().stream()
                .filter(rule -> rule.name().equals(template))
                .findFirst()
                .orElseThrow();
        useCases.policies()
                .create(
                        ACTOR,
                        id,
                        Rule.range(name, ofKind(kind), requireNonNull(start.limits()), start.delay()),
                        PlanForm.AT_ONCE);
    }

    void schedule(Routine routine) {
        useCases.schedules().create(ACTOR, id, routine, "");
    }

    static Selector ofKind(String kind) {
        return new Selector(Set.of(), Map.of("kind", kind), null, null, null);
    }

    private void rollOut(Revision revision, PlanForm plan) {
        useCases.rollouts()
                .start(
                        ACTOR,
                        id,
                        useCases.profiles()
                                .rolloutOf(ACTOR, id, revision.profile(), revision.number())
                                .planned(plan));
    }

    /** History is played faster than its events are stored, which would look like silence. */
    void watchForSilence(boolean on) {
        useCases.policies().list(ACTOR, id()).stream()
                .map(Policies.Summary::policy)
                .filter(policy -> policy.rule().kind() == Topic.Kind.SILENCE)
                .forEach(policy -> useCases.policies()
                        .update(
                                ACTOR,
                                id(),
                                policy.id(),
                                policy.rule().switched(on),
                                PlanForm.AT_ONCE,
                                policy.revision()));
    }
}
