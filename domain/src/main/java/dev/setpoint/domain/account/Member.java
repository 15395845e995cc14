package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Role;

/** An account's place in one tenant. */
public record Member(String username, Role role) {}
