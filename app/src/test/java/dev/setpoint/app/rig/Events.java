package dev.setpoint.app.rig;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Webhook bodies as The Things Stack writes them, for what the simulator would not send. */
public final class Events {
    /** 28.29 °C and 88.6 %, with the probe at 27.81 °C. */
    public static final String MEASUREMENT = "CBF60B0D0376010ADD7FFF";

    private Events() {}

    public static String uplink(String eui, Instant at, int counter, int port, String hex) {
        return """
                {'end_device_ids':{'device_id':'eui-%s','dev_eui':'%s'},'received_at':'%s',
                 'uplink_message':{'f_port':%d,'f_cnt':%d,'frm_payload':'%s'}}""".formatted(
                        eui.toLowerCase(Locale.ROOT),
                        eui,
                        at,
                        port,
                        counter,
                        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex)));
    }

    /** Returns a device's nth measurement, 20 minutes after the one before. */
    public static String measurement(String eui, int counter) {
        return uplink(eui, Rig.START.minus(Duration.ofDays(30)).plusSeconds(counter * 1200L), counter, 2, MEASUREMENT);
    }
}
