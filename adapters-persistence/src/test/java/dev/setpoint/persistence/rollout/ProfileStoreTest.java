package dev.setpoint.persistence.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.document.ChangeSamples;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ProfileStoreTest extends StoreTest {

    @Test
    void aProfileIsItsRevisionsNewestFirst() {
        UUID freezers = uniqueId();
        Revision first = add(acme, freezers, 1);
        Revision second = add(acme, freezers, 2);
        Revision other = add(acme, uniqueId(), 1);

        assertThat(stores.profiles().revisions(acme, freezers)).containsExactly(second, first);
        assertThat(stores.profiles().newest(acme)).containsExactlyInAnyOrder(second, other);

        write(() -> stores.profiles().remove(acme, freezers));

        assertThat(stores.profiles().revisions(acme, freezers)).isEmpty();
        assertThat(stores.profiles().newest(acme)).containsExactly(other);
    }

    @Test
    void anotherTenantNeitherOutdatesNorRemovesAProfile() {
        UUID id = uniqueId();
        Revision own = add(acme, id, 1);
        Revision foreign = add(globex, id, 2);
        assertThat(stores.profiles().newest(acme)).containsExactly(own);
        assertThat(stores.profiles().revisions(globex, id)).containsExactly(foreign);

        write(() -> stores.profiles().remove(globex, id));

        assertThat(stores.profiles().revisions(acme, id)).containsExactly(own);
    }

    private Revision add(TenantId tenant, UUID id, int number) {
        var revision = new Revision(id, number, ChangeSamples.PROFILE, "ann", NOW, "Colder");
        write(() -> stores.profiles().add(tenant, revision));
        return revision;
    }
}
