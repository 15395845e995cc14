package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** Small pieces of markup. Every string given here ends up as text, never as HTML. */
public final class Parts {
    private Parts() {}

    public static Div box(String classNames, Component... children) {
        return box(classNames, List.of(children));
    }

    public static Div box(String classNames, List<? extends Component> children) {
        Div box = new Div(children.toArray(Component[]::new));
        box.setClassName(classNames);
        return box;
    }

    public static HtmlContainer tag(String name, Component... children) {
        return new HtmlContainer(name, children);
    }

    public static Span text(String text) {
        return new Span(text);
    }

    public static Span text(String classNames, String text) {
        Span span = new Span(text);
        span.setClassName(classNames);
        return span;
    }

    public static Span muted(String text) {
        return text("muted", text);
    }

    public static Span mono(String text) {
        return text("mono", text);
    }

    /** Words in a tone's colour. */
    public static Span toned(Tone tone, String text) {
        return text("toned " + tone.className(), text);
    }

    /** Holds a place, so that what follows is not redrawn when something appears there. */
    public static Span nothing() {
        return text("nothing", "");
    }

    public static Paragraph note(String text) {
        Paragraph note = new Paragraph(text);
        note.setClassName("note");
        return note;
    }

    /** A line with a quieter one below it. */
    public static Div twoLines(Component first, String second) {
        return box("two-lines", first, muted(second));
    }

    public static Anchor link(String href, String text) {
        return new Anchor(href, text);
    }

    public static Anchor link(String href, String classNames, Component... children) {
        Anchor link = new Anchor(href, children);
        link.setClassName(classNames);
        return link;
    }

    public static Div pageHeader(String title, String subtitle, Component... actions) {
        return box("page-header", box("page-title", new H1(title), muted(subtitle)), box("actions", actions));
    }

    /** The header of a page about one thing that has a state. */
    public static Div pageHeader(String title, Label state, String subtitle, List<? extends Component> actions) {
        return box(
                "page-header",
                box("page-title", box("title-line", new H1(title), state.badge()), muted(subtitle)),
                box("actions", actions));
    }

    /** A titled part of a long form. */
    public static Div section(String title, Component... content) {
        Div section = box("section", new H3(title));
        section.add(content);
        return section;
    }

    /** Fields that most people can leave alone, closed until they are asked for. */
    public static Details fold(String title, Component... content) {
        Details fold = new Details(title, box("fold-body", content));
        fold.addClassName("fold");
        return fold;
    }

    public static Div card(String title, Component... content) {
        return card(cardHeader(title), content);
    }

    public static Div card(Component header, Component... content) {
        Div card = box("card", header);
        card.add(content);
        return card;
    }

    public static Div cardHeader(String title, Component... actions) {
        return box("card-header", new H2(title), box("actions", actions));
    }

    /** A remark as a card's body, such as why it lists nothing. */
    public static Div cardNote(String text) {
        return box("card-body", note(text));
    }

    public static Div callout(Tone tone, String text, Component... actions) {
        return box("callout " + tone.className(), text(text), box("actions", actions));
    }

    /** What stands in for an empty list: why it is empty, and what to do next. */
    public static Div empty(String headline, String advice, Component... actions) {
        return box("empty", text("headline", headline), note(advice), box("actions", actions));
    }

    /** The inside of a tile: one figure, what it counts, and a remark. */
    public static Component[] figure(String caption, String figure, String remark) {
        return new Component[] {text("caption", caption), text("figure", figure), muted(remark)};
    }

    public static Div chips(List<String> texts) {
        return box("chips", texts.stream().map(chip -> text("chip", chip)).toList());
    }

    public static Div fact(String name, Component value) {
        return box("fact", text("caption", name), value);
    }

    public static Div fact(String name, String value) {
        return fact(name, text(value));
    }
}
