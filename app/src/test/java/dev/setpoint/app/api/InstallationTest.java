package dev.setpoint.app.api;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.OnSharedRig;
import org.junit.jupiter.api.Test;

class InstallationTest extends OnSharedRig {
    @Test
    void aViewerLearnsThatThereIsNoMailServerAndWhereTrackersConnect() {
        Client viewer =
                new Client(rig.platform().base(), customer.apiAs("viewer").headers());

        WithFleet.assertHas(
                viewer.read("/installation"),
                "'mailServer':false,'cellularPort':" + rig.cellularAddress().getPort());
    }
}
