package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LiveRegionTest {
    private final LiveRegion region = new LiveRegion();

    @Test
    void changesTextAndAttributesInPlace() {
        region.show(box("row", link("/one", "1 device"), new Label("Pending", Tone.BUSY, "On its way").badge()));
        Element link = first().getChild(0);

        region.show(box("row", link("/two", "2 devices"), new Label("In sync", Tone.GOOD).badge()));

        assertThat(first().getChild(0)).isEqualTo(link);
        assertThat(link.getText()).isEqualTo("2 devices");
        assertThat(link.getAttribute("href")).isEqualTo("/two");
        assertThat(first().getChild(1).getClassList()).containsExactly("badge", "tone-good");
        assertThat(first().getChild(1).hasAttribute("title")).isFalse();
    }

    @Test
    void growsAndShrinks() {
        region.show(text("a"));
        region.show(text("a"), box("row", text("b")), text("c"));
        assertThat(region.getElement().getTextRecursively()).isEqualTo("abc");

        region.show(box("row", text("d")));
        assertThat(region.getElement().getTextRecursively()).isEqualTo("d");
    }

    @Test
    void keepsAButtonOnlyWhileItIsAboutTheSameThing() {
        List<String> revoked = new ArrayList<>();
        Function<String, Button> revoke =
                token -> Buttons.about(token, Buttons.plain("Revoke", () -> revoked.add(token)));
        region.show(revoke.apply("first"));
        Element shown = first();

        region.show(revoke.apply("first"));
        assertThat(first()).isEqualTo(shown);

        region.show(revoke.apply("second"));
        ((Button) region.getComponentAt(0)).click();
        assertThat(revoked).containsExactly("second");
    }

    private Element first() {
        return region.getElement().getChild(0);
    }
}
