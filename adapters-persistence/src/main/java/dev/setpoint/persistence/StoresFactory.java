package dev.setpoint.persistence;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.account.AccountStore;
import dev.setpoint.domain.account.LinkStore;
import dev.setpoint.domain.account.SessionStore;
import dev.setpoint.domain.account.TokenStore;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.audit.AuditStore;
import dev.setpoint.domain.bulk.JobStore;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.BrokerLeaseStore;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.connection.PaceStore;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.escalation.EscalationStore;
import dev.setpoint.domain.escalation.EscalationStores;
import dev.setpoint.domain.escalation.MentionStore;
import dev.setpoint.domain.escalation.RouteStore;
import dev.setpoint.domain.forward.ForwardStore;
import dev.setpoint.domain.gap.GapStore;
import dev.setpoint.domain.idempotency.KeyedCallStore;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.notification.NotificationStores;
import dev.setpoint.domain.platform.ErasureStore;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.profile.ProfileStore;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.report.ReportScheduleStore;
import dev.setpoint.domain.report.ReportStores;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.schedule.ScheduleStore;
import dev.setpoint.domain.tenant.TenantStore;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class StoresFactory {

    @Singleton
    Stores stores(
            Transactions transactions,
            TenantStore tenants,
            AuditStore audit,
            ErasureStore erasure,
            AccountStore accounts,
            SessionStore sessions,
            LinkStore links,
            TokenStore tokens,
            ConnectionStore connections,
            HealthStore health,
            PaceStore paces,
            BrokerLeaseStore leases,
            DeviceStore devices,
            DialInStore dialIns,
            AlarmStore alarms,
            NotificationStores notifications,
            FleetStore fleet,
            CommandStore commands,
            DiscoveryStore discovered,
            ReadingStore readings,
            HourStore hours,
            FrameStore frames,
            RolloutStore rollouts,
            ProfileStore profiles,
            ScheduleStore schedules,
            JobStore jobs,
            PolicyStore policies,
            GapStore gaps,
            ReportScheduleStore reportSchedules,
            KeyedCallStore keyedCalls) {
        return new Stores(
                transactions,
                tenants,
                audit,
                erasure,
                accounts,
                sessions,
                links,
                tokens,
                new ConnectionStores(connections, health, paces, leases),
                devices,
                dialIns,
                fleet,
                commands,
                discovered,
                readings,
                hours,
                frames,
                alarms,
                notifications,
                rollouts,
                profiles,
                schedules,
                jobs,
                policies,
                new ReportStores(gaps, reportSchedules),
                keyedCalls);
    }

    @Singleton
    NotificationStores notificationStores(
            DestinationStore destinations,
            DeliveryStore deliveries,
            RouteStore routes,
            EscalationStore escalations,
            MentionStore mentions,
            ForwardStore forwards) {
        return new NotificationStores(
                destinations, deliveries, new EscalationStores(routes, escalations, mentions), forwards);
    }
}
