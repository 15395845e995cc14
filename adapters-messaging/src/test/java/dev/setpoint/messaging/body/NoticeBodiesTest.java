package dev.setpoint.messaging.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.escalation.Notice;
import dev.setpoint.domain.escalation.Reason;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.vigil.Excursion;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class NoticeBodiesTest {
    private static final String MARKUP =
            "<!channel> *a* [b](https://example.com) {{DATE(2026-01-01T00:00:00Z)}} & \"c\"";
    private static final URI LINK = URI.create("https://setpoint.example/t/acme/alarms");

    @Test
    void slackGetsUsersTextOnlyAsPlainTextOrEscaped() {
        JsonNode body = SlackBody.of(notice(MARKUP, 1));

        assertThat(body.get("text").asText()).startsWith("&lt;!channel&gt;").contains("&amp;");
        assertThat(body.get("mrkdwn").asBoolean(true)).isFalse();
        assertThat(texts(body, "plain_text")).containsExactly(MARKUP, MARKUP, MARKUP);
        assertThat(texts(body, "mrkdwn")).containsExactly("<" + LINK + "|Open in Setpoint>");
    }

    @Test
    void teamsGetsUsersTextOnlyInRunsThatExpandNothing() {
        JsonNode body = TeamsBody.of(notice(MARKUP, 1));

        assertThat(String.join("", texts(body, "TextRun"))).isEqualTo(MARKUP.repeat(3));
        assertThat(body.toString())
                .doesNotContain("TextBlock\",\"text", "{{DATE")
                .contains(LINK.toString());
    }

    @Test
    void theLargestDigestFitsTheChatsLimitsAndIsWholeForPrograms() {
        Notice digest = notice("冷".repeat(230), 1000);

        assertThat(SlackBody.of(digest).get("blocks").size()).isLessThanOrEqualTo(50);
        assertThat(SlackBody.of(digest).at("/blocks/0/text/text").asText()).hasSize(150);
        assertThat(TeamsBody.of(digest).toString().getBytes(UTF_8).length).isLessThan(28_000);
        assertThat(PlainBody.of(digest).get("alarms")).hasSize(1000);
    }

    private static List<String> texts(JsonNode node, String type) {
        List<String> texts = new ArrayList<>();
        if (node.path("type").asText().equals(type)) {
            texts.add(node.get("text").asText());
        }
        node.forEach(child -> texts.addAll(texts(child, type)));
        return texts;
    }

    private static Notice notice(String text, int alarms) {
        Topic topic =
                new Topic(Topic.Kind.QUIET_CONNECTION, null, new UUID(0, 1), 0, null, null, "", Severity.CRITICAL);
        Alarm alarm = Alarm.of(
                topic,
                new Excursion(new UUID(0, 2), Instant.EPOCH, null, null, Instant.EPOCH, null),
                Alarm.Hindsight.NONE);
        Notice.Entry entry =
                new Notice.Entry(new Notice.Item(Reason.RAISED, new AlarmStore.Listed(alarm, null, text)), text, LINK);
        return new Notice(
                new Tenant(new TenantId("acme"), text, ZoneOffset.UTC),
                Instant.EPOCH,
                text,
                List.of(text),
                Collections.nCopies(alarms, entry),
                LINK);
    }
}
