package dev.setpoint.messaging.body;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.escalation.Notice;
import java.util.List;

/** A notice as Slack's blocks. Users' text is only ever in plain-text elements, and escaped in the preview. */
final class SlackBody {
    private static final int LISTED = 20;
    private static final int MAX_HEADER = 150;

    private SlackBody() {}

    static ObjectNode of(Notice notice) {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("text", escaped(notice.subject()))
                .put("mrkdwn", false)
                .put("unfurl_links", false);
        ArrayNode blocks = body.putArray("blocks");
        plain(blocks, "header", Text.shortened(notice.subject(), MAX_HEADER));
        List<String> lines = notice.linesListing(LISTED);
        // A block holds 3,000 characters: enough for one alarm's story, but not for a digest.
        (notice.entries().size() > 1 ? lines : List.of(String.join("\n", lines)))
                .forEach(text -> plain(blocks, "section", text));
        ArrayNode footer = blocks.addObject().put("type", "context").putArray("elements");
        footer.addObject().put("type", "mrkdwn").put("text", "<" + notice.link() + "|Open in Setpoint>");
        footer.add(plainText(notice.tenant().name()));
        return body;
    }

    private static void plain(ArrayNode blocks, String type, String text) {
        blocks.addObject().put("type", type).set("text", plainText(text));
    }

    private static ObjectNode plainText(String text) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("type", "plain_text")
                .put("text", text)
                .put("emoji", false);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
