package dev.setpoint.simulator.radio;

/** A device's Class A session: its frame counter and its ACK bit. The device's lock guards it. */
public final class Modem {
    private final RadioLink link;
    private boolean joined;
    private int counter;
    private boolean ackOwed;

    public Modem(RadioLink link) {
        this.link = link;
    }

    /** Makes one attempt, and tells whether it succeeded. */
    public boolean join() {
        counter = 0;
        ackOwed = false;
        joined = link.join();
        return joined;
    }

    public void forgetSession() {
        joined = false;
    }

    public boolean isJoined() {
        return joined;
    }

    /** Transmits, if there is a session, and returns what came of it. The receive window takes no simulated time. */
    public Exchange send(Frame frame, boolean confirmed) {
        if (!joined) {
            return Exchange.UNHEARD;
        }
        Exchange exchange = link.carry(new Uplink(frame, counter++, ackOwed, confirmed));
        ackOwed = exchange.downlink().map(Downlink::confirmed).orElse(false);
        return exchange;
    }
}
