package dev.setpoint.domain.configuration;

/** Why a setting is in its state. */
public enum Cause {
    RESET(SyncState.DRIFTED, "Lost in a restart, probably a factory reset"),
    IGNORED(SyncState.DRIFTED, "The device got the command, but did not apply it"),
    OVERWRITTEN(SyncState.DRIFTED, "Changed by a downlink from other software"),
    ACTED_ON(SyncState.DRIFTED, "Changed by a raw downlink or a reset"),
    NOT_ARRIVED(SyncState.DRIFTED, "Sent with no receipt, and the device does not hold it"),
    CHANGED(SyncState.DRIFTED, "Changed on the device"),
    KEEPS_DRIFTING(SyncState.DRIFTED, "Keeps drifting, and is no longer repaired"),
    UNDELIVERABLE(SyncState.FAILED, "The command could not be delivered"),
    CANNOT_HOLD(SyncState.UNSUPPORTED, "This model or firmware cannot hold it"),
    CANNOT_WORK(SyncState.UNSUPPORTED, "It cannot work together with another setting"),
    OTHER_MODEL(SyncState.UNSUPPORTED, "The device is not the registered model"),
    ASKING_VERSION(SyncState.NEEDS_FIRMWARE, "The device is asked for its version first"),
    VERSION_UNKNOWN(SyncState.NEEDS_FIRMWARE, "The device did not tell its version"),
    AWAITING_UPGRADE(SyncState.NEEDS_FIRMWARE, "Waiting for a firmware upgrade"),
    PAUSED(SyncState.PENDING, "Its rollout is paused"),
    RECALLING(
            SyncState.PENDING,
            "Its command is with the network server, and is being withdrawn. It may arrive all the same"),
    AWAITING_WINDOW(SyncState.PENDING, "Waiting for a maintenance window"),
    AWAITING_TURN(SyncState.PENDING, "Waiting for an earlier command to settle"),
    AWAITING_JOIN(SyncState.PENDING, "Waiting for the device to join the network"),
    AWAITING_CONNECTION(SyncState.PENDING, "Waiting for the device to connect"),
    AWAITING_REPLY(SyncState.PENDING, "Sent, waiting for the device's reply"),
    AWAITING_ALLOWANCE(SyncState.PENDING, "Waiting for the daily downlink allowance"),
    AWAITING_AIRTIME(SyncState.PENDING, "Waiting its turn on the connection or the gateway"),
    AWAITING_SERVER(SyncState.PENDING, "Waiting to be handed to the network server"),
    AWAITING_UPLINK(SyncState.PENDING, "With the network server, waiting for the device's next uplinks"),
    AWAITING_EVIDENCE(SyncState.UNCONFIRMED, "Delivered, waiting for the device to show it"),
    UNPROVABLE(SyncState.UNCONFIRMED, "Delivered; the device is not expected to show the whole value"),
    SENT_BLINDLY(SyncState.UNCONFIRMED, "Sent through a network server that reports no delivery"),
    RECHECKING(SyncState.UNCONFIRMED, "The device may no longer hold it, and is being checked"),
    IN_DOUBT(SyncState.UNCONFIRMED, "The device may no longer hold it"),
    PROVEN(SyncState.IN_SYNC, "The device holds it"),
    NOT_APPLICABLE(SyncState.UNMANAGED, "There is nothing for it to apply to"),
    NOTHING_DESIRED(SyncState.UNMANAGED, "No value is desired");

    private final SyncState state;
    private final String label;

    Cause(SyncState state, String label) {
        this.state = state;
        this.label = label;
    }

    public SyncState state() {
        return state;
    }

    public String label() {
        return label;
    }
}
