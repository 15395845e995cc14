package dev.setpoint.ui.host;

import com.vaadin.flow.router.Route;
import dev.setpoint.ui.alarm.AlarmsPage;
import dev.setpoint.ui.bench.BenchPage;
import dev.setpoint.ui.bulk.JobPage;
import dev.setpoint.ui.bulk.JobsPage;
import dev.setpoint.ui.chart.ChartsPage;
import dev.setpoint.ui.connection.ConnectionsPage;
import dev.setpoint.ui.device.DevicePage;
import dev.setpoint.ui.drift.DriftPage;
import dev.setpoint.ui.firmware.FirmwarePage;
import dev.setpoint.ui.fleet.DevicesPage;
import dev.setpoint.ui.fleet.DiscoveredPage;
import dev.setpoint.ui.frame.Frame;
import dev.setpoint.ui.frame.HomeView;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.frame.TenantView;
import dev.setpoint.ui.importing.ImportPage;
import dev.setpoint.ui.notification.NotificationsPage;
import dev.setpoint.ui.overview.OverviewPage;
import dev.setpoint.ui.payload.PayloadPage;
import dev.setpoint.ui.platform.PlatformView;
import dev.setpoint.ui.policy.PoliciesPage;
import dev.setpoint.ui.policy.PolicyPage;
import dev.setpoint.ui.profile.ProfilePage;
import dev.setpoint.ui.profile.ProfilesPage;
import dev.setpoint.ui.report.ReportsPage;
import dev.setpoint.ui.rollout.RolloutPage;
import dev.setpoint.ui.rollout.RolloutsPage;
import dev.setpoint.ui.schedule.SchedulesPage;
import dev.setpoint.ui.settings.AuditPage;
import dev.setpoint.ui.settings.SettingsPage;

/** Which page is at which address. */
public final class Routes {
    private Routes() {}

    @Route(value = "", layout = Frame.class)
    public static final class Home extends HomeView {
        public Home(Installation installation) {
            super(installation);
        }
    }

    @Route(value = "tenants", layout = Frame.class)
    public static final class Platform extends PlatformView {
        public Platform(Installation installation) {
            super(installation);
        }
    }

    @Route(value = "t/:tenant", layout = Frame.class)
    public static final class Overview extends TenantView {
        public Overview(Installation installation) {
            super(installation, (visit, address) -> new OverviewPage(visit));
        }
    }

    @Route(value = "t/:tenant/devices", layout = Frame.class)
    public static final class Devices extends TenantView {
        public Devices(Installation installation) {
            super(installation, DevicesPage::new);
        }
    }

    @Route(value = "t/:tenant/import", layout = Frame.class)
    public static final class Import extends TenantView {
        public Import(Installation installation) {
            super(installation, (visit, address) -> new ImportPage(visit));
        }
    }

    @Route(value = "t/:tenant/discovered", layout = Frame.class)
    public static final class Discovered extends TenantView {
        public Discovered(Installation installation) {
            super(installation, (visit, address) -> new DiscoveredPage(visit));
        }
    }

    @Route(value = "t/:tenant/devices/:id", layout = Frame.class)
    public static final class OneDevice extends TenantView {
        public OneDevice(Installation installation) {
            super(installation, DevicePage::new);
        }
    }

    @Route(value = "t/:tenant/charts", layout = Frame.class)
    public static final class Charts extends TenantView {
        public Charts(Installation installation) {
            super(installation, ChartsPage::new);
        }
    }

    @Route(value = "t/:tenant/reports", layout = Frame.class)
    public static final class Reports extends TenantView {
        public Reports(Installation installation) {
            super(installation, ReportsPage::new);
        }
    }

    @Route(value = "t/:tenant/drift", layout = Frame.class)
    public static final class Drift extends TenantView {
        public Drift(Installation installation) {
            super(installation, (visit, address) -> new DriftPage(visit));
        }
    }

    @Route(value = "t/:tenant/rollouts", layout = Frame.class)
    public static final class Rollouts extends TenantView {
        public Rollouts(Installation installation) {
            super(installation, (visit, address) -> new RolloutsPage(visit));
        }
    }

    @Route(value = "t/:tenant/rollouts/:id", layout = Frame.class)
    public static final class OneRollout extends TenantView {
        public OneRollout(Installation installation) {
            super(installation, RolloutPage::new);
        }
    }

    @Route(value = "t/:tenant/connections", layout = Frame.class)
    public static final class Connections extends TenantView {
        public Connections(Installation installation) {
            super(installation, (visit, address) -> new ConnectionsPage(visit));
        }
    }

    @Route(value = "t/:tenant/settings", layout = Frame.class)
    public static final class Settings extends TenantView {
        public Settings(Installation installation) {
            super(installation, (visit, address) -> new SettingsPage(visit));
        }
    }

    @Route(value = "t/:tenant/audit", layout = Frame.class)
    public static final class Audit extends TenantView {
        public Audit(Installation installation) {
            super(installation, (visit, address) -> new AuditPage(visit));
        }
    }

    @Route(value = "t/:tenant/devices/:id/console", layout = Frame.class)
    public static final class Bench extends TenantView {
        public Bench(Installation installation) {
            super(installation, BenchPage::new);
        }
    }

    @Route(value = "t/:tenant/firmware", layout = Frame.class)
    public static final class Firmware extends TenantView {
        public Firmware(Installation installation) {
            super(installation, (visit, address) -> new FirmwarePage(visit));
        }
    }

    @Route(value = "t/:tenant/payloads", layout = Frame.class)
    public static final class Payloads extends TenantView {
        public Payloads(Installation installation) {
            super(installation, PayloadPage::new);
        }
    }

    @Route(value = "t/:tenant/alarms", layout = Frame.class)
    public static final class Alarms extends TenantView {
        public Alarms(Installation installation) {
            super(installation, AlarmsPage::new);
        }
    }

    @Route(value = "t/:tenant/policies", layout = Frame.class)
    public static final class Policies extends TenantView {
        public Policies(Installation installation) {
            super(installation, (visit, address) -> new PoliciesPage(visit));
        }
    }

    @Route(value = "t/:tenant/policies/:id", layout = Frame.class)
    public static final class OnePolicy extends TenantView {
        public OnePolicy(Installation installation) {
            super(installation, PolicyPage::new);
        }
    }

    @Route(value = "t/:tenant/profiles", layout = Frame.class)
    public static final class Profiles extends TenantView {
        public Profiles(Installation installation) {
            super(installation, (visit, address) -> new ProfilesPage(visit));
        }
    }

    @Route(value = "t/:tenant/profiles/:id", layout = Frame.class)
    public static final class OneProfile extends TenantView {
        public OneProfile(Installation installation) {
            super(installation, ProfilePage::new);
        }
    }

    @Route(value = "t/:tenant/schedules", layout = Frame.class)
    public static final class Schedules extends TenantView {
        public Schedules(Installation installation) {
            super(installation, (visit, address) -> new SchedulesPage(visit));
        }
    }

    @Route(value = "t/:tenant/jobs", layout = Frame.class)
    public static final class Jobs extends TenantView {
        public Jobs(Installation installation) {
            super(installation, (visit, address) -> new JobsPage(visit));
        }
    }

    @Route(value = "t/:tenant/jobs/:id", layout = Frame.class)
    public static final class OneJob extends TenantView {
        public OneJob(Installation installation) {
            super(installation, JobPage::new);
        }
    }

    @Route(value = "t/:tenant/notifications", layout = Frame.class)
    public static final class Notifications extends TenantView {
        public Notifications(Installation installation) {
            super(installation, (visit, address) -> new NotificationsPage(visit));
        }
    }
}
