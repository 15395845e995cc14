package dev.setpoint.domain.rollout;

import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What came of a rollout on a copy of a device, and would on its lookalikes. It has a forecast if it takes downlinks. */
record Trial(Twin after, List<Likeness> likenesses, Optional<Forecast> forecast) {

    static Trial of(Rollout rollout, Reconciler copy, @Nullable Integer dailyLimit) {
        Set<SettingKey> concerned = new Layering(rollout, copy).apply();
        Twin after = copy.device().twin();
        List<Likeness> likenesses = Likeness.of(rollout, after, concerned, copy.driver());
        return new Trial(
                after,
                likenesses,
                likenesses.stream().anyMatch(Likeness::takesDownlinks)
                        ? Optional.of(Forecast.of(
                                after, copy.driver(), dailyLimit, rollout.plan().startAt()))
                        : Optional.empty());
    }
}
