package dev.setpoint.ui.frame;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Outcome;
import java.util.UUID;

/** The addresses of a tenant's pages. */
public record Links(TenantId tenant) {
    public String overview() {
        return "/t/" + tenant;
    }

    public String devices() {
        return overview() + "/devices";
    }

    public String devices(DeviceQuery query) {
        return query.equals(DeviceQuery.ALL) ? devices() : devices() + "?" + query.toQueryString();
    }

    public String device(DeviceId id) {
        return devices() + "/" + id;
    }

    public String discovered() {
        return overview() + "/discovered";
    }

    public String drift() {
        return overview() + "/drift";
    }

    public String rollouts() {
        return overview() + "/rollouts";
    }

    public String rollout(UUID id) {
        return rollouts() + "/" + id;
    }

    public String rollout(UUID id, Outcome outcome) {
        return rollout(id) + "?outcome=" + Codes.of(outcome);
    }

    public String connections() {
        return overview() + "/connections";
    }

    public String settings() {
        return overview() + "/settings";
    }

    public String audit() {
        return overview() + "/audit";
    }
}
