package dev.setpoint.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.driver.Direction;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.timing.Stretch;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.UUID;

/** The addresses of a tenant's pages. */
public record Links(TenantId tenant) {
    /** As many ids as fit an address that servers accept. */
    public static final int MAX_DEVICES = 100;

    public static final String PLATFORM = "/tenants";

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

    public String bench(DeviceId id) {
        return device(id) + "/console";
    }

    public String charts(Collection<DeviceId> devices) {
        return overview() + "/charts" + listing(devices);
    }

    public String charts(Collection<DeviceId> devices, Stretch period) {
        return charts(devices) + (devices.isEmpty() ? "?" : "&") + "from=" + period.start() + "&to=" + period.end();
    }

    public String reports(Collection<DeviceId> devices) {
        return overview() + "/reports" + listing(devices);
    }

    private static String listing(Collection<DeviceId> devices) {
        return devices.isEmpty()
                ? ""
                : devices.stream().map(id -> "device=" + id).collect(joining("&", "?", ""));
    }

    public String firmware() {
        return overview() + "/firmware";
    }

    public String payloads() {
        return overview() + "/payloads";
    }

    public String payload(String model, Direction direction, Payload payload) {
        return payloads() + "?model=" + URLEncoder.encode(model, UTF_8) + "&direction=" + Codes.of(direction) + "&port="
                + payload.port() + "&payload=" + payload.hex();
    }

    public String deviceImport() {
        return overview() + "/import";
    }

    public String discovered() {
        return overview() + "/discovered";
    }

    public String alarms() {
        return overview() + "/alarms";
    }

    public String alarms(AlarmFilter filter) {
        return alarms() + "?" + filter.toQueryString();
    }

    public String policies() {
        return overview() + "/policies";
    }

    public String policy(UUID id) {
        return policies() + "/" + id;
    }

    /** Returns the page of the profile or the alarm policy that a desired value comes from. */
    public String source(Desired.Layer layer, Desired.Origin origin) {
        return layer == Desired.Layer.ALARM_POLICY ? policy(origin.source()) : profile(origin.source());
    }

    public String notifications() {
        return overview() + "/notifications";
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

    /** Takes a wave counted from 0. */
    public String wave(UUID rollout, int wave) {
        return rollout(rollout) + "?wave=" + (wave + 1);
    }

    public String fellSilent(UUID rollout) {
        return rollout(rollout) + "?silent=true";
    }

    public String profiles() {
        return overview() + "/profiles";
    }

    public String profile(UUID id) {
        return profiles() + "/" + id;
    }

    public String schedules() {
        return overview() + "/schedules";
    }

    public String jobs() {
        return overview() + "/jobs";
    }

    public String job(UUID id) {
        return jobs() + "/" + id;
    }

    public String job(UUID id, Job.Result result) {
        return job(id) + "?result=" + Codes.of(result);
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
