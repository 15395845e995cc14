package dev.setpoint.domain.network;

/** The ways in which Setpoint reaches devices. */
public enum ServerKind {
    TTS("The Things Stack"),
    CHIRPSTACK("ChirpStack"),
    AWS("AWS IoT Core for LoRaWAN"),
    HELIUM("Helium Console"),
    /** No server: the devices connect to Setpoint themselves. */
    CELLULAR("Cellular (Queclink GL601)");

    private final String label;

    ServerKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isDialIn() {
        return this == CELLULAR;
    }
}
