package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.tts.TtsApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/api.md, as they are printed there. */
class WalkThroughTest extends OnSharedRig {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

    private static final String SAVE_STATE =
            "{ set | grep -E '^(SETPOINT\\w*|TTS_\\w+|T|TOKEN|CONNECTION|ROLLOUT)='; declare -f; } > state";

    @TempDir
    private Path folder;

    @Test
    void theCommandsBringAFreezerInSyncAndWatchIt() throws Exception {
        TtsApplication application = rig.simulation().thingsStack().addApplication("cold-store");
        Lht65n sensor = rig.simulation()
                .add(
                        application,
                        Lht65n.withEui("A840410000000001")
                                .deviceId("freezer-1")
                                .firmware("1.4.1")
                                .climate(Climate.FREEZER)
                                .firstUplinkAfter(Duration.ofHours(3)));
        Files.writeString(
                folder.resolve("state"),
                "SETPOINT=%s SETPOINT_ADMIN_TOKEN=%s TTS_URL=%s TTS_KEY=%s"
                        .formatted(
                                rig.anonymous().base(),
                                Environments.ADMIN_TOKEN,
                                rig.simulation().thingsStack().url(),
                                application.apiKey()));

        StringBuilder printed = new StringBuilder();
        Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/api.md")));
        while (block.find()) {
            printed.append(run(block.group(1)));
            rig.run(Duration.ofHours(3), Duration.ofMinutes(5));
        }

        assertThat(printed).contains("\"changes\":1", "\"outcome\":\"in_sync\"", "\"high\":-12", "\"temperature\":");
        Client acme = rig.platform().under("/tenants/acme");
        assertThat(acme.read("/devices/" + sensor.devEui())
                        .at("/settings/uplinkInterval/reported")
                        .asInt())
                .isEqualTo(600);
        assertThat(acme.read("/rollouts").findValuesAsText("kind")).containsOnlyOnce("settings");
    }

    /** Each block has a shell of its own, so that time can pass between them. It inherits the variables and functions. */
    private String run(String commands) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        ProcessBuilder shell = new ProcessBuilder("bash", "-ec", ". ./state\n" + commands + SAVE_STATE)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        shell.environment().put("no_proxy", "127.0.0.1");
        int status = shell.start().waitFor();
        assertThat(status).as("%s%s", commands, Files.readString(output)).isZero();
        return Files.readString(output);
    }
}
