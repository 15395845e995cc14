package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a rollout goes from wave to wave.
 *
 * @param waves the sizes of all but the last, which takes the rest
 * @param successPercent the share of a wave's devices that must have succeeded before its soak starts
 * @param soak how long a wave is watched after that
 * @param byHand whether someone must release each further wave
 * @param failurePercent the share of failures, among the devices that have succeeded or failed, at which it halts
 * @param minSample how many devices must have succeeded or failed before it halts; all, of a wave that has fewer
 */
public record Staging(
        List<Size> waves, int successPercent, Duration soak, boolean byHand, int failurePercent, int minSample) {
    public static final int MAX_WAVES = 10;

    private static final Duration LONGEST_SOAK = Duration.ofDays(30);

    public static final Staging USUAL =
            new Staging(List.of(new Size(5, false), new Size(10, true)), 90, Duration.ofHours(2), false, 20, 5);

    public Staging {
        waves = List.copyOf(waves);
        if (waves.size() >= MAX_WAVES) {
            throw Problem.invalid(
                    "waves", "A rollout can have at most " + MAX_WAVES + " waves, with the rest as the last.");
        }
        requirePercent("successPercent", successPercent);
        requirePercent("failurePercent", failurePercent);
        if (soak.isNegative() || soak.compareTo(LONGEST_SOAK) > 0) {
            throw Problem.invalid("soakSeconds", "Give a time from 0 to " + Words.duration(LONGEST_SOAK) + ".");
        }
        if (minSample < 1) {
            throw Problem.invalid("minSample", "Give a number of at least 1.");
        }
    }

    /** A number of devices, or a share of all of the rollout's. */
    public record Size(int amount, boolean percent) {
        private static final Pattern FORM = Pattern.compile("(\\d{1,7})\\h*(%?)");

        public Size {
            if (amount < 1 || (percent && amount > 100)) {
                throw Problem.invalid("waves", "A wave has at least 1 device, or from 1 to 100 %.");
            }
        }

        /** Reads "5" or "10 %". */
        public static Size parse(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (!parts.matches()) {
                throw Problem.invalid(
                        "waves", Text.quoted(text) + " is not the size of a wave. Write it like 5, or 10%.");
            }
            return new Size(Integer.parseInt(parts.group(1)), !parts.group(2).isEmpty());
        }

        int of(int devices) {
            return percent ? (int) ((devices * (long) amount + 99) / 100) : amount;
        }

        @Override
        public String toString() {
            return amount + (percent ? "%" : "");
        }
    }

    private static void requirePercent(String field, int percent) {
        if (percent < 1 || percent > 100) {
            throw Problem.invalid(field, "Give a share from 1 to 100.");
        }
    }
}
