package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.JarProcess;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar's {@code decode} command. */
class DecodeIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CBF6 0B0D 0376 01 0ADD 7FFF        | 0 | 0-1   CBF6  Battery               3062 mV, good
        --model LHT65 --downlink A4000A    | 0 | Log interval: every 10 min
        --port 42 y/YLDQN2AQrdf/8=         | 1 | Not an LHT65N frame: 11 bytes on FPort 42
        --model LHT99 00                   | 2 | is not a supported model
        """)
    void explainsOrSaysWhyNot(String arguments, int exitCode, String output) throws IOException {
        try (JarProcess decode = JarProcess.start("decode", Map.of(), arguments.split(" ", -1))) {
            assertThat(decode.exitCode()).isEqualTo(exitCode);
            assertThat(decode.output()).contains(output);
        }
    }
}
