package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was sent, what waits, and what failed. */
final class DeliveriesCard {
    private static final Filter EVERYTHING = new Filter("Everything", null, null);

    private final Visit visit;
    private final Runnable redraw;
    private final Extent extent;
    private Filter filter = EVERYTHING;

    private record Filter(String label, @Nullable UUID destination, Delivery.@Nullable Status status) {}

    DeliveriesCard(Visit visit, Runnable redraw) {
        this.visit = visit;
        this.redraw = redraw;
        this.extent = new Extent(20, redraw);
    }

    Component draw(List<Destinations.Summary> destinations) {
        Component choice = choice(destinations);
        Page<Delivery> page = visit.useCases()
                .notifications()
                .log()
                .list(visit.actor(), visit.tenantId(), filter.destination(), filter.status(), extent.window());
        Component card = card(
                cardHeader("Delivery log", choice),
                page.total() == 0
                        ? cardNote(filter.equals(EVERYTHING) ? "Nothing has been sent yet." : "Nothing matches.")
                        : new Table<Delivery>()
                                .text("Time", delivery -> visit.times().at(delivery.createdAt()))
                                .text("To", Delivery::addressee)
                                .text("Message", Delivery::subject)
                                .column(
                                        "State",
                                        delivery -> twoLines(
                                                label(delivery.progress().status())
                                                        .badge(),
                                                remark(delivery.progress())))
                                .of(page.items()),
                extent.footer(page));
        card.addClassName("deliveries");
        return card;
    }

    private Component choice(List<Destinations.Summary> destinations) {
        List<Filter> filters = Stream.concat(
                        Stream.of(
                                EVERYTHING,
                                new Filter("Failed", null, Delivery.Status.FAILED),
                                new Filter("Retrying", null, Delivery.Status.RETRYING)),
                        destinations.stream()
                                .map(row -> new Filter(
                                        "To " + row.destination().name(),
                                        row.destination().id(),
                                        null)))
                .toList();
        if (!filters.contains(filter)) {
            filter = EVERYTHING;
        }
        Select<Filter> select = Fields.choice("", filters, Filter::label);
        select.setAriaLabel("Show in the log");
        select.setValue(filter);
        select.addValueChangeListener(change -> {
            filter = change.getValue();
            redraw.run();
        });
        return LiveRegion.keyed(select, filters);
    }

    private String remark(Delivery.Progress progress) {
        return switch (progress.status()) {
            case WAITING, RETRYING ->
                progress.attempts() == 0
                        ? ""
                        : progress.detail() + " Attempt " + (progress.attempts() + 1) + " is due "
                                + visit.times().at(progress.at()) + ".";
            case DELIVERED ->
                (progress.attempts() > 1 ? "At attempt " + progress.attempts() + ". " : "") + progress.detail();
            case SENDING, FAILED -> progress.detail();
        };
    }

    private static Label label(Delivery.Status status) {
        return switch (status) {
            case WAITING -> new Label("Waiting", Tone.NEUTRAL);
            case SENDING -> new Label("Sending", Tone.BUSY);
            case RETRYING -> new Label("Retrying", Tone.CAUTION);
            case DELIVERED -> new Label("Delivered", Tone.GOOD, "The mail server or the receiver took it.");
            case FAILED -> new Label("Failed", Tone.BAD);
        };
    }
}
