package dev.setpoint.cellular.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Builds frames as a device would send them. */
public final class Samples {
    public static final String IMEI = "861234050000017";
    public static final Instant NOW = Instant.parse("2026-03-02T09:00:00Z");
    public static final long SECONDS = NOW.getEpochSecond();
    public static final String COLD_CHAIN = ",1,2,8,10,300,5";
    public static final String EMPTY_SLOT = "0,,0,0,60,5,0,0,20,80,5,0,5";

    private Samples() {}

    public static byte[] live(String... records) {
        return report("2B", "00" + head(IMEI, "C031") + "00" + String.join("", records));
    }

    public static byte[] stored(String... records) {
        return report("2D", "00" + head(IMEI, "C031") + "00" + String.join("", records));
    }

    public static byte[] report(String header, String body) {
        return sealed(header + "00" + "%04X".formatted(body.length() / 2 + 8) + body);
    }

    public static byte[] heartbeat(String imei, String type, long time) {
        return sealed("2B1018" + head(imei, type) + "%08X".formatted(time));
    }

    public static String head(String imei, String type) {
        return "0" + imei + type + "000A00";
    }

    public static String record(long time, int count, int id, int event, String... units) {
        String body = "%08X%04X%02X%02X".formatted(time, count, id, event) + String.join("", units);
        int size = body.length() / 2;
        return shortOrLong(size + (size < 127 ? 1 : 2)) + body;
    }

    public static String unit(int id, String hex) {
        return shortOrLong(id) + shortOrLong(hex.length() / 2) + hex;
    }

    public static String temperature(int tenths, long time) {
        return unit(121, "%04X%08X".formatted(tenths & 0xFFFF, time));
    }

    public static String sensor(int slot, int tenths, int humidity, long time) {
        return "%02X%04X%02X%08X".formatted(slot, tenths & 0xFFFF, humidity, time);
    }

    public static String reply(String kind, String word, String fields, String sequence) {
        return "+" + kind + ":" + word + "," + IMEI + ",C031,10,0," + fields + "," + sequence + ",20260302090000,0042$";
    }

    public static String internalAnswer(String fields, String sequence) {
        return reply("QRY", "ITMP", "1,1," + fields, sequence);
    }

    /** The ten frames of an ETH answer, in which only slot 3 is as given. */
    public static List<String> slotAnswer(String slotThree, String sequence) {
        return IntStream.range(0, 10)
                .mapToObj(slot -> reply(
                        "QRY",
                        "ETH",
                        "10," + (slot + 1) + "," + slot + "," + (slot == 3 ? slotThree : EMPTY_SLOT),
                        sequence))
                .toList();
    }

    public static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }

    /** Mends the check byte of a frame that was tampered with. */
    public static byte[] resealed(byte[] frame) {
        frame[frame.length - 2] = (byte) Crc8.of(frame, 0, frame.length - 2);
        return frame;
    }

    private static byte[] sealed(String hex) {
        return resealed(HexFormat.of().parseHex(hex + "00070024"));
    }

    private static String shortOrLong(int value) {
        return value < 128 ? "%02X".formatted(value) : "%04X".formatted(value | 0x8000);
    }
}
