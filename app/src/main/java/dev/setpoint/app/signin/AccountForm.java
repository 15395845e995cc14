package dev.setpoint.app.signin;

import java.util.Map;

/** A form that asks for names and passwords. */
record AccountForm(String action, Html fields) {
    private static final Html FORM =
            new Html("<form method=\"post\" action=\"{action}\">\n{fields}<button>{button}</button>\n</form>\n");
    private static final Html HIDDEN = new Html("<input type=\"hidden\" name=\"{name}\" value=\"{value}\">\n");
    private static final Html USERNAME = new Html("""
            <label for="username">User name</label>
            <input id="username" name="username" value="{value}" autocomplete="username" autocapitalize="none" {state}>
            """);
    private static final Html PASSWORD = new Html("""
            <label for="{name}">{label}</label>
            <input id="{name}" name="{name}" type="password" autocomplete="{kind}" required>
            """);

    static AccountForm to(String action) {
        return new AccountForm(action, Html.NOTHING);
    }

    AccountForm carrying(String name, String value) {
        return with(HIDDEN, Map.of("name", name, "value", value));
    }

    AccountForm username(String typed) {
        return with(USERNAME, Map.of("value", typed, "state", "required autofocus"));
    }

    /** Shows whose password it is, also to a password manager. */
    AccountForm fixedUsername(String username) {
        return with(USERNAME, Map.of("value", username, "state", "readonly"));
    }

    AccountForm currentPassword(String name, String label) {
        return with(PASSWORD, Map.of("name", name, "label", label, "kind", "current-password"));
    }

    AccountForm newPassword(String name, String label) {
        return with(PASSWORD, Map.of("name", name, "label", label, "kind", "new-password"));
    }

    /** Asks for what {@link Submission#repeatedPassword} reads. */
    AccountForm newPasswordTwice() {
        return newPassword("password", "New password").newPassword("repeat", "New password again");
    }

    Html button(String text) {
        return FORM.fill(Map.of("action", action, "fields", fields, "button", text));
    }

    private AccountForm with(Html field, Map<String, Object> values) {
        return new AccountForm(action, fields.then(field.fill(values)));
    }
}
