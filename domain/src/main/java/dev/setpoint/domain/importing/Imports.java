package dev.setpoint.domain.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.DeviceQuota;
import dev.setpoint.domain.fleet.Registrations;
import dev.setpoint.domain.sheet.Row;
import dev.setpoint.domain.sheet.Sheet;
import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.domain.sheet.Upload;
import dev.setpoint.domain.sheet.Uploads;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Imports devices from a file. It is checked to its end before anything is stored, and then stored in one transaction. */
public final class Imports {
    public static final int MAX_ROWS = 500_000;

    private final Basics basics;
    private final Uploads uploads;
    private final ImportStores stores;
    private final Registrations registrations;
    private final Drivers drivers;
    private final ImportWriter writer;
    private final DeviceQuota quota;
    private final Turns turns = new Turns();
    private final Map<TenantId, ImportProgress> underWay = new ConcurrentHashMap<>();

    public Imports(
            Basics basics,
            Uploads uploads,
            ImportStores stores,
            Registrations registrations,
            Drivers drivers,
            ImportWriter writer,
            DeviceQuota quota) {
        this.basics = basics;
        this.uploads = uploads;
        this.stores = stores;
        this.registrations = registrations;
        this.drivers = drivers;
        this.writer = writer;
        this.quota = quota;
    }

    /** Asks for the bytes only if the actor may import. The caller closes what it gets. */
    public Upload receive(Actor actor, TenantId tenant, Supplier<InputStream> bytes) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return uploads.receive(bytes.get());
    }

    /** Reports what is wrong with the file. It throws only for wrong options, and at a limit or the quota. */
    public ImportReport run(Actor actor, TenantId tenant, Upload file, ImportOptions options, boolean dryRun) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return turns.take(tenant, () -> {
            underWay.put(tenant, new ImportProgress(ImportProgress.Phase.READING, 0, 0));
            Run run = new Run(actor, tenant, options);
            try {
                return file.read(sheets -> run.over(sheets, dryRun));
            } catch (Unreadable damaged) {
                return run.refused(damaged);
            } finally {
                underWay.remove(tenant);
            }
        });
    }

    /** Knows of the imports on this node only. */
    public Optional<ImportProgress> progress(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return Optional.ofNullable(underWay.get(tenant));
    }

    /** One import, with as much as it has learnt about its file. */
    private final class Run {
        private final Actor actor;
        private final TenantId tenant;
        private final ImportOptions options;
        private List<String> sheetNames = List.of();
        private List<Column> columns = List.of();
        private int total;

        Run(Actor actor, TenantId tenant, ImportOptions options) {
            this.actor = actor;
            this.tenant = tenant;
            this.options = options;
        }

        ImportReport over(List<Sheet> sheets, boolean dryRun) {
            Merger merger =
                    new Merger(registrations, drivers, stores.connections().list(tenant), options);
            sheetNames = sheets.stream()
                    .map(Sheet::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            Layout layout = Layouts.find(sheets, options.sheet()).corrected(options.columns());
            columns = layout.columns();
            total = count(layout);
            layout.requireClear(!options.columns().isEmpty());

            List<DeviceKey> changing = new ArrayList<>();
            ImportReport checked = pass(
                    layout,
                    merger,
                    ImportProgress.Phase.CHECKING,
                    steps -> steps.stream()
                            .filter(step -> step.effect() == ImportReport.Effect.UPDATED)
                            .forEach(step ->
                                    changing.add(requireNonNull(step.before()).key())));
            if (checked.isRefused()) {
                return checked;
            }
            if (checked.created() > 0) {
                basics.transactions().run(() -> quota.requireRoom(tenant, checked.created()));
            }
            if (dryRun || checked.created() + checked.updated() == 0) {
                return checked;
            }
            return basics.transactions().call(() -> store(layout, merger, changing));
        }

        ImportReport refused(Unreadable damaged) {
            Findings findings = new Findings();
            findings.fault(damaged.row(), damaged.explanation());
            return findings.report(sheetNames, columns);
        }

        private ImportReport store(Layout layout, Merger merger, List<DeviceKey> changing) {
            writer.lock(tenant, changing);
            ImportReport stored =
                    pass(layout, merger, ImportProgress.Phase.STORING, steps -> writer.write(tenant, steps));
            if (stored.isRefused()) {
                throw Problem.conflict(
                        "The fleet changed during the import, so nothing was stored. Import the file again.");
            }
            if (stored.created() > 0) {
                quota.requireRoom(tenant, 0);
            }
            basics.audit().recordChange(actor, tenant, "device.import", stored.inWords(), "", describe(stored));
            return stored;
        }

        private ImportReport pass(
                Layout layout, Merger merger, ImportProgress.Phase phase, Consumer<List<Step>> visitor) {
            Findings findings = new Findings();
            underWay.put(tenant, new ImportProgress(phase, 0, total));
            new Pass(tenant, stores, layout, merger, findings).run((steps, done) -> {
                visitor.accept(steps);
                underWay.put(tenant, new ImportProgress(phase, done, total));
            });
            return findings.report(sheetNames, columns);
        }
    }

    private static int count(Layout layout) {
        try (Stream<Row> rows = layout.rows()) {
            long count = rows.limit(MAX_ROWS + 1).count();
            if (count > MAX_ROWS) {
                throw Problem.of(
                        Problem.Kind.TOO_LARGE,
                        "The file is over the limit of " + Words.count(MAX_ROWS, "row")
                                + ". Split it, and import each part.");
            }
            return (int) count;
        }
    }

    /** Changes come first, since the entry is the only record of what they replaced. */
    private static String describe(ImportReport report) {
        return report.examples().stream()
                .filter(entry -> entry.effect() != ImportReport.Effect.UNCHANGED)
                .sorted(Comparator.comparing(ImportReport.Entry::effect).reversed())
                .map(entry ->
                        entry.id() + " " + Codes.of(entry.effect()) + " (" + String.join(", ", entry.changes()) + ")")
                .collect(joining("; "));
    }
}
