package dev.setpoint.app.simulation;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.kin.Relative;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.RadioLink;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** An LHT65N-PIR, an LHT65 or an LHT52. None is upgraded: it cannot tell, or its versions do not differ. */
final class RelativeSensor extends Sensor {
    private final Relative.Model model;
    private final String version;
    private final Relative device;

    RelativeSensor(
            Simulation simulation,
            Network network,
            DeviceId id,
            Relative.Model model,
            SplittableRandom dice,
            Runnable queueWipe) {
        super(id, queueWipe);
        this.model = model;
        version = model == Relative.Model.LHT65 ? "1." + dice.nextInt(5, 9) + ".0" : "1.0.0";
        device = simulation.add(network, id.value(), model, version);
    }

    @Override
    RadioLink radio() {
        return device.radio();
    }

    @Override
    String version() {
        return version;
    }

    @Override
    public Map<Setting, String> holds() {
        String interval = String.valueOf(device.interval().toSeconds());
        return switch (model) {
            case PIR, LHT52 -> Map.of(Setting.INTERVAL, interval);
            case LHT65 ->
                Map.of(Setting.INTERVAL, interval, Setting.SOCKET, socket(device.usesProbe() ? "ds18b20" : "none"));
        };
    }

    @Override
    public List<String> unsupported() {
        return device.unsupportedDownlinks();
    }

    @Override
    public boolean canHold(Setting setting, String value) {
        if (model == Relative.Model.LHT52) { // It takes no commands, so it has a value only by chance.
            return value.equals(holds().get(setting));
        }
        return setting == Setting.INTERVAL || value.matches(".*(ds18b20|none).*");
    }

    @Override
    public void reboot() {
        device.reboot();
    }

    @Override
    public void factoryReset() {
        device.factoryReset();
    }

    @Override
    public void upgrade(RandomGenerator dice) {
        factoryReset();
    }

    @Override
    public void changeByCable(RandomGenerator dice) {
        device.setInterval(anyInterval(dice));
    }

    @Override
    public void ignoreWrites(boolean ignore) {
        device.ignoreWrites(ignore);
    }

    @Override
    public void setWarm(boolean warm) {
        device.setWarm(warm);
    }
}
