package dev.setpoint.app.cli;

import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.Variables;
import dev.setpoint.domain.Core;
import java.time.Clock;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Runs Setpoint. The first start prints a one-time link for creating the first account.")
final class ServeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws InterruptedException {
        Settings settings = Settings.from(System.getenv());
        Variables.unknownIn(System.getenv())
                .forEach(name -> System.err.println("setpoint: " + name + " is not a setting, and is ignored."));
        Server server = Server.start(onSystemClock(settings));
        server.workers().start();
        // Before the line that says it is ready, on which a script may stop it.
        UntilStopped.onExit(() -> {
            server.close();
            System.out.println("Setpoint has stopped.");
        });
        server.core()
                .signIn()
                .setupToken()
                .ifPresent(token -> System.out.println("Create the first account at " + settings.publicUrl()
                        + "/setup?token=" + token.value() + " (this link works once)"));
        System.out.println("Setpoint is ready at " + settings.publicUrl());
        UntilStopped.await();
        return 0;
    }

    static Launch onSystemClock(Settings settings) {
        return new Launch(settings, new Core.Clocks(Clock.systemUTC(), Clock.systemUTC()), null);
    }
}
