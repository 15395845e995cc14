package dev.setpoint.domain.configuration;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one setting, field by field. Facts are ordered by when they happened, not when they arrived. Every uplink asks this many times, hence loops and not streams.
 *
 * @param doubtedAt evidence from before this time no longer counts, even if it arrives late
 */
public record Reported(Map<String, Fact> facts, @Nullable Instant doubtedAt) {
    public static final Reported NOTHING = new Reported(Map.of(), null);

    public Reported {
        facts = OrderedMap.copyOf(facts);
    }

    public Reported learn(SettingValue value, Evidence evidence, Instant at) {
        if (doubtedAt != null && at.isBefore(doubtedAt)) {
            return this;
        }
        OrderedMap<String, Fact> known = OrderedMap.copyOf(facts);
        Fact knownMode = facts.get(SettingValue.MODE);
        FieldValue mode = value.fields().get(SettingValue.MODE);
        if (knownMode != null && mode != null && !mode.equals(knownMode.value())) {
            if (!new Fact(mode, evidence, at).supersedes(knownMode)) {
                return this;
            }
            // The other fields mean something else in the new mode.
            known = OrderedMap.copyOf(NOTHING.facts);
        }
        for (Map.Entry<String, FieldValue> field : value.fields().entrySet()) {
            Fact fresh = new Fact(field.getValue(), evidence, at);
            Fact old = known.get(field.getKey());
            if (old == null || fresh.supersedes(old)) {
                known = known.with(field.getKey(), fresh);
            }
        }
        return new Reported(known, doubtedAt);
    }

    /** Withdraws the evidence from before a time. The values stay, as the last known. */
    public Reported doubt(Instant at) {
        Map<String, Fact> doubted = OrderedMap.copyOf(facts)
                .mapValues((field, fact) ->
                        fact.at().isBefore(at) ? new Fact(fact.value(), Evidence.NONE, fact.at()) : fact);
        return new Reported(doubted, Times.later(at, doubtedAt));
    }

    /** Returns the weakest evidence that the device holds each field of a value. */
    public Evidence evidenceFor(SettingValue value) {
        Evidence weakest = null;
        for (Map.Entry<String, FieldValue> field : value.fields().entrySet()) {
            Fact fact = facts.get(field.getKey());
            weakest = weaker(
                    weakest, fact != null && fact.value().equals(field.getValue()) ? fact.evidence() : Evidence.NONE);
        }
        return weakest == null ? Evidence.NONE : weakest;
    }

    /** Tells whether one field is proven to differ from a value. */
    public boolean contradicts(SettingValue value) {
        for (Map.Entry<String, FieldValue> field : value.fields().entrySet()) {
            Fact fact = facts.get(field.getKey());
            if (fact != null && fact.evidence().isProof() && !fact.value().equals(field.getValue())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last known value, which may be in doubt or lack fields. */
    public Optional<SettingValue> value() {
        return facts.isEmpty()
                ? Optional.empty()
                : Optional.of(new SettingValue(OrderedMap.copyOf(facts).mapValues((field, fact) -> fact.value())));
    }

    /** Returns the evidence of the weakest field. */
    public Evidence evidence() {
        Evidence weakest = null;
        for (Fact fact : facts.values()) {
            weakest = weaker(weakest, fact.evidence());
        }
        return weakest == null ? Evidence.NONE : weakest;
    }

    /** Returns the time of the oldest field's evidence. */
    public Optional<Instant> at() {
        Instant oldest = null;
        for (Fact fact : facts.values()) {
            oldest = Times.earlier(fact.at(), oldest);
        }
        return Optional.ofNullable(oldest);
    }

    private static Evidence weaker(@Nullable Evidence one, Evidence other) {
        return one == null || one.isAtLeast(other) ? other : one;
    }
}
