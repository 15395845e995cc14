package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Direction;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Bytes;
import dev.setpoint.ui.wording.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was sent to a device and what came from it, with the bytes on request. */
final class Traffic extends Div {
    private final Visit visit;
    private final DeviceId id;
    private final LiveRegion commands = new LiveRegion();
    private final LiveRegion frames = new LiveRegion();
    private final Checkbox commandBytes = new Checkbox("Show bytes", change -> refresh());
    private final Checkbox frameBytes = new Checkbox("Show bytes", change -> refresh());
    private final Extent commandExtent = new Extent(4, this::refresh);
    private final Extent frameExtent = new Extent(10, this::refresh);

    private String model = "";

    Traffic(Visit visit, DeviceId id) {
        this.visit = visit;
        this.id = id;
        addClassName("columns");
        add(card(cardHeader("Commands", commandBytes), commands), card(cardHeader("Frames", frameBytes), frames));
    }

    void show(String deviceModel) {
        model = deviceModel;
        refresh();
    }

    private void refresh() {
        History history = visit.useCases().history();
        Page<Command> sent = history.commands(visit.actor(), visit.tenantId(), id, commandExtent.window());
        commands.show(
                sent.total() == 0
                        ? cardNote("Nothing has been sent to this device.")
                        : box("rows", sent.items().stream().map(this::command).toList()),
                commandExtent.footer(sent));
        Page<Frame> heard = history.frames(visit.actor(), visit.tenantId(), id, frameExtent.window());
        frames.show(
                heard.total() == 0 ? cardNote("Nothing has come from this device.") : frameTable(heard.items()),
                frameExtent.footer(heard));
    }

    private Component command(Command command) {
        Order order = command.order();
        HtmlContainer timeline = tag("ol");
        timeline.setClassName("timeline");
        command.timeline()
                .forEach(entry -> timeline.add(tag(
                        "li",
                        text("muted nowrap", visit.times().exactly(entry.at())),
                        box(
                                "two-lines",
                                text(entry.text()),
                                bytes(entry.payload(), Direction.DOWNLINK, commandBytes)))));
        Component title = twoLines(
                text("strong", asSent(command).orElseGet(() -> purpose(command.purpose()))),
                Amounts.capitalised(order.why()) + " · " + order.requestedBy());
        return box("command", box("spread", title, Labels.of(command.status()).badge()), timeline);
    }

    /** A command on a line can carry many settings, of which its purpose names only the first. */
    private Optional<String> asSent(Command command) {
        DeviceDriver driver = visit.useCases().drivers().of(model);
        return command.timeline().stream()
                .flatMap(entry -> Stream.ofNullable(entry.payload()))
                .reduce((earlier, later) -> later)
                .filter(payload -> driver.dialIn().isPresent())
                .map(payload -> driver.explainDownlink(payload).summary());
    }

    private String purpose(Purpose purpose) {
        Drivers drivers = visit.useCases().drivers();
        if (purpose instanceof Purpose.Write write) {
            return drivers.describe(Map.of(write.key(), write.value()));
        }
        if (purpose instanceof Purpose.Perform perform) {
            return drivers.describe(perform.action());
        }
        return purpose instanceof Purpose.ReadBack readBack
                ? "Read back: " + drivers.label(readBack.key())
                : "Ask for the firmware version";
    }

    private Component frameTable(List<Frame> heard) {
        return new Table<Frame>()
                .column(
                        "Received",
                        frame -> twoLines(text("nowrap", visit.times().exactly(frame.at())), radio(frame)))
                .column(
                        "Content",
                        frame -> box(
                                "two-lines",
                                frame.understood()
                                        ? text(frame.summary())
                                        : toned(Tone.CAUTION, "Not understood: " + frame.summary()),
                                frame.warning() == null ? nothing() : toned(Tone.CAUTION, frame.warning()),
                                bytes(frame.payload(), Direction.UPLINK, frameBytes)))
                .of(heard);
    }

    private static String radio(Frame frame) {
        return "#" + frame.counter() + (frame.rssi() == null ? "" : ", " + frame.rssi() + " dBm");
    }

    private Component bytes(@Nullable Payload payload, Direction direction, Checkbox wanted) {
        return payload != null && wanted.getValue()
                ? box(
                        "title-line",
                        text("mono muted", Bytes.inWords(payload)),
                        link(visit.links().payload(model, direction, payload), "Explain"))
                : nothing();
    }
}
