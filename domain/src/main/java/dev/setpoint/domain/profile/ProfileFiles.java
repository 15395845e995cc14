package dev.setpoint.domain.profile;

import static java.util.stream.Collectors.toCollection;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.tenant.TenantStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Exports and imports a tenant's profiles. An import goes by name, never deletes, and rolls nothing out. */
public final class ProfileFiles {
    private final Basics basics;
    private final ProfileStore store;
    private final TenantStore tenants;
    private final Profiles profiles;
    private final ProfileRules rules;
    private final ProfileFormat format;

    /** What an import does to a profile. */
    public enum Effect {
        CREATED,
        REVISED,
        UNCHANGED
    }

    /** One profile of a file. */
    public record Entry(String name, Effect effect, List<Difference> differences) {}

    public ProfileFiles(
            Basics basics,
            ProfileStore store,
            TenantStore tenants,
            Profiles profiles,
            ProfileRules rules,
            ProfileFormat format) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.profiles = profiles;
        this.rules = rules;
        this.format = format;
    }

    /** Writes the newest revisions, by name. */
    public String export(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return format.write(
                store.newest(tenant).stream()
                        .map(Revision::definition)
                        .sorted(Comparator.comparing(Definition::name, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                rules.connectionNames(tenant));
    }

    /** Takes all of a file's profiles or none. A dry run makes the same checks, and changes nothing. */
    public List<Entry> load(Actor actor, TenantId tenant, byte[] file, boolean dryRun) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        List<Definition> given = format.read(file, rules.connectionNames(tenant)).stream()
                .map(definition -> checked(tenant, definition))
                .toList();
        return basics.transactions().call(() -> {
            tenants.lock(tenant);
            List<Revision> stored = store.newest(tenant);
            List<Definition> others = stored.stream()
                    .map(Revision::definition)
                    .filter(kept -> given.stream().noneMatch(kept::isNamedLike))
                    .collect(toCollection(ArrayList::new));
            List<Entry> entries = new ArrayList<>();
            for (Definition definition : given) {
                rules.requireRoom(definition, others);
                others.add(definition);
                Revision former = stored.stream()
                        .filter(revision -> revision.definition().isNamedLike(definition))
                        .findFirst()
                        .orElse(null);
                Entry entry = entry(tenant, former, definition);
                entries.add(entry);
                if (!dryRun && entry.effect() != Effect.UNCHANGED) {
                    profiles.add(
                            actor,
                            tenant,
                            former == null ? UUID.randomUUID() : former.profile(),
                            former,
                            definition,
                            "Imported from a file");
                }
            }
            return entries;
        });
    }

    private Entry entry(TenantId tenant, @Nullable Revision former, Definition definition) {
        if (former == null) {
            return new Entry(definition.name(), Effect.CREATED, rules.differences(tenant, null, definition));
        }
        return new Entry(
                definition.name(),
                former.definition().equals(definition) ? Effect.UNCHANGED : Effect.REVISED,
                rules.differences(tenant, former.definition(), definition));
    }

    private Definition checked(TenantId tenant, Definition definition) {
        try {
            return rules.checked(tenant, definition);
        } catch (Problem problem) {
            throw Problem.of(
                    problem.kind(), "In the profile " + Text.quoted(definition.name()) + ", " + problem.detail());
        }
    }
}
