package dev.setpoint.ui.settings;

import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.access.Role;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.wording.Labels;
import java.util.List;

/** Roles, and what each allows. */
final class Roles {
    private Roles() {}

    static Select<Role> choice(Role start) {
        Select<Role> select = Fields.choice("Role", List.of(Role.values()), Labels::role);
        select.addValueChangeListener(change -> select.setHelperText(rights(change.getValue())));
        select.setValue(start);
        select.setHelperText(rights(start));
        return select;
    }

    static String rights(Role role) {
        return switch (role) {
            case VIEWER -> "Sees the fleet, and changes nothing";
            case OPERATOR -> "Adds and configures devices";
            case ADMIN -> "Also manages connections, members and tokens";
        };
    }
}
