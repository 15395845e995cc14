package dev.setpoint.domain.bulk;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.firmware.Version;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** What a job does to each of its devices. An action for many devices is a rollout instead. */
public sealed interface Operation {
    /** Adds tags, replacing the values of keys that a device has. */
    record Tag(Map<String, String> tags) implements Operation {
        public Tag {
            tags = OrderedMap.copyOf(tags);
        }
    }

    /** Removes the tags with these keys. */
    record Untag(Set<String> keys) implements Operation {
        public Untag {
            keys = Collections.unmodifiableSet(new TreeSet<>(keys));
        }
    }

    /** Takes an operator's word for the version, unless a device has shown its own. */
    record DeclareFirmware(Version version) implements Operation {}

    /** Puts devices on another of the tenant's connections. */
    record Move(UUID connection) implements Operation {}

    /** Removes overrides and restored values, which uncovers those of profiles and alarm policies. */
    record ClearOverrides() implements Operation {}

    /** Takes devices out of service. Their history stays, and they get no commands. */
    record Retire() implements Operation {}

    /** Puts retired devices back in service. */
    record Reinstate() implements Operation {}

    /** Removes devices with all of their history. */
    record Delete() implements Operation {}

    /** Registers devices in another tenant, and retires them here, where their history stays. */
    record Transfer(TenantId tenant, UUID connection) implements Operation {}

    default String inWords() {
        if (this instanceof Tag tag) {
            return "Tag with "
                    + tag.tags().entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + entry.getValue())
                            .collect(joining(", "));
        }
        if (this instanceof Untag untag) {
            return "Remove the tags " + String.join(", ", untag.keys());
        }
        if (this instanceof DeclareFirmware declare) {
            return "Declare firmware " + declare.version();
        }
        if (this instanceof Transfer transfer) {
            return "Move to the tenant " + transfer.tenant();
        }
        if (this instanceof Move) {
            return "Move to another connection";
        }
        if (this instanceof ClearOverrides) {
            return "Clear overrides";
        }
        if (this instanceof Delete) {
            return "Delete";
        }
        return this instanceof Retire ? "Retire" : "Reinstate";
    }
}
