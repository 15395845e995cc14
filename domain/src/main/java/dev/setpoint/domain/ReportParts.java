package dev.setpoint.domain;

import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.chart.Charts;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.gap.GapRepair;
import dev.setpoint.domain.gap.GapStore;
import dev.setpoint.domain.gap.Gaps;
import dev.setpoint.domain.gap.LogIntake;
import dev.setpoint.domain.gap.LogMerge;
import dev.setpoint.domain.gap.PollReview;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportMailer;
import dev.setpoint.domain.report.ReportSchedules;
import dev.setpoint.domain.report.Reporter;
import dev.setpoint.domain.report.Reporting;
import dev.setpoint.domain.report.Reports;

/** Puts together gap repair and reports. */
final class ReportParts {

    private final Basics basics;
    private final Stores stores;
    private final Drivers drivers;
    private final GapStore gaps;
    private final Survey survey;
    private final LogMerge merge;
    private final Reporter reporter;
    private final ReportFiles files;

    ReportParts(Basics basics, Stores stores, Drivers drivers, Formats formats) {
        this.basics = basics;
        this.stores = stores;
        this.drivers = drivers;
        this.gaps = stores.reports().gaps();
        this.survey = new Survey(gaps, stores.readings(), drivers, basics.clock());
        this.merge = new LogMerge(stores.readings());
        this.reporter = new Reporter(
                stores.tenants(),
                stores.fleet(),
                stores.policies(),
                stores.alarms(),
                survey,
                new SelectorRules(stores.connections().connections(), drivers),
                basics.clock());
        this.files = new ReportFiles(formats.reports(), formats.spreadsheets());
    }

    Survey survey() {
        return survey;
    }

    Charts charts() {
        return new Charts(
                basics.access(),
                new Charts.Sources(
                        stores.devices(),
                        stores.readings(),
                        stores.hours(),
                        gaps,
                        stores.policies(),
                        stores.alarms(),
                        stores.commands()),
                drivers);
    }

    LogIntake intake() {
        return new LogIntake(gaps, merge);
    }

    GapRepair repair(DeviceEditor editor) {
        return new GapRepair(
                basics,
                gaps,
                stores.tenants(),
                stores.connections().connections(),
                editor,
                new PollReview(stores.readings(), stores.frames(), merge));
    }

    ReportMailer mailer(MailQueue mail) {
        return new ReportMailer(basics, stores.reports().schedules(), reporter, files, mail);
    }

    Reporting useCases(MailQueue mail) {
        return new Reporting(
                new Gaps(basics.access(), stores.devices(), survey),
                new Reports(basics.access(), reporter, files),
                new ReportSchedules(basics, stores.reports().schedules(), stores.tenants(), reporter, mail));
    }
}
