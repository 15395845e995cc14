package dev.setpoint.domain.importing;

/** What a column is read as. */
public enum Use {
    ID("DevEUI or IMEI"),
    NAME("Name"),
    MODEL("Model"),
    FIRMWARE("Firmware"),
    CONNECTION("Connection"),
    NETWORK_ID("Network id"),
    /** The network id, but only for a device that is on The Things Stack. */
    TTS_ID("Id in The Things Stack"),
    TAG("Tag"),
    IGNORE("Leave out");

    private final String label;

    Use(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A mixed fleet has a column of DevEUIs and one of IMEIs. */
    boolean fitsManyColumns() {
        return this == ID || this == TAG || this == IGNORE;
    }
}
