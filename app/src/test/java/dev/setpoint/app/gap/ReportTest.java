package dev.setpoint.app.gap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.Reports;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest extends OnSharedRig {
    private static final Actor ANA = Actor.platformAdmin("ana");
    private static final Limits FRIDGE =
            new Limits(Metric.TEMPERATURE, 0, BigDecimal.valueOf(2), BigDecimal.valueOf(8), BigDecimal.ZERO, null);

    private final UseCases useCases = rig.core().useCases();
    private final Reports reports = useCases.reporting().reports();

    @Test
    void aDayOfThreeFridgesIsOnRecord() throws IOException {
        Instant from = rig.simulation().now();
        Lht65n door = fridge("=Vaccine fridge 1");
        Lht65n remote = fridge("Холодильник Ψ 冷");
        Lht65n erased = fridge("ثلاجة اللقاحات");
        useCases.policies()
                .create(
                        ANA,
                        tenant(),
                        new Rule(
                                "Vaccines",
                                Selector.ALL,
                                Topic.Kind.RANGE,
                                FRIDGE,
                                Duration.ofMinutes(15),
                                null,
                                Severity.CRITICAL,
                                List.of(),
                                false,
                                true),
                        new PlanForm(null, null, List.of(), null, null));
        rig.run(Duration.ofMinutes(370));
        door.setTemperature(new BigDecimal("11.5"));
        remote.goSilent();
        erased.goSilent();
        rig.run(Duration.ofHours(1));
        Alarm alarm = useCases.alarms()
                .list(ANA, tenant(), AlarmQuery.ALL.of(new DeviceId(door.devEui())), Window.first(1))
                .items()
                .get(0)
                .alarm();
        useCases.alarms().acknowledge(ANA, tenant(), alarm.id(), "Door left ajar; stock moved to fridge 2");
        door.coolDown();
        remote.setTemperature(new BigDecimal("0.4"));
        rig.run(Duration.ofHours(1));
        remote.coolDown();
        rig.run(Duration.ofHours(1));
        erased.type("AT+CLRDTA");
        remote.comeBack();
        erased.comeBack();
        rig.run(Duration.ofMinutes(890));

        Report report = reports.make(
                ANA,
                tenant(),
                new Scope("", Selector.ALL, List.of()),
                from,
                rig.simulation().now());

        assertThat(report.inBrief())
                .isEqualTo("3 devices, 2 excursions, 1 alarm not acknowledged, 1 device with gaps.");
        assertThat(pdfText(report))
                .contains(
                        "=Vaccine fridge 1",
                        "Холодильник Ψ \uFFFD",
                        "Europe/Berlin",
                        "11.50 °C",
                        "by ana",
                        "Found afterwards",
                        "no records",
                        "83.144 kJ/mol")
                // Three hours of 24, rounded down, and the uplinks are a few seconds off.
                .containsPattern("87\\.[45] %");
        List<String> csv = csv(report);
        assertThat(csv)
                .filteredOn(row -> row.startsWith("excursion"))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .contains(
                                        ",'=Vaccine fridge 1,Temperature,°C,",
                                        ",Vaccines,",
                                        ",high,11.50,true,",
                                        ",false,ana,")
                                .endsWith("Door left ajar; stock moved to fridge 2"),
                        row -> assertThat(row)
                                .contains("Холодильник Ψ 冷", ",low,0.40,true,")
                                .endsWith(",true,,,"));
        assertThat(csv)
                .filteredOn(row -> row.startsWith("summary") && row.contains("冷,Temperature"))
                .singleElement()
                .asString()
                .contains(",100.0,72,9,0,");
    }

    @Test
    void givenLimitsAreShownInTheTenantsUnitAndAProbeThatIsMissingIsNoPass() {
        useCases.tenants()
                .changePreferences(ANA, tenant(), preferences -> preferences.withUnit(TemperatureUnit.FAHRENHEIT));
        Instant from = rig.simulation().now();
        Lht65n sensor = fridge("Fridge");
        sensor.setTemperature(BigDecimal.TEN);
        sensor.unplugProbe();
        rig.run(Duration.ofHours(1));
        Limits probe = new Limits(Metric.PROBE_TEMPERATURE, 0, null, BigDecimal.TEN, BigDecimal.ZERO, null);

        List<String> csv = csv(reports.make(
                ANA,
                tenant(),
                new Scope("", Selector.ALL, List.of(FRIDGE, probe)),
                from,
                from.plus(Duration.ofDays(1))));

        assertThat(csv)
                .anyMatch(
                        row -> row.matches(
                                "summary,.*,Temperature,°F,.*\\+01:00,50.0,50.0,50.0,50.0,Given limits,35.6,46.4,35\\d\\d,1,100.0,3,0,0,+"));
        assertThat(csv)
                .anyMatch(row ->
                        row.matches("summary,.*,Probe temperature,°F,.*:00,,,,,Given limits,,50.0,,,0.0,0,0,3,+"));
    }

    @Test
    void aDeviceThatWasRetiredSinceStillAnswersForItsExcursion() {
        Instant from = rig.simulation().now();
        Lht65n sensor = fridge("Replaced");
        useCases.policies()
                .create(ANA, tenant(), Rule.range("Vaccines", Selector.ALL, FRIDGE, Duration.ZERO), PlanForm.AT_ONCE);
        sensor.setTemperature(BigDecimal.TEN);
        rig.run(Duration.ofHours(1));
        sensor.goSilent();
        customer.api()
                .post("/jobs", "{'selector':{'all':true},'operation':'retire'}")
                .json(202);
        rig.run(Duration.ofMinutes(5));

        assertThat(customer.state(sensor)).isEqualTo("retired");
        assertThat(reports.make(
                                ANA,
                                tenant(),
                                new Scope("", Selector.ALL, List.of()),
                                from,
                                rig.simulation().now())
                        .inBrief())
                .startsWith("1 device, 1 excursion");
    }

    private Lht65n fridge(String name) {
        return customer.install(
                ",'firmware':'1.4.1','name':'" + name + "'",
                spec -> spec.climate(Climate.FRIDGE).firstUplinkAfter(Duration.ofSeconds(10)));
    }

    private List<String> csv(Report report) {
        return new String(reports.file(report, ReportFiles.Format.CSV).bytes(), UTF_8)
                .lines()
                .toList();
    }

    /** Leaves the file for a person to look at. */
    private String pdfText(Report report) throws IOException {
        byte[] pdf = reports.file(report, ReportFiles.Format.PDF).bytes();
        Files.write(Path.of("target", "report.pdf"), pdf);
        try (PdfReader reader = new PdfReader(pdf)) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page));
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }

    private TenantId tenant() {
        return new TenantId(customer.id());
    }
}
