package dev.setpoint.domain.network;

/** The network servers that Setpoint speaks to. */
public enum ServerKind {
    TTS("The Things Stack"),
    CHIRPSTACK("ChirpStack"),
    AWS("AWS IoT Core for LoRaWAN"),
    HELIUM("Helium Console");

    private final String label;

    ServerKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
