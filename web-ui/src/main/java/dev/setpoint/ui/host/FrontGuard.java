package dev.setpoint.ui.host;

import dev.setpoint.domain.common.Secret;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Refuses whatever did not come through the front: any local process can reach a loopback port. */
public final class FrontGuard extends Handler.Wrapper {
    public static final String HEADER = "X-Setpoint-Front";

    private final String digest;

    public FrontGuard(String secret, Handler guarded) {
        super(guarded);
        this.digest = new Secret(secret).digest();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String given = request.getHeaders().get(HEADER);
        if (given != null && new Secret(given).hasDigest(digest)) {
            return super.handle(request, response, callback);
        }
        Response.writeError(request, response, callback, HttpStatus.FORBIDDEN_403, "Use Setpoint's public address.");
        return true;
    }
}
