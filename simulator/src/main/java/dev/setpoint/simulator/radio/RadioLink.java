package dev.setpoint.simulator.radio;

import dev.setpoint.simulator.chance.Mishap;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The air between one device and its network, in which frames get lost. */
public final class RadioLink {
    private final Network.Endpoint network;
    private final RandomGenerator dice;
    private final Mishap uplinkLoss = new Mishap();
    private final Mishap downlinkLoss = new Mishap();
    private volatile boolean blocked;

    public RadioLink(Network.Endpoint network, RandomGenerator dice) {
        this.network = network;
        this.dice = dice;
    }

    /** A lost uplink still uses up its frame counter and its ACK bit. Joins are not affected. */
    public Mishap uplinkLoss() {
        return uplinkLoss;
    }

    /** The network believes that a lost downlink was sent. The ACK of a confirmed uplink is a downlink too. */
    public Mishap downlinkLoss() {
        return downlinkLoss;
    }

    /** While the link is blocked nothing gets through, not even a join. */
    public void setBlocked(boolean blocked) {
        this.blocked = blocked;
    }

    public boolean isBlocked() {
        return blocked;
    }

    boolean join() {
        if (blocked) {
            return false;
        }
        network.join();
        return true;
    }

    /** Every network acknowledges a confirmed uplink: in the downlink that it has waiting, or else in an empty one. */
    Exchange carry(Uplink uplink) {
        if (blocked || uplinkLoss.strikes(dice)) {
            return Exchange.UNHEARD;
        }
        Optional<Downlink> downlink = network.receive(uplink);
        boolean networkTransmits = downlink.isPresent() || uplink.confirmed();
        return networkTransmits && !downlinkLoss.strikes(dice)
                ? new Exchange(true, uplink.confirmed(), downlink)
                : Exchange.UNANSWERED;
    }
}
