package dev.setpoint.app.server;

import dev.setpoint.app.front.Pages;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.signin.BcryptHasher;
import dev.setpoint.app.signin.Sessions;
import dev.setpoint.app.webhook.IngestQueue;
import dev.setpoint.app.webhook.Intake;
import dev.setpoint.app.worker.Workers;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.Formats;
import dev.setpoint.domain.Stores;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.ingest.Ingest;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notification.Messaging;
import dev.setpoint.files.pdf.PdfReports;
import dev.setpoint.files.table.SpreadsheetFiles;
import dev.setpoint.files.upload.SpooledUploads;
import dev.setpoint.files.yaml.YamlProfiles;
import dev.setpoint.lorawan.aws.AwsIotCore;
import dev.setpoint.lorawan.chirpstack.ChirpStack;
import dev.setpoint.lorawan.helium.HeliumConsole;
import dev.setpoint.lorawan.mqtt.HiveBrokerClient;
import dev.setpoint.lorawan.tts.ThingsStack;
import dev.setpoint.messaging.body.NoticeBodies;
import dev.setpoint.messaging.body.ReadingBodies;
import dev.setpoint.messaging.mail.SmtpServer;
import dev.setpoint.messaging.mail.SmtpSettings;
import dev.setpoint.messaging.webhook.SignedWebhooks;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.persistence.sql.Activity;
import dev.setpoint.ui.PageServer;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;

/** Joins the domain to its adapters. */
@Factory
final class Wiring {
    /** Each takes a connection from a pool of twelve. */
    private static final int MOST_WRITERS = 4;

    @Singleton
    Settings settings(Launch launch) {
        return launch.settings();
    }

    @Singleton
    @Bean(preDestroy = "close")
    OutboundHttp outboundHttp(Settings settings) {
        return new OutboundHttp(settings.outbound());
    }

    @Singleton
    @Bean(preDestroy = "close")
    HiveBrokerClient brokerClient(Settings settings) {
        return new HiveBrokerClient(settings.outbound());
    }

    @Singleton
    @Bean(preDestroy = "close")
    SignedWebhooks webhooks(Launch launch) {
        return new SignedWebhooks(launch.settings().outbound(), launch.clocks().wall());
    }

    @Singleton
    Messaging messaging(Launch launch, SignedWebhooks webhooks) {
        URI publicUrl = launch.settings().publicUrl();
        SmtpSettings smtp = launch.settings().smtp();
        return new Messaging(
                smtp == null
                        ? MailServer.NONE
                        : new SmtpServer(
                                smtp, publicUrl.getHost(), launch.clocks().wall()),
                webhooks,
                new NoticeBodies(),
                new ReadingBodies(),
                publicUrl);
    }

    @Singleton
    Core core(Launch launch, Stores stores, OutboundHttp http, HiveBrokerClient brokers, Messaging messaging) {
        return Core.assemble(
                stores,
                Models.drivers(),
                new NetworkServers(
                        List.of(
                                new ThingsStack(http),
                                new ChirpStack(http),
                                new AwsIotCore(http),
                                new HeliumConsole(http)),
                        brokers),
                new BcryptHasher(),
                new Formats(new YamlProfiles(), new SpreadsheetFiles(), new PdfReports(), new SpooledUploads()),
                messaging,
                launch.clocks());
    }

    @Singleton
    Core.Clocks clocks(Launch launch) {
        return launch.clocks();
    }

    @Singleton
    UseCases useCases(Core core) {
        return core.useCases();
    }

    @Singleton
    SignIn signIn(Core core) {
        return core.signIn();
    }

    @Singleton
    Ingest ingest(Core core) {
        return core.ingest();
    }

    @Singleton
    @Bean(preDestroy = "close")
    IngestQueue ingestQueue(Ingest ingest) {
        // While one waits for the database, another has the processor.
        int writers = Math.max(2, Math.min(MOST_WRITERS, Runtime.getRuntime().availableProcessors()));
        return IngestQueue.start(ingest::apply, IngestQueue.CAPACITY, writers);
    }

    @Singleton
    @Bean(preDestroy = "close")
    CellularPort cellularPort(Launch launch, Core core, Intake intake) {
        return CellularPort.open(launch, core, intake);
    }

    @Singleton
    @Bean(preDestroy = "close")
    Workers workers(Core core, Intake intake, CellularPort cellular, Activity activity, Settings settings) {
        return new Workers(core, intake, cellular::tick, activity, settings.publicUrl());
    }

    @Singleton
    @Bean(preDestroy = "close")
    Pages pages(Launch launch, Core core, Sessions sessions) {
        Secret secret = Secret.generate("");
        return new Pages(
                PageServer.start(new PageServer.Settings(
                        core.useCases(),
                        secret.value(),
                        sessions::actorOf,
                        launch.clocks().fleet(),
                        launch.settings().publicUrl(),
                        launch.settings().cellularPort(),
                        launch.simulatorUrl())),
                secret);
    }
}
