package dev.setpoint.domain.report;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import dev.setpoint.domain.timing.Stretch;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a report together from readings, policies and alarms. It only reads, so it needs no transaction. */
public final class Reporter {
    public static final int MAX_DEVICES = 500;
    public static final int MAX_READINGS = 2_000_000;
    public static final int MAX_EXCURSIONS = 10_000;

    private final TenantStore tenants;
    private final FleetStore fleet;
    private final PolicyStore policies;
    private final AlarmStore alarms;
    private final Survey survey;
    private final SelectorRules selectors;
    private final Clock clock;

    public Reporter(
            TenantStore tenants,
            FleetStore fleet,
            PolicyStore policies,
            AlarmStore alarms,
            Survey survey,
            SelectorRules selectors,
            Clock clock) {
        this.tenants = tenants;
        this.fleet = fleet;
        this.policies = policies;
        this.alarms = alarms;
        this.survey = survey;
        this.selectors = selectors;
        this.clock = clock;
    }

    Report report(TenantId tenant, Scope scope, Stretch asked, String madeBy) {
        Instant now = clock.instant();
        if (!asked.start().isBefore(now)) {
            throw Problem.invalid("from", "Give a time that has passed.");
        }
        Stretch period = new Stretch(asked.start(), Times.earlier(asked.end(), now));
        List<Device> devices = devices(tenant, scope, period);
        requireReadingsFit(devices.stream()
                .mapToLong(device -> survey.expectedReadings(device, period))
                .sum());

        List<Policy> inForce = policies.stored(tenant);
        List<Report.Section> sections = new ArrayList<>();
        long readings = 0;
        long excursions = 0;
        for (Device device : devices) {
            Survey.Findings findings = survey.of(device, period);
            List<Yardstick> yardsticks = scope.limits().isEmpty()
                    ? inForce.stream()
                            .flatMap(policy -> Yardstick.of(policy, device).stream())
                            .toList()
                    : scope.limits().stream().map(Yardstick::given).toList();
            Report.Section section = new DeviceAnalysis(
                            findings,
                            yardsticks,
                            alarms.during(tenant, device.key(), new TimeRange(period.start(), period.end())))
                    .section(device);
            if (!findings.watched().length().isZero()) {
                sections.add(section);
            }
            readings += findings.byChannel().values().stream()
                    .flatMap(List::stream)
                    .filter(reading -> period.contains(reading.at()))
                    .count();
            excursions += section.quantities().stream()
                    .mapToLong(quantity -> quantity.excursions().size())
                    .sum();
            requireReadingsFit(readings);
            if (excursions > MAX_EXCURSIONS) {
                throw tooMuch(Words.count(MAX_EXCURSIONS, "excursion"));
            }
        }
        return new Report(
                scope.title(),
                tenant(tenant),
                tenants.preferences(tenant).unit(),
                period,
                inWords(tenant, scope),
                now,
                madeBy,
                sections);
    }

    Scope checked(TenantId tenant, Scope given) {
        Scope scope = given.checked(tenant, selectors);
        requireDevicesFit(fleet.count(tenant, scope.selector().toFilter()));
        return scope;
    }

    String inWords(TenantId tenant, Scope scope) {
        return scope.selector().inWords(selectors.connectionNames(tenant));
    }

    Tenant tenant(TenantId id) {
        return tenants.require(id);
    }

    /** A device that has been retired since the period began still answers for its part of it. */
    private List<Device> devices(TenantId tenant, Scope scope, Stretch period) {
        List<Device> devices = new ArrayList<>();
        fleet.forEach(tenant, scope.selector().toFilter().and(new Criterion.EvenIfRetired()), device -> {
            if (!device.isRetired()
                    || device.lastSeen().filter(period.start()::isBefore).isPresent()) {
                devices.add(device);
                requireDevicesFit(devices.size());
            }
        });
        if (devices.isEmpty()) {
            throw Problem.invalid("selector", "No device matches.");
        }
        return devices.stream()
                .sorted(Comparator.comparing(Device::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static void requireDevicesFit(long devices) {
        if (devices > MAX_DEVICES) {
            throw Problem.invalid(
                    "selector",
                    "A report can hold at most " + Words.count(MAX_DEVICES, "device")
                            + ". Narrow the selection, such as by a tag.");
        }
    }

    private static void requireReadingsFit(long readings) {
        if (readings > MAX_READINGS) {
            throw tooMuch(Words.count(MAX_READINGS, "reading"));
        }
    }

    private static Problem tooMuch(String most) {
        return Problem.invalid(
                "to", "A report can hold at most " + most + ". Choose fewer devices or a shorter period.");
    }
}
