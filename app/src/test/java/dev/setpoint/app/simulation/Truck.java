package dev.setpoint.app.simulation;

import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.gl601.Gl601;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** A GL601 that calls a few times a day, over TCP. */
final class Truck implements Specimen {
    private final Haulier haulier;
    private final Gl601 device;

    Truck(Rig rig, Haulier haulier, String imei) {
        this.haulier = haulier;
        device =
                rig.simulation().add(rig.cellularAddress(), Gl601.withImei(imei).climate(Climate.FREEZER));
        haulier.register(device, "").json(201);
    }

    void dial() {
        device.connect();
    }

    void awaitCall() {
        haulier.awaitRound(device);
    }

    void hangUp() {
        haulier.disconnect(device);
    }

    @Override
    public DeviceId id() {
        return new DeviceId(device.imei());
    }

    @Override
    public Map<Setting, String> holds() {
        List<String> fields = device.internalAlarm();
        return Map.of(Setting.TRUCK_ALARM, "{'low':%s,'high':%s}".formatted(fields.get(2), fields.get(3)));
    }

    @Override
    public List<String> unsupported() {
        return device.received().stream()
                .filter(text -> !text.matches("AT[@^](ITMP|ETH|RTO|TMA|CFG)\\b.*\\$"))
                .toList();
    }

    @Override
    public boolean canHold(Setting setting, String value) {
        return true;
    }

    @Override
    public void reboot() {
        device.reboot();
    }

    @Override
    public void factoryReset() {
        device.factoryRestore();
    }

    @Override
    public void upgrade(RandomGenerator dice) {
        device.upgrade("GL601R01A0" + dice.nextInt(3, 10) + "V01");
    }

    @Override
    public void changeByCable(RandomGenerator dice) {
        device.sms("AT@ITMP=gl601###,,,," + dice.nextInt(20, 30) + ",,,,0001$");
    }

    @Override
    public void ignoreWrites(boolean ignore) {
        device.ignoreWrites(ignore);
    }

    @Override
    public void setWarm(boolean warm) {
        if (warm) {
            device.holdTemperature(-5);
        } else {
            device.release();
        }
    }

    /** Nothing lies between Setpoint and the truck, so the nearest thing is a restart. */
    @Override
    public void wipeQueue() {
        reboot();
    }
}
