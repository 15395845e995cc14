package dev.setpoint.domain.bulk;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Tags;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.Firmwares;
import dev.setpoint.domain.fleet.Relocation;
import dev.setpoint.domain.reconcile.Reconciler;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Carries out an operation on one locked device. Each makes its checks before it changes anything. */
public final class Operations {
    private final Relocation relocation;

    public Operations(Relocation relocation) {
        this.relocation = relocation;
    }

    Job.Finding apply(Job job, Reconciler device) {
        try {
            return carryOut(job, device);
        } catch (Problem refusal) {
            return Job.Finding.failed(refusal.explanation());
        }
    }

    private Job.Finding carryOut(Job job, Reconciler device) {
        Operation operation = job.operation();
        if (operation instanceof Operation.Tag tag) {
            return retag(device, tags -> tags.putAll(tag.tags()));
        }
        if (operation instanceof Operation.Untag untag) {
            return retag(device, tags -> tags.keySet().removeAll(untag.keys()));
        }
        if (operation instanceof Operation.DeclareFirmware declare) {
            return declare(device, declare.version());
        }
        if (operation instanceof Operation.Move move) {
            return unless(
                    device.device().registration().connection().equals(move.connection()),
                    "It is on this connection.",
                    () -> relocation.move(device, move.connection()));
        }
        if (operation instanceof Operation.Transfer transfer) {
            return unless(
                    device.device().isRetired(),
                    "It is retired.",
                    () -> relocation.transfer(device, transfer.tenant(), transfer.connection()));
        }
        if (operation instanceof Operation.ClearOverrides) {
            return unless(
                    device.device().twin().layers().allMatch(Operations::isStanding),
                    "It has no overrides.",
                    () -> device.wishes()
                            .relayer((key, layers) -> layers.stream()
                                    .filter(Operations::isStanding)
                                    .toList()));
        }
        return operation instanceof Operation.Retire
                ? unless(device.device().isRetired(), "It is retired.", device.wishes()::retire)
                : unless(!device.device().isRetired(), "It is in service.", () -> relocation.reinstate(device));
    }

    private static Job.Finding retag(Reconciler device, Consumer<Map<String, String>> change) {
        Registration registration = device.device().registration();
        Map<String, String> tags = new HashMap<>(registration.tags());
        change.accept(tags);
        return unless(
                tags.equals(registration.tags()),
                "Its tags are as asked.",
                () -> device.register(registration.withTags(Tags.checked("tags", tags))));
    }

    private static Job.Finding declare(Reconciler device, Version version) {
        Firmware known = device.device().firmware();
        if (!known.exactVersion().equals(Optional.of(version)) && !Firmwares.mayOverrule(known, version)) {
            return Job.Finding.failed("The device has shown that it runs " + known.inWords() + ".");
        }
        return unless(
                known.exactVersion().equals(Optional.of(version)),
                "It runs this version.",
                () -> device.declareFirmware(version));
    }

    private static boolean isStanding(Desired layer) {
        return layer.origin() != null;
    }

    private static Job.Finding unless(boolean needless, String why, Runnable change) {
        if (needless) {
            return Job.Finding.unchanged(why);
        }
        change.run();
        return Job.Finding.DONE;
    }
}
