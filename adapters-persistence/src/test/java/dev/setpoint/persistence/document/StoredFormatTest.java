package dev.setpoint.persistence.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Sweep;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.vigil.Side;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StoredFormatTest {

    @Test
    void aTwinFromBeforeProfilesIsReadAndWrittenAsItWas() throws IOException {
        assertStored(TwinFormat.DOCUMENT, Samples.plainTwin(), golden("twin-v1"));
    }

    @Test
    void aTwinIsStoredApartFromItsLayers() throws IOException {
        StoredTwin stored = StoredTwin.of(Samples.twin());

        assertThat(stored.rest()).doesNotContain("\"desired\"");
        assertThat(stored.layers()).isEqualTo(golden("layers-v1"));
        assertThat(stored.read()).isEqualTo(Samples.twin());
        assertThat(StoredTwin.of(Twin.BLANK).layers()).isNull();
    }

    @Test
    void aTwinThatStillHoldsItsLayersIsReadWhole() throws IOException {
        assertThat(new StoredTwin(golden("twin-with-profile-v1"), null).read()).isEqualTo(Samples.twin());
    }

    /** Fails when the domain gains a field, until the sample and so the format have it too. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("documents")
    <T> void aSampleThatFillsEveryFieldIsStoredAsItsGoldenDocument(String name, Codec<T> codec, T sample)
            throws IOException, ReflectiveOperationException {
        assertFilled(name, sample);
        assertStored(codec, sample, golden(name));
    }

    static Stream<Arguments> documents() {
        return Stream.of(
                arguments("twin-with-profile-v1", TwinFormat.DOCUMENT, Samples.twin()),
                arguments("profile-v1", IntentFormat.PROFILE, ChangeSamples.PROFILE),
                arguments("changes-v1", IntentFormat.CHANGE.list(), ChangeSamples.CHANGES),
                arguments("policy-v1", PolicyFormat.DOCUMENT, AlarmSamples.POLICY),
                arguments("plan-v1", RolloutFormat.PLAN, ChangeSamples.PLAN),
                arguments("course-v1", RolloutFormat.BEARINGS, ChangeSamples.BEARINGS),
                arguments("former-v1", RolloutFormat.FORMER, ChangeSamples.FORMER),
                arguments("schedule-v1", ScheduleFormat.DOCUMENT, ChangeSamples.SCHEDULE),
                arguments("operations-v1", OperationFormat.DOCUMENT.list(), ChangeSamples.OPERATIONS),
                arguments("preferences-v1", PreferenceFormat.DOCUMENT, Preferences.USUAL.withApproval(true)));
    }

    @Test
    void everyKindOfChangeAndOperationHasASample() {
        assertThat(ChangeSamples.CHANGES)
                .<Class<?>>map(Object::getClass)
                .containsExactlyInAnyOrder(Change.class.getPermittedSubclasses());
        assertThat(ChangeSamples.OPERATIONS)
                .<Class<?>>map(Object::getClass)
                .containsExactlyInAnyOrder(Operation.class.getPermittedSubclasses());
    }

    @Test
    void aVigilIsStoredAsItsGoldenDocument() throws IOException {
        assertStored(VigilFormat.POSTS, AlarmSamples.POSTS, golden("vigil-v1"));
    }

    @Test
    void aBlankTwinIsShort() {
        assertStored(TwinFormat.DOCUMENT, Twin.BLANK, """
                {"v":1,"identity":{"check":"when_needed"},"settings":{},"link":{},"cadence":{"extra":0},"outbox":{}}""");
    }

    @Test
    void aFirmwareFloorIsNotTakenForAnExactVersion() {
        var floor = new Firmware.AtLeast(new Version(1, 3, 0), Instant.ofEpochMilli(5));
        Twin twin = Twin.BLANK.with(Identity.UNKNOWN.with(floor));

        String stored = TwinFormat.DOCUMENT.encode(twin);

        assertThat(stored).contains("{\"floor\":\"1.3.0\",\"at\":5,");
        assertThat(TwinFormat.DOCUMENT.decode(stored)).isEqualTo(twin);
    }

    @Test
    void questionsKeepTheirPurpose() {
        Map.<Purpose, String>of(
                        new Purpose.Perform(new UUID(0, 1), Samples.ACTION),
                        "{\"kind\":\"action\",\"task\":",
                        new Purpose.VersionRequest(),
                        "{\"kind\":\"version\"}",
                        new Purpose.ReadBack(new SettingKey("alarm")),
                        "{\"kind\":\"read\",\"key\":\"alarm\"}")
                .forEach((purpose, json) -> {
                    String stored = CommandFormat.DOCUMENT.encode(Samples.command(purpose));
                    assertThat(stored).startsWith("{\"v\":1,").contains(json);
                    assertThat(CommandFormat.DOCUMENT.decode(stored)).isEqualTo(Samples.command(purpose));
                });
    }

    @Test
    void numbersStayExactAndTextStaysText() {
        assertStored(
                ValueFormat.SETTING_VALUE,
                SettingValue.ofMode("10").with("low", FieldValue.of(new BigDecimal("0.1000000000000000000001"))),
                "{\"low\":0.1000000000000000000001,\"mode\":\"10\"}");
        assertStored(
                ValueFormat.MEASUREMENT,
                Measurement.EMPTY.with(Metric.PROBE_TEMPERATURE, new BigDecimal("-18.10")),
                "{\"probeTemperature\":-18.10}");
    }

    @Test
    void aDocumentOfANewerReleaseIsRefused() {
        assertThatThrownBy(() -> TwinFormat.DOCUMENT.decode("{\"v\":2}")).hasMessageContaining("newer release");
    }

    @Test
    void aDamagedDocumentNamesWhatItLacks() {
        assertThatThrownBy(() -> TwinFormat.DOCUMENT.decode("{\"v\":1}")).hasMessageContaining("lacks \"identity\"");
    }

    /** Constants may be added freely. Renaming or removing one takes a migration. */
    @Test
    void everyCodeThatWasEverStoredIsStillKnown() {
        assertKnown(Role.class, "viewer operator admin");
        assertKnown(ServerKind.class, "tts chirpstack aws helium cellular");
        assertKnown(SecretName.class, "api_key broker_password downlink_address");
        assertKnown(NetworkEvent.Fate.class, "sent acknowledged unacknowledged not_sent refused");
        assertKnown(Firmware.Source.class, "reported declared console");
        assertKnown(Task.Ending.class, "done unconfirmed failed unsupported needs_firmware cancelled");
        assertKnown(VersionCheck.class, "when_needed due unanswered");
        assertKnown(Desired.Layer.class, "restored profile alarm_policy override");
        assertKnown(Evidence.class, "none delivered observed verified");
        assertKnown(Progress.class, "owed delivered held");
        assertKnown(
                Suspicion.class,
                "restart other_drift other_software no_answer odd_spacing unclear_frame action no_receipt");
        assertKnown(SyncState.class, "drifted");
        assertKnown(Topic.Kind.class, "own_limit range silence low_battery lost_probe drift quiet_connection");
        assertKnown(Severity.class, "info warning critical");
        assertKnown(Side.class, "low high falling rising");
        assertKnown(Alarm.Hindsight.class, "none corrected found_afterwards");
        assertKnown(
                Metric.class, "temperature humidity probe_temperature probe_humidity battery_voltage battery_percent");
        assertKnown(Metric.class, "illuminance input_voltage contact motion count");
        assertKnown(Cause.class, "reset ignored overwritten acted_on changed");
        assertKnown(Hold.Kind.class, "join allowance server pace slot connection");
        assertKnown(CommandStatus.class, "queued handing_over with_server sent awaiting_answer");
        assertKnown(CommandStatus.class, "delivered unreported answered unanswered failed expired cancelled");
        assertKnown(
                RolloutState.class,
                "awaiting_approval scheduled running paused halted completed cancelled rolled_back");
        assertKnown(Outcome.class, "waiting sending confirming failed unsupported needs_firmware");
        assertKnown(Outcome.class, "unconfirmed in_sync not_applicable superseded cancelled");
        assertKnown(Outcome.class, "recalling held awaiting_upgrade done overridden former_unknown");
        assertKnown(Outcome.class, "arrived may_have_arrived expired");
        assertKnown(Terms.Brake.class, "paused recalled");
        assertKnown(Sweep.Kind.class, "brake retry recall");
        assertKnown(Schedule.State.class, "awaiting_approval active paused ended");
        assertKnown(Job.Result.class, "waiting done unchanged failed");
    }

    private static String golden(String name) throws IOException {
        return new ObjectMapper()
                .readTree(StoredFormatTest.class.getResource(name + ".json"))
                .toString();
    }

    private static <E extends Enum<E>> void assertKnown(Class<E> type, String codes) {
        assertThat(EnumSet.allOf(type)).map(Codes::of).contains(codes.split(" "));
    }

    private static <T> void assertStored(Codec<T> codec, T value, String json) {
        assertThat(codec.encode(value)).isEqualTo(json);
        assertThat(codec.decode(json)).isEqualTo(value);
    }

    private static void assertFilled(String path, Object value) throws ReflectiveOperationException {
        assertThat(value).as(path).isNotNull().isNotIn(0, 0L, false, "", List.of(), Map.of());
        if (value instanceof Map<?, ?> map) {
            assertFilled(path, List.copyOf(map.values()));
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                assertFilled(path + "[]", item);
            }
        } else if (value.getClass().isRecord()) {
            for (RecordComponent field : value.getClass().getRecordComponents()) {
                assertFilled(path + "." + field.getName(), field.getAccessor().invoke(value));
            }
        }
    }
}
