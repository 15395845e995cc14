package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.pageHeader;

import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.LiveRegion;

/** Who and what may act in a tenant. */
public final class SettingsPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();

    public SettingsPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Settings";
    }

    @Override
    protected void refresh() {
        Tenant tenant = visit.tenant();
        content.show(
                pageHeader(
                        title(),
                        tenant.name() + " · id " + tenant.id() + " · "
                                + tenant.timeZone().getId()
                                + (tenant.quotas().equals(Quotas.NONE)
                                        ? ""
                                        : " · quotas: " + tenant.quotas().inWords())),
                new PreferencesCard(visit, this::refresh).draw(),
                new MembersCard(visit, this::refresh).draw(),
                new InvitationsCard(visit, this::refresh).draw(),
                new TokensCard(visit, this::refresh).draw());
    }
}
