package dev.setpoint.domain;

import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.escalation.AlarmRoutes;
import dev.setpoint.domain.escalation.Digests;
import dev.setpoint.domain.escalation.Herald;
import dev.setpoint.domain.escalation.Scribe;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.forward.Forwarder;
import dev.setpoint.domain.forward.Packer;
import dev.setpoint.domain.notice.Courier;
import dev.setpoint.domain.notice.DeliveryLog;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.notice.Postbox;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.Messaging;
import dev.setpoint.domain.notification.NotificationStores;
import dev.setpoint.domain.notification.Notifications;
import dev.setpoint.domain.notification.Probes;

/** Puts together the parts that tell people of alarms and forward readings. */
final class NotificationParts {
    private final Basics basics;
    private final Stores stores;
    private final NotificationStores own;
    private final Messaging messaging;
    private final Herald herald;
    private final Scribe scribe;
    private final Forwarder forwarder;
    private final Courier courier;
    private final DeliveryLog log;

    NotificationParts(Basics basics, Stores stores, Messaging messaging) {
        this.basics = basics;
        this.stores = stores;
        this.own = stores.notifications();
        this.messaging = messaging;
        this.herald = new Herald(
                basics, stores.tenants(), stores.alarms(), stores.policies(), own.destinations(), own.escalation());
        this.scribe = new Scribe(stores.tenants(), messaging.notices(), messaging.publicUrl());
        this.forwarder = new Forwarder(own.destinations(), own.forwards(), basics.clock());
        this.courier = new Courier(
                basics.transactions(),
                own.deliveries(),
                own.destinations(),
                messaging.mail(),
                messaging.webhooks(),
                basics.clock());
        this.log = new DeliveryLog(basics, own.deliveries());
    }

    AlarmBook.Listener listener() {
        return herald::happened;
    }

    Forwarder forwarder() {
        return forwarder;
    }

    Courier courier() {
        return courier;
    }

    MailQueue mailQueue() {
        return new Postbox(own.deliveries(), messaging.mail(), basics.clock());
    }

    Notifications useCases(Drivers drivers) {
        return new Notifications(
                new Destinations(
                        basics,
                        stores.tenants(),
                        own,
                        new SelectorRules(stores.connections().connections(), drivers),
                        forwarder,
                        messaging.mail()),
                new Probes(basics, own, stores.fleet(), scribe, messaging.readings(), courier),
                new AlarmRoutes(basics, stores.tenants(), stores.policies(), own.destinations(), own.escalation()),
                log);
    }

    Core.Duty telling() {
        Digests digests = new Digests(
                basics,
                stores.tenants(),
                stores.alarms(),
                own.destinations(),
                own.escalation().mentions(),
                own.deliveries(),
                scribe);
        return () -> digests.runDue(herald.runDue());
    }

    Core.Duty packing() {
        return new Packer(
                        basics,
                        stores.tenants(),
                        own.destinations(),
                        own.forwards(),
                        own.deliveries(),
                        messaging.readings())::runDue;
    }

    Core.Duty pruning() {
        return log::runDue;
    }
}
