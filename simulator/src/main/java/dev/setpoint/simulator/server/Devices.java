package dev.setpoint.simulator.server;

import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Uplink;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;

/** The devices of one application. Thread-safe. */
public final class Devices<D extends ServerDevice> {
    private static final long FIRST_IDLE_EUI = 0xA840_41FF_0000_0001L;

    private final Map<String, D> byEui = new ConcurrentSkipListMap<>();
    private final Map<String, D> byAddress = new ConcurrentHashMap<>();
    private final Set<String> euisWithRadio = new HashSet<>();
    private final BiFunction<String, String, D> fromEuiAndName;
    private long nextIdleEui = FIRST_IDLE_EUI;

    public Devices(BiFunction<String, String, D> fromEuiAndName) {
        this.fromEuiAndName = fromEuiAndName;
    }

    /** In the order of their DevEUIs. */
    public List<D> all() {
        return List.copyOf(byEui.values());
    }

    public Optional<D> withEui(String devEui) {
        return Optional.ofNullable(byEui.get(devEui.toUpperCase(Locale.ROOT)));
    }

    public Optional<D> withAddress(String address) {
        return Optional.ofNullable(byAddress.get(address));
    }

    /** Tells whether it was added, which it is not if its DevEUI or its address is taken. */
    public synchronized boolean add(D device) {
        if (byEui.containsKey(device.devEui()) || byAddress.containsKey(device.address())) {
            return false;
        }
        byEui.put(device.devEui(), device);
        byAddress.put(device.address(), device);
        return true;
    }

    public synchronized void remove(D device) {
        byEui.remove(device.devEui(), device);
        byAddress.remove(device.address(), device);
    }

    /** Adds devices that have no radio, and so never join. */
    public synchronized void addIdle(int count) {
        int added = 0;
        while (added < count) {
            String devEui = HexFormat.of().withUpperCase().toHexDigits(nextIdleEui++);
            if (add(fromEuiAndName.apply(devEui, "idle-" + devEui.toLowerCase(Locale.ROOT)))) {
                added++;
            }
        }
    }

    /** Gives a radio to the device that the API created under this DevEUI, or else to a new one. */
    synchronized Optional<Network.Endpoint> connectRadio(String devEui, String name) {
        boolean known = byEui.containsKey(devEui) || add(fromEuiAndName.apply(devEui, name));
        return known && euisWithRadio.add(devEui) ? Optional.of(new Radio(devEui)) : Optional.empty();
    }

    /** A deleted device is no longer heard, and one that is created again has to join again. */
    private final class Radio implements Network.Endpoint {
        private final String devEui;
        private volatile Optional<D> joined = Optional.empty();

        Radio(String devEui) {
            this.devEui = devEui;
        }

        @Override
        public void join() {
            joined = served();
            joined.ifPresent(ServerDevice::join);
        }

        @Override
        public Optional<Downlink> receive(Uplink uplink) {
            Optional<D> device = served();
            return device.equals(joined) ? device.flatMap(each -> each.receive(uplink)) : Optional.empty();
        }

        private Optional<D> served() {
            return withEui(devEui).filter(ServerDevice::isServed);
        }
    }
}
