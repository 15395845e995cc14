package dev.setpoint.messaging.body;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.escalation.Notice;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A notice as an Adaptive Card. Users' text is only ever in text runs, which have no Markdown. */
final class TeamsBody {
    /** Keeps a card within Teams' 28 kB, even with the longest names. */
    private static final int LISTED = 15;

    /** Even a run expands {{DATE(…)}}, unless its braces are in different runs. */
    private static final Pattern BETWEEN_BRACES =
            Pattern.compile("(?<=\\{)(?=\\{(DATE|TIME))", Pattern.CASE_INSENSITIVE);

    private TeamsBody() {}

    static ObjectNode of(Notice notice) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("type", "message");
        ObjectNode card = body.putArray("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card.adaptive")
                .putObject("content")
                .put("$schema", "http://adaptivecards.io/schemas/adaptive-card.json")
                .put("type", "AdaptiveCard")
                .put("version", "1.2");
        ArrayNode blocks = card.putArray("body");
        paragraph(blocks, notice.subject(), run -> run.put("weight", "Bolder").put("size", "Medium"));
        notice.linesListing(LISTED).forEach(line -> paragraph(blocks, line, run -> {}));
        paragraph(blocks, notice.tenant().name(), run -> run.put("isSubtle", true));
        card.putArray("actions")
                .addObject()
                .put("type", "Action.OpenUrl")
                .put("title", "Open in Setpoint")
                .put("url", notice.link().toString());
        return body;
    }

    private static void paragraph(ArrayNode blocks, String text, Consumer<ObjectNode> style) {
        ArrayNode runs = blocks.addObject()
                .put("type", "RichTextBlock")
                .put("spacing", "Small")
                .putArray("inlines");
        BETWEEN_BRACES
                .splitAsStream(text)
                .forEach(part ->
                        style.accept(runs.addObject().put("type", "TextRun").put("text", part)));
    }
}
