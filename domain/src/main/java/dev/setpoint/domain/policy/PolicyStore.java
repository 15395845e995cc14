package dev.setpoint.domain.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps alarm policies. Writers hold the tenant's lock. */
public interface PolicyStore {
    /** Adds the policy, or replaces the one with its id. */
    void save(TenantId tenant, Policy policy);

    /** Lists those that were saved, by number. */
    List<Policy> stored(TenantId tenant);

    void remove(TenantId tenant, UUID id);

    /** Has every device of the tenant looked at again, starting over if that is under way. */
    void startPatrol(TenantId tenant);

    /** Lists the tenants whose devices are being looked at again. */
    List<TenantId> patrolled();

    /** Returns a tenant's patrol, and holds it until the transaction ends. It is empty if another node has it. */
    Optional<Patrol> claimPatrol(TenantId tenant);

    /** Notes how far a patrol has got; given no device, that it is over. */
    void movePatrol(TenantId tenant, @Nullable DeviceId after);

    /** Lists the built-in policies, changed or not, and then the tenant's own. */
    default List<Policy> all(TenantId tenant) {
        List<Policy> stored = stored(tenant);
        Stream<Policy> builtIn = Rule.builtIn().stream()
                .map(rule -> stored.stream()
                        .filter(policy -> policy.rule().kind() == rule.kind())
                        .findFirst()
                        .orElseGet(() -> new Policy(
                                UUID.nameUUIDFromBytes((tenant + "/" + rule.kind()).getBytes(UTF_8)),
                                0,
                                0,
                                rule,
                                Instant.EPOCH)));
        return Stream.concat(builtIn, stored.stream().filter(policy -> !policy.isBuiltIn()))
                .toList();
    }

    /** A walk over a tenant's devices, which has got past one. */
    record Patrol(@Nullable DeviceId after) {}
}
