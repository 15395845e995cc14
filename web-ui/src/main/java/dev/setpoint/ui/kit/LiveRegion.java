package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page that is drawn afresh whenever it is shown. Only the differences reach the browser, so focus, hover,
 * selected text, scroll position and a click that is under way all survive.
 *
 * <p>Text and attributes are compared; listeners and properties cannot be. Whatever has those must be {@link #keyed}.
 */
public final class LiveRegion extends Div {
    private static final String KEY = "live-key";

    public LiveRegion() {
        addClassName("live");
    }

    /** Marks a component as indivisible: the one on the page stays for as long as its key is equal. */
    public static <C extends Component> C keyed(C component, Object key) {
        ComponentUtil.setData(component, KEY, key);
        return component;
    }

    public void show(Component... content) {
        show(List.of(content));
    }

    public void show(List<? extends Component> content) {
        patchChildren(getElement(), content.stream().map(Component::getElement).toList());
    }

    private static void patchChildren(Element parent, List<Element> wanted) {
        for (int i = 0; i < wanted.size(); i++) {
            Element fresh = wanted.get(i);
            if (i == parent.getChildCount()) {
                parent.appendChild(fresh);
            } else if (!sameKind(parent.getChild(i), fresh)) {
                parent.setChild(i, fresh);
            } else if (key(fresh) == null) {
                patch(parent.getChild(i), fresh);
            }
        }
        while (parent.getChildCount() > wanted.size()) {
            parent.removeChild(wanted.size());
        }
    }

    private static boolean sameKind(Element shown, Element fresh) {
        if (shown.isTextNode() || fresh.isTextNode()) {
            return shown.isTextNode() && fresh.isTextNode();
        }
        return shown.getTag().equals(fresh.getTag()) && Objects.equals(key(shown), key(fresh));
    }

    private static void patch(Element shown, Element fresh) {
        if (shown.isTextNode()) {
            shown.setText(fresh.getText());
            return;
        }
        shown.getAttributeNames()
                .filter(name -> !fresh.hasAttribute(name))
                .toList()
                .forEach(shown::removeAttribute);
        for (String name : fresh.getAttributeNames().toList()) {
            if (!fresh.getAttribute(name).equals(shown.getAttribute(name))) {
                shown.setAttribute(name, fresh.getAttribute(name));
            }
        }
        patchChildren(shown, fresh.getChildren().toList());
    }

    private static @Nullable Object key(Element element) {
        return element.getComponent()
                .map(component -> ComponentUtil.getData(component, KEY))
                .orElse(null);
    }
}
