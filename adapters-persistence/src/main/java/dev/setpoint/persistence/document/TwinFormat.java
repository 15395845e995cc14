package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.LONG;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;
import static dev.setpoint.persistence.document.TimingFormat.VERSION;

import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.cadence.Run;
import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Presence;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.Route;
import dev.setpoint.domain.setting.SettingKey;
import java.util.Map;

/**
 * The stored form of a twin. A member may be added if it is read with a default; any other change takes a new version
 * and a reader for the old one.
 */
public final class TwinFormat {

    private static final Codec<Firmware.Source> SOURCE = Codec.constant(Firmware.Source.class);
    private static final Codec<VersionCheck> CHECK = Codec.constant(VersionCheck.class);

    private static final Codec<Identity> IDENTITY = Codec.object(
            (identity, out) -> writeFirmware(identity.firmware(), out)
                    .put("check", CHECK, identity.check())
                    .put("otherModel", TEXT, identity.otherModel()),
            in -> new Identity(readFirmware(in), in.get("check", CHECK), in.find("otherModel", TEXT)));

    private static final Codec<Map<SettingKey, TrackedSetting>> SETTINGS =
            SettingFormat.SETTING.keyedBy(SettingKey::value, SettingKey::new);

    private static final Codec<Route> ROUTE = Codec.object(
            (route, out) -> out.put("gateway", TEXT, route.gateway()).put("sf", INT, route.spreadingFactor()),
            in -> new Route(in.get("gateway", TEXT), in.get("sf", INT)));

    private static final Codec<Link.LastUplink> UPLINK = Codec.object(
            (uplink, out) -> out.put("at", TIME, uplink.at())
                    .put("n", LONG, uplink.counter())
                    .put("hash", INT, uplink.fingerprint())
                    .put("session", INT, uplink.session())
                    .flag("confirmed", uplink.confirmed())
                    .put("route", ROUTE, uplink.route()),
            in -> new Link.LastUplink(
                    in.get("at", TIME),
                    in.get("n", LONG),
                    in.get("hash", INT),
                    in.find("session", INT),
                    in.flag("confirmed"),
                    in.find("route", ROUTE)));

    private static final Codec<Link> LINK = Codec.object(
            (link, out) -> out.put("uplink", UPLINK, link.lastUplink()).put("restarted", TIME, link.restartedAt()),
            in -> new Link(in.find("uplink", UPLINK), in.find("restarted", TIME)));

    private static final Codec<Cadence.Beat> BEAT = Codec.object(
            (beat, out) -> out.put("at", TIME, beat.at()).put("n", LONG, beat.counter()),
            in -> new Cadence.Beat(in.get("at", TIME), in.get("n", LONG)));

    private static final Codec<Run> RUN = Codec.object(
            (run, out) -> out.put("spacing", DURATION, run.spacing())
                    .put("gaps", INT, run.gaps())
                    .put("span", DURATION, run.span())
                    .put("direct", INT, run.directGaps())
                    .put("from", TIME, run.lastGapFrom()),
            in -> new Run(
                    in.get("spacing", DURATION),
                    in.get("gaps", INT),
                    in.get("span", DURATION),
                    in.get("direct", INT),
                    in.get("from", TIME)));

    private static final Codec<Cadence> CADENCE = Codec.object(
            (cadence, out) -> out.put("since", TIME, cadence.since())
                    .put("last", BEAT, cadence.last())
                    .put("extra", INT, cadence.extraFrames())
                    .put("run", RUN, cadence.run())
                    .put("observed", DURATION, cadence.lastObserved()),
            in -> new Cadence(
                    in.find("since", TIME),
                    in.find("last", BEAT),
                    in.get("extra", INT),
                    in.find("run", RUN),
                    in.find("observed", DURATION)));

    private static final Codec<Outbox> OUTBOX = Codec.object(
            (outbox, out) -> out.put("open", CommandFormat.NESTED, outbox.open())
                    .putAll("spent", TIME, outbox.allowance().spent())
                    .putAll("acked", TEXT, outbox.acknowledged())
                    .putAll("tickets", CommandFormat.TICKET, outbox.tickets())
                    .count("resends", outbox.blindResends()),
            in -> new Outbox(
                    in.find("open", CommandFormat.NESTED),
                    new Allowance(in.all("spent", TIME)),
                    in.all("acked", TEXT),
                    in.all("tickets", CommandFormat.TICKET),
                    in.count("resends")));

    public static final Codec<Twin> DOCUMENT = Codec.document(
            1,
            (twin, out) -> out.put("identity", IDENTITY, twin.identity())
                    .put("settings", SETTINGS, twin.settings())
                    .put("link", LINK, twin.link())
                    .put("cadence", CADENCE, twin.cadence())
                    .put("outbox", OUTBOX, twin.outbox())
                    .putAll("tasks", TaskFormat.TASK, twin.tasks().all())
                    .put("served", TIME, twin.tasks().servedAt())
                    .put("line", ID, twin.presence().line())
                    .putAll("marks", INT, twin.presence().marks())
                    .put("checked", TIME, twin.upkeep().checkedAt())
                    .putAll("repairs", TIME, twin.upkeep().repairs())
                    .flag("flagged", twin.upkeep().flagged())
                    .flag("retired", twin.upkeep().retired()),
            in -> new Twin(
                    in.get("identity", IDENTITY),
                    in.get("settings", SETTINGS),
                    in.get("link", LINK),
                    in.get("cadence", CADENCE),
                    in.get("outbox", OUTBOX),
                    new Tasks(in.all("tasks", TaskFormat.TASK), in.find("served", TIME)),
                    new Presence(in.find("line", ID), in.all("marks", INT)),
                    new Upkeep(
                            in.find("checked", TIME),
                            in.all("repairs", TIME),
                            in.flag("flagged"),
                            in.flag("retired"))));

    private TwinFormat() {}

    private static MemberWriter writeFirmware(Firmware firmware, MemberWriter out) {
        if (firmware instanceof Firmware.Exact exact) {
            return out.put("exact", VERSION, exact.version())
                    .put("source", SOURCE, exact.source())
                    .put("at", TIME, exact.at());
        }
        if (firmware instanceof Firmware.AtLeast atLeast) {
            return out.put("floor", VERSION, atLeast.floor()).put("at", TIME, atLeast.at());
        }
        return out;
    }

    private static Firmware readFirmware(Members in) {
        Version exact = in.find("exact", VERSION);
        if (exact != null) {
            return new Firmware.Exact(exact, in.get("source", SOURCE), in.get("at", TIME));
        }
        Version floor = in.find("floor", VERSION);
        return floor == null ? new Firmware.Unknown() : new Firmware.AtLeast(floor, in.get("at", TIME));
    }
}
