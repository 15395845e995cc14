package dev.setpoint.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.common.Steps;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole product against a fleet in which everything goes wrong, checked against what each device really holds.
 * docs/performance.md has the commands for a large run and for many seeds.
 */
class FleetSimulationTest {
    private static final int DEVICES = Integer.getInteger("devices", 16);
    private static final Duration TROUBLE = Duration.ofDays(Integer.getInteger("days", 2));
    private static final int FIRST_SEED = Integer.getInteger("seed", 1);
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    /** Each is a tenant, whose luck does not depend on the others. */
    private static final int SEEDS_AT_ONCE = 10;

    @Test
    void whatSetpointSaysOfEachDeviceIsTrue(@TempDir Path folder) {
        Figures figures = new Figures();
        List<String> violations = new ArrayList<>();
        for (List<Integer> seeds :
                Steps.of(IntStream.range(FIRST_SEED, FIRST_SEED + SEEDS).boxed().toList(), SEEDS_AT_ONCE)) {
            try (Rig rig = new Rig(folder.resolve("from-" + seeds.get(0)))) {
                List<Site> sites = seeds.stream()
                        .map(seed -> new Site(rig, seed, DEVICES, figures))
                        .toList();
                new Timetable(rig, sites).play(TROUBLE);
                for (Site site : sites) {

                    System.out.print(site.timelines());
                    violations.addAll(site.violations());
                }
                System.out.println("Played the seeds " + seeds);
            }
        }
        System.out.println(figures);

        assertThat(violations)
                .as("Play a seed again with -Dseed=N -Dseeds=1 -Ddevices=%d -Ddays=%d", DEVICES, TROUBLE.toDays())
                .isEmpty();
        // One small seed, played again, need not meet everything.
        assertThat(SEEDS * DEVICES < 32 ? List.of() : figures.unexercised())
                .as("What the run never came to")
                .isEmpty();
    }
}
