package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.Reports;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.LiveRegion;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a report for any devices and days, and lists those that are mailed. */
public final class ReportsPage extends TenantPage {
    private final Form form = new Form();
    private final LiveRegion mailed = new LiveRegion();
    private final Div result = box("stack report");
    private final MailingsCard mailings;
    private final PeriodEditor period;
    private final ScopeEditor scope;

    public ReportsPage(Visit visit, Address address) {
        super(visit);
        mailings = new MailingsCard(visit, this::refresh);
        period = new PeriodEditor(visit.times(), form);
        scope = new ScopeEditor(
                visit,
                form,
                new Scope(
                        Scope.USUAL_TITLE,
                        new Selector(Set.copyOf(address.devices()), Map.of(), null, null, null),
                        List.of()));
        Component actions = box(
                "actions",
                Buttons.primary("Show report", () -> form.attempt(this::showReport)),
                visit.may(Role.OPERATOR)
                        ? Buttons.plain("Mail on a schedule", () -> form.attempt(() -> mailings.create(scope.read())))
                        : nothing());
        add(
                pageHeader(
                        title(),
                        "Proof of what the temperature was. Days are in "
                                + visit.tenant().timeZone().getId() + "."),
                box("card", box("card-body report-form", period, scope, form.refusal(), actions)),
                result,
                mailed);
    }

    @Override
    protected String title() {
        return "Reports";
    }

    @Override
    protected void refresh() {
        mailed.show(mailings.draw());
    }

    private void showReport() {
        result.removeAll();
        Scope asked = scope.read();
        Report report = make(asked, period.read());
        result.add(new ReportFigures(visit, report)
                .cards(
                        download(asked, report, ReportFiles.Format.PDF, "application/pdf"),
                        download(asked, report, ReportFiles.Format.CSV, Spreadsheets.Format.CSV.mediaType())));
    }

    /** The report is made again for its file, so that no session holds on to its readings. */
    private Component download(Scope asked, Report report, ReportFiles.Format format, String mediaType) {
        Stretch covered = report.period();
        return Download.ofBytes(
                "Download " + format,
                report.fileName() + "." + Codes.of(format),
                mediaType,
                () -> reports().file(make(asked, covered), format).bytes());
    }

    private Report make(Scope asked, Stretch stretch) {
        return reports().make(visit.actor(), visit.tenantId(), asked, stretch.start(), stretch.end());
    }

    private Reports reports() {
        return visit.useCases().reporting().reports();
    }
}
