package dev.setpoint.domain;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.account.LocalAccounts;
import dev.setpoint.domain.account.PasswordHasher;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.domain.audit.AuditLog;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.bulk.JobRunner;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.bulk.Operations;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.dispatch.Dispatcher;
import dev.setpoint.domain.drift.Drift;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.Firmwares;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.fleet.Inventory;
import dev.setpoint.domain.fleet.Registrations;
import dev.setpoint.domain.fleet.Relocation;
import dev.setpoint.domain.idempotency.Idempotency;
import dev.setpoint.domain.importing.ImportStores;
import dev.setpoint.domain.importing.ImportWriter;
import dev.setpoint.domain.importing.Imports;
import dev.setpoint.domain.ingest.Admission;
import dev.setpoint.domain.ingest.Ingest;
import dev.setpoint.domain.ingest.Subscriptions;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.line.Gate;
import dev.setpoint.domain.line.Switchboard;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.notice.Courier;
import dev.setpoint.domain.notification.Messaging;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.domain.setup.Diagnosis;
import dev.setpoint.domain.setup.Onboarding;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.Tenants;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** The domain, put together: the use cases, and the parts that webhooks, workers and the sign-in pages drive. */
public record Core(
        UseCases useCases,
        SignIn signIn,
        Admission admission,
        Ingest ingest,
        Subscriptions subscriptions,
        Dispatcher dispatcher,
        Courier courier,
        Gate gate,
        List<Duty> duties,
        Clock clock) {

    /**
     * The two kinds of time.
     *
     * @param fleet the time of devices, commands and rollouts, which a demo or a test may set
     * @param wall the time by which sessions and nodes' leases on brokers end
     */
    public record Clocks(Clock fleet, Clock wall) {}

    /** Background work whose due times are in the database. */
    @FunctionalInterface
    public interface Duty {
        /** Does a short stretch of what is due, and returns whether there was any. */
        boolean runDue();
    }

    public static Core assemble(
            Stores stores,
            Drivers drivers,
            NetworkServers servers,
            PasswordHasher hasher,
            Formats formats,
            Messaging messaging,
            Clocks clocks) {
        Clock clock = inMilliseconds(clocks.fleet());
        Transactions transactions = stores.transactions();
        AccessPolicy access =
                new AccessPolicy(tenant -> stores.tenants().find(tenant).map(Tenant::status));
        Basics basics = new Basics(access, transactions, new AuditLog(stores.audit(), access, clock), clock);
        PlatformParts platform = new PlatformParts(basics, stores);
        NotificationParts notifications = new NotificationParts(basics, stores, messaging);
        AlarmParts alarms = new AlarmParts(basics, stores, drivers, notifications.listener());
        ReportParts reports = new ReportParts(basics, stores, drivers, formats);
        ChangeParts changes =
                new ChangeParts(basics, stores, drivers, alarms.sentry(), notifications.forwarder(), reports.survey());
        DeviceEditor editor = changes.editor();
        Tenants tenants = new Tenants(basics, stores.tenants());
        Connections connections = new Connections(basics, stores.connections(), stores.fleet(), servers, tenants);
        DevicePasswords passwords = new DevicePasswords(basics, stores.devices(), stores.dialIns(), drivers, editor);
        Switchboard switchboard = new Switchboard(
                basics,
                stores.devices(),
                stores.dialIns(),
                stores.connections().connections(),
                editor,
                passwords,
                platform.admission()::isActive);
        Registrations registrations = new Registrations(stores.connections().connections(), drivers, servers);
        Inventory inventory = new Inventory(
                basics,
                stores.devices(),
                stores.discovered(),
                registrations,
                editor,
                passwords,
                platform.deviceQuota());
        ImportStores importStores = new ImportStores(
                stores.devices(),
                stores.discovered(),
                stores.dialIns(),
                stores.connections().connections());
        LocalAccounts accounts = LocalAccounts.assemble(
                basics, stores.accounts(), stores.sessions(), stores.links(), hasher, inMilliseconds(clocks.wall()));
        Idempotency idempotency = new Idempotency(basics, stores.keyedCalls());
        UseCases useCases = new UseCases(
                drivers,
                tenants,
                platform.administration(),
                platform.oversight(),
                new TenantExport(basics),
                accounts.members(),
                accounts.invitations(),
                accounts.passwords(),
                new Tokens(basics, stores.tokens()),
                basics.audit(),
                idempotency,
                connections,
                new Diagnosis(basics, connections, stores.connections(), servers),
                new Onboarding(basics, connections, servers, stores.fleet(), inventory),
                inventory,
                passwords,
                alarms.alarms(),
                alarms.policies(changes.rollouts()),
                alarms.trials(),
                notifications.useCases(drivers),
                new Fleet(basics, stores.devices(), stores.fleet(), stores.discovered(), editor),
                new History(access, stores.devices(), stores.readings(), stores.frames(), stores.commands()),
                reports.charts(),
                changes.rollouts(),
                changes.steering(),
                new Provenance(access, stores.rollouts()),
                changes.profiles(),
                changes.profileFiles(formats.profiles()),
                changes.schedules(),
                changes.outlook(),
                new Jobs(
                        basics,
                        stores.jobs(),
                        stores.fleet(),
                        stores.connections().connections()),
                new Drift(basics, stores.fleet(), drivers, editor, changes.rollouts()),
                new Firmwares(basics, stores.fleet(), drivers, editor),
                new Workbench(basics, stores.devices(), reports.intake(), drivers, editor),
                reports.useCases(notifications.mailQueue()),
                new Imports(
                        basics,
                        formats.uploads(),
                        importStores,
                        registrations,
                        drivers,
                        new ImportWriter(importStores, editor, passwords, drivers, clock),
                        platform.deviceQuota()),
                platform.exports(drivers),
                formats.spreadsheets());
        Ingest.Archive archive =
                new Ingest.Archive(stores.readings(), stores.frames(), stores.discovered(), reports.intake());
        JobRunner jobs = new JobRunner(
                transactions,
                stores.jobs(),
                stores.devices(),
                editor,
                new Operations(new Relocation(
                        stores.devices(), stores.dialIns(), registrations, editor, platform.deviceQuota())),
                clock);
        return new Core(
                useCases,
                accounts.signIn(),
                platform.admission(),
                new Ingest(transactions, stores.connections(), stores.devices(), editor, archive, servers, clock),
                new Subscriptions(transactions, stores.connections(), servers, clock, inMilliseconds(clocks.wall())),
                new Dispatcher(
                        transactions, stores.devices(), stores.connections(), editor, servers, switchboard, clock),
                notifications.courier(),
                switchboard,
                List.of(
                        changes.scheduleRunner()::runDue,
                        jobs::runDue,
                        changes.rolloutRunner()::runDue,
                        alarms.rounds(editor)::runDue,
                        reports.repair(editor)::runDue,
                        reports.mailer(notifications.mailQueue())::runDue,
                        notifications.telling(),
                        notifications.packing(),
                        notifications.pruning(),
                        idempotency::prune,
                        platform.housekeeping()::eraseDeleted,
                        platform.housekeeping()::enforceRetention),
                clock);
    }

    /** Stores keep milliseconds, and a time must read back equal. */
    private static Clock inMilliseconds(Clock clock) {
        return Clock.tick(clock, Duration.ofMillis(1));
    }
}
